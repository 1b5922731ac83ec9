// Signals pass through the array memory a batch at a time. Nothing stays there between calls, so a stream needs no freeing.
import {
  blockBytes,
  copyIn,
  heap,
  type Job,
  type Operand,
  ReusableBlock,
  type Samples,
  threadCount,
} from '@dsplib/core/internal';
import type { Layout } from '@dsplib/fft/internal';

/** A call that is made from a stream's callback takes the next block, and so leaves the stream's data alone. */
const blocks: ReusableBlock[] = [];
let borrowed = 0;

/** Gives the address of `bytes` bytes, which are the caller's until it calls `returnRoom`. */
export function borrowRoom(caller: string, bytes: number): number {
  blocks[borrowed] ??= new ReusableBlock();
  const address = blocks[borrowed].reserve(bytes, caller);
  borrowed++;
  return address;
}

export function returnRoom(): void {
  blocks[--borrowed].done();
}

/** An area of rows of `points` numbers that begin `step` numbers apart, with `tileRows` of them in each tile. */
export function rowsArea(job: Job, tileRows: number, step: number, points: number, bytes: number): Operand {
  return job.area({
    tileStride: tileRows * step * bytes,
    pointStride: bytes,
    tileBytes: ((tileRows - 1) * step + points) * bytes,
  });
}

/** ⌊a / b⌋ for counts. Until V8 has optimised a function, any fraction in it is allocated. */
export function quotient(a: number, b: number): number {
  return (a - (a % b)) / b;
}

/** ⌈a / b⌉, likewise. */
export function covering(a: number, b: number): number {
  return quotient(a + b - 1, b);
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  const items: Item[] = [];
  for (let i = 0; i < count; i++) items.push(make(i));
  return items;
}

/** Gives each area `pitch` bytes, one after another. */
export function bindEach(job: Job, areas: Operand[], address: number, pitch: number): void {
  for (let i = 0; i < areas.length; i++) job.bind(areas[i], address + i * pitch, pitch);
}

const LARGEST_BATCH_BYTES = 32 << 20;

/** How many tiles to take at once: few enough to stay in the cache, and enough to occupy every thread. */
export function batchOf(tileBytes: number): number {
  const wanted = Math.max((4 * blockBytes()) / tileBytes, 4 * threadCount());
  return Math.ceil(Math.min(wanted, LARGEST_BATCH_BYTES / tileBytes));
}

/** Copies `count` samples from `first` on, with zeros for those that lie outside the signal. */
export function stagePadded({ view, bytes }: Layout, signal: Samples, first: number, count: number, to: number): void {
  const cells = heap()[view];
  const at = to / bytes;
  const before = Math.min(count, Math.max(0, -first));
  const inside = Math.max(0, Math.min(count - before, signal.length - first - before));
  if (before > 0) cells.fill(0, at, at + before);
  if (inside > 0) copyIn(signal, first + before, 1, cells, at + before, inside);
  if (before + inside < count) cells.fill(0, at + before + inside, at + count);
}
