import { DsplibError } from '@dsplib/core';
import { refuse } from '@dsplib/core/internal';
import { addTrigonometric, periodOf, trigonometricCost } from '../steps/trigonometric.js';
import { checkLength, gainOf } from './arguments.js';
import { DCT_KEYS } from './option-keys.js';
import { type TransformKind, transformAxis } from './run.js';
import type { DctOptions, FloatsOf } from './types.js';

const INVERSE_TYPE = [0, 1, 3, 2, 4];

export function trigonometricKind(
  caller: string,
  keys: TransformKind['keys'],
  sine: boolean,
  inverse: boolean,
): TransformKind {
  return {
    caller,
    keys,
    complexCure: 'transform re and im separately',
    complexResult: false,
    line(length, options) {
      const { type = 2, norm } = options;
      if (![1, 2, 3, 4].includes(type)) refuse(caller, 'type', type, 'use 1, 2, 3 or 4');
      const n = checkLength(caller, options.n ?? length);
      if (n === 1 && type === 1 && !sine)
        throw new DsplibError(`${caller}: type 1 is not defined for one point; pass at least two.`);
      const gain = gainOf(caller, norm, inverse, periodOf({ sine, type, n }));
      const transform = { sine, type: inverse ? INVERSE_TYPE[type] : type, n, orthogonal: norm === 'ortho', gain };
      return {
        reads: n,
        writes: n,
        cost: (layout) => trigonometricCost(layout, transform),
        addSteps: (route, [from], [to]) => addTrigonometric(route, transform, from, to),
      };
    },
  };
}

const DCT = /* @__PURE__ */ trigonometricKind('dct', DCT_KEYS, false, false);
const IDCT = /* @__PURE__ */ trigonometricKind('idct', DCT_KEYS, false, true);
const DST = /* @__PURE__ */ trigonometricKind('dst', DCT_KEYS, true, false);
const IDST = /* @__PURE__ */ trigonometricKind('idst', DCT_KEYS, true, true);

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
  return transformAxis(DCT, x, options) as FloatsOf<X>;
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
  return transformAxis(IDCT, x, options) as FloatsOf<X>;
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
  return transformAxis(DST, x, options) as FloatsOf<X>;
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
  return transformAxis(IDST, x, options) as FloatsOf<X>;
}
