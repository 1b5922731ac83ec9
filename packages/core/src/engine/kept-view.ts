import { heap } from './memory.js';

const SLOTS = 512;
let nextSlot = 0;

/** A view of part of the array memory that is made again only when it has moved, so that copying out allocates nothing. */
export class KeptView {
  // The heap holds the view, which would otherwise keep alive a memory that threads have replaced.
  private readonly slot = nextSlot++ % SLOTS;

  of(kind: 'f32' | 'f64', first: number, length: number): Float32Array | Float64Array {
    const { keptViews } = heap();
    const kept = keptViews[this.slot];
    if (kept && kept.first === first && kept.length === length && kept.kind === kind) return kept.view;
    const view = heap()[kind].subarray(first, first + length);
    keptViews[this.slot] = { kind, first, length, view };
    return view;
  }
}
