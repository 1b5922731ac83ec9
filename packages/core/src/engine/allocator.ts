import { DsplibError } from '../errors.js';
import { SPARE_BYTES } from '../generated/kernel-facts.js';
import { BLOCKS_AT } from './job-layout.js';
import { changes, growHeap, heap } from './memory.js';

const CACHE_LINE = 64;

/** The free gaps below `top`, in rising order. No two touch. */
const gapStarts: number[] = [];
const gapSizes: number[] = [];
let top = BLOCKS_AT;

/**
 * The room that a block takes: whole cache lines, with the spare bytes that a kernel may read past its end. A large
 * block takes an odd number of lines, so that neighbours of a power-of-two size do not fall in the same cache sets.
 */
export function footprint(bytes: number): number {
  const lines = Math.ceil((bytes + SPARE_BYTES) / CACHE_LINE);
  return CACHE_LINE * (bytes < 2048 ? lines : lines + 5 - (lines % 2));
}

/** Something that keeps blocks only to save time. */
export interface Cache {
  releaseIdle(): void;
}

/** Each of these is asked for its idle blocks before an allocation fails. */
export const caches: Set<Cache> = /* @__PURE__ */ new Set();

/** Gives 0 if there is no room. */
function findRoom(size: number): number {
  let best = -1;
  for (let i = 0; i < gapSizes.length; i++) {
    if (gapSizes[i] >= size && (best < 0 || gapSizes[i] < gapSizes[best])) best = i;
    if (gapSizes[i] === size) break;
  }
  if (best < 0) {
    const end = top + size;
    const { bytes } = heap();
    if (end > bytes && !growHeap(Math.max(end, 1.25 * bytes)) && !growHeap(end)) return 0;
    top = end;
    return end - size;
  }
  const address = gapStarts[best];
  gapStarts[best] += size;
  gapSizes[best] -= size;
  if (gapSizes[best] === 0) removeGap(best);
  return address;
}

/** Gives the address of a block with arbitrary contents. `purpose` begins the error message if there is no room. */
export function allocate(bytes: number, purpose: string): number {
  changes.count++;
  const size = footprint(bytes);
  let address = findRoom(size);
  if (address) return address;
  for (const cache of caches) cache.releaseIdle();
  address = findRoom(size);
  if (address) return address;
  throw new DsplibError(
    `${purpose}: the array memory (4 GiB at most) has no room for ${Math.ceil(size / 2 ** 20)} MiB more. ` +
      'Use a smaller batch or length, or free() the arrays that you no longer need: ' +
      'a dropped array is reclaimed only after the program yields to the event loop.',
  );
}

function removeGap(index: number): void {
  gapStarts.splice(index, 1);
  gapSizes.splice(index, 1);
}

function gapsBelow(address: number): number {
  let low = 0;
  for (let high = gapStarts.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (gapStarts[middle] < address) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function release(address: number, bytes: number): void {
  changes.count++;
  let start = address;
  let end = address + footprint(bytes);
  let index = gapsBelow(address);
  if (gapStarts[index] === end) {
    end += gapSizes[index];
    removeGap(index);
  }
  if (index > 0 && gapStarts[index - 1] + gapSizes[index - 1] === start) {
    start = gapStarts[--index];
    removeGap(index);
  }
  if (end === top) top = start;
  else {
    gapStarts.splice(index, 0, start);
    gapSizes.splice(index, 0, end - start);
  }
}
