import { checkCount, type IfailMode, withIfail } from '@dsplib/core/internal';
import { type Data, declaredPart } from './arrays.js';
import { checkSizes } from './trig.js';

function negate(data: Data): void {
  for (let i = 0; i < data.length; i++) data[i] = -data[i];
}

/**
 * Conjugates N complex values, by negating their imaginary parts.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | N is less than 1. |
 *
 * @param Y - The imaginary parts.
 * @param N - How many there are.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { C06GCF } from 'dsplib';
 *
 * const Y = Float64Array.of(1, -2, 3);
 * C06GCF(Y, 3);
 * console.log(Y); // -1, 2, -3
 * ```
 */
export function C06GCF(Y: Data, N: number, IFAIL: IfailMode = 0): number {
  return withIfail('C06GCF', IFAIL, () => {
    const failure = checkCount(1, 'N', N);
    if (!failure) negate(declaredPart('C06GCF', 'Y(N)', Y, N));
    return failure;
  });
}

/**
 * Conjugates M sequences in the Hermitian form of {@link C06FPF}, by negating their points past N/2.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | M is less than 1. |
 * | 2 | N is less than 1. |
 *
 * @param M - The number of sequences. Point j of sequence p, both from 0, is element j·M + p.
 * @param N - The length of a sequence.
 * @param X - The M·N values.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { C06GQF } from 'dsplib';
 *
 * const X = Float64Array.of(1, 2, 3, 4, 5);
 * C06GQF(1, 5, X);
 * console.log(X); // 1, 2, 3, -4, -5
 * ```
 */
export function C06GQF(M: number, N: number, X: Data, IFAIL: IfailMode = 0): number {
  return withIfail('C06GQF', IFAIL, () => {
    const failure = checkSizes(M, N);
    if (!failure) negate(declaredPart('C06GQF', 'X(M*N)', X, M * N).subarray(M * (Math.floor(N / 2) + 1)));
    return failure;
  });
}
