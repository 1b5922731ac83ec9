import { DsplibError } from '@dsplib/core';
import { refuse } from '@dsplib/core/internal';
import { addTrigonometric, schemeOf } from '../steps/trigonometric.js';
import { checkLength, gainOf, realPartsOf } from './arguments.js';
import { DCT_KEYS } from './option-keys.js';
import { coreOfReal } from './rfft.js';
import { transformAxis } from './run.js';
import type { DctOptions, FloatArray, FloatsOf } from './types.js';

const INVERSE_TYPE = [0, 1, 3, 2, 4];

function trigonometric<Out extends FloatArray>(
  caller: string,
  x: ArrayLike<number>,
  options: DctOptions<Out>,
  sine: boolean,
  inverse: boolean,
): Out {
  const inputs = realPartsOf(caller, x, 'transform re and im separately');
  return transformAxis(caller, inputs, options, DCT_KEYS, false, (length) => {
    const { type = 2, norm } = options;
    if (![1, 2, 3, 4].includes(type)) refuse(caller, 'type', type, 'use 1, 2, 3 or 4');
    const n = checkLength(caller, options.n ?? length);
    if (n === 1 && type === 1 && !sine)
      throw new DsplibError(`${caller}: type 1 is not defined for one point; pass at least two.`);
    const transform = { sine, type: inverse ? INVERSE_TYPE[type] : type, n, orthogonal: norm === 'ortho' };
    const scheme = schemeOf(transform);
    const gain = gainOf(caller, norm, inverse, type === 1 ? scheme.length : 2 * n);
    return {
      reads: n,
      writes: n,
      core: scheme.core === 'complex' ? scheme.length : coreOfReal(scheme.length),
      addSteps: (route, [from], [to]) => addTrigonometric(route, transform, from, to, gain),
    };
  })[0] as Out;
}

/**
 * The discrete cosine transform, as `scipy.fft.dct`.
 *
 * | Type | y(k) |
 * | --- | --- |
 * | 1 | `x(0) + (−1)^k x(n−1) + 2 Σ x(j) cos(πjk/(n−1))`, j = 1 … n−2 |
 * | 2 | `2 Σ x(j) cos(πk(2j+1)/2n)` |
 * | 3 | `x(0) + 2 Σ x(j) cos(πj(2k+1)/2n)`, j = 1 … n−1 |
 * | 4 | `2 Σ x(j) cos(π(2j+1)(2k+1)/4n)` |
 *
 * With `norm: 'ortho'` each type is an orthogonal matrix. The relative L2 error is at most 12u.
 *
 * @param x - Real data. It is not changed, unless it is also `out`.
 * @param options - `type` is 1 to 4 (default 2). `shape` and `axis` make it a batch.
 *
 * @example
 * ```ts
 * import { dct } from 'dsplib';
 *
 * console.log(dct([4, 3, 5, 10], { type: 1 })); // [30, -8, 6, -2], to rounding
 * ```
 */
export function dct<X extends ArrayLike<number>>(x: X, options: DctOptions<FloatsOf<X>> = {}): FloatsOf<X> {
  return trigonometric('dct', x, options, false, false);
}

/**
 * The inverse of {@link dct} of the same `type` and `norm`, as `scipy.fft.idct`.
 *
 * Types 1 and 4 invert themselves, and types 2 and 3 each other, after division by 2n (type 1: 2(n − 1)).
 *
 * @param x - Real data. It is not changed, unless it is also `out`.
 * @param options - `type` is 1 to 4 (default 2). `shape` and `axis` make it a batch.
 *
 * @example
 * ```ts
 * import { dct, idct } from 'dsplib';
 *
 * console.log(idct(dct([1, 2, 3]))); // [1, 2, 3], to rounding
 * ```
 */
export function idct<X extends ArrayLike<number>>(x: X, options: DctOptions<FloatsOf<X>> = {}): FloatsOf<X> {
  return trigonometric('idct', x, options, false, true);
}

/**
 * The discrete sine transform, as `scipy.fft.dst`.
 *
 * | Type | y(k) |
 * | --- | --- |
 * | 1 | `2 Σ x(j) sin(π(j+1)(k+1)/(n+1))` |
 * | 2 | `2 Σ x(j) sin(π(k+1)(2j+1)/2n)` |
 * | 3 | `(−1)^k x(n−1) + 2 Σ x(j) sin(π(j+1)(2k+1)/2n)`, j = 0 … n−2 |
 * | 4 | `2 Σ x(j) sin(π(2j+1)(2k+1)/4n)` |
 *
 * With `norm: 'ortho'` each type is an orthogonal matrix. The relative L2 error is at most 12u.
 *
 * @param x - Real data. It is not changed, unless it is also `out`.
 * @param options - `type` is 1 to 4 (default 2). `shape` and `axis` make it a batch.
 *
 * @example
 * ```ts
 * import { dst } from 'dsplib';
 *
 * console.log(dst([1, -1, 1, -1])); // [0, 0, 0, 8], to rounding
 * ```
 */
export function dst<X extends ArrayLike<number>>(x: X, options: DctOptions<FloatsOf<X>> = {}): FloatsOf<X> {
  return trigonometric('dst', x, options, true, false);
}

/**
 * The inverse of {@link dst} of the same `type` and `norm`, as `scipy.fft.idst`.
 *
 * Types 1 and 4 invert themselves, and types 2 and 3 each other, after division by 2n (type 1: 2(n + 1)).
 *
 * @param x - Real data. It is not changed, unless it is also `out`.
 * @param options - `type` is 1 to 4 (default 2). `shape` and `axis` make it a batch.
 *
 * @example
 * ```ts
 * import { dst, idst } from 'dsplib';
 *
 * console.log(idst(dst([1, 2, 3]))); // [1, 2, 3], to rounding
 * ```
 */
export function idst<X extends ArrayLike<number>>(x: X, options: DctOptions<FloatsOf<X>> = {}): FloatsOf<X> {
  return trigonometric('idst', x, options, true, true);
}
