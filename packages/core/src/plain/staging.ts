// Data passes through the array memory a block at a time. These copy runs of numbers to and from that block.
import { copyCells, ReusableBlock, threadCount } from '../engine/index.js';
import type { Samples } from './samples.js';
import type { FloatArray } from './types.js';

export const staging = /* @__PURE__ */ new ReusableBlock();

/** A block stays in the cache between the copy and the transform, unless it must repay waking other threads. */
export function blockBytes(): number {
  return threadCount() > 1 ? 1 << 20 : 1 << 15;
}

/** Keeps the parts of a block aligned, and out of each other's cache sets. */
export function partBytes(bytes: number): number {
  return 64 * Math.ceil(bytes / 64) + 320;
}

/** Below this many values a loop is quicker than making a view. */
const SHORTEST_BULK_COPY = 32;

/** Copies `count` values, `step` apart in the source. */
export function copyIn(
  source: Samples,
  from: number,
  step: number,
  cells: FloatArray,
  to: number,
  count: number,
): void {
  if (count === source.length) copyCells(source, cells, to);
  else if (step === 1 && count >= SHORTEST_BULK_COPY) copyCells(source.subarray(from, from + count), cells, to);
  else for (let i = 0; i < count; i++) cells[to + i] = source[from + i * step];
}

/** Copies `count` values, `step` apart in the target. */
export function copyOut(
  cells: FloatArray,
  from: number,
  target: FloatArray,
  to: number,
  step: number,
  count: number,
): void {
  if (step === 1 && count >= SHORTEST_BULK_COPY) copyCells(cells.subarray(from, from + count), target, to);
  else for (let i = 0; i < count; i++) target[to + i * step] = cells[from + i];
}
