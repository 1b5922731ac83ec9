// Yokogawa's oscilloscopes and recorders. Each row of the header is a tag and a value for each trace, so that many look
// like data. The data leaves the tags' column empty, or has the time in it.
import { kindOf } from '../cells/kinds.js';
import { parseLoneNumber } from '../cells/numbers.js';
import { isBlank, type Row } from '../sheet.js';
import { type Heading, MARK_ROWS, type Recognizer } from './layout.js';

export const yokogawa: Recognizer = ({ head }) => {
  const at = head.slice(0, MARK_ROWS).findIndex((row) => row[0]?.trim() === 'TraceName');
  if (at < 0) return undefined;
  const start = head.findIndex((row, i) => i > at && !isBlank(row) && kindOf(row[0]) !== 'text');
  const tagged = (tag: string): Row =>
    (head.slice(at, start).find((row) => row[0].trim() === tag) ?? []).map((cell) => cell.trim());
  const step = parseLoneNumber(tagged('HResolution')[1]);
  if (start < 0 || !(step > 0) || tagged('HUnit')[1] !== 's') return undefined;

  const units = tagged('VUnit');
  const headings = tagged('TraceName').map(
    (name, i): Heading =>
      i === 0 ? { name: '', unit: '', role: 'unused' } : { name, unit: units[i] ?? '', role: 'channel' },
  );
  return { name: 'Yokogawa', start, headings, statedRate: { hertz: Number((1 / step).toPrecision(15)) } };
};
