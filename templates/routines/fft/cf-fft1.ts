import type { MatrixArray } from '@dsplib/core';
import { checkTransform } from '../../../packages/fft/src/dap/checks.js';
import { type ComplexKernels, complexForward } from '../../../packages/fft/src/dap/transforms.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const KERNELS: ComplexKernels;

/**
 * The forward FFT of complex {{PRECISION}} data, in place, in every processing element.
 *
 * `Z(k) = Σ z(j)·exp(−2πijk/N)`, with z = X + iY and j, k = 0 … N−1. Bins above N/2 are the negative frequencies.
 *
 * The sum is not scaled. {{ACCURACY}}
 *
 * {{IFAIL}}
 *
 * @param X - The real parts: of the signal on entry, and of the spectrum on return.
 * @param Y - The imaginary parts, likewise.
 * @param N - The length, a power of two. Deeper points are left alone.
 * @param M - log2(N).
 * @returns IFAIL. Unless it is 0, nothing was written.
 *
 * @example
 * ```ts
 * import { Dap, {{ROUTINE}} } from 'dsplib';
 *
 * const dap = new Dap({ batch: 1 });
 * const X = dap.array('{{PRECISION}}', 4).load([0, 1, 0, 0]);
 * const Y = dap.array('{{PRECISION}}', 4);
 * {{ROUTINE}}(X, Y, 4, 2);
 * console.log(X.toArray(), Y.toArray()); // [1, 0, -1, 0], [0, -1, 0, 1]
 * ```
 */
export function CF_FFT1(X: MatrixArray<PRECISION>, Y: MatrixArray<PRECISION>, N: number, M: number): number {
  const ifail = checkTransform(ROUTINE, PRECISION, X, Y, N, M);
  if (ifail === 0) complexForward(ROUTINE, KERNELS, X, Y, N);
  return ifail;
}
