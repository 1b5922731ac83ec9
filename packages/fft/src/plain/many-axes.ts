// Transforms along several axes, one axis after another.
import {
  checkApart,
  checkAxes,
  checkOptions,
  checkShape,
  outputFor,
  partsOf,
  type Samples,
  separate,
  sizeOf,
  type View,
  viewOf,
} from '@dsplib/core/internal';
import type { AxisPlan } from './axis-transform.js';
import { checkReal, type LineOptions, readyCall, type TransformKind } from './run.js';
import type { ComplexArray, DctnOptions, FloatArray } from './types.js';

export function planAlong(
  kind: TransformKind,
  shape: readonly number[],
  axis: number,
  view: View,
  inputParts: number,
  options: LineOptions,
): AxisPlan {
  return readyCall(kind, sizeOf(shape, 0, axis), shape[axis], sizeOf(shape, axis + 1), view, inputParts, options).plan;
}

/** For a transform whose result has the shape of its input. */
export function transformAxes(
  kind: TransformKind,
  x: unknown,
  options: DctnOptions<unknown>,
): FloatArray | ComplexArray {
  const { caller, complexResult } = kind;
  let inputs: Samples[] = partsOf(caller, x);
  if (inputs.length > 1) checkReal(kind);
  checkOptions(caller, options, kind.keys);
  const { norm, type, out } = options;
  const { length } = inputs[0];
  const shape = [...checkShape(caller, options.shape, length)];
  const view = viewOf(inputs);
  const parts = complexResult ? (['re', 'im'] as const) : [undefined];
  const plans = checkAxes(caller, options.axes, shape.length).map((axis, i) => {
    const inputParts = i === 0 ? inputs.length : parts.length;
    return planAlong(kind, shape, axis, view, inputParts, { norm, type });
  });
  const outputs = parts.map((part) => outputFor(caller, out, part, view, length));
  if (out && complexResult) checkApart(caller, outputs[0], outputs[1]);
  if (out) separate(inputs, outputs);
  for (const plan of plans) {
    plan.run(caller, inputs, outputs);
    inputs = outputs;
  }
  return (out as FloatArray | undefined) ?? (complexResult ? { re: outputs[0], im: outputs[1] } : outputs[0]);
}
