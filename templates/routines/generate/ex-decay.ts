import type { MatrixArray } from '@dsplib/core';
import type { Codec } from '@dsplib/core/internal';
import { type DecayKernels, writeDecay } from '../../../packages/generate/src/decay.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const CODEC: Codec;
declare const KERNELS: DecayKernels;

/**
 * {{PURPOSE}} Each has its own initial value x + jy, which it holds in point 0 on entry:
 *
 * X(k) + jY(k) = AMPL · Z^k, where {{RATIO}}, for k from 0 to N − 1.
 *
 * **Scaling.** {{SCALING}}
 *
 * **Accuracy.** {{ACCURACY}}
 *
 * {{IFAIL}}
 *
 * @param X - On entry, x in point 0. On return, the real parts.
 * @param Y - On entry, y in point 0. On return, the imaginary parts.
 * @param AMPL - The value of point 0.
 * @param N - How many points: any positive integer. Any further points are left alone.
 * @returns IFAIL. Unless it is 0, nothing was written.
 * @throws DsplibError unless X and Y are two live `{{PRECISION}}` arrays of one Dap.
 *
 * @example
 * ```ts
 * import { Dap, {{ROUTINE}} } from 'dsplib';
 *
 * const dap = new Dap({ batch: 1 });
 * const X = dap.array('{{PRECISION}}', 3);
 * const Y = dap.array('{{PRECISION}}', 3);
 * Y.set(0, 0, {{EXAMPLE_Y}}); // a quarter turn for each point
 * {{ROUTINE}}(X, Y, 100, 3);
 * console.log(X.toArray()); // [{{EXAMPLE_RESULT}}]
 * ```
 */
export function EX_DECAY(X: MatrixArray<PRECISION>, Y: MatrixArray<PRECISION>, AMPL: number, N: number): number {
  return writeDecay(ROUTINE, PRECISION, CODEC, KERNELS, X, Y, AMPL, N);
}
