import type { MatrixArray, Precision } from '@dsplib/core';
import {
  type ArrayJob,
  arrayJob,
  type Codec,
  checkPair,
  FORMATS,
  holdsTransformLength,
  refuse,
} from '@dsplib/core/internal';
import type { iqMagDoubleRadians } from './generated/kernels.js';

export type ConversionKernels = typeof iqMagDoubleRadians;

/** The kernels for each unit of angle that a routine takes. */
export type KernelsByUnit = Readonly<Record<string, ConversionKernels>>;

export function kernelsForUnit(routine: string, choices: KernelsByUnit, unit: string): ConversionKernels {
  if (typeof unit === 'string' && Object.hasOwn(choices, unit)) return choices[unit];
  const units = Object.keys(choices).join("' or '");
  refuse(routine, 'unit', unit, `use '${units}', or leave it out`);
}

function addConversion(arrays: ArrayJob, kernels: ConversionKernels, precision: Precision): void {
  const { integer, bits } = FORMATS[precision];
  const powerOfZero = integer ? -(2 ** (bits - 1)) : Number.NEGATIVE_INFINITY;
  const inputs = [arrays.input('X'), arrays.input('Y')] as const;
  kernels.convert(arrays.job, ...inputs, arrays.output('X'), arrays.output('Y'), arrays.points, powerOfZero);
}

export function convert(
  routine: string,
  precision: Precision,
  codec: Codec,
  kernels: ConversionKernels,
  X: MatrixArray,
  Y: MatrixArray,
  N: number,
): number {
  checkPair(routine, precision, X, Y);
  if (!holdsTransformLength(N, X, Y)) return 1;
  arrayJob(addConversion, codec, N, X, Y, kernels, precision).run(routine, X, Y);
  return 0;
}
