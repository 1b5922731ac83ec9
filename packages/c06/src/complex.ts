import { checkCount, type IfailMode, withIfail } from '@dsplib/core/internal';
import { fft, fftn } from '@dsplib/fft';
import { complexPart, type Data } from './arrays.js';
import { checkInit, checkTrig, FOURIER, initialiseTrig, type Trig, withTrig } from './trig.js';

/**
 * The discrete Fourier transforms of M complex sequences of N points, in place:
 *
 * ẑ(k) = Σ z(j)·exp(−2πijk/N) / √N.
 *
 * For the inverse, call {@link C06GCF} on Y before and after.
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
 * @param X - The M·N real parts.
 * @param Y - The M·N imaginary parts.
 * @param INIT - 'I' fills TRIG; 'S' and 'R' check that it was filled.
 * @param TRIG - 2·N coefficients, which C06FPF, C06FQF and C06FRF can share.
 * @param WORK - Not used.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { C06FRF } from 'dsplib';
 *
 * const X = Float64Array.of(0, 2, 0, 0);
 * const Y = new Float64Array(4);
 * C06FRF(1, 4, X, Y, 'Initial', new Float64Array(8), null);
 * console.log(X, Y); // [1, 0, -1, 0], [0, -1, 0, 1]
 * ```
 */
export function C06FRF(
  M: number,
  N: number,
  X: Data,
  Y: Data,
  INIT: string,
  TRIG: Trig,
  WORK?: Data | null,
  IFAIL: IfailMode = 0,
): number {
  return withIfail('C06FRF', IFAIL, () =>
    withTrig('C06FRF', FOURIER, M, N, INIT, TRIG, () => {
      const data = complexPart('C06FRF', 'M*N', X, Y, M * N);
      fft(data, { shape: [N, M], axis: 0, norm: 'ortho', out: data });
    }),
  );
}

/**
 * The three-dimensional discrete Fourier transform of complex data, in place:
 *
 * ẑ(k1, k2, k3) = Σ z(j1, j2, j3)·exp(−2πi(j1·k1/N1 + j2·k2/N2 + j3·k3/N3)) / √(N1·N2·N3).
 *
 * For the inverse, call {@link C06GCF} on Y before and after.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | N1 is less than 1. |
 * | 2 | N2 is less than 1. |
 * | 3 | N3 is less than 1. |
 * | 4 | INIT is not 'I', 'S' or 'R'. |
 * | 6 | INIT is 'S' or 'R', and a table was not filled for its length. |
 *
 * @param N1 - The first dimension. Point (j1, j2, j3), from 0, is element j1 + N1·(j2 + N2·j3).
 * @param N2 - The second dimension.
 * @param N3 - The third dimension.
 * @param X - The N1·N2·N3 real parts.
 * @param Y - The imaginary parts.
 * @param INIT - 'I' fills the three tables; 'S' and 'R' check that they were filled.
 * @param TRIGN1 - 2·N1 coefficients. Dimensions of one length can share a table.
 * @param TRIGN2 - 2·N2 coefficients.
 * @param TRIGN3 - 2·N3 coefficients.
 * @param WORK - Not used.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { C06FXF } from 'dsplib';
 *
 * const X = new Float64Array(64).fill(1);
 * const Y = new Float64Array(64);
 * const TRIG = new Float64Array(8);
 * C06FXF(4, 4, 4, X, Y, 'Initial', TRIG, TRIG, TRIG, null);
 * console.log(X[0]); // 8
 * ```
 */
export function C06FXF(
  N1: number,
  N2: number,
  N3: number,
  X: Data,
  Y: Data,
  INIT: string,
  TRIGN1: Trig,
  TRIGN2: Trig,
  TRIGN3: Trig,
  WORK?: Data | null,
  IFAIL: IfailMode = 0,
): number {
  return withIfail('C06FXF', IFAIL, () => {
    const failure =
      checkCount(1, 'N1', N1) ??
      checkCount(2, 'N2', N2) ??
      checkCount(3, 'N3', N3) ??
      checkInit(4, INIT) ??
      checkTrig('C06FXF', 6, '1', INIT, TRIGN1, FOURIER, N1) ??
      checkTrig('C06FXF', 6, '2', INIT, TRIGN2, FOURIER, N2) ??
      checkTrig('C06FXF', 6, '3', INIT, TRIGN3, FOURIER, N3);
    if (failure) return failure;
    const data = complexPart('C06FXF', 'N1*N2*N3', X, Y, N1 * N2 * N3);
    fftn(data, { shape: [N3, N2, N1], norm: 'ortho', out: data });
    initialiseTrig(INIT, TRIGN1, FOURIER, N1);
    initialiseTrig(INIT, TRIGN2, FOURIER, N2);
    initialiseTrig(INIT, TRIGN3, FOURIER, N3);
  });
}
