import type { MatrixArray } from '@dsplib/core';
import { checkTransform } from '../../../packages/fft/src/dap/checks.js';
import { type RealKernels, realForward } from '../../../packages/fft/src/dap/transforms.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const KERNELS: RealKernels;

/**
 * The forward FFT of real {{PRECISION}} data, in every processing element, for about half the work of the complex one.
 *
 * `Z(k) = Σ x(j)·exp(−2πijk/N)`, with j, k = 0 … N−1. All N bins are written; Z(N−k) is the conjugate of Z(k).
 *
 * The sum is not scaled. {{ACCURACY}}
 *
 * {{IFAIL}}
 *
 * @param X - The signal on entry, and the spectrum's real parts on return.
 * @param Y - Ignored on entry; the spectrum's imaginary parts on return.
 * @param N - The length, a power of two. Deeper points are left alone.
 * @param M - log2(N).
 * @returns IFAIL. Unless it is 0, nothing was written.
 *
 * @example
 * ```ts
 * import { Dap, {{ROUTINE}} } from 'dsplib';
 *
 * const dap = new Dap({ batch: 1 });
 * const X = dap.array('{{PRECISION}}', 4).load([1, 2, 3, 4]);
 * const Y = dap.array('{{PRECISION}}', 4);
 * {{ROUTINE}}(X, Y, 4, 2);
 * console.log(X.toArray(), Y.toArray()); // [10, -2, -2, -2], [0, 2, 0, -2]
 * ```
 */
export function RF_FFT1(X: MatrixArray<PRECISION>, Y: MatrixArray<PRECISION>, N: number, M: number): number {
  const ifail = checkTransform(ROUTINE, PRECISION, X, Y, N, M);
  if (ifail === 0) realForward(ROUTINE, KERNELS, X, Y, N);
  return ifail;
}
