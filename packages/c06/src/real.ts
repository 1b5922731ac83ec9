import { checkLetter, firstLetter, type IfailMode, requireArray, withIfail } from '@dsplib/core/internal';
import { type Data, declaredPart } from './arrays.js';
import { fromHermitian, fromInterleaved, toHermitian, toInterleaved } from './half-spectrum.js';
import { sequenceTransform } from './sequences.js';
import { checkSizes, FOURIER, type Trig, withTrig } from './trig.js';

const interleavedForward = /* @__PURE__ */ sequenceTransform(toInterleaved);
const interleavedBackward = /* @__PURE__ */ sequenceTransform(fromInterleaved);
const realToHermitian = /* @__PURE__ */ sequenceTransform(toHermitian);
const hermitianToReal = /* @__PURE__ */ sequenceTransform(fromHermitian);

/**
 * The discrete Fourier transforms of M real sequences of N points, or their inverses, in place:
 *
 * 'F': ẑ(k) = Σ x(j)·exp(−2πijk/N) / √N, and 'B': x(j) = Σ ẑ(k)·exp(+2πijk/N) / √N.
 *
 * Points 2k and 2k + 1 are the real and imaginary parts of ẑ(k), for k ≤ N/2. Points past the result are set to zero.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | M is less than 1. |
 * | 2 | N is less than 1. |
 * | 3 | DIRECT is not 'F' or 'B'. |
 *
 * @param DIRECT - 'F' for the forward transform, 'B' for its inverse.
 * @param M - The number of sequences. Point j of sequence p, both from 0, is element j·M + p.
 * @param N - The length of a sequence.
 * @param X - M·(N + 2) elements.
 * @param WORK - Not used, but its first element receives the documented size, M·N + 2·N + 2·M + 15.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { C06PPF } from 'dsplib';
 *
 * const X = Float64Array.of(1, 2, 3, 4, 0, 0);
 * C06PPF('Forward', 1, 4, X, null);
 * console.log(X); // [5, 0, -1, 1, -1, 0]: the bins 5, -1 + i and -1
 * ```
 */
export function C06PPF(
  DIRECT: string,
  M: number,
  N: number,
  X: Data,
  WORK?: Data | null,
  IFAIL: IfailMode = 0,
): number {
  return withIfail('C06PPF', IFAIL, () => {
    const failure = checkSizes(M, N) ?? checkLetter(3, 'DIRECT', DIRECT, ['F', 'B']);
    if (failure) return failure;
    const data = declaredPart('C06PPF', 'X(M*(N+2))', X, M * (N + 2));
    if (WORK) requireArray('C06PPF', 'WORK', WORK, 0, ['Float64Array', 'Float32Array', 'Array']);
    if (firstLetter(DIRECT) === 'F') interleavedForward('C06PPF', data, M, N);
    else interleavedBackward('C06PPF', data, M, N);
    if (WORK) WORK[0] = M * N + 2 * N + 2 * M + 15;
  });
}

/**
 * The discrete Fourier transforms of M real sequences of N points, in place and in Hermitian form:
 *
 * ẑ(k) = Σ x(j)·exp(−2πijk/N) / √N.
 *
 * In Hermitian form, point k is Re ẑ(k) for k ≤ N/2, and point N − k is Im ẑ(k) for 0 < k < N/2.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | M is less than 1. |
 * | 2 | N is less than 1. |
 * | 3 | INIT is not 'I', 'S' or 'R'. |
 * | 5 | INIT is 'S' or 'R', and TRIG was not filled for this N. |
 *
 * @param M - The number of sequences. Point j of sequence p, both from 0, is element j·M + p.
 * @param N - The length of a sequence.
 * @param X - The M·N values.
 * @param INIT - 'I' fills TRIG; 'S' and 'R' check that it was filled.
 * @param TRIG - 2·N coefficients, which C06FPF, C06FQF and C06FRF can share.
 * @param WORK - Not used.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { C06FPF } from 'dsplib';
 *
 * const X = Float64Array.of(1, 2, 3, 4);
 * C06FPF(1, 4, X, 'Initial', new Float64Array(8), null);
 * console.log(X); // 5, -1, -1, 1
 * ```
 */
export function C06FPF(
  M: number,
  N: number,
  X: Data,
  INIT: string,
  TRIG: Trig,
  WORK?: Data | null,
  IFAIL: IfailMode = 0,
): number {
  return withIfail('C06FPF', IFAIL, () =>
    withTrig('C06FPF', FOURIER, M, N, INIT, TRIG, () => {
      realToHermitian('C06FPF', declaredPart('C06FPF', 'X(M*N)', X, M * N), M, N);
    }),
  );
}

/**
 * The real discrete Fourier transforms of M sequences in the Hermitian form of {@link C06FPF}, in place:
 *
 * x(k) = Σ z(j)·exp(−2πijk/N) / √N.
 *
 * The sign is that of C06FPF, so the inverse of C06FPF is {@link C06GQF} and then this.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | M is less than 1. |
 * | 2 | N is less than 1. |
 * | 3 | INIT is not 'I', 'S' or 'R'. |
 * | 5 | INIT is 'S' or 'R', and TRIG was not filled for this N. |
 *
 * @param M - The number of sequences. Point j of sequence p, both from 0, is element j·M + p.
 * @param N - The length of a sequence.
 * @param X - The M·N values.
 * @param INIT - 'I' fills TRIG; 'S' and 'R' check that it was filled.
 * @param TRIG - 2·N coefficients, which C06FPF, C06FQF and C06FRF can share.
 * @param WORK - Not used.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { C06FQF, C06GQF } from 'dsplib';
 *
 * const X = Float64Array.of(5, -1, -1, 1);
 * C06GQF(1, 4, X);
 * C06FQF(1, 4, X, 'Initial', new Float64Array(8), null);
 * console.log(X); // 1, 2, 3, 4
 * ```
 */
export function C06FQF(
  M: number,
  N: number,
  X: Data,
  INIT: string,
  TRIG: Trig,
  WORK?: Data | null,
  IFAIL: IfailMode = 0,
): number {
  return withIfail('C06FQF', IFAIL, () =>
    withTrig('C06FQF', FOURIER, M, N, INIT, TRIG, () => {
      hermitianToReal('C06FQF', declaredPart('C06FQF', 'X(M*N)', X, M * N), M, N);
    }),
  );
}
