import type { MatrixArray } from '@dsplib/core';
import { checkTransform } from '../../../packages/fft/src/dap/checks.js';
import { type RealKernels, realInverse } from '../../../packages/fft/src/dap/transforms.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const KERNELS: RealKernels;

/**
 * The inverse FFT of a real signal's {{PRECISION}} spectrum, in every processing element.
 *
 * `x(j) = (1/N) Σ Z(k)·exp(+2πijk/N)`, with Z = X + iY. It reads bins 0 … N/2, takes the others to be their conjugates,
 * and ignores the imaginary parts of bins 0 and N/2.
 *
 * Dividing by N makes it undo `RF_FFT1_{{PRECISION}}`. {{ACCURACY}}
 *
 * {{IFAIL}}
 *
 * @param X - The spectrum's real parts on entry, and the signal on return.
 * @param Y - The spectrum's imaginary parts on entry, and zeros on return.
 * @param N - The length, a power of two. Deeper points are left alone.
 * @param M - log2(N).
 * @returns IFAIL. Unless it is 0, nothing was written.
 *
 * @example
 * ```ts
 * import { Dap, {{ROUTINE}} } from 'dsplib';
 *
 * const dap = new Dap({ batch: 1 });
 * const X = dap.array('{{PRECISION}}', 4).load([10, -2, -2, 0]);
 * const Y = dap.array('{{PRECISION}}', 4).load([0, 2, 0, 0]);
 * {{ROUTINE}}(X, Y, 4, 2);
 * console.log(X.toArray()); // [1, 2, 3, 4]
 * ```
 */
export function RI_FFT1(X: MatrixArray<PRECISION>, Y: MatrixArray<PRECISION>, N: number, M: number): number {
  const ifail = checkTransform(ROUTINE, PRECISION, X, Y, N, M);
  if (ifail === 0) realInverse(ROUTINE, KERNELS, X, Y, N);
  return ifail;
}
