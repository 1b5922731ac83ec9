// Runs one of the four DSPLIB transforms on given signals, and compares each data set with the reference.
import { Dap, type Precision } from '@dsplib/core';
import { exactDft, exactInverseDft, hermitian } from './dft.js';
import { arrayOf, dataSetsOf, isInteger, largestOf, mostNegativeOf, roundoffOf, type Value } from './precisions.js';
import { relativeError, type Values, type Wide, widen, worstError } from './wide.js';

export const TRANSFORMS = ['CF_FFT1', 'CI_FFT1', 'RF_FFT1', 'RI_FFT1'];

export const isInverse = (family: string): boolean => family[1] === 'I';

/** In counts for integers, and in u for reals. */
export function promiseOf(precision: Precision): number {
  if (isInteger(precision)) return 1;
  return precision === 'R4' || precision === 'R8' ? 8 : 5;
}

export function exactTransform(family: string, x: Values, y: Values): Wide {
  if (family === 'CF_FFT1') return exactDft(widen(x, y));
  if (family === 'CI_FFT1') return exactInverseDft(widen(x, y));
  return family === 'RF_FFT1' ? exactDft(widen(x)) : exactInverseDft(hermitian(widen(x, y), x.length));
}

/** Clamps the values to an integer precision's range, and says whether any was within 1 of leaving it. */
function saturate(exact: Wide, precision: Precision): boolean {
  const limits = widen([largestOf(precision)], [mostNegativeOf(precision)]);
  let near = false;
  for (let i = 0; i < exact.length; i += 2) {
    const at = exact[i] > 0 ? 0 : 2;
    const excess = (1 - at) * (exact[i] - limits[at] + (exact[i + 1] - limits[at + 1]));
    if (excess > -1) near = true;
    if (excess > 0) exact.set(limits.subarray(at, at + 2), i);
  }
  return near;
}

export function errorOf(precision: Precision, actual: Wide, exact: Wide): number {
  return isInteger(precision) ? worstError(actual, exact) : relativeError(actual, exact) / roundoffOf(precision);
}

export interface Trial {
  family: string;
  precision: Precision;
  N: number;
  batch: number;
  /** Point `k` of data set `pe`, in X (`part` 0) or Y (1). */
  valueAt(pe: number, k: number, part: number): Value;
  /** A power of two that multiplies real input, and is taken out again before the comparison. */
  scale?: number;
}

/**
 * The error of each data set, in the unit of `promiseOf`. The Dap saturates only where an exact result does not
 * fit, so a false overflow throws.
 */
export function transformErrors(call: (...args: unknown[]) => unknown, trial: Trial): number[] {
  const { family, precision, N, batch, valueAt, scale = 1 } = trial;
  const unscaled = (values: Values) => (scale === 1 ? values : Array.from(values, (value) => Number(value) / scale));
  const staging = new Dap({ batch });
  const inputs = [0, 1].map((part) =>
    arrayOf(staging, precision, N, (pe, k) =>
      scale === 1 ? valueAt(pe, k, part) : scale * Number(valueAt(pe, k, part)),
    ),
  );
  const [xs, ys] = inputs.map(dataSetsOf);
  const exact = xs.map((x, pe) => exactTransform(family, unscaled(x), unscaled(ys[pe])));
  const overflows = isInteger(precision) && exact.filter((values) => saturate(values, precision)).length > 0;
  const dap = overflows ? new Dap({ batch, overflow: 'saturate' }) : staging;
  const arrays = overflows ? inputs.map((input) => dap.array(precision, N).load(input.toArray())) : inputs;
  const ifail = call(...arrays, N, Math.log2(N));
  if (ifail !== 0) throw new Error(`IFAIL is ${ifail} for N = ${N}`);
  const [re, im] = arrays.map(dataSetsOf);
  for (const array of [...inputs, ...arrays]) array.free();
  return exact.map((values, pe) => errorOf(precision, widen(unscaled(re[pe]), unscaled(im[pe])), values));
}

export const transformError: (...given: Parameters<typeof transformErrors>) => number = (call, trial) =>
  Math.max(...transformErrors(call, trial));

/** An amplitude of uniform noise whose transform fills much of an integer precision, and very likely fits. */
export function noiseAmplitude(family: string, precision: Precision, N: number): number {
  if (!isInteger(precision)) return 1;
  const largest = Number(largestOf(precision));
  if (isInverse(family)) return largest / (N < 16 ? 1.5 : 1);
  const amplitude = largest / (3.5 * Math.sqrt(N));
  // Below 1 the signal is sparse, and its power falls only in step with the amplitude.
  return amplitude < 1 ? amplitude ** 2 / 2 : amplitude;
}
