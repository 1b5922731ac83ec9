import { heap } from './memory.js';

const SLOTS = 512;
let nextSlot = 0;

/** A view of part of the array memory that is made again only when it has moved, so that copying out allocates nothing. */
export class KeptView {
  /** The memory clears this when it grows or moves. Otherwise it would keep alive a memory that threads have replaced. */
  view: Float32Array | Float64Array | undefined = undefined;
  private readonly slot = nextSlot++ % SLOTS;
  private kind = '';
  private first = 0;
  private length = 0;

  of(kind: 'f32' | 'f64', first: number, length: number): Float32Array | Float64Array {
    const { view } = this;
    return view && this.first === first && this.length === length && this.kind === kind
      ? view
      : this.remake(kind, first, length);
  }

  private remake(kind: 'f32' | 'f64', first: number, length: number): Float32Array | Float64Array {
    const { keptViews } = heap();
    if (keptViews[this.slot]) keptViews[this.slot].view = undefined;
    keptViews[this.slot] = this;
    this.kind = kind;
    this.first = first;
    this.length = length;
    this.view = heap()[kind].subarray(first, first + length);
    return this.view;
  }
}
