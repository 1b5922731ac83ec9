import { type Dap, defaultDap } from '@dsplib/core';
import { checkInitialisation } from '../../../packages/fft/src/dap/checks.js';
import { type ComplexKernels, prepare } from '../../../packages/fft/src/dap/transforms.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const KERNELS: ComplexKernels;

/**
 * Prepares the tables of the {{PRECISION}} transforms of one length. A transform that finds none prepares its own, so
 * this call only moves that cost, and checks N and M early.
 *
 * The tables hold `exp(−2πik/N)`, each value computed from an exactly reduced angle. They scale nothing, and the
 * transforms have the same accuracy with or without this call.
 *
 * {{IFAIL}}
 *
 * @param N - The length, a power of two.
 * @param M - log2(N).
 * @param dap - The Dap whose `nMax` limits N.
 * @returns IFAIL.
 *
 * @example
 * ```ts
 * import { Dap, {{ROUTINE}} } from 'dsplib';
 *
 * const dap = new Dap();
 * console.log({{ROUTINE}}(256, 8, dap), {{ROUTINE}}(256, 7, dap)); // 0, 3
 * ```
 */
export function IN_FFT1(N: number, M: number, dap: Dap = defaultDap()): number {
  const ifail = checkInitialisation(ROUTINE, PRECISION, N, M, dap);
  if (ifail === 0) prepare(ROUTINE, KERNELS, dap, PRECISION, N);
  return ifail;
}
