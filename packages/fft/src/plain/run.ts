import { beginJob, checkOptions, type OptionKeys } from '@dsplib/core/internal';
import { checkAxis, checkShape, viewOf } from './arguments.js';
import { type AxisTransform, type LineTransform, linesOf } from './axis-transform.js';
import { suitsColumns, transformByColumns } from './by-columns.js';
import { transformByRows } from './by-rows.js';
import { outputsFor, separate } from './outputs.js';
import { staging } from './staging.js';
import type { FftOptions, FloatArray } from './types.js';

export function runAxis(task: AxisTransform): void {
  beginJob(task.caller);
  try {
    if (suitsColumns(task)) transformByColumns(task);
    else transformByRows(task);
  } finally {
    staging.done();
  }
}

/** Checks the options of a transform along one axis, and runs it. `choose` is told the length of that axis. */
export function transformAxis(
  caller: string,
  inputs: ArrayLike<number>[],
  options: FftOptions<unknown>,
  keys: OptionKeys,
  complexResult: boolean,
  choose: (length: number) => LineTransform,
): FloatArray[] {
  checkOptions(caller, options, keys);
  const shape = checkShape(caller, options.shape, inputs[0].length);
  const lines = linesOf(shape, checkAxis(caller, options.axis ?? -1, shape.length));
  const transform = choose(lines.length);
  const view = viewOf(inputs);
  const outputs = outputsFor(caller, options.out, complexResult, view, lines.outer * transform.writes * lines.inner);
  if (options.out) separate(caller, inputs, outputs);
  runAxis({ caller, view, lines, transform, inputs, outputs });
  return outputs;
}
