import type { ORIGIN } from './job-layout.js';
import type { Table } from './tables.js';

/** Says where a kernel finds its data: point k of tile t is `offset + t * tileStride + k * pointStride` bytes in. */
export interface Operand {
  /** What the offset counts from: a value of `ORIGIN`, or else the table's address. */
  readonly origin: number;
  readonly table?: Table;
  readonly offset: number;
  readonly tileStride: number;
  readonly pointStride: number;
  /** Where a stored vector has more lanes than a tile, 2^split tiles share it, and `tileStride` spans all of those. */
  readonly split: number;
}

export function operandAt(origin: number, offset: number, tileStride: number, pointStride: number, split = 0): Operand {
  return { origin, table: undefined, offset, tileStride, pointStride, split };
}

/** Zeros, to read only. */
export const ZEROS: Operand = /* @__PURE__ */ operandAt(0 satisfies typeof ORIGIN.memory, 0, 0, 0);

/** Every `step`th point of an operand, beginning `first` points and `offset` bytes in. */
export function select(whole: Operand, first: number, step = 1, offset = 0): Operand {
  const { pointStride } = whole;
  return { ...whole, offset: whole.offset + first * pointStride + offset, pointStride: step * pointStride };
}
