import type { Equation } from './equation.js';
import { march } from './march.js';
import type { Mesh, Solution } from './mesh.js';
import { isStiff, solveStiff } from './stiff.js';
import type { Weights } from './weights.js';

/**
 * Solves by the fractional BDF method, unless stiffness defeats it. A high-order rule overshoots where the solution
 * falls within one step. That spoils every later value, and with a g such as y² or √y a step may then have no root.
 * The Euler rule does not overshoot, so it finds the solution, or the true cause of the failure.
 */
export function solve(equation: Equation, weights: Weights, mesh: Mesh, tolerance: number): Solution {
  const byBdf = march(equation, weights, mesh, tolerance);
  if (!byBdf.breakdown && !byBdf.startOvershoots) return byBdf;
  const points = Math.max(2 * weights.order - 1, byBdf.y.findIndex(Number.isNaN));
  if (!isStiff(equation, mesh, byBdf.y, points)) return byBdf;
  const byEuler = solveStiff(equation, mesh, tolerance);
  return byEuler.breakdown && !byBdf.breakdown ? byBdf : byEuler;
}
