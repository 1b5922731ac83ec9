// A workbook's values, and the text that a CSV file would hold for each.
import readWorkbook from 'read-excel-file/universal';
import { DAY } from '../cells/dates.js';
import type { Row } from '../sheet.js';
import { type Parts, repack } from './parts.js';
import { SLICE_ROWS, slicesOf } from './slices.js';

export type Values = unknown[][];

const DAY_MS = 1000 * DAY;
/** A spreadsheet counts its days from here, so a time with no date lies just after it. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const LONGEST_DURATION = 1000 * 3600_000;

const isDuration = (time: number): boolean => time >= DAY_ZERO && time < DAY_ZERO + LONGEST_DURATION;

export async function readSheets(parts: Parts): Promise<{ name: string; values: Values }[]> {
  const sheets: { name: string; values: Values }[] = [];
  let first = 0;
  for (const slice of slicesOf(parts)) {
    // A sheet that is only a chart has no data.
    for (const [i, { sheet, data = [] }] of (await readWorkbook(repack(slice))).entries()) {
      sheets[i] ??= { name: sheet, values: [] };
      const { values } = sheets[i];
      while (data.length > 0 && values.length < first) values.push([]);
      for (const row of data) values.push(row);
    }
    first += SLICE_ROWS;
  }
  return sheets;
}

/**
 * The parser rounds times down, which loses a millisecond from half of them. Where that may have happened, it is given
 * the workbook again without number formats, for the fractions of a day themselves.
 */
export async function correctTimes(values: Values, parts: Parts, sheetIndex: number): Promise<void> {
  if (!values.some((row) => row.some((value) => value instanceof Date && value.getUTCMilliseconds() > 0))) return;
  const unformatted = (part: Buffer): Buffer =>
    Buffer.from(part.toString().replace(/(<(?:\w+:)?xf\s[^<>]*?numFmtId=.)\d+/g, (_, start) => `${start}0`));
  const bare = new Map([...parts].map(([name, part]) => [name, /^xl\/styles/.test(name) ? unformatted(part) : part]));
  const days = (await readSheets(bare))[sheetIndex].values;
  for (const [i, row] of values.entries()) {
    for (const [k, value] of row.entries()) {
      const day = days[i][k];
      if (!(value instanceof Date) || typeof day !== 'number') continue;
      const timeOfDay = Math.round((day - Math.floor(day)) * DAY_MS);
      value.setTime(DAY_MS * Math.round((value.getTime() - timeOfDay) / DAY_MS) + timeOfDay);
    }
  }
}

function dateText(date: Date, withTime: boolean, withDay: boolean): string {
  if (Number.isNaN(date.getTime())) return '#VALUE!';
  const [stamp, elapsed] = [date.toISOString(), date.getTime() - DAY_ZERO];
  if (withTime && !withDay && isDuration(date.getTime())) return Math.floor(elapsed / 3600_000) + stamp.slice(13, -1);
  return withTime ? stamp : stamp.slice(0, 10);
}

/** A further zero keeps 1.234 from being read as a thousand and more. */
function numberText(value: number): string {
  const text = String(value);
  return text.length > 4 && text[text.length - 4] === '.' && !text.includes('e') ? `${text}0` : text;
}

/** Gives the function that turns one of these rows into text. */
export function rowWriter(values: Values): (row: unknown[]) => Row {
  const timed = new Set<number>();
  const dated = new Set<number>();
  for (const row of values) {
    for (let k = 0; k < row.length; k++) {
      if (!(row[k] instanceof Date)) continue;
      const time = Number(row[k]);
      if (time % DAY_MS !== 0) timed.add(k);
      // The last row decides, since a header above times of day may hold a date.
      if (isDuration(time)) dated.delete(k);
      else dated.add(k);
    }
  }
  const textOf = (value: unknown, column: number): string => {
    if (typeof value === 'number') return numberText(value);
    return value instanceof Date ? dateText(value, timed.has(column), dated.has(column)) : String(value ?? '');
  };
  return (row) => (row.length > 0 ? row.map(textOf) : ['']);
}
