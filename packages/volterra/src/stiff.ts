// Stiff equations: those whose solution can fall faster than a step can follow.
import { catchBreakdown, type Equation } from './equation.js';
import { extrapolatedEuler } from './euler.js';
import { largest } from './largest.js';
import { type Mesh, type Solution, timeAt } from './mesh.js';

/** The coarser Euler mesh splits each step into this many, or into fewer if it would then pass MOST_EULER_STEPS. */
const MOST_SUBSTEPS = 32;
const MOST_EULER_STEPS = 2 ** 16;

/** The fall is in the first steps, so this many of them are always split in full. */
const EARLY_STEPS = 256;

/** The two Euler meshes must agree to this share of the solution's size. */
const LARGEST_DISAGREEMENT = 0.1;

/**
 * With λ = k·∂g/∂y below 0, a disturbance decays over a time of 1/λ². This tells whether a step is over a quarter of
 * that at any of the first `points`. Where y was not found, the forcing stands in for it.
 */
export function isStiff({ kernel, forcing, g }: Equation, mesh: Mesh, y: Float64Array, points: number): boolean {
  let stiff = false;
  catchBreakdown(() => {
    const atZero = kernel(0);
    for (let n = 0; n < points && !stiff; n++) {
      const t = timeAt(mesh, n);
      const value = Number.isNaN(y[n]) ? forcing(t) : y[n];
      const change = 1e-4 * (value || 1);
      const lambda = (atZero * (g(t, value + change) - g(t, value))) / change;
      stiff = lambda * Math.sqrt(mesh.end / mesh.steps) < -0.5;
    }
  });
  return stiff;
}

/** Solves by the Euler rule on finer meshes. */
export function solveStiff(equation: Equation, mesh: Mesh, tolerance: number): Solution {
  const substeps = Math.min(MOST_SUBSTEPS, Math.ceil(MOST_EULER_STEPS / mesh.steps));
  const solution = extrapolatedEuler(equation, mesh, substeps, tolerance);
  if (substeps < MOST_SUBSTEPS && !solution.breakdown) {
    const earlyMesh = { end: timeAt(mesh, EARLY_STEPS), steps: EARLY_STEPS };
    const early = extrapolatedEuler(equation, earlyMesh, MOST_SUBSTEPS, tolerance);
    if (!early.breakdown) {
      solution.y.set(early.y);
      solution.differences.set(early.differences);
    }
  }
  const limit = LARGEST_DISAGREEMENT * largest(solution.y.filter(Number.isFinite));
  const doubtful = solution.differences.findIndex((difference) => difference > limit);
  if (doubtful >= 0) {
    solution.y.fill(Number.NaN, doubtful);
    solution.breakdown ??= `the equation is stiff, and changes too fast for the mesh at t = ${timeAt(mesh, doubtful)}. Use more steps.`;
  }
  return solution;
}
