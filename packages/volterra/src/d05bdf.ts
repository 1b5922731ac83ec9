import { DsplibError } from '@dsplib/core';
import {
  badArgument,
  checkLetter,
  type Failure,
  firstLetter,
  type IfailMode,
  requireApart,
  requireArray,
  withIfail,
} from '@dsplib/core/internal';
import { checkedEquation } from './equation.js';
import { MOST_STEPS } from './mesh.js';
import { solve } from './solve.js';
import { weightsOfOrder } from './weights.js';
import { storedWeights, storeWeights } from './workspace.js';

function checkScalars(IORDER: number, TLIM: number, TOLNL: number, NMESH: number): Failure | undefined {
  if (![4, 5, 6].includes(IORDER)) return badArgument(1, 'IORDER', IORDER, '4, 5 or 6');
  for (const [name, value] of Object.entries({ TLIM, TOLNL })) {
    if (!(Number.isFinite(value) && value > 10 * 2 ** -53))
      return badArgument(1, name, value, 'finite and above 10·2^-53');
  }
  const first = 2 * IORDER - 1;
  if (Number.isInteger(NMESH) && NMESH - first >= 2 && 2 ** Math.round(Math.log2(NMESH - first)) === NMESH - first) {
    return undefined;
  }
  return badArgument(1, 'NMESH', NMESH, `2^m + ${first} with m from 1, such as ${64 + first}, at order ${IORDER}`);
}

/**
 * Solves the Abel-Volterra equation of the second kind
 *
 * y(t) = f(t) + (1/√π) ∫ k(t − s)·g(s, y(s))/√(t − s) ds, s from 0 to t, for 0 ≤ t ≤ TLIM,
 *
 * by a fractional BDF method, in O(NMESH·log² NMESH) time.
 *
 * IFAIL = 0 does not mean that the mesh is fine enough. To notice an error, solve again with about twice the points and
 * compare YN at TLIM. {@link solveAbel} makes such a comparison at every point, and takes any number of steps.
 *
 * Take most care with a stiff equation, where k·∂g/∂y is large and negative. Its signs are a large fall in the first
 * step, and values that zigzag. Where the BDF method overshoots on one, a first-order rule on finer meshes takes over.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | An argument is out of its range, or INITWT is 'S' and WORK does not hold this mesh's weights. |
 * | 2 | The first 2·IORDER − 1 values could not be found. YN is NaN. |
 * | 3 | A later step has no solution, as after a blow-up, or y grows too fast for the mesh. YN is NaN from there. |
 *
 * @param CK - The kernel k(t). It is called only from 0 to TLIM.
 * @param CF - The forcing f(t).
 * @param CG - The nonlinearity g(s, y).
 * @param INITWT - 'I' computes the weights and keeps them in WORK; 'S' uses those kept for the same IORDER and NMESH.
 * @param IORDER - The order: 4, 5 or 6.
 * @param TLIM - The end of the interval.
 * @param TOLNL - The relative error to accept in the nonlinear equations, where they cannot be solved to rounding.
 * @param NMESH - The number of mesh points: 2^m + 2·IORDER − 1, with m from 1 to 22.
 * @param YN - Receives y at the times i·TLIM/(NMESH − 1), i from 0.
 * @param WORK - Holds the weights. It may be `null` if no later call passes 'S'.
 * @param LWK - The size of WORK, where given: at least (2·IORDER + 6)·NMESH + 8·IORDER² − 16·IORDER + 1.
 * @param _NCT - Not used.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 * @returns 0, or the code of the failure.
 *
 * @example
 * ```ts
 * import { D05BDF } from 'dsplib';
 *
 * // The solution is y(t) = √t.
 * const CK = () => -Math.sqrt(Math.PI);
 * const CF = (t) => Math.sqrt(t) + (3 / 8) * Math.PI * t * t;
 * const CG = (s, y) => y ** 3;
 * const YN = new Float64Array(71);
 * D05BDF(CK, CF, CG, 'I', 4, 7, 1e-8, 71, YN, null, 0, null);
 * console.log(YN[40]); // 2
 * ```
 */
export function D05BDF(
  CK: (t: number) => number,
  CF: (t: number) => number,
  CG: (s: number, y: number) => number,
  INITWT: string,
  IORDER: number,
  TLIM: number,
  TOLNL: number,
  NMESH: number,
  YN: Float64Array | number[],
  WORK: Float64Array | number[] | null,
  LWK: number,
  _NCT: ArrayLike<number> | null,
  IFAIL: IfailMode = 0,
): number {
  const equation = checkedEquation('D05BDF', ['CK', 'CF', 'CG'], { kernel: CK, forcing: CF, g: CG });
  return withIfail('D05BDF', IFAIL, () => {
    const bad = checkLetter(1, 'INITWT', INITWT, ['I', 'S']) ?? checkScalars(IORDER, TLIM, TOLNL, NMESH);
    if (bad) return bad;
    if (NMESH - 1 > MOST_STEPS) {
      throw new DsplibError(`D05BDF: NMESH is ${NMESH}. The limit is 2^22 + ${2 * IORDER - 1}: use a coarser mesh.`);
    }
    if (WORK) {
      const needed = (2 * IORDER + 6) * NMESH + 8 * IORDER ** 2 - 16 * IORDER + 1;
      if (!(Number.isInteger(LWK) && LWK >= needed)) return badArgument(1, 'LWK', LWK, `a whole number from ${needed}`);
      requireArray('D05BDF', 'WORK(LWK)', WORK, LWK, ['Float64Array', 'Array']);
    }
    requireArray('D05BDF', 'YN(NMESH)', YN, NMESH, ['Float64Array', 'Array']);
    requireApart('D05BDF', 'YN and WORK', YN, WORK, NMESH);

    if (WORK && firstLetter(INITWT) === 'I') storeWeights(WORK, weightsOfOrder(IORDER), NMESH);
    const weights = WORK ? storedWeights(WORK, IORDER, NMESH) : firstLetter(INITWT) === 'I' && weightsOfOrder(IORDER);
    if (!weights) {
      const reason = `INITWT is 'S', but WORK does not hold the weights for IORDER = ${IORDER} and NMESH = ${NMESH}.`;
      return { code: 1, reason: `${reason} Call with 'I' first, and leave WORK unchanged.` };
    }

    const { y, breakdown } = solve(equation, weights, { end: TLIM, steps: NMESH - 1 }, TOLNL);
    const started = !Number.isNaN(y[2 * IORDER - 2]);
    for (let n = 0; n < NMESH; n++) YN[n] = started ? y[n] : Number.NaN;
    return breakdown ? { code: started ? 3 : 2, reason: breakdown } : undefined;
  });
}
