import { heap } from './memory.js';

const SLOTS = 512;
let nextSlot = 0;

/** A view of part of the array memory that is made again only when it has moved, so that copying out allocates nothing. */
export class KeptView {
  // The heap holds the view, which would otherwise keep alive a memory that threads have replaced.
  private readonly slot = nextSlot++ % SLOTS;

  of(kind: 'f32' | 'f64', first: number, length: number): Float32Array | Float64Array {
    const { f32, f64, keptViews } = heap();
    const bytes = kind === 'f32' ? 4 : 8;
    const kept = keptViews[this.slot];
    if (kept && kept.length === length && kept.byteLength === length * bytes && kept.byteOffset === first * bytes)
      return kept;
    keptViews[this.slot] = (kind === 'f32' ? f32 : f64).subarray(first, first + length);
    return keptViews[this.slot];
  }
}
