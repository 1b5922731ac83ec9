import { Dap, type Precision } from '@dsplib/core';
import { exactWindow } from '../../support/exact-windows.js';
import { mul, toFixed } from '../../support/fixed-point.js';
import { labelOf, pointError, promiseOf, worstOf } from '../../support/point-error.js';
import {
  arrayOf,
  dataSetsOf,
  isInteger,
  largestOf,
  mostNegativeOf,
  type Value,
  valueNear,
} from '../../support/precisions.js';
import { seededRandom } from '../../support/random.js';
import { type FamilyGroup, type InputKind, type Measurement, type Subject, succeed } from '../harness.js';

/** The values of ALPHA to try, by FUNC from 1. The first of each is the usual one. */
const ALPHAS = [[0], [2, 0.3, 900], [3, 0.5, 40], [3, 0.1, 11, 300], [0], [4, 3], [3, 0.2, 12, 220]];

function signalOf(precision: Precision, kind: InputKind): (pe: number, k: number) => Value {
  const random = seededRandom(5);
  const top = isInteger(precision) ? Number(largestOf(precision)) : 1;
  return {
    random: () => valueNear(precision, top * (2 * random() - 1), random),
    'full-scale': () => largestOf(precision),
    'most negative': () => mostNegativeOf(precision),
    zeros: () => 0,
    distinct: (pe: number, k: number) => valueNear(precision, top * (1 - pe / 30) * Math.cos(k * pe), random),
  }[kind];
}

export interface WindowTrial {
  func: number;
  alpha: number;
  N: number;
  batch: number;
  valueAt(pe: number, k: number): Value;
}

/** Neither routine shows anything without the other. */
export function measureWindow({ family, precision, call, sibling }: Subject, trial: WindowTrial): Measurement {
  const { func, alpha, N, batch, valueAt } = trial;
  const initialises = family === 'IN_WIN1';
  const [initialise, apply] = initialises ? [call, sibling('WIN1')] : [sibling('IN_WIN1'), call];
  const dap = new Dap({ batch });
  const X = arrayOf(dap, precision, N, valueAt);
  const before = dataSetsOf(X);
  succeed(initialise(func, alpha, 0, N, dap));
  succeed(apply(X, N));
  const window = exactWindow(func, alpha, N);
  const after = dataSetsOf(X);
  X.free();
  const errors = before.flatMap((x, pe) => {
    const peak = worstOf(Array.from(x, (value) => Math.abs(Number(value))));
    return window.map((w, k) => pointError(precision, after[pe][k], mul(toFixed(x[k]), w), peak));
  });
  const quantity = labelOf(precision, initialises ? 'all seven windows' : 'Hamming', 'the peak');
  return { quantity, error: worstOf(errors), promise: promiseOf(precision, 1.5) };
}

export const group: FamilyGroup = {
  title: 'Windows',
  chapter: 5,
  covers: /^(IN_)?WIN1_/,
  // IN_WIN1 is tried on every shape, and WIN1 on more lengths.
  measure(subject, kind) {
    const batch = kind === 'distinct' ? 19 : 1;
    const trials =
      subject.family === 'IN_WIN1'
        ? ALPHAS.flatMap((alphas, i) => alphas.flatMap((alpha) => [2, 8, 64].map((N) => [i + 1, alpha, N])))
        : [2, 4, 32, 256].map((N) => [1, 0, N]);
    return trials.map(([func, alpha, N]) =>
      measureWindow(subject, { func, alpha, N, batch, valueAt: signalOf(subject.precision, kind) }),
    );
  },
};
