import { ZEROS } from '@dsplib/core/internal';
import { addComplex, complexCost } from '../steps/complex.js';
import { type Parts, swapped } from '../steps/route.js';
import { checkLength, gainOf } from './arguments.js';
import { transformAxes } from './many-axes.js';
import { FFT_KEYS, FFTN_KEYS } from './option-keys.js';
import { type TransformKind, transformAxis } from './run.js';
import type { ComplexArray, FftnOptions, FftOptions, FloatsOf, Signal } from './types.js';

export function complexKind(caller: string, keys: TransformKind['keys'], inverse: boolean): TransformKind {
  const oriented = (parts: Parts) => (inverse ? swapped(parts) : parts);
  return {
    caller,
    keys,
    complexCure: undefined,
    complexResult: true,
    line(length, options) {
      const n = checkLength(caller, options.n ?? length);
      const gain = gainOf(caller, options.norm, inverse, n);
      return {
        reads: n,
        writes: n,
        cost: (layout) => complexCost(layout, n),
        addSteps: (route, [re, im = ZEROS], to) =>
          addComplex(route, oriented([re, im]), oriented([to[0], to[1]]), n, gain),
      };
    },
  };
}

const FFT = /* @__PURE__ */ complexKind('fft', FFT_KEYS, false);
const IFFT = /* @__PURE__ */ complexKind('ifft', FFT_KEYS, true);
const FFTN = /* @__PURE__ */ complexKind('fftn', FFTN_KEYS, false);
const IFFTN = /* @__PURE__ */ complexKind('ifftn', FFTN_KEYS, true);

/**
 * The discrete Fourier transform: `X(k) = Σ x(j)·exp(−2πijk/n)`.
 *
 * Bin 0 is the sum; the positive frequencies follow, then the negative ones, as {@link fftfreq} lists them.
 * Any length up to 2^24 takes O(n log n) time, with a relative L2 error of at most 12u. A `Float32Array` is computed in
 * single precision, and anything else in double.
 *
 * @param x - Real data, or `{ re, im }`. It is not changed, unless it is also `out`.
 * @param options - `shape` and `axis` make it a batch; `n`, `norm` and `out` are as in `scipy.fft`.
 *
 * @example
 * ```ts
 * import { fft } from 'dsplib';
 *
 * const { re, im } = fft([0, 1, 0, 0]);
 * console.log(re, im); // [1, 0, -1, 0], [0, -1, 0, 1]
 * ```
 */
export function fft<X extends Signal>(
  x: X,
  options: FftOptions<ComplexArray<FloatsOf<X>>> = {},
): ComplexArray<FloatsOf<X>> {
  return transformAxis(FFT, x, options) as ComplexArray<FloatsOf<X>>;
}

/**
 * The inverse of {@link fft}: `x(j) = (1/n) Σ X(k)·exp(+2πijk/n)`.
 *
 * Any length up to 2^24 takes O(n log n) time, with a relative L2 error of at most 12u. A `Float32Array` is computed in
 * single precision, and anything else in double.
 *
 * @param x - Real data, or `{ re, im }`. It is not changed, unless it is also `out`.
 * @param options - `shape` and `axis` make it a batch; `n`, `norm` and `out` are as in `scipy.fft`.
 *
 * @example
 * ```ts
 * import { fft, ifft } from 'dsplib';
 *
 * console.log(ifft(fft([1, 2, 3, 4])).re); // [1, 2, 3, 4]
 * ```
 */
export function ifft<X extends Signal>(
  x: X,
  options: FftOptions<ComplexArray<FloatsOf<X>>> = {},
): ComplexArray<FloatsOf<X>> {
  return transformAxis(IFFT, x, options) as ComplexArray<FloatsOf<X>>;
}

/**
 * The discrete Fourier transform along several axes: {@link fft} along each in turn.
 *
 * @param x - Real data, or `{ re, im }`. It is not changed, unless it is also `out`.
 * @param options - `shape` gives the dimensions, row-major, and `axes` those to transform (default: all).
 *
 * @example
 * ```ts
 * import { fftn } from 'dsplib';
 *
 * console.log(fftn([1, 2, 3, 4], { shape: [2, 2] }).re); // [10, -2, -4, 0]
 * ```
 */
export function fftn<X extends Signal>(
  x: X,
  options: FftnOptions<ComplexArray<FloatsOf<X>>> = {},
): ComplexArray<FloatsOf<X>> {
  return transformAxes(FFTN, x, options) as ComplexArray<FloatsOf<X>>;
}

/**
 * The inverse of {@link fftn}: {@link ifft} along each axis in turn.
 *
 * @param x - Real data, or `{ re, im }`. It is not changed, unless it is also `out`.
 * @param options - `shape` gives the dimensions, row-major, and `axes` those to transform (default: all).
 *
 * @example
 * ```ts
 * import { ifftn } from 'dsplib';
 *
 * console.log(ifftn([10, -2, -4, 0], { shape: [2, 2] }).re); // [1, 2, 3, 4]
 * ```
 */
export function ifftn<X extends Signal>(
  x: X,
  options: FftnOptions<ComplexArray<FloatsOf<X>>> = {},
): ComplexArray<FloatsOf<X>> {
  return transformAxes(IFFTN, x, options) as ComplexArray<FloatsOf<X>>;
}
