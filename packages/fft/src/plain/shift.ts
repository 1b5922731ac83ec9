import { checkAxes, checkOptions, checkShape, isComplex, partsOf, sizeOf } from '@dsplib/core/internal';
import { SHIFT_KEYS } from './option-keys.js';
import type { ComplexArray, Signal } from './types.js';

/** The options of {@link fftshift} and {@link ifftshift}. */
export interface ShiftOptions {
  /** The dimensions, row-major. The default is `[x.length]`. */
  shape?: readonly number[];
  /** The axes to shift. The default is all of them. */
  axes?: readonly number[];
}

/** New data of the same kind as `X`. */
export type Shifted<X> =
  X extends ComplexArray<infer Part>
    ? ComplexArray<Shifted<Part> & ArrayLike<number>>
    : X extends readonly number[]
      ? number[]
      : X;

function rolled(
  values: ArrayLike<number>,
  shape: readonly number[],
  axis: number,
  half: (n: number) => number,
): ArrayLike<number> {
  const [outer, length, inner] = [sizeOf(shape, 0, axis), shape[axis], sizeOf(shape, axis + 1)];
  const slab = length * inner;
  const by = half(length / 2) * inner;
  // A Node Buffer's own slice would share the memory.
  const result = Array.isArray(values) ? values.slice() : Uint8Array.prototype.slice.call(values);
  for (let start = 0; start < outer * slab; start += slab) {
    for (let i = 0; i < slab; i++) result[start + ((i + by) % slab)] = values[start + i];
  }
  return result;
}

function shift<X>(caller: string, x: X, options: ShiftOptions, half: (n: number) => number): Shifted<X> {
  const { length } = partsOf(caller, x)[0];
  // The result is of the same kind as the user's own arrays.
  const parts = (isComplex(x) ? [x.re, x.im] : [x]) as ArrayLike<number>[];
  checkOptions(caller, options, SHIFT_KEYS);
  const shape = checkShape(caller, options.shape, length);
  const axes = checkAxes(caller, options.axes, shape.length);
  const [re, im] = parts.map((part) => axes.reduce((values, axis) => rolled(values, shape, axis, half), part));
  return (im ? { re, im } : re) as Shifted<X>;
}

/**
 * Moves bin 0 to the middle, index ⌊n/2⌋, so that the frequencies rise.
 *
 * @param x - Real data, or `{ re, im }`. It is not changed.
 * @param options - `shape` and `axes`, for a batch or a multidimensional transform.
 *
 * @example
 * ```ts
 * import { fftshift } from 'dsplib';
 *
 * console.log(fftshift([0, 1, 2, -2, -1])); // [-2, -1, 0, 1, 2]
 * ```
 */
export function fftshift<X extends Signal>(x: X, options: ShiftOptions = {}): Shifted<X> {
  return shift('fftshift', x, options, Math.floor);
}

/**
 * Undoes {@link fftshift}. The two differ for odd lengths.
 *
 * @param x - Real data, or `{ re, im }`. It is not changed.
 * @param options - `shape` and `axes`, for a batch or a multidimensional transform.
 *
 * @example
 * ```ts
 * import { ifftshift } from 'dsplib';
 *
 * console.log(ifftshift([-2, -1, 0, 1, 2])); // [0, 1, 2, -2, -1]
 * ```
 */
export function ifftshift<X extends Signal>(x: X, options: ShiftOptions = {}): Shifted<X> {
  return shift('ifftshift', x, options, Math.ceil);
}
