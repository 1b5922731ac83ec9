import { DsplibError } from '@dsplib/core';
import { badArgument, checkOptions, type OptionKeys } from '@dsplib/core/internal';
import { checkedEquation } from './equation.js';
import { estimateErrors } from './error-estimate.js';
import { MOST_STEPS, timeAt } from './mesh.js';
import { solve } from './solve.js';
import { weightsOfOrder } from './weights.js';

/**
 * An equation for {@link solveAbel}, and the mesh to solve it on.
 *
 * @example
 * ```ts
 * import { solveAbel } from 'dsplib';
 *
 * const problem = { kernel: (t) => -Math.exp(-t), forcing: Math.cos, g: (s, y) => y ** 3, end: 10, steps: 500 };
 * console.log(solveAbel(problem).y[500], solveAbel({ ...problem, order: 6 }).y[500]);
 * ```
 */
export interface AbelProblem {
  /** The smooth factor of the kernel. It is called only from 0 to `end`. */
  kernel: (t: number) => number;
  /** The term outside the integral. */
  forcing: (t: number) => number;
  /** The integrand's dependence on the solution. */
  g: (s: number, y: number) => number;
  /** The end of the interval, which starts at 0. */
  end: number;
  /** The number of equal steps, from 2·order − 2 to 2^22 + 10. */
  steps: number;
  /** The order of the method: 4 (the default), 5 or 6. */
  order?: number;
}

const PROBLEM_KEYS: OptionKeys = {
  takes: ['kernel', 'forcing', 'g', 'end', 'steps', 'order'],
  settings: [
    { names: ['kernel', 'CK'] },
    { names: ['forcing', 'CF'] },
    { names: ['g', 'CG'] },
    { names: ['end', 'TLIM'] },
    { names: ['order', 'IORDER'] },
    {
      names: ['NMESH', 'dt', 'stepSize', 'maxStep', 'firstStep'],
      lacking: "give the number of equal steps as 'steps'",
    },
    { names: ['y0'], lacking: 'the solution starts at forcing(0)' },
    { names: ['start', 't0', 'tSpan'], lacking: "the interval runs from 0 to 'end'" },
    { names: ['tEval'], lacking: 'it gives the solution at every mesh point' },
    { names: ['method'], lacking: "the method is always a fractional BDF, of the given 'order'" },
    { names: ['tolerance', 'tol', 'rtol', 'atol', 'absoluteTolerance', 'TOLNL'], lacking: "'steps' sets the accuracy" },
  ],
  example: '{ kernel, forcing, g, end, steps }',
};

/** The relative error to accept in a nonlinear equation that cannot be solved to rounding, because g is noisy. */
const TOLERANCE = 1e-8;

/**
 * Solves the Abel-Volterra equation of the second kind
 *
 * y(t) = forcing(t) + (1/√π) ∫ kernel(t − s)·g(s, y(s))/√(t − s) ds, s from 0 to t, for 0 ≤ t ≤ end,
 *
 * by a fractional BDF method, in O(steps·log² steps) time.
 *
 * @returns The `steps + 1` mesh points `t`, the solution `y` at each, and `errors`, an estimate of each value's
 * absolute error from a second mesh. Read it: a mesh that is too coarse can give a plausible `y`.
 * @throws `DsplibError` for a bad argument, a function that is not finite, or a solution that blows up.
 *
 * @example
 * ```ts
 * import { solveAbel } from 'dsplib';
 *
 * // The solution is exp(t)·erfc(√t).
 * const { t, y, errors } = solveAbel({ kernel: () => -1, forcing: () => 1, g: (s, y) => y, end: 4, steps: 400 });
 * console.log(t[100], y[100]); // 1, 0.427583576…
 * console.log(errors[100] < 1e-9); // true
 * ```
 */
export function solveAbel(problem: AbelProblem): { t: Float64Array; y: Float64Array; errors: Float64Array } {
  const refuse = (name: string, value: unknown, rule: string) =>
    new DsplibError(`solveAbel: ${badArgument(1, name, value, rule).reason}`);
  checkOptions('solveAbel', problem, PROBLEM_KEYS);
  const equation = checkedEquation('solveAbel', ['kernel', 'forcing', 'g'], problem);
  const { end, steps, order = 4 } = problem;
  if (![4, 5, 6].includes(order)) throw refuse('order', order, '4, 5 or 6');
  if (!(Number.isFinite(end) && end >= 1e-290)) throw refuse('end', end, 'a finite number from 1e-290');
  if (!(Number.isInteger(steps) && steps >= 2 * order - 2 && steps <= MOST_STEPS)) {
    throw refuse('steps', steps, `a whole number from ${2 * order - 2} to ${MOST_STEPS} at order ${order}`);
  }

  const mesh = { end, steps };
  const weights = weightsOfOrder(order);
  const solution = solve(equation, weights, mesh, TOLERANCE);
  const { y, breakdown } = solution;
  if (breakdown) throw new DsplibError(`solveAbel: ${breakdown}`);
  const t = new Float64Array(y.length);
  for (let n = 0; n <= steps; n++) t[n] = timeAt(mesh, n);
  return { t, y, errors: estimateErrors(equation, weights, mesh, TOLERANCE, solution) };
}
