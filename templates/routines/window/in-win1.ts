import { type Dap, defaultDap } from '@dsplib/core';
import type { WindowKernels } from '../../../packages/window/src/apply-window.js';
import { initialiseWindow } from '../../../packages/window/src/current-window.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const KERNELS: WindowKernels;

/**
 * Gives a Dap the window that `WIN1_{{PRECISION}}` applies. A Dap holds one window for each precision.
 *
 * **Pass `dap`.** Without it the window goes to `defaultDap()`. `WIN1_{{PRECISION}}` on an array of your own Dap then
 * applies whichever window that Dap had before, and reports nothing.
 *
 * The window is periodic, with its peak at k = N/2. For k from 0 to N − 1, with θ = 2πk/N and r = 2k/N − 1:
 *
 * | FUNC | Window | w(k) | ALPHA (α) |
 * | --- | --- | --- | --- |
 * | 1 | Hamming | 0.54 − 0.46 cos θ | Unused |
 * | 2 | Hann | sin(θ/2)^α | Positive; 2 is usual |
 * | 3 | Gaussian | exp(−(αr)²/2) | Positive |
 * | 4 | Dolph-Chebyshev | The inverse DFT of (−1)^m T(β cos(πm/N)), scaled to a largest value of 1 | Positive, to 308 |
 * | 5 | Blackman | 0.42 − 0.5 cos θ + 0.08 cos 2θ | Unused |
 * | 6 | Blackman-Harris | 0.42323 − 0.49755 cos θ + 0.07922 cos 2θ | 3 |
 * | 6 | Blackman-Harris | 0.35875 − 0.48829 cos θ + 0.14128 cos 2θ − 0.01168 cos 3θ | 4 |
 * | 7 | Kaiser | I₀(πα√(1 − r²)) / I₀(πα) | Positive, to 227 |
 *
 * T is the Chebyshev polynomial of degree N, and T(β) = 10^α. That window has both its end taps in w(0), so its
 * sidelobes lie about 3 dB above −20α dB, and more at small N.
 *
 * **Scaling.** {{SCALING}}
 *
 * **Accuracy.** {{ACCURACY}}
 * Beyond N = 16384, the shape of the Dolph-Chebyshev window may be out by 2^−47 of its peak.
 *
 * {{IFAIL}}
 *
 * @param FUNC - Which window.
 * @param ALPHA - The window's parameter.
 * @param BETA - Unused, but it must be finite.
 * @param N - How many points: a power of two.
 * @param dap - The Dap whose arrays will be windowed.
 * @returns IFAIL. Unless it is 0, the Dap keeps the window that it had.
 * @throws DsplibError if `dap` is not a Dap.
 *
 * @example
 * ```ts
 * import { Dap, WIN1_{{PRECISION}}, {{ROUTINE}} } from 'dsplib';
 *
 * const dap = new Dap();
 * const X = dap.array('{{PRECISION}}', 256);
 * console.log({{ROUTINE}}(7, 3, 0, 256, dap)); // 0: a Kaiser window is ready
 * WIN1_{{PRECISION}}(X, 256);
 * ```
 */
export function IN_WIN1(FUNC: number, ALPHA: number, BETA: number, N: number, dap: Dap = defaultDap()): number {
  return initialiseWindow(ROUTINE, PRECISION, KERNELS, FUNC, ALPHA, BETA, N, dap);
}
