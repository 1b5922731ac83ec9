import type { MatrixArray } from '@dsplib/core';
import type { Codec } from '@dsplib/core/internal';
import { convert, type KernelsByUnit, kernelsForUnit } from '../../../packages/convert/src/convert.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const CODEC: Codec;
declare const KERNELS_BY_UNIT: KernelsByUnit;
declare const USUAL_UNIT: 'radians';
type USUAL_UNIT = typeof USUAL_UNIT;

/**
 * Converts magnitude and phase in {{UNIT}}, in place, to in-phase and quadrature parts:
 *
 * X ← X cos Y, and Y ← X sin Y.
 *
 * It inverts `IQ_MAG_{{PRECISION}}`. A magnitude may be negative.
 *
 * **Scaling.** {{SCALING}}
 *
 * **Accuracy.** {{ACCURACY}}
 *
 * {{IFAIL}}
 *
 * @param X - On entry, the magnitudes. On return, the in-phase parts.
 * @param Y - On entry, the phases. On return, the quadrature parts.
 * @param N - How many points: a power of two. Any further points are left alone.
 * @param unit - {{UNITS}}
 * @returns IFAIL. Unless it is 0, nothing was written.
 * @throws DsplibError unless X and Y are two live `{{PRECISION}}` arrays of one Dap.
 *
 * @example
 * ```ts
 * import { Dap, {{ROUTINE}} } from 'dsplib';
 *
 * const dap = new Dap({ batch: 1 });
 * const X = dap.array('{{PRECISION}}', 2).load([10, 100]);
 * const Y = dap.array('{{PRECISION}}', 2).load([0, {{RIGHT_ANGLE}}]);
 * {{ROUTINE}}(X, Y, 2);
 * console.log(X.toArray()); // about [10, 0]
 * console.log(Y.toArray()); // about [0, 100]
 * ```
 */
export function MAG_IQ(
  X: MatrixArray<PRECISION>,
  Y: MatrixArray<PRECISION>,
  N: number,
  unit: USUAL_UNIT | 'degrees' = USUAL_UNIT,
): number {
  return convert(ROUTINE, PRECISION, CODEC, kernelsForUnit(ROUTINE, KERNELS_BY_UNIT, unit), X, Y, N);
}
