import { trigonometricKind } from './dct.js';
import { transformAxes } from './many-axes.js';
import { DCTN_KEYS } from './option-keys.js';
import type { DctnOptions, FloatsOf } from './types.js';

const DCTN = /* @__PURE__ */ trigonometricKind('dctn', DCTN_KEYS, false, false);
const IDCTN = /* @__PURE__ */ trigonometricKind('idctn', DCTN_KEYS, false, true);
const DSTN = /* @__PURE__ */ trigonometricKind('dstn', DCTN_KEYS, true, false);
const IDSTN = /* @__PURE__ */ trigonometricKind('idstn', DCTN_KEYS, true, true);

/**
 * The discrete cosine transform along several axes: {@link dct} along each in turn.
 *
 * @param x - Real data. It is not changed, unless it is also `out`.
 * @param options - `shape` gives the dimensions, row-major, and `axes` those to transform (default: all).
 *
 * @example
 * ```ts
 * import { dctn } from 'dsplib';
 *
 * console.log(dctn([1, 2, 3, 4], { shape: [2, 2], norm: 'ortho' })); // [5, -1, -2, 0], to rounding
 * ```
 */
export function dctn<X extends ArrayLike<number>>(x: X, options: DctnOptions<FloatsOf<X>> = {}): FloatsOf<X> {
  return transformAxes(DCTN, x, options) as FloatsOf<X>;
}

/**
 * The inverse of {@link dctn} of the same `type` and `norm`: {@link idct} along each axis in turn.
 *
 * @param x - Real data. It is not changed, unless it is also `out`.
 * @param options - `shape` gives the dimensions, row-major, and `axes` those to transform (default: all).
 *
 * @example
 * ```ts
 * import { idctn } from 'dsplib';
 *
 * console.log(idctn([5, -1, -2, 0], { shape: [2, 2], norm: 'ortho' })); // [1, 2, 3, 4], to rounding
 * ```
 */
export function idctn<X extends ArrayLike<number>>(x: X, options: DctnOptions<FloatsOf<X>> = {}): FloatsOf<X> {
  return transformAxes(IDCTN, x, options) as FloatsOf<X>;
}

/**
 * The discrete sine transform along several axes: {@link dst} along each in turn.
 *
 * @param x - Real data. It is not changed, unless it is also `out`.
 * @param options - `shape` gives the dimensions, row-major, and `axes` those to transform (default: all).
 *
 * @example
 * ```ts
 * import { dstn } from 'dsplib';
 *
 * console.log(dstn([1, 2, 3, 4], { shape: [2, 2], norm: 'ortho' })); // [5, -1, -2, 0], to rounding
 * ```
 */
export function dstn<X extends ArrayLike<number>>(x: X, options: DctnOptions<FloatsOf<X>> = {}): FloatsOf<X> {
  return transformAxes(DSTN, x, options) as FloatsOf<X>;
}

/**
 * The inverse of {@link dstn} of the same `type` and `norm`: {@link idst} along each axis in turn.
 *
 * @param x - Real data. It is not changed, unless it is also `out`.
 * @param options - `shape` gives the dimensions, row-major, and `axes` those to transform (default: all).
 *
 * @example
 * ```ts
 * import { idstn } from 'dsplib';
 *
 * console.log(idstn([5, -1, -2, 0], { shape: [2, 2], norm: 'ortho' })); // [1, 2, 3, 4], to rounding
 * ```
 */
export function idstn<X extends ArrayLike<number>>(x: X, options: DctnOptions<FloatsOf<X>> = {}): FloatsOf<X> {
  return transformAxes(IDSTN, x, options) as FloatsOf<X>;
}
