import type { MatrixArray, Precision } from '@dsplib/core';
import {
  type ArrayJob,
  arrayJob,
  type Codec,
  checkPair,
  FORMATS,
  firstSetLane,
  laneArea,
  type Operand,
  ReusableBlock,
} from '@dsplib/core/internal';
import type { decayDouble } from './generated/kernels.js';

export type DecayKernels = typeof decayDouble;

/** The recurrence starts near 2 to this power, as far above underflow as its products allow. */
const STARTING_EXPONENT = 900;

const verdicts = /* @__PURE__ */ new ReusableBlock();

function addCheck(arrays: ArrayJob, kernels: DecayKernels, bits: number): void {
  arrays.extra = laneArea(arrays);
  kernels.check(arrays.job, arrays.input('X'), arrays.input('Y'), arrays.extra, 1 + 4 * 2 ** -bits);
}

function addPowers(arrays: ArrayJob, kernels: DecayKernels, amplitude: number): void {
  const gain = 2 ** (Math.max(0, Math.round(Math.log2(Math.abs(amplitude)))) - STARTING_EXPONENT);
  const initial = [arrays.input('X', 1), arrays.input('Y', 1)] as const;
  kernels.powers(arrays.job, ...initial, arrays.output('X'), arrays.output('Y'), arrays.points, amplitude / gain, gain);
}

function hasBadInitialValue(
  routine: string,
  codec: Codec,
  kernels: DecayKernels,
  X: MatrixArray,
  Y: MatrixArray,
): boolean {
  const arrays = arrayJob(addCheck, codec, 1, X, Y, kernels, FORMATS[X.precision].bits);
  const bytes = X.batch * codec.laneBytes + arrays.vectorBytes;
  const flags = verdicts.reserve(bytes, routine);
  try {
    arrays.job.bind(arrays.extra as Operand, flags, bytes);
    arrays.run(routine, X, Y);
    return firstSetLane(flags, X.batch, codec.laneBytes) >= 0;
  } finally {
    verdicts.done();
  }
}

export function writeDecay(
  routine: string,
  precision: Precision,
  codec: Codec,
  kernels: DecayKernels,
  X: MatrixArray,
  Y: MatrixArray,
  amplitude: number,
  N: number,
): number {
  checkPair(routine, precision, X, Y);
  if (!Number.isInteger(N) || N < 1 || N > Math.min(X.depth, Y.depth, X.dap.nMax(precision))) return 1;
  if (hasBadInitialValue(routine, codec, kernels, X, Y)) return 2;
  if (!Number.isFinite(amplitude) || amplitude === 0) return 3;
  arrayJob(addPowers, codec, N, X, Y, kernels, amplitude).run(routine, X, Y);
  return 0;
}
