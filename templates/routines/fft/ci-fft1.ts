import type { MatrixArray } from '@dsplib/core';
import { checkTransform } from '../../../packages/fft/src/dap/checks.js';
import { type ComplexKernels, complexInverse } from '../../../packages/fft/src/dap/transforms.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const KERNELS: ComplexKernels;

/**
 * The inverse FFT of complex {{PRECISION}} data, in place, in every processing element.
 *
 * `z(j) = (1/N) Σ Z(k)·exp(+2πijk/N)`, with Z = X + iY and j, k = 0 … N−1.
 *
 * Dividing by N makes it undo `CF_FFT1_{{PRECISION}}`. {{ACCURACY}}
 *
 * {{IFAIL}}
 *
 * @param X - The real parts: of the spectrum on entry, and of the signal on return.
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
 * const X = dap.array('{{PRECISION}}', 4).load([0, 8, 0, 0]);
 * const Y = dap.array('{{PRECISION}}', 4);
 * {{ROUTINE}}(X, Y, 4, 2);
 * console.log(X.toArray(), Y.toArray()); // [2, 0, -2, 0], [0, 2, 0, -2]
 * ```
 */
export function CI_FFT1(X: MatrixArray<PRECISION>, Y: MatrixArray<PRECISION>, N: number, M: number): number {
  const ifail = checkTransform(ROUTINE, PRECISION, X, Y, N, M);
  if (ifail === 0) complexInverse(ROUTINE, KERNELS, X, Y, N);
  return ifail;
}
