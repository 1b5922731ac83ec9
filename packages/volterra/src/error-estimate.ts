// Estimates a solution's error by solving again on another mesh.
import type { Equation } from './equation.js';
import { type Mesh, type Solution, timeAt } from './mesh.js';
import { solve } from './solve.js';
import type { Weights } from './weights.js';

/** Up to this many steps, the other mesh is twice as fine. Beyond, it is half as fine, which costs a quarter as much. */
const MOST_STEPS_TO_REFINE = 2048;

/**
 * An error that goes as √h, as it does just after a jump, is 3.4 times its difference from that of the finer mesh, and
 * 2.4 times its difference from that of the coarser. At any higher order it is less.
 */
const SAFETY_FACTOR = 3;

/** Two errors can agree at a point by chance, so each point takes the largest difference within this many steps. */
const NEIGHBOURS = 3;

/** Rounding that both meshes share, over the largest value so far. */
const ROUNDING = 16 * Number.EPSILON;

/** How far y is from a second solution. */
function differencesFromAnother(
  equation: Equation,
  weights: Weights,
  mesh: Mesh,
  tolerance: number,
  y: Float64Array,
): Float64Array {
  if (mesh.steps > MOST_STEPS_TO_REFINE) {
    const steps = mesh.steps >> 1;
    const coarser = solve(equation, weights, { end: timeAt(mesh, 2 * steps), steps }, tolerance);
    // A coarser mesh that turns stiff is accurate where this one is not, and has no point where this one errs most.
    if (!coarser.breakdown && !coarser.differences) {
      // The odd points stay at 0, and take their neighbours' differences later.
      const differences = new Float64Array(y.length);
      for (let n = 0; n <= steps; n++) differences[2 * n] = Math.abs(y[2 * n] - coarser.y[n]);
      return differences;
    }
  }
  const finer = solve(equation, weights, { end: mesh.end, steps: 2 * mesh.steps }, tolerance);
  return y.map((value, n) => Math.abs(value - finer.y[2 * n]));
}

/** Each point's absolute error. It is infinite from where a finer mesh finds no solution. */
export function estimateErrors(
  equation: Equation,
  weights: Weights,
  mesh: Mesh,
  tolerance: number,
  { y, differences: own }: Solution,
): Float64Array {
  const differences = own ?? differencesFromAnother(equation, weights, mesh, tolerance, y);
  const errors = new Float64Array(y.length);
  let size = Math.abs(y[0]);
  for (let n = 1; n < y.length; n++) {
    let difference = 0;
    const last = Math.min(n + NEIGHBOURS, mesh.steps);
    for (let j = Math.max(n - NEIGHBOURS, 0); j <= last; j++) difference = Math.max(difference, differences[j]);
    size = Math.max(size, Math.abs(y[n]));
    errors[n] = Number.isNaN(difference) ? Number.POSITIVE_INFINITY : SAFETY_FACTOR * difference + ROUNDING * size;
  }
  return errors;
}
