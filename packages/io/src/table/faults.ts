// Cells that hold no number: where they are, and what to say about them.
import { plural, quote } from '../messages.js';
import { type Column, title } from './columns/columns.js';

export interface Place {
  row: number;
  cell: string;
}

/** Those of one column, and the first of them. */
export interface Faults extends Place {
  count: number;
  /** How many come before the column's first sample. */
  leading: number;
  /** The frames of the latest unbroken run of them. */
  run: Span;
}

/** Frames, from the first to the one after the last. */
export type Span = [from: number, to: number];

export function tally(faults: Map<Column, Faults>, column: Column, frame: number, row: number, cell: string): void {
  const known = faults.get(column) ?? { count: 0, row, cell: cell.trim(), leading: 0, run: [frame, frame] };
  known.count++;
  if (frame === known.leading) known.leading++;
  if (frame > known.run[1]) known.run[0] = frame;
  known.run[1] = frame + 1;
  faults.set(column, known);
}

/**
 * Empty cells before a column's first sample or after its last are no gap.
 *
 * @returns The frames in which any channel has begun and not ended, and those of each column that is empty only at its ends.
 */
export function findSpans(
  channels: Column[],
  empty: Map<Column, Faults>,
  frames: number,
): { all: Span; own: Map<Column, Span> } {
  const spans = channels.map((column): Span => {
    const { leading = 0, run = [frames, frames] } = empty.get(column) ?? {};
    return [leading, run[1] === frames ? run[0] : frames];
  });
  const all = spans.reduce((a, b): Span => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
  const own = new Map<Column, Span>();
  if (all[0] >= all[1]) return { all: [0, frames], own };
  for (const [i, column] of channels.entries()) {
    const length = spans[i][1] - spans[i][0];
    // A column that is mostly empty would leave little of the others, when they are read together.
    if (empty.get(column)?.count === frames - length && 2 * length >= all[1] - all[0]) own.set(column, spans[i]);
  }
  return { all, own };
}

export function describeEnds(subject: string, [from, to]: Span, [first, end]: Span): string {
  const ends = [from > first && `first ${plural(from - first, 'row')}`, to < end && `last ${plural(end - to, 'row')}`];
  return `${subject} no samples in the ${ends.filter(Boolean).join(' or the ').replaceAll(' 1 ', ' ')}, so that part is not read.`;
}

export function describeEmpty(column: Column, { count, row, cell }: Place & { count: number }): string {
  const what = `${plural(count, cell ? 'missing value' : 'empty cell')}, the first ${cell && `(${quote(cell)}) `}in row ${row}`;
  return `${title(column)} has ${what}. Set \`fillGaps\` to bridge gaps with straight lines.`;
}

export function describeText(column: Column, { row, cell }: Place): string {
  const cure = /^[-+\d.,\s]+$/.test(cell) ? 'Correct it, or give the `decimal` mark' : 'Correct it or empty it';
  return `${title(column)} holds ${quote(cell.trim())} in row ${row}, which is not a number. ${cure}.`;
}
