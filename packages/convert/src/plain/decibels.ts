import { DsplibError } from '@dsplib/core';
import {
  checkOptions,
  type Engine,
  engines,
  type FloatsOf,
  isComplex,
  outputFor,
  recycle,
  refuse,
  remembering,
  samplesOf,
  type View,
} from '@dsplib/core/internal';
import { decibelsDouble, decibelsSingle } from '../generated/kernels.js';
import { DECIBEL_KEYS, type DecibelOptions } from './options.js';
import { Pointwise } from './pointwise.js';

const CALLER = 'decibels';

/** A positive floor below this is surely a power, as other libraries take it. */
const SMALLEST_POSITIVE_FLOOR = 0.01;

const planFor = /* @__PURE__ */ remembering(
  (reference: number, floor: number, view: View, choices: readonly Engine[]) => {
    const plan = new Pointwise(choices, view, 1);
    const scale = 2 ** -Math.round(Math.log2(reference) / 2);
    const ofNegative = Number.isFinite(floor) ? floor : Number.NaN;
    const kernels = view === 'f32' ? decibelsSingle : decibelsDouble;
    kernels.convert(
      plan.job,
      plan.inputs[0],
      plan.output,
      plan.points,
      reference * scale * scale,
      scale,
      floor,
      ofNegative,
    );
    return plan;
  },
);

/**
 * Powers in decibels: `10·log10(power / reference)`, or `floor` where that is higher.
 *
 * Square a magnitude first. Without a floor, zero gives −Infinity and a negative power NaN. A `Float32Array` gives a
 * `Float32Array`, and anything else a `Float64Array`.
 *
 * @param power - Real values, such as those of `welch` or `spectrogram`.
 * @param options - `reference` is a power, and `floor` is in decibels.
 *
 * @example
 * ```ts
 * import { decibels } from 'dsplib';
 *
 * console.log(decibels([100, 2, 0], { floor: -120 })); // [20, 3.01, -120]
 * ```
 */
export function decibels<X extends ArrayLike<number>>(
  power: X,
  options: DecibelOptions<FloatsOf<X>> = {},
): FloatsOf<X> {
  if (isComplex(power)) throw new DsplibError(`${CALLER}: power is complex; pass the squares of its magnitudes.`);
  const values = samplesOf(CALLER, 'power', power);
  checkOptions(CALLER, options, DECIBEL_KEYS);
  const { reference = 1, floor = Number.NEGATIVE_INFINITY, out } = options;
  if (!(Number.isFinite(reference) && reference > 0)) refuse(CALLER, 'reference', reference, 'use a positive power');
  if (
    !(typeof floor === 'number' && floor < Number.POSITIVE_INFINITY) ||
    (floor > 0 && floor < SMALLEST_POSITIVE_FLOOR)
  )
    refuse(CALLER, 'floor', floor, 'give it in decibels, such as -100 for a power of 1e-10');
  const single = values instanceof Float32Array;
  const result = outputFor(CALLER, out, undefined, single ? 'f32' : 'f64', values.length);
  const view = single && reference > 1e-38 && reference < 1e38 ? 'f32' : 'f64';
  planFor(reference, floor, view, engines()).run(CALLER, values, undefined, result);
  recycle(values, power);
  return (out ?? result) as FloatsOf<X>;
}
