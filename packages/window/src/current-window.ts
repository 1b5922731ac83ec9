// The window that each Dap holds for each precision: the manual's COMMON block.
import type { Dap, Precision } from '@dsplib/core';
import { checkDap, engineOf, isTransformLength, Job } from '@dsplib/core/internal';
import { blackman, blackmanHarris, foldedChebyshev, gaussian, hamming, hann, kaiser, sampleShape } from './shapes.js';
import { type Weights, weightTable } from './weight-table.js';

interface CurrentWindow extends Weights {
  func: number;
  alpha: number;
}

/** By FUNC, from 1. */
const SHAPES = [hamming, hann, gaussian, foldedChebyshev, blackman, blackmanHarris, kaiser];

const windows = /* @__PURE__ */ new WeakMap<Dap, Partial<Record<Precision, CurrentWindow>>>();

export function currentWindow(dap: Dap, precision: Precision): CurrentWindow | undefined {
  return windows.get(dap)?.[precision];
}

export function initialiseWindow(
  routine: string,
  precision: Precision,
  { coefficientBytes }: { coefficientBytes: number },
  func: number,
  alpha: number,
  beta: number,
  N: number,
  dap: Dap,
): number {
  checkDap(routine, dap);
  if (!isTransformLength(N, dap, precision)) return 1;
  const shape = Number.isInteger(func) ? SHAPES[func - 1] : undefined;
  if (shape?.alpha && !shape.alpha.accepts(alpha)) return 2;
  if (!Number.isFinite(beta)) return 3;
  if (!shape) return 4;
  const held = currentWindow(dap, precision);
  if (held?.func === func && held.values.length === N && (!shape.alpha || held.alpha === alpha)) return 0;
  const values = sampleShape(shape, alpha, N, N);
  if (!values) return 5;
  const window = { func, alpha, values, precision, coefficientBytes };
  const job = new Job(engineOf(dap, precision));
  job.hold(weightTable(window));
  job.run(routine, 0);
  windows.set(dap, { ...windows.get(dap), [precision]: window });
  return 0;
}
