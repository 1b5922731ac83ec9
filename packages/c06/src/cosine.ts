import { DsplibError } from '@dsplib/core';
import { describeValue, type IfailMode, kindOf, withIfail } from '@dsplib/core/internal';
import { type Data, declaredPart } from './arrays.js';
import { sequenceTransform, trigonometric } from './sequences.js';
import { checkSizes, SINE_COSINE, type Trig, withTrig } from './trig.js';

const cosineTransform = /* @__PURE__ */ sequenceTransform((n) => trigonometric(false, 1, n + 1, Math.sqrt(0.5 / n)));

function cosineWithTrig(
  routine: string,
  M: number,
  N: number,
  X: Data,
  INIT: string,
  TRIG: Trig,
  IFAIL: IfailMode,
): number {
  return withIfail(routine, IFAIL, () =>
    withTrig(routine, SINE_COSINE, M, N, INIT, TRIG, () => {
      cosineTransform(routine, declaredPart(routine, 'X(M*(N+1))', X, M * (N + 1)), M, N);
    }),
  );
}

function copyOf(name: string, values: ArrayLike<number>): Data {
  const kind = kindOf(values);
  if (kind === 'Float32Array') return new Float32Array(values);
  if (kind === 'Float64Array' || (Array.isArray(values) && values.every((value) => typeof value === 'number'))) {
    return new Float64Array(values);
  }
  throw new DsplibError(
    `c06hb: ${name} is ${describeValue(values)}. Pass a Float64Array, a Float32Array or a flat array of numbers.`,
  );
}

/**
 * The discrete cosine transforms of M real sequences of N + 1 points, in place. The transform is its own inverse:
 *
 * x̂(k) = √(2/N)·[x(0)/2 + Σ x(j)·cos(jkπ/N) + (−1)^k·x(N)/2], with j from 1 to N − 1.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | M is less than 1. |
 * | 2 | N is less than 1. |
 * | 3 | INIT is not 'I', 'S' or 'R'. |
 * | 5 | INIT is 'S' or 'R', and TRIG was not filled for this N. |
 *
 * @param M - The number of sequences. Point j of sequence p, both from 0, is element j·M + p.
 * @param N - One less than the length of a sequence.
 * @param X - The M·(N + 1) values.
 * @param INIT - 'I' fills TRIG; 'S' and 'R' check that it was filled.
 * @param TRIG - 2·N coefficients, which C06HAF, C06HBF, C06HCF and C06HDF can share.
 * @param WORK - Not used.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { C06HBF } from 'dsplib';
 *
 * const X = Float64Array.of(1, 1, 1);
 * C06HBF(1, 2, X, 'Initial', new Float64Array(4), null);
 * console.log(X); // 2, 0, 0
 * ```
 */
export function C06HBF(
  M: number,
  N: number,
  X: Data,
  INIT: string,
  TRIG: Trig,
  WORK?: Data | null,
  IFAIL: IfailMode = 0,
): number {
  return cosineWithTrig('C06HBF', M, N, X, INIT, TRIG, IFAIL);
}

/**
 * {@link C06HBF} in the style of MATLAB: it changes no argument, and returns a failing code without throwing.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | m is less than 1. |
 * | 2 | n is less than 1. |
 * | 3 | init is not 'I', 'S' or 'R'. |
 * | 5 | init is 'S' or 'R', and trig was not filled for this n. |
 *
 * @param m - The number of sequences. Point j of sequence p, both from 0, is element j·m + p.
 * @param n - One less than the length of a sequence.
 * @param x - The m·(n + 1) values.
 * @param init - 'I' fills the table that is returned; 'S' and 'R' check the one passed.
 * @param trig - 2·n coefficients.
 * @returns `[x, trig, ifail]`: new arrays, which after a failure are plain copies, and the code.
 *
 * @example
 * ```ts
 * import { c06hb } from 'dsplib';
 *
 * const [x, trig, ifail] = c06hb(1, 2, [1, 1, 1], 'Initial', [0, 0, 0, 0]);
 * const [restored] = c06hb(1, 2, x, 'Subsequent', trig);
 * console.log(x, restored, ifail);
 * ```
 */
export function c06hb(
  m: number,
  n: number,
  x: Data | readonly number[],
  init: string,
  trig: Data | readonly number[],
): [x: Data, trig: Data, ifail: number] {
  const [data, table] = [copyOf('x', x), copyOf('trig', trig)];
  return [data, table, cosineWithTrig('c06hb', m, n, data, init, table, 1)];
}

/**
 * The discrete cosine transforms of M real sequences of N + 1 points, in place and with no table:
 *
 * x̂(k) = √(2/N)·[x(0)/2 + Σ x(j)·cos(jkπ/N) + (−1)^k·x(N)/2], with j from 1 to N − 1.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | M is less than 1. |
 * | 2 | N is less than 1. |
 *
 * @param M - The number of sequences. Point j of sequence p, both from 0, is element j·M + p.
 * @param N - One less than the length of a sequence.
 * @param X - M·(N + 3) elements: the values, then 2·M that are set to zero.
 * @param WORK - Not used.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { C06RBF } from 'dsplib';
 *
 * const X = Float64Array.of(1, 1, 1, 0, 0);
 * C06RBF(1, 2, X, null);
 * console.log(X); // 2, 0, 0, 0, 0
 * ```
 */
export function C06RBF(M: number, N: number, X: Data, WORK?: Data | null, IFAIL: IfailMode = 0): number {
  return withIfail('C06RBF', IFAIL, () => {
    const failure = checkSizes(M, N);
    if (failure) return failure;
    const data = declaredPart('C06RBF', 'X(M*(N+3))', X, M * (N + 3));
    cosineTransform('C06RBF', data.subarray(0, M * (N + 1)), M, N);
    data.fill(0, M * (N + 1));
  });
}
