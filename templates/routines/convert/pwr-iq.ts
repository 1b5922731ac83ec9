import type { MatrixArray } from '@dsplib/core';
import type { Codec } from '@dsplib/core/internal';
import { type ConversionKernels, convert } from '../../../packages/convert/src/convert.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const CODEC: Codec;
declare const KERNELS: ConversionKernels;

/**
 * Converts power in decibels and phase in {{UNIT}}, in place, to in-phase and quadrature parts:
 *
 * X ← 10^(X/20) cos Y, and Y ← 10^(X/20) sin Y.
 *
 * It inverts `IQ_PWR_{{PRECISION}}`, whose power of zero it turns back into zero.
 *
 * **Scaling.** {{SCALING}}
 *
 * **Accuracy.** {{ACCURACY}}
 *
 * {{IFAIL}}
 *
 * @param X - On entry, the powers in dB. On return, the in-phase parts.
 * @param Y - On entry, the phases in {{UNIT}}. On return, the quadrature parts.
 * @param N - How many points: a power of two. Any further points are left alone.
 * @returns IFAIL. Unless it is 0, nothing was written.
 * @throws DsplibError unless X and Y are two live `{{PRECISION}}` arrays of one Dap.
 *
 * @example
 * ```ts
 * import { Dap, {{ROUTINE}} } from 'dsplib';
 *
 * const dap = new Dap({ batch: 1 });
 * const X = dap.array('{{PRECISION}}', 2).load([20, 40]);
 * const Y = dap.array('{{PRECISION}}', 2).load([0, {{RIGHT_ANGLE}}]);
 * {{ROUTINE}}(X, Y, 2);
 * console.log(X.toArray()); // about [10, 0]
 * console.log(Y.toArray()); // about [0, 100]
 * ```
 */
export function PWR_IQ(X: MatrixArray<PRECISION>, Y: MatrixArray<PRECISION>, N: number): number {
  return convert(ROUTINE, PRECISION, CODEC, KERNELS, X, Y, N);
}
