import {
  apartFrom,
  checkOptions,
  type FloatArray,
  type FloatsOf,
  outputFor,
  recycle,
  type Samples,
} from '@dsplib/core/internal';
import { SOSFILT_KEYS } from '../option-keys.js';
import { checkStableSections } from '../sections.js';
import { type Lines, linesOf, realSamples, viewOfSamples } from '../signals.js';
import type { Sections, SosfiltOptions } from '../types.js';
import { Cascade } from './cascade.js';
import { filterBothWays } from './zero-phase.js';

type Filtering = (caller: string, sos: Float64Array, x: Samples, y: FloatArray, lines: Lines) => void;

const filterForwards: Filtering = (caller, sos, x, y, lines) => new Cascade(caller, sos).run(x, y, lines);

function apply(
  filtering: Filtering,
  caller: string,
  given: Sections,
  x: unknown,
  options: SosfiltOptions<unknown>,
): unknown {
  const sos = checkStableSections(caller, given);
  const samples = realSamples(caller, 'x', x);
  checkOptions(caller, options, SOSFILT_KEYS);
  const lines = linesOf(caller, samples.length, options);
  const { out } = options;
  const result = outputFor(caller, out, undefined, viewOfSamples(samples), samples.length);
  filtering(caller, sos, out ? apartFrom(samples, result) : samples, result, lines);
  recycle(samples, x);
  return out ?? result;
}

/**
 * Runs a recursive filter over a signal, from rest, as `scipy.signal.sosfilt`.
 *
 * The arithmetic is always double precision. A `Float32Array` gives a `Float32Array`, and anything else a `Float64Array`.
 * Many signals in one call take one SIMD lane each, which is quicker than a loop over them.
 *
 * @param sos - Second-order sections, as {@link butter} gives them.
 * @param x - Real samples. They are not changed, unless they are also `out`.
 * @param options - `shape` and `axis` make it many signals.
 * @throws DsplibError if a section is unstable.
 *
 * @example
 * ```ts
 * import { sosfilt } from 'dsplib';
 *
 * // y(k) = x(k) + y(k − 1)/2
 * console.log(sosfilt([1, 0, 0, 1, -0.5, 0], [8, 0, 0, 0])); // [8, 4, 2, 1]
 * ```
 */
export function sosfilt<X extends ArrayLike<number>>(
  sos: Sections,
  x: X,
  options: SosfiltOptions<FloatsOf<X>> = {},
): FloatsOf<X> {
  return apply(filterForwards, 'sosfilt', sos, x, options) as FloatsOf<X>;
}

/**
 * Runs a recursive filter forwards and then backwards, as `scipy.signal.sosfiltfilt`.
 *
 * The result has no delay, and the filter's gain is squared. The ends are extended by odd reflection, so the signal must be
 * longer than 3·(order + 1) samples, where the order counts poles.
 *
 * @param sos - Second-order sections, as {@link butter} gives them.
 * @param x - Real samples. They are not changed, unless they are also `out`.
 * @param options - `shape` and `axis` make it many signals.
 * @throws DsplibError if a section is unstable, or the signal is too short.
 *
 * @example
 * ```ts
 * import { butter, sosfiltfilt } from 'dsplib';
 *
 * const ramp = Float64Array.from({ length: 200 }, (_, k) => k);
 * console.log(sosfiltfilt(butter(4, 100, { sampleRate: 1000 }), ramp)[100]); // 100.000000
 * ```
 */
export function sosfiltfilt<X extends ArrayLike<number>>(
  sos: Sections,
  x: X,
  options: SosfiltOptions<FloatsOf<X>> = {},
): FloatsOf<X> {
  return apply(filterBothWays, 'sosfiltfilt', sos, x, options) as FloatsOf<X>;
}
