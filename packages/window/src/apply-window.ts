import { DsplibError, type MatrixArray, type Precision } from '@dsplib/core';
import { type ArrayJob, arrayJob, type Codec, checkArray, holdsTransformLength } from '@dsplib/core/internal';
import { currentWindow } from './current-window.js';
import type { windowDouble } from './generated/kernels.js';
import { type Weights, weightTable } from './weight-table.js';

export type WindowKernels = typeof windowDouble;

function addWindow(arrays: ArrayJob, kernels: WindowKernels, window: Weights): void {
  kernels.multiply(arrays.job, arrays.input('X'), arrays.output('X'), weightTable(window), arrays.points);
}

export function applyWindow(
  routine: string,
  precision: Precision,
  codec: Codec,
  kernels: WindowKernels,
  X: MatrixArray,
  N: number,
): number {
  checkArray(routine, precision, 'X', X);
  if (!holdsTransformLength(N, X)) return 1;
  const window = currentWindow(X.dap, precision);
  if (!window) {
    throw new DsplibError(
      `${routine}: the Dap of X has no ${precision} window. Call IN_${routine}(FUNC, ALPHA, BETA, N, X.dap) first.`,
    );
  }
  if (window.values.length !== N) return 1;
  arrayJob(addWindow, codec, N, X, undefined, kernels, window).run(routine, X);
  return 0;
}
