import { DsplibError } from '@dsplib/core';
import { checkOptions, newFloats, partsOf, type Samples, viewOf } from '@dsplib/core/internal';
import type { Signal } from '@dsplib/fft';
import { CONVOLVE_KEYS } from '../option-keys.js';
import { checkChoice, LONGEST_SEGMENT } from '../options.js';
import type { Convolved, ConvolveOptions } from '../types.js';
import { computeConvolution } from './choose.js';

function reversedConjugate(caller: string, parts: Samples[]): Samples[] {
  return parts.map((part, i) => {
    const reversed = newFloats(caller, viewOf(parts), part.length);
    for (let k = 0, last = part.length - 1; k <= last; k++) reversed[k] = i ? -part[last - k] : part[last - k];
    return reversed;
  });
}

function combine(caller: 'convolve' | 'correlate', a: Signal, b: Signal, options: ConvolveOptions): unknown {
  const [first, given] = [partsOf(caller, a, 'a'), partsOf(caller, b, 'b')];
  checkOptions(caller, options, CONVOLVE_KEYS);
  const mode = checkChoice(caller, 'mode', options.mode ?? 'full', ['full', 'same', 'valid']);
  const method = checkChoice(caller, 'method', options.method ?? 'auto', ['auto', 'direct', 'fft']);
  const [m, n] = [first[0].length, given[0].length];
  const shorter = Math.min(m, n);
  if (shorter > LONGEST_SEGMENT / 2) {
    throw new DsplibError(
      `${caller}: the shorter input has ${shorter} values, past the limit of 2^23; split it, and add the shifted results.`,
    );
  }
  const second = caller === 'correlate' ? reversedConjugate(caller, given) : given;
  const [signal, taps] = m >= n ? [first, second] : [second, first];
  const [start, length] = {
    full: [0, m + n - 1],
    same: [Math.floor((n - 1) / 2), m],
    valid: [shorter - 1, Math.abs(m - n) + 1],
  }[mode];
  const view = viewOf([...first, ...second]);
  const outputs = (first.length > 1 ? first : second).map(() => newFloats(caller, view, length));
  computeConvolution({ caller, view, signal, taps, outputs, start }, method);
  return outputs.length > 1 ? { re: outputs[0], im: outputs[1] } : outputs[0];
}

/**
 * The convolution y[k] = Σ a[j] · b[k − j], as `scipy.signal.convolve`.
 *
 * By default, a NaN or an infinity spoils only the outputs whose sums hold it, and integers give exact integers wherever
 * the result's type can hold the sums. If the shorter input has more than 32 values the work goes through the FFT, in
 * sections, and rounding errors are relative to the largest values nearby.
 *
 * @param a - Real or complex values. They are not changed.
 * @param b - The same. The shorter of the two may have up to 2^23 values.
 * @param options - Which part of the result to give, and by which method.
 * @returns `{ re, im }` if either input is complex. It is in single precision if both are `Float32Array`s.
 *
 * @example
 * ```ts
 * import { convolve } from 'dsplib';
 *
 * console.log(convolve([1, 2, 3], [1, 1])); // [1, 3, 5, 3]
 * console.log(convolve([1, 2, 3], [1, 1], { mode: 'valid' })); // [3, 5]
 * ```
 */
export function convolve<A extends Signal, B extends Signal>(
  a: A,
  b: B,
  options: ConvolveOptions = {},
): Convolved<A, B> {
  return combine('convolve', a, b, options) as Convolved<A, B>;
}

/**
 * The cross-correlation Σ a[j + lag] · conj(b[j]), as `scipy.signal.correlate`. In `'full'` mode, point k has the lag
 * k − (b.length − 1). It is {@link convolve} with `b` reversed and conjugated.
 *
 * @param a - Real or complex values. They are not changed.
 * @param b - The same. The shorter of the two may have up to 2^23 values.
 * @param options - Which part of the result to give, and by which method.
 * @returns `{ re, im }` if either input is complex. It is in single precision if both are `Float32Array`s.
 *
 * @example
 * ```ts
 * import { correlate } from 'dsplib';
 *
 * const match = correlate([0, 0, 1, 2, 0], [1, 2], { mode: 'valid' });
 * console.log(match.indexOf(Math.max(...match))); // 2, where the pattern begins
 * ```
 */
export function correlate<A extends Signal, B extends Signal>(
  a: A,
  b: B,
  options: ConvolveOptions = {},
): Convolved<A, B> {
  return combine('correlate', a, b, options) as Convolved<A, B>;
}
