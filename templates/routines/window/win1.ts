import type { MatrixArray } from '@dsplib/core';
import type { Codec } from '@dsplib/core/internal';
import { applyWindow, type WindowKernels } from '../../../packages/window/src/apply-window.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const CODEC: Codec;
declare const KERNELS: WindowKernels;

/**
 * Multiplies each data set, in place, by the window that `IN_{{ROUTINE}}` last gave to the array's Dap:
 *
 * X(k) ← X(k) · w(k), for k from 0 to N − 1.
 *
 * For complex data, call it once for each part.
 *
 * **Pass the array's Dap to `IN_{{ROUTINE}}`.** Without its `dap` argument, that routine sets the window of
 * `defaultDap()`. This one then applies whichever window the array's own Dap had before, and reports nothing.
 *
 * **Scaling.** {{SCALING}}
 *
 * **Accuracy.** {{ACCURACY}}
 *
 * {{IFAIL}}
 *
 * @param X - The data, which the windowed data replaces.
 * @param N - How many points: the window's N. Any further points are left alone.
 * @returns IFAIL. Unless it is 0, nothing was written.
 * @throws DsplibError if X is not a live `{{PRECISION}}` array, or its Dap has no `{{PRECISION}}` window yet.
 *
 * @example
 * ```ts
 * import { Dap, IN_{{ROUTINE}}, {{ROUTINE}} } from 'dsplib';
 *
 * const dap = new Dap({ batch: 1 });
 * const X = dap.array('{{PRECISION}}', 4).load([100, 100, 100, 100]);
 * IN_{{ROUTINE}}(2, 2, 0, 4, dap); // Hann
 * {{ROUTINE}}(X, 4);
 * console.log(X.toArray()); // [{{EXAMPLE_RESULT}}]
 * ```
 */
export function WIN1(X: MatrixArray<PRECISION>, N: number): number {
  return applyWindow(ROUTINE, PRECISION, CODEC, KERNELS, X, N);
}
