import { type IfailMode, withIfail } from '@dsplib/core/internal';
import { type Data, declaredPart } from './arrays.js';
import { sequenceTransform, trigonometric } from './sequences.js';
import { SINE_COSINE, type Trig, withTrig } from './trig.js';

const sineTransform = /* @__PURE__ */ sequenceTransform((n) => trigonometric(true, 1, n - 1, Math.sqrt(0.5 / n)));

/**
 * The discrete sine transforms of M real sequences of N − 1 points, in place. The transform is its own inverse:
 *
 * x̂(k) = √(2/N)·Σ x(j)·sin(jkπ/N), with j and k from 1 to N − 1.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | M is less than 1. |
 * | 2 | N is less than 1. |
 * | 3 | INIT is not 'I', 'S' or 'R'. |
 * | 5 | INIT is 'S' or 'R', and TRIG was not filled for this N. |
 *
 * @param M - The number of sequences. x(j) of sequence p, from 0, is element (j − 1)·M + p.
 * @param N - One more than the length of a sequence.
 * @param X - M·N elements: the values, then M that are set to zero.
 * @param INIT - 'I' fills TRIG; 'S' and 'R' check that it was filled.
 * @param TRIG - 2·N coefficients, which C06HAF, C06HBF, C06HCF and C06HDF can share.
 * @param WORK - Not used.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { C06HAF } from 'dsplib';
 *
 * const X = Float64Array.of(1, 0, -1, 0);
 * C06HAF(1, 4, X, 'Initial', new Float64Array(8), null);
 * console.log(X); // 0, 1.414, 0, 0
 * ```
 */
export function C06HAF(
  M: number,
  N: number,
  X: Data,
  INIT: string,
  TRIG: Trig,
  WORK?: Data | null,
  IFAIL: IfailMode = 0,
): number {
  return withIfail('C06HAF', IFAIL, () =>
    withTrig('C06HAF', SINE_COSINE, M, N, INIT, TRIG, () => {
      const data = declaredPart('C06HAF', 'X(M*N)', X, M * N);
      const values = data.subarray(0, M * (N - 1));
      if (N > 1) sineTransform('C06HAF', values, M, N);
      data.fill(0, values.length);
    }),
  );
}
