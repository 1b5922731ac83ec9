// Real transforms whose half spectra take the place of their sequences.
import { type Operand, select, ZEROS } from '@dsplib/core/internal';
import {
  addRealForward,
  addRealInverse,
  cosineKernelsOf,
  type LineTransform,
  type Parts,
  pointwiseOf,
  type Route,
  realCost,
  realRowsOf,
  scratchParts,
} from '@dsplib/fft/internal';

const binsOf = (n: number): number => (n >> 1) + 1;

/** The first bin, and the middle one of an even length, are real. */
const complexBinsOf = (n: number): number => (n - 1) >> 1;

const evenAndOdd = (points: Operand): Parts => [select(points, 0, 2), select(points, 1, 2)];

function addZero(route: Route, points: Operand, k: number): void {
  pointwiseOf(route).copy(route.job, ZEROS, select(points, k), 1, 1);
}

function realLine(
  n: number,
  points: number,
  add: (route: Route, from: Operand, to: Operand, gain: number) => void,
): LineTransform {
  return {
    reads: points,
    writes: points,
    cost: (layout) => realCost(layout, n),
    addSteps: (route, [from], [to]) => add(route, from, to, Math.sqrt(1 / n)),
  };
}

/** Of n + 2 points, 2k and 2k + 1 become the parts of bin k. */
export function toInterleaved(n: number): LineTransform {
  return realLine(n, n + 2, (route, from, to, gain) => {
    // With a sequence in each lane, a step can take every other point. Along a sequence it cannot.
    const bins = route.along ? scratchParts(route, binsOf(n)) : evenAndOdd(to);
    addRealForward(route, from, bins, n, gain);
    if (route.along) realRowsOf(route).zip(route.job, to, ...bins, binsOf(n), 1);
    for (const k of [1, n + 1]) addZero(route, to, k);
  });
}

export function fromInterleaved(n: number): LineTransform {
  return realLine(n, n + 2, (route, from, to, gain) => {
    const bins = route.along ? scratchParts(route, binsOf(n)) : evenAndOdd(from);
    if (route.along) realRowsOf(route).unzip(route.job, from, ...bins, binsOf(n), 1);
    addRealInverse(route, bins, to, n, gain);
    for (const k of [n, n + 1]) addZero(route, to, k);
  });
}

/** Points k and n − k become the parts of bin k. */
export function toHermitian(n: number): LineTransform {
  return realLine(n, n, (route, from, to, gain) => {
    const [re, im] = scratchParts(route, binsOf(n));
    addRealForward(route, from, [re, im], n, gain);
    pointwiseOf(route).copy(route.job, re, to, binsOf(n), 1);
    cosineKernelsOf(route).copyToFalling(route.job, select(im, 1), select(to, n - 1), complexBinsOf(n), 1);
  });
}

/** Its exponent is negative, as in `toHermitian`, so it is the inverse transform of the conjugate. */
export function fromHermitian(n: number): LineTransform {
  return realLine(n, n, (route, from, to, gain) => {
    const [re, im] = scratchParts(route, binsOf(n));
    const count = complexBinsOf(n);
    pointwiseOf(route).copy(route.job, from, re, binsOf(n), 1);
    cosineKernelsOf(route).copyToFalling(route.job, select(from, n - count), select(im, count), count, -1);
    addRealInverse(route, [re, im], to, n, gain);
  });
}
