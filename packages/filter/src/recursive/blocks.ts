// Cuts an array of lines into blocks, and copies those to and from the array memory.
import {
  copyCells,
  copyIn,
  copyOut,
  engines,
  type FloatArray,
  heap,
  type KeptView,
  type Samples,
  threadCount,
} from '@dsplib/core/internal';
import type { Lines } from '../signals.js';

/** A block of this many numbers stays in the cache. An array up to the larger size is one block, and so are threads'. */
const BLOCK_NUMBERS = 16_384;
const LARGEST_BLOCK = 131_072;
const MOST_LINES = 1024;
const MOST_COLUMNS = 128;

/** Part of an [outer, length, inner] array. In the array memory it lies as [slabs, points, columns]. */
export class Block {
  firstSlab = 0;
  firstPoint = 0;
  firstColumn = 0;
  slabs = 0;
  points = 0;
  columns = 0;

  /** Takes the size in which the array is best cut. */
  fit({ outer, length, inner }: Lines): void {
    const threads = threadCount();
    const whole = outer * length * inner <= LARGEST_BLOCK && outer * inner <= MOST_LINES;
    const numbers = whole || threads > 1 ? LARGEST_BLOCK : BLOCK_NUMBERS;
    const lanes = engines()[engines().length - 1].vectorBytes / 8;
    this.columns = whole ? inner : Math.min(inner, MOST_COLUMNS);
    const wholeLines = Math.min(MOST_LINES, Math.floor(numbers / length));
    const lines = whole ? outer * inner : Math.max(lanes * threads, wholeLines - (wholeLines % lanes));
    this.slabs = this.columns < inner ? 1 : Math.min(outer, Math.max(1, Math.floor(lines / inner)));
    this.points = Math.min(length, Math.floor(numbers / (this.slabs * this.columns)));
  }

  copyIn(source: Samples, lines: Lines, at: number): void {
    const { f64 } = heap();
    const run = this.runIn(lines);
    for (let done = 0; done < this.size(); done += run)
      copyIn(source, this.indexIn(lines, done), 1, f64, at + done, run);
  }

  copyOut(at: number, lines: Lines, target: FloatArray, view: KeptView): void {
    const run = this.runIn(lines);
    if (run === this.size()) copyCells(view.of('f64', at, run), target, this.indexIn(lines, 0));
    else
      for (let done = 0; done < this.size(); done += run)
        copyOut(heap().f64, at + done, target, this.indexIn(lines, done), 1, run);
  }

  private size(): number {
    return this.slabs * this.points * this.columns;
  }

  /** How many of its numbers lie side by side in the array. */
  private runIn({ length, inner }: Lines): number {
    if (this.columns < inner) return this.columns;
    return this.points < length ? this.points * inner : this.size();
  }

  /** Where the run that begins with one of its numbers lies in the array. */
  private indexIn({ length, inner }: Lines, number: number): number {
    const row = number / this.columns;
    const slab = this.firstSlab + Math.floor(row / this.points);
    return (slab * length + this.firstPoint + (row % this.points)) * inner + this.firstColumn;
  }
}
