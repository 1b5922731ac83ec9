// The OpenBCI GUI's recordings. Comments state the rate. Each row holds a counter that wraps, the electrodes in microvolts,
// an accelerometer in g, and the time at which its radio packet arrived. Before version 5 the columns have no names.
import { kindOf } from '../cells/kinds.js';
import { parseLoneNumber } from '../cells/numbers.js';
import { filledCells, isComment, type Row, textOf } from '../sheet.js';
import { type Heading, MARK_ROWS, type Recognizer } from './layout.js';
import { findStatedRate } from './stated-rate.js';

const AXES = 3;

/** The names that version 5 would give these cells. */
function namesFor(cells: Row, comments: string): Row {
  const isClock = (cell: string): boolean => kindOf(cell) === 'stamp' || parseLoneNumber(cell) > 1e9;
  const values = cells.findLastIndex((cell) => !isClock(cell));
  const electrodes = Number(
    /Number of channels = (\d+)/i.exec(comments)?.[1] ?? (values > AXES ? values - AXES : values),
  );
  return cells.map((_, index) => {
    if (index === 0) return 'Sample Index';
    if (index > values) return 'Timestamp';
    if (index <= electrodes) return `EXG Channel ${index - 1}`;
    return index <= electrodes + AXES ? `Accel Channel ${index - electrodes - 1}` : 'Other';
  });
}

function headingOf(name: string): Heading {
  if (/^sample.?index$/i.test(name)) return { name, unit: '', role: 'counter' };
  if (/^time/i.test(name)) return { name, unit: '', role: 'arrival' };
  return { name, unit: /^EXG/.test(name) ? 'µV' : /^Accel/.test(name) ? 'g' : '', role: 'channel' };
}

export const openBci: Recognizer = ({ head, delimiter }) => {
  const mark = head.slice(0, MARK_ROWS).findIndex((row) => textOf(row).startsWith('%OpenBCI Raw'));
  if (mark < 0 || delimiter === ' ') return undefined;
  const isData = (row: Row): boolean => !isComment(row) && row.some((cell) => kindOf(cell) === 'number');
  const start = head.findIndex((row, i) => i > mark && isData(row));
  const header = head.slice(mark, start);
  const statedRate = findStatedRate(header);
  if (start < 0 || !statedRate) return undefined;

  const cells = filledCells(head[start]);
  const named = header.findLast((row) => !isComment(row) && filledCells(row).length > cells.length / 2);
  const names = named?.map((name) => name.trim()) ?? namesFor(cells, header.map(textOf).join('\n'));
  return { name: 'OpenBCI', start, headings: names.map(headingOf), statedRate };
};
