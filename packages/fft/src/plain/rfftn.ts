// A real transform along the last of the axes, and complex ones along the others.
import { DsplibError } from '@dsplib/core';
import {
  checkApart,
  checkAxes,
  checkOptions,
  checkShape,
  checkSizes,
  newFloats,
  outputFor,
  partsOf,
  type Samples,
  separate,
  sizeOf,
  viewOf,
} from '@dsplib/core/internal';
import { complexKind } from './fft.js';
import { planAlong } from './many-axes.js';
import { FFTN_KEYS } from './option-keys.js';
import { realForwardKind, realInverseKind } from './rfft.js';
import { checkReal } from './run.js';
import type { ComplexArray, FftnOptions, FloatsOf, Signal } from './types.js';

const FORWARD = /* @__PURE__ */ realForwardKind('rfftn', FFTN_KEYS);
const INVERSE = /* @__PURE__ */ realInverseKind('irfftn', FFTN_KEYS);
const COMPLEX_FORWARD = /* @__PURE__ */ complexKind('rfftn', FFTN_KEYS, false);
const COMPLEX_INVERSE = /* @__PURE__ */ complexKind('irfftn', FFTN_KEYS, true);

/** The axis of the real transform, the other axes, and the shape of the bins. */
function splitAxes(caller: string, shape: readonly number[], axes: readonly number[] | undefined) {
  const others = checkAxes(caller, axes, shape.length);
  const halved = others.pop() as number;
  return { halved, others, bins: shape.with(halved, Math.floor(shape[halved] / 2) + 1) };
}

/**
 * The discrete Fourier transform of real data along several axes, as `scipy.fft.rfftn`.
 *
 * It gives half of {@link fftn}'s result: where the last of the `axes` has n points, it keeps bins 0 to ⌊n/2⌋.
 *
 * @param x - Real data. It is not changed.
 * @param options - `shape` gives the dimensions, row-major, and `axes` those to transform (default: all).
 *
 * @example
 * ```ts
 * import { rfftn } from 'dsplib';
 *
 * console.log(rfftn([1, 2, 3, 4, 5, 6], { shape: [2, 3] }).re); // [21, -3, -9, 0]
 * ```
 */
export function rfftn<X extends ArrayLike<number>>(
  x: X,
  options: FftnOptions<ComplexArray<FloatsOf<X>>> = {},
): ComplexArray<FloatsOf<X>> {
  const { caller } = FORWARD;
  const inputs = partsOf(caller, x);
  if (inputs.length > 1) checkReal(FORWARD);
  checkOptions(caller, options, FFTN_KEYS);
  const { norm, out } = options;
  const shape = [...checkShape(caller, options.shape, inputs[0].length)];
  const { halved, others, bins } = splitAxes(caller, shape, options.axes);
  const view = viewOf(inputs);
  const first = planAlong(FORWARD, shape, halved, view, 1, { norm });
  const later = others.map((axis) => planAlong(COMPLEX_FORWARD, bins, axis, view, 2, { norm }));
  const outputs = (['re', 'im'] as const).map((part) => outputFor(caller, out, part, view, sizeOf(bins, 0)));
  const [re, im] = outputs;
  if (out) {
    checkApart(caller, re, im);
    separate(inputs, outputs);
  }
  first.run(caller, inputs, outputs);
  for (const plan of later) plan.run(caller, outputs, outputs);
  return out ?? ({ re, im } as ComplexArray<FloatsOf<X>>);
}

/**
 * The inverse of {@link rfftn}, as `scipy.fft.irfftn`.
 *
 * @param x - The bins, as `{ re, im }`. They are not changed.
 * @param options - Give it those of `rfftn`: here `shape` is that of the real result. Without one, m bins give 2(m − 1)
 *   points.
 *
 * @example
 * ```ts
 * import { irfftn, rfftn } from 'dsplib';
 *
 * const shape = [2, 3];
 * console.log(irfftn(rfftn([1, 2, 3, 4, 5, 6], { shape }), { shape })); // [1, 2, 3, 4, 5, 6], to rounding
 * ```
 */
export function irfftn<X extends Signal>(x: X, options: FftnOptions<FloatsOf<X>> = {}): FloatsOf<X> {
  const { caller } = INVERSE;
  let inputs: Samples[] = partsOf(caller, x);
  const { length } = inputs[0];
  checkOptions(caller, options, FFTN_KEYS);
  const { shape: given, norm, out } = options;
  if (given === undefined && length === 1)
    throw new DsplibError(`${caller}: one bin gives a default length of 0; pass { shape: [1] }.`);
  const shape = given === undefined ? [2 * (length - 1)] : [...checkSizes(caller, given)];
  const { halved, others, bins } = splitAxes(caller, shape, options.axes);
  if (sizeOf(bins, 0) !== length) {
    throw new DsplibError(
      `${caller}: a result of shape [${shape.join(', ')}] comes from ${bins.join(' × ')} bins, but x has ${length}; ` +
        "give the shape of the real result, which was rfftn's too.",
    );
  }
  const view = viewOf(inputs);
  const partsAt = (step: number) => (step === 0 ? inputs.length : 2);
  const earlier = others.map((axis, step) => planAlong(COMPLEX_INVERSE, bins, axis, view, partsAt(step), { norm }));
  const last = planAlong(INVERSE, bins, halved, view, partsAt(others.length), { norm, n: shape[halved] });
  const result = outputFor(caller, out, undefined, view, sizeOf(shape, 0));
  const between = earlier.length > 0 ? [newFloats(caller, view, length), newFloats(caller, view, length)] : [];
  for (const plan of earlier) {
    plan.run(caller, inputs, between);
    inputs = between;
  }
  if (out) separate(inputs, [result]);
  last.run(caller, inputs, [result]);
  return (out ?? result) as FloatsOf<X>;
}
