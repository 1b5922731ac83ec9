import type { Operand, Samples } from '@dsplib/core/internal';
import type { Layout, Route, View } from '../steps/route.js';
import type { FloatArray } from './types.js';

/** What is done to each line of an array. */
export interface LineTransform {
  /** How many points of a line it reads, with zeros past the line's end, and how many it writes. */
  reads: number;
  writes: number;
  /** An estimate for one tile, or Infinity in a layout that it cannot use. */
  cost(layout: Layout): number;
  /** The steps read all of a tile before they write any of it, so `to` may be `from`. */
  addSteps(route: Route, from: Operand[], to: Operand[]): void;
}

/** A transform of an array seen as [outer, length, inner], whose lines run along the middle axis. */
export interface AxisTransform {
  transform: LineTransform;
  view: View;
  outer: number;
  length: number;
  inner: number;
  /** Real data has one part, and complex data two. */
  inputParts: number;
  outputParts: number;
}

/** As many as the engine keeps jobs installed. */
export const KINDS_OF_CALL_KEPT = 512;

/** An axis transform with its jobs built. */
export interface AxisPlan {
  /** Whether it reads all its input before it writes anything, so that the two may overlap in any way. */
  readonly readsFirst: boolean;
  run(caller: string, inputs: Samples[], outputs: FloatArray[]): void;
}

/** Whether a native engine can work on these arrays where they lie. */
export function areDirect({ engine, view }: Layout, inputs: Samples[], outputs: FloatArray[]): boolean {
  const kind = view === 'f32' ? Float32Array : Float64Array;
  if (!engine.native) return false;
  for (let i = 0; i < inputs.length; i++) if (!(inputs[i] instanceof kind)) return false;
  for (let i = 0; i < outputs.length; i++) if (!(outputs[i] instanceof kind)) return false;
  return true;
}
