// How the filters and the resamplers take their signals.
import { DsplibError } from '@dsplib/core';
import { checkAxis, checkShape, isComplex, type Samples, samplesOf, sizeOf, type View } from '@dsplib/core/internal';
import type { LineOptions } from './types.js';

/** An array seen as [outer, length, inner]. Its lines, the signals, run along the middle axis. */
export interface Lines {
  outer: number;
  length: number;
  inner: number;
}

export function linesOf(caller: string, size: number, { shape: given, axis: givenAxis }: LineOptions): Lines {
  const shape = checkShape(caller, given, size);
  const axis = checkAxis(caller, givenAxis ?? -1, shape.length);
  return { outer: sizeOf(shape, 0, axis), length: shape[axis], inner: sizeOf(shape, axis + 1) };
}

/** The index of a line's first point. */
export function startOf(line: number, length: number, inner: number): number {
  return (line - (line % inner)) * length + (line % inner);
}

export function realSamples(caller: string, name: string, x: unknown): Samples {
  if (isComplex(x)) throw new DsplibError(`${caller}: ${name} is complex; pass its re and its im separately.`);
  return samplesOf(caller, name, x);
}

/** Unlike a whole signal, a stream's block may be empty. */
export function blockSamples(caller: string, block: unknown): Samples {
  const empty = (Array.isArray(block) || ArrayBuffer.isView(block)) && (block as Samples).length === 0;
  if (!empty) return realSamples(caller, 'block', block);
  return block instanceof Float32Array ? new Float32Array(0) : new Float64Array(0);
}

export function viewOfSamples(samples: Samples): View {
  return samples instanceof Float32Array ? 'f32' : 'f64';
}

export function finiteNumbers(caller: string, name: string, given: unknown): Float64Array {
  const values = new Float64Array(samplesOf(caller, name, given));
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw new DsplibError(`${caller}: ${name}[${bad}] is ${values[bad]}; every value must be finite.`);
  return values;
}
