// One pass over a whole table, to count its rows and find their times and their faults.
import { plural, quote, refuse } from '../messages.js';
import type { Context } from '../recording.js';
import { isValue, kindOf } from './cells/kinds.js';
import { isMissing } from './cells/numbers.js';
import { type Column, numberIn, title } from './columns/columns.js';
import { dataRows } from './data-rows.js';
import { type Faults, tally } from './faults.js';
import type { Table } from './inspect.js';
import { KeptChannel } from './kept.js';
import { isBlank, isComment, type PlainPlan, type PlainRows, type Row } from './sheet.js';
import { TimeLog } from './time/time-log.js';

export interface Scan {
  frames: number;
  /** The readings of the table's `clock`, and of its `arrivals`. */
  log: TimeLog | undefined;
  arrivalLog: TimeLog | undefined;
  kept: KeptChannel;
  empty: Map<Column, Faults>;
  text: Map<Column, Faults>;
}

interface NumberedRow {
  number: number;
  cells: Row;
}

/** Whether a row is passed over. With no clock, a blank one may be a lost sample, and is bridged on request. */
export function isSkipped(row: Row, table: Table, fillGaps: boolean | undefined): boolean {
  if (/^[-+]?\d/.test(row[0])) return false;
  return isComment(row) || (isBlank(row) && !(fillGaps && !table.clock));
}

/** There is none where a time takes more than one number to tell. */
function planFor({ clock, arrivals, channels, width }: Table): PlainPlan | undefined {
  const clocks = [clock, arrivals].filter((each) => each !== undefined);
  if (clocks.some(({ scale }) => scale === undefined)) return undefined;
  return { width, read: [...clocks.map(({ columns }) => columns[0]), channels[0]], checked: channels.slice(1) };
}

function refuseStray({ number, cells }: NumberedRow, { clock, channels }: Table): never {
  const columns = clock?.columns ?? channels.slice(0, 1);
  const held = quote(columns.map(({ index }) => cells[index] ?? '').join(' '));
  const expected = clock?.timed ? 'a time' : 'a number';
  refuse(`row ${number} holds ${held} in ${title(columns[0])}, where ${expected} belongs. Correct or remove the row.`);
}

export async function scanTable(table: Table, { options, warn }: Context): Promise<Scan> {
  const { clock, arrivals, channels, width } = table;
  const [log, arrivalLog] = [clock, arrivals].map((each) => each && new TimeLog(each, options.dateOrder));
  const logs = [log, arrivalLog].filter((each) => each !== undefined);
  const scan: Scan = { frames: 0, log, arrivalLog, kept: new KeptChannel(), empty: new Map(), text: new Map() };
  const lastNeeded = channels[channels.length - 1].index;
  // What these are depends on whether data follows. If none does, they are a footer, a cut-off row and padding.
  let stray: NumberedRow | undefined;
  let short: NumberedRow | undefined;
  let blanks: number[] = [];
  const passed = { blanks: 0, firstBlank: 0, comments: 0, firstComment: 0 };

  function isStray(cells: Row): boolean {
    if (log) return !log.accepts(cells);
    const first = cells[channels[0].index];
    return Number.isNaN(numberIn(first, channels[0])) && kindOf(first) === 'text' && !/\d[.,]\d/.test(first);
  }

  function count(cells: Row, number: number): void {
    for (const column of channels) {
      const cell = cells[column.index] ?? '';
      const value = numberIn(cell, column);
      if (column === channels[0]) scan.kept.add(value);
      if (!Number.isNaN(value)) continue;
      tally(isMissing(cell) ? scan.empty : scan.text, column, scan.frames, number, cell);
    }
    log?.add(number);
    if (arrivalLog?.accepts(cells)) arrivalLog.add(number);
    scan.frames++;
  }

  function countShort(): void {
    if (short) count(short.cells, short.number);
    short = undefined;
  }

  function resumeData(): void {
    if (stray) refuseStray(stray, table);
    if (blanks.length === 0) return;
    if (options.fillGaps) for (const number of blanks) count([], number);
    passed.blanks += blanks.length;
    passed.firstBlank ||= blanks[0];
    blanks = [];
  }

  function passOver(cells: Row, number: number): void {
    if (!isComment(cells)) {
      if (!clock) blanks.push(number);
    } else if (
      channels.every((column) => !Number.isNaN(numberIn(cells[column.index]?.replace(/^\s*[#%/]+/, ''), column)))
    ) {
      passed.comments++;
      passed.firstComment ||= number;
    }
  }

  function takeRow(cells: Row, number: number): void {
    countShort();
    if (isStray(cells)) {
      stray ??= { number, cells };
      return;
    }
    resumeData();
    if (cells.length > width && cells.slice(width).some(isValue)) {
      refuse(
        `row ${number} has more cells than the others. Look there for a stray separator, such as a comma in a number.`,
      );
    }
    if (cells.length <= lastNeeded) short = { number, cells };
    else count(cells, number);
  }

  function takePlain(rows: PlainRows, number: number): void {
    countShort();
    resumeData();
    const stride = logs.length + 1;
    for (const [place, each] of logs.entries()) each.addPlain(rows, place, stride, number);
    scan.kept.addPlain(rows, logs.length, stride);
    scan.frames += rows.count;
  }

  for await (const batch of dataRows(table, planFor(table))) {
    if ('plain' in batch) takePlain(batch.plain, batch.number);
    else {
      for (const [i, cells] of batch.rows.entries()) {
        (isSkipped(cells, table, false) ? passOver : takeRow)(cells, batch.numbers[i]);
      }
    }
  }

  if (scan.empty.size > 0) countShort();
  if (short) warn(`its last row, ${short.number}, is cut off and is not read.`);
  if (stray) warn(`from row ${stray.number}, ${quote(stray.cells.join(' '))}, it is not data and is not read.`);
  if (passed.blanks > 0 && !options.fillGaps) {
    warn(
      `it skips ${plural(passed.blanks, 'empty row')}, from row ${passed.firstBlank}. If they are lost samples, set \`fillGaps\`.`,
    );
  }
  if (passed.comments > 0) {
    warn(`it skips ${plural(passed.comments, 'row')} of numbers marked as a comment, from row ${passed.firstComment}.`);
  }
  return scan;
}
