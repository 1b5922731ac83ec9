import { checkLetter, type Failure, firstLetter, type IfailMode, withIfail } from '@dsplib/core/internal';
import { type Data, declaredPart } from './arrays.js';
import { type SequenceTransform, sequenceTransform, trigonometric } from './sequences.js';
import { SINE_COSINE, type Trig, withTrig } from './trig.js';

/** The forward quarter-wave transform is a scaled DCT or DST of type 3, and the backward one of type 2. */
function directions(sine: boolean): Record<string, SequenceTransform> {
  return {
    F: sequenceTransform((n) => trigonometric(sine, 3, n, Math.sqrt(0.25 / n))),
    B: sequenceTransform((n) => trigonometric(sine, 2, n, Math.sqrt(1 / n))),
  };
}

const SINES = /* @__PURE__ */ directions(true);
const COSINES = /* @__PURE__ */ directions(false);

function quarterWave(
  routine: string,
  transforms: typeof SINES,
  DIRECT: string,
  M: number,
  N: number,
  X: Data,
): Failure | undefined {
  const failure = checkLetter(6, 'DIRECT', DIRECT, ['F', 'B']);
  if (failure) return failure;
  transforms[firstLetter(DIRECT)](routine, declaredPart(routine, 'X(M*N)', X, M * N), M, N);
}

/**
 * The quarter-wave sine transforms of M real sequences of N points, or their inverses, in place:
 *
 * 'F': x̂(k) = [Σ x(j)·sin(j(2k − 1)π/2N) + (−1)^(k−1)·x(N)/2] / √N, with j from 1 to N − 1;
 *
 * 'B': x(k) = 2·Σ x̂(j)·sin((2j − 1)kπ/2N) / √N, with j from 1 to N.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | M is less than 1. |
 * | 2 | N is less than 1. |
 * | 3 | INIT is not 'I', 'S' or 'R'. |
 * | 5 | INIT is 'S' or 'R', and TRIG was not filled for this N. |
 * | 6 | DIRECT is not 'F' or 'B'. |
 *
 * @param DIRECT - 'F' for the forward transform, 'B' for its inverse.
 * @param M - The number of sequences. x(j) of sequence p, from 0, is element (j − 1)·M + p.
 * @param N - The length of a sequence.
 * @param X - The M·N values.
 * @param INIT - 'I' fills TRIG; 'S' and 'R' check that it was filled.
 * @param TRIG - 2·N coefficients, which C06HAF, C06HBF, C06HCF and C06HDF can share.
 * @param WORK - Not used.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { C06HCF } from 'dsplib';
 *
 * const X = Float64Array.of(1, 2, 3, 4);
 * const TRIG = new Float64Array(8);
 * C06HCF('Forward', 1, 4, X, 'Initial', TRIG, null);
 * C06HCF('Backward', 1, 4, X, 'Subsequent', TRIG, null);
 * console.log(X); // 1, 2, 3, 4
 * ```
 */
export function C06HCF(
  DIRECT: string,
  M: number,
  N: number,
  X: Data,
  INIT: string,
  TRIG: Trig,
  WORK?: Data | null,
  IFAIL: IfailMode = 0,
): number {
  return withIfail('C06HCF', IFAIL, () =>
    withTrig('C06HCF', SINE_COSINE, M, N, INIT, TRIG, () => quarterWave('C06HCF', SINES, DIRECT, M, N, X)),
  );
}

/**
 * The quarter-wave cosine transforms of M real sequences of N points, or their inverses, in place:
 *
 * 'F': x̂(k) = [x(0)/2 + Σ x(j)·cos(j(2k + 1)π/2N)] / √N, with j from 1 to N − 1;
 *
 * 'B': x(k) = 2·Σ x̂(j)·cos((2j + 1)kπ/2N) / √N, with j from 0 to N − 1.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | M is less than 1. |
 * | 2 | N is less than 1. |
 * | 3 | INIT is not 'I', 'S' or 'R'. |
 * | 5 | INIT is 'S' or 'R', and TRIG was not filled for this N. |
 * | 6 | DIRECT is not 'F' or 'B'. |
 *
 * @param DIRECT - 'F' for the forward transform, 'B' for its inverse.
 * @param M - The number of sequences. Point j of sequence p, both from 0, is element j·M + p.
 * @param N - The length of a sequence.
 * @param X - The M·N values.
 * @param INIT - 'I' fills TRIG; 'S' and 'R' check that it was filled.
 * @param TRIG - 2·N coefficients, which C06HAF, C06HBF, C06HCF and C06HDF can share.
 * @param WORK - Not used.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { C06HDF } from 'dsplib';
 *
 * const X = Float64Array.of(1, 2, 3, 4);
 * const TRIG = new Float64Array(8);
 * C06HDF('Forward', 1, 4, X, 'Initial', TRIG, null);
 * C06HDF('Backward', 1, 4, X, 'Subsequent', TRIG, null);
 * console.log(X); // 1, 2, 3, 4
 * ```
 */
export function C06HDF(
  DIRECT: string,
  M: number,
  N: number,
  X: Data,
  INIT: string,
  TRIG: Trig,
  WORK?: Data | null,
  IFAIL: IfailMode = 0,
): number {
  return withIfail('C06HDF', IFAIL, () =>
    withTrig('C06HDF', SINE_COSINE, M, N, INIT, TRIG, () => quarterWave('C06HDF', COSINES, DIRECT, M, N, X)),
  );
}
