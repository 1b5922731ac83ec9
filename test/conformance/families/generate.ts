import { Dap, type Precision } from '@dsplib/core';
import { cosSinOfTurns, div, type Fixed, hypot, mul, toFixed } from '../../support/fixed-point.js';
import { dapFor, labelOf, pointError, promiseOf, sizeOf, worstOf } from '../../support/point-error.js';
import {
  arrayOf,
  isInteger,
  largestOf,
  mostNegativeOf,
  roundoffOf,
  type Value,
  valueNear,
} from '../../support/precisions.js';
import { seededRandom } from '../../support/random.js';
import { type FamilyGroup, type InputKind, type Measurement, type Subject, succeed } from '../harness.js';

export function amplitudeOf(precision: Precision, kind: InputKind): number {
  const largest = Number(largestOf(precision));
  // The largest integer of I7 or I8 is no double; this is the double just below it.
  const top = largest > largestOf(precision) ? largest * (1 - 2 ** -53) : largest;
  if (kind === 'most negative') return Number(mostNegativeOf(precision));
  return kind === 'full-scale' ? top : isInteger(precision) ? 0.83 * top : -2.7;
}

/** Every index of a short array, and of a long one a spread that takes in both ends. */
function sampled(N: number): number[] {
  const count = Math.min(N, 61);
  return Array.from({ length: count }, (_, i) => Math.round((i * (N - 1)) / Math.max(1, count - 1)));
}

function measurementOf(precision: Precision, errors: number[]): Measurement {
  return {
    quantity: labelOf(precision, 'worst point', 'the peak'),
    error: worstOf(errors),
    promise: promiseOf(precision),
  };
}

export interface Sweep {
  N: number;
  start: number;
  /** CSINE has none. */
  end: number;
  amplitude: number;
  batch: number;
}

function sweepOf(precision: Precision, kind: InputKind, N: number): Sweep {
  const random = seededRandom(N);
  const frequency = () => (kind === 'full-scale' ? N / 4 : (random() * N) / 2);
  return {
    N,
    start: frequency(),
    end: frequency() / (kind === 'distinct' ? 1e3 : 1),
    amplitude: kind === 'zeros' ? 0 : amplitudeOf(precision, kind),
    batch: kind === 'distinct' && N < 1024 ? 19 : 1,
  };
}

export function measureSweep({ family, precision, call }: Subject, sweep: Sweep): Measurement {
  const { N, start, amplitude, batch } = sweep;
  const end = family === 'CSINE' ? start : sweep.end;
  const indices = sampled(N);
  const exact = indices.map((k) => {
    const t = toFixed(k / N);
    const turns = mul(toFixed(start), t) + mul(toFixed(end) - toFixed(start), mul(t, t)) / 2n;
    return mul(toFixed(amplitude), cosSinOfTurns(turns)[1]);
  });
  const dap = new Dap({ batch, overflow: amplitude === Number(mostNegativeOf(precision)) ? 'saturate' : 'throw' });
  const X = dap.array(precision, N);
  for (let pe = 0; pe < batch; pe++) for (const k of indices) X.set(pe, k, pe + 1);
  succeed(call(X, ...(family === 'CSINE' ? [start] : [start, end]), amplitude, N));
  const errors = Array.from({ length: batch }, (_, pe) =>
    indices.map((k, i) => pointError(precision, X.get(pe, k), exact[i], Math.abs(amplitude))),
  );
  X.free();
  return measurementOf(precision, errors.flat());
}

function initialValues(precision: Precision, kind: InputKind, N: number): Value[][] {
  const random = seededRandom(N);
  const integer = isInteger(precision);
  const [top, bottom] = integer ? [largestOf(precision), mostNegativeOf(precision)] : [1, -1];
  const polar = (size: number) => {
    const angle = 7 * random();
    return [Math.cos(angle), Math.sin(angle)].map((part) => valueNear(precision, Number(top) * size * part, random));
  };
  // So near the unit circle, a real exponential is still large at its last point.
  const slowest = integer ? 1 : 1 - Math.max(2 * roundoffOf(precision), 0.1 / N ** 2);
  const onAxes = (value: Value) => [
    [value, 0],
    [0, value],
  ];
  return {
    random: [polar(slowest), polar(1 - 1 / (N + 2)), polar(0.3)],
    'full-scale': [...onAxes(top), polar(slowest)],
    'most negative': [...onAxes(bottom), integer ? [bottom, bottom] : [-0.7, -0.7]],
    // An integer initial value may not be zero; these are the nearest.
    zeros: integer ? [...onAxes(1), [1, -1]] : [[0, 0]],
    distinct: Array.from({ length: N > 1024 ? 3 : 19 }, (_, pe) => polar(slowest - pe / 100)),
  }[kind];
}

function complexPower([re, im]: Fixed[], k: number): Fixed[] {
  if (k === 0) return [toFixed(1), 0n];
  const [a, b] = complexPower([mul(re, re) - mul(im, im), 2n * mul(re, im)], k >> 1);
  return k % 2 ? [mul(a, re) - mul(b, im), mul(a, im) + mul(b, re)] : [a, b];
}

/** `given` has each data set's initial value. */
export function measureDecay(
  { precision, call }: Subject,
  given: Value[][],
  amplitude: number,
  N: number,
): Measurement {
  const staging = new Dap({ batch: given.length });
  const stored = arrayOf(staging, precision, 2, (pe, part) => given[pe][part]);
  const indices = sampled(N);
  const exact = given.map((_, pe) => {
    const z = [0, 1].map((part) => toFixed(stored.get(pe, part)));
    const ratio = isInteger(precision) ? z.map((part) => div(part, hypot(z[0], z[1]))) : z;
    return indices.map((k) => complexPower(ratio, k).map((part) => mul(toFixed(amplitude), part)));
  });
  const dap = dapFor(precision, given.length, exact.flat(2));
  const arrays = [0, 1].map(() => dap.array(precision, N));
  for (const [pe, z] of given.entries()) for (const part of [0, 1]) arrays[part].set(pe, 0, z[part]);
  succeed(call(...arrays, amplitude, N));
  const errors = exact.map((values, pe) =>
    indices.map((k, i) =>
      arrays.map((array, part) => pointError(precision, array.get(pe, k), values[i][part], sizeOf(values[0][0]))),
    ),
  );
  for (const array of [stored, ...arrays]) array.free();
  return measurementOf(precision, errors.flat(2));
}

export const group: FamilyGroup = {
  title: 'Generators',
  chapter: 6,
  covers: /^(CSINE|CHIRP|EX_DECAY)_/,
  measure(subject, kind) {
    const { family, precision } = subject;
    if (family !== 'EX_DECAY')
      return [2, 4, 32, 2 ** 14].map((N) => measureSweep(subject, sweepOf(precision, kind, N)));
    return [1, 2, 37, 2 ** 14 - 1].map((N) =>
      measureDecay(subject, initialValues(precision, kind, N), amplitudeOf(precision, kind), N),
    );
  },
};
