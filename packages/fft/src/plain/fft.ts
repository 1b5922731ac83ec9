import { checkOptions, zeros } from '@dsplib/core/internal';
import { addComplex } from '../steps/complex.js';
import { type Parts, swapped } from '../steps/route.js';
import { checkAxes, checkLength, checkShape, gainOf, partsOf, viewOf } from './arguments.js';
import { type LineTransform, linesOf } from './axis-transform.js';
import { FFT_KEYS, FFTN_KEYS } from './option-keys.js';
import { outputsFor, separate } from './outputs.js';
import { runAxis, transformAxis } from './run.js';
import type { ComplexArray, FftnOptions, FftOptions, FloatArray, FloatsOf, Norm, Signal } from './types.js';

function complexLine(caller: string, n: number, norm: Norm | undefined, inverse: boolean): LineTransform {
  const gain = gainOf(caller, norm, inverse, checkLength(caller, n));
  return {
    reads: n,
    writes: n,
    core: n,
    addSteps(route, [re, im = zeros()], [toRe, toIm]) {
      const from: Parts = [re, im];
      const to: Parts = [toRe, toIm];
      addComplex(route, inverse ? swapped(from) : from, inverse ? swapped(to) : to, n, gain);
    },
  };
}

/** The user's `out` object itself, where there is one. */
export function complexResult<Part extends FloatArray>(
  parts: FloatArray[],
  out?: ComplexArray<Part>,
): ComplexArray<Part> {
  return out ?? { re: parts[0] as Part, im: parts[1] as Part };
}

function oneAxis<Part extends FloatArray>(
  caller: string,
  x: Signal,
  options: FftOptions<ComplexArray<Part>>,
  inverse: boolean,
): ComplexArray<Part> {
  const parts = transformAxis(caller, partsOf(caller, x), options, FFT_KEYS, true, (length) =>
    complexLine(caller, options.n ?? length, options.norm, inverse),
  );
  return complexResult(parts, options.out);
}

function manyAxes<Part extends FloatArray>(
  caller: string,
  x: Signal,
  options: FftnOptions<ComplexArray<Part>>,
  inverse: boolean,
): ComplexArray<Part> {
  let inputs = partsOf(caller, x);
  checkOptions(caller, options, FFTN_KEYS);
  const shape = checkShape(caller, options.shape, inputs[0].length);
  const axes = checkAxes(caller, options.axes, shape.length);
  const transforms = axes.map((axis) => complexLine(caller, shape[axis], options.norm, inverse));
  const view = viewOf(inputs);
  const outputs = outputsFor(caller, options.out, true, view, inputs[0].length);
  if (options.out) separate(caller, inputs, outputs);
  for (const [i, axis] of axes.entries()) {
    runAxis({ caller, view, lines: linesOf(shape, axis), transform: transforms[i], inputs, outputs });
    inputs = [...outputs];
  }
  return complexResult(outputs, options.out);
}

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
  return oneAxis('fft', x, options, false);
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
  return oneAxis('ifft', x, options, true);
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
  return manyAxes('fftn', x, options, false);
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
  return manyAxes('ifftn', x, options, true);
}
