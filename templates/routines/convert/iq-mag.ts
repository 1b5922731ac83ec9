import type { MatrixArray } from '@dsplib/core';
import type { Codec } from '@dsplib/core/internal';
import { type ConversionKernels, convert } from '../../../packages/convert/src/convert.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const CODEC: Codec;
declare const KERNELS: ConversionKernels;

/**
 * Converts in-phase and quadrature parts, in place, to magnitude and phase in {{UNIT}}:
 *
 * X ← √(X² + Y²), and Y ← atan2(Y, X).
 *
 * {{PHASE}}
 *
 * **Scaling.** {{SCALING}}
 *
 * **Accuracy.** {{ACCURACY}}
 *
 * {{IFAIL}}
 *
 * @param X - On entry, the in-phase parts. On return, the magnitudes.
 * @param Y - On entry, the quadrature parts. On return, the phases in {{UNIT}}.
 * @param N - How many points: a power of two. Any further points are left alone.
 * @returns IFAIL. Unless it is 0, nothing was written.
 * @throws DsplibError unless X and Y are two live `{{PRECISION}}` arrays of one Dap.
 *
 * @example
 * ```ts
 * import { Dap, {{ROUTINE}} } from 'dsplib';
 *
 * const dap = new Dap({ batch: 1 });
 * const X = dap.array('{{PRECISION}}', 2).load([10, 0]);
 * const Y = dap.array('{{PRECISION}}', 2).load([0, 100]);
 * {{ROUTINE}}(X, Y, 2);
 * console.log(X.toArray()); // about [10, 100]
 * console.log(Y.toArray()); // about [0, {{PRINTED_RIGHT_ANGLE}}]
 * ```
 */
export function IQ_MAG(X: MatrixArray<PRECISION>, Y: MatrixArray<PRECISION>, N: number): number {
  return convert(ROUTINE, PRECISION, CODEC, KERNELS, X, Y, N);
}
