// The parser copies all of a sheet's rows so far at each step, and on a long sheet it slows until its stack overflows. So
// it is given a slice of the rows at a time.
import type { Parts } from './parts.js';

export const SLICE_ROWS = 2 ** 16;

const ROW_TAG = /<(?:\w+:)?row\s[^<>]*?\br="(\d+)"/g;
const ROW_NUMBER = /(<(?:\w+:)?(?:row|c)(?:\s[^<>]*?)?\sr="[A-Z]*)(\d+)/g;
const END_OF_ROWS = /<\/(?:\w+:)?sheetData>/;
const NO_ROWS = Buffer.from('<worksheet><sheetData></sheetData></worksheet>');

/** Gives a sheet's number of slices, and a way to make each a sheet of its own whose rows count from 1. */
function sliceSheet(part: Buffer): { count: number; slice(index: number): Buffer } {
  const xml = part.toString('latin1');
  const cuts: number[] = [];
  for (const { 1: row, index } of xml.matchAll(ROW_TAG))
    while (cuts.length * SLICE_ROWS < Number(row)) cuts.push(index);
  const end = xml.search(END_OF_ROWS);
  if (end < 0) return { count: 1, slice: () => part };
  // Rows that state no number all go in the first slice.
  if (cuts.length === 0) return { count: 1, slice: (index) => (index === 0 ? part : NO_ROWS) };
  return {
    count: cuts.length,
    slice(index) {
      const rows = part.toString('latin1', cuts[index] ?? end, cuts[index + 1] ?? end);
      const renumbered =
        index === 0 ? rows : rows.replace(ROW_NUMBER, (_, start, row) => start + (row - index * SLICE_ROWS));
      return Buffer.concat([part.subarray(0, cuts[0]), Buffer.from(renumbered, 'latin1'), part.subarray(end)]);
    },
  };
}

/** Workbooks that hold the first SLICE_ROWS rows of every sheet, then the next, and so on. */
export function* slicesOf(parts: Parts): Generator<Parts> {
  const sliced = [...parts].map(([name, part]) => ({ name, ...sliceSheet(part) }));
  const count = Math.max(...sliced.map((each) => each.count));
  if (count === 1) return yield parts;
  for (let index = 0; index < count; index++) yield new Map(sliced.map(({ name, slice }) => [name, slice(index)]));
}
