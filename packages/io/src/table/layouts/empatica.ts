// Empatica's wristbands. With no word of text, the first row holds the Unix time of the start and the second the rate.
import { parseLoneNumber } from '../cells/numbers.js';
import { filledCells } from '../sheet.js';
import type { Heading, Recognizer } from './layout.js';

const RATES = [1, 4, 32, 64];

export const empatica: Recognizer = ({ head }, { warn }) => {
  if (head.length < 3 || head[0].length > 4) return undefined;
  const [starts, rates, ...body] = head
    .slice(0, 12)
    .map((row) => filledCells(row).map((cell) => parseLoneNumber(cell)));
  const [start, hertz] = [starts[0], rates[0]];
  const marked =
    start > 1.3e9 &&
    start < 2.2e9 &&
    RATES.includes(hertz) &&
    starts.every((each) => each === start) &&
    rates.every((each) => each === hertz) &&
    body.flat().every((value) => Math.abs(value) < 1e5);
  if (!marked) return undefined;
  warn(`its first two rows are taken as a starting time and a rate of ${hertz} Hz, as Empatica writes them.`);
  const headings = starts.map((): Heading => ({ name: '', unit: '', role: 'channel' }));
  return { name: 'Empatica', start: 2, headings, statedRate: { hertz } };
};
