// BIOPAC AcqKnowledge's text. It states the interval and the number of channels, then a name and a unit for each. Under
// the row of channel numbers may stand one that counts each channel's samples.
import { parseLoneNumber } from '../cells/numbers.js';
import { filledCells, textOf } from '../sheet.js';
import { type Heading, MARK_ROWS, type Recognizer } from './layout.js';

const INTERVAL = /^([\d.,]+(?:e[+-]?\d+)?) msec\/sample$/i;

export const biopac: Recognizer = ({ head }) => {
  const lines = head.slice(0, MARK_ROWS).map(textOf);
  const at = lines.findIndex((line) => INTERVAL.test(line));
  const count = Number(/^(\d+) channels?$/.exec(lines[at + 1] ?? '')?.[1]);
  const interval = parseLoneNumber(INTERVAL.exec(lines[at] ?? '')?.[1]);
  const numbered = at + 2 + 2 * count;
  if (!(interval > 0) || !/\bCH\d/.test(textOf(head[numbered]))) return undefined;

  const channels = Array.from({ length: count }, (_, i): Heading => {
    const [name, unit] = head.slice(at + 2 + 2 * i, at + 4 + 2 * i).map(textOf);
    return { name, unit, role: 'channel' };
  });
  const timed = filledCells(head[numbered]).length > count;
  const below = filledCells(head[numbered + 1] ?? []);
  const counted = below.length === count && below.every((cell) => /^[1-9]\d*( samples)?$/.test(cell));
  return {
    name: 'BIOPAC',
    start: numbered + (counted ? 2 : 1),
    headings: timed ? [{ name: '', unit: '', role: 'unused' }, ...channels] : channels,
    statedRate: { hertz: Number((1000 / interval).toPrecision(15)) },
    statedSamples: counted ? Number.parseInt(below[0], 10) : undefined,
  };
};
