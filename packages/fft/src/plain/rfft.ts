import { DsplibError } from '@dsplib/core';
import { ZEROS } from '@dsplib/core/internal';
import { addRealForward, addRealInverse, realCost } from '../steps/real.js';
import { checkLength, gainOf } from './arguments.js';
import { FFT_KEYS } from './option-keys.js';
import { type TransformKind, transformAxis } from './run.js';
import type { ComplexArray, FftOptions, FloatsOf, Signal } from './types.js';

export function realForwardKind(caller: string, keys: TransformKind['keys']): TransformKind {
  return {
    caller,
    keys,
    complexCure: `use ${caller.slice(1)}`,
    complexResult: true,
    line(length, options) {
      const n = checkLength(caller, options.n ?? length);
      const gain = gainOf(caller, options.norm, false, n);
      return {
        reads: n,
        writes: (n >> 1) + 1,
        cost: (layout) => realCost(layout, n),
        addSteps: (route, [signal], [re, im]) => addRealForward(route, signal, [re, im], n, gain),
      };
    },
  };
}

export function realInverseKind(caller: string, keys: TransformKind['keys']): TransformKind {
  return {
    caller,
    keys,
    complexCure: undefined,
    complexResult: false,
    line(bins, options) {
      if (bins === 1 && options.n === undefined)
        throw new DsplibError(`${caller}: one bin gives a default length of 0; pass { n: 1 }.`);
      const n = checkLength(caller, options.n ?? 2 * (bins - 1));
      const gain = gainOf(caller, options.norm, true, n);
      return {
        reads: (n >> 1) + 1,
        writes: n,
        cost: (layout) => realCost(layout, n),
        addSteps: (route, [re, im = ZEROS], [signal]) => addRealInverse(route, [re, im], signal, n, gain),
      };
    },
  };
}

const RFFT = /* @__PURE__ */ realForwardKind('rfft', FFT_KEYS);
const IRFFT = /* @__PURE__ */ realInverseKind('irfft', FFT_KEYS);

/**
 * The discrete Fourier transform of real data: bins 0 to ⌊n/2⌋ of {@link fft}, for about half the work.
 *
 * The other bins are their conjugates. {@link rfftfreq} lists the frequencies.
 * Any length up to 2^24 takes O(n log n) time, with a relative L2 error of at most 12u. A `Float32Array` is computed in
 * single precision, and anything else in double.
 *
 * @param x - Real data. It is not changed.
 * @param options - `shape` and `axis` make it a batch; `n`, `norm` and `out` are as in `scipy.fft`.
 *
 * @example
 * ```ts
 * import { rfft } from 'dsplib';
 *
 * const frames = new Float32Array(1024 * 400).fill(1);
 * const { re } = rfft(frames, { shape: [1024, 400] });
 * console.log(re.length / 1024, re[0]); // 201 bins a row, 400
 * ```
 */
export function rfft<X extends ArrayLike<number>>(
  x: X,
  options: FftOptions<ComplexArray<FloatsOf<X>>> = {},
): ComplexArray<FloatsOf<X>> {
  return transformAxis(RFFT, x, options) as ComplexArray<FloatsOf<X>>;
}

/**
 * The inverse of {@link rfft}: the real signal whose spectrum begins with these bins.
 *
 * From m bins it returns 2(m − 1) points, so pass `n` to get an odd length back. It ignores the imaginary parts of bin 0
 * and, for even n, of bin n/2.
 * Any length up to 2^24 takes O(n log n) time, with a relative L2 error of at most 12u. A `Float32Array` is computed in
 * single precision, and anything else in double.
 *
 * @param x - The bins, as `{ re, im }`.
 * @param options - `shape` and `axis` make it a batch; `n`, `norm` and `out` are as in `scipy.fft`.
 *
 * @example
 * ```ts
 * import { irfft, rfft } from 'dsplib';
 *
 * console.log(irfft(rfft([1, 2, 3]), { n: 3 })); // [1, 2, 3], to rounding
 * ```
 */
export function irfft<X extends Signal>(x: X, options: FftOptions<FloatsOf<X>> = {}): FloatsOf<X> {
  return transformAxis(IRFFT, x, options) as FloatsOf<X>;
}
