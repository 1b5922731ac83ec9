import { Breakdown, catchBreakdown, type Equation } from './equation.js';
import { extrapolatedEuler } from './euler.js';
import { largest } from './largest.js';
import { solveLinear } from './linear.js';
import { type Mesh, timeAt } from './mesh.js';
import { startingCoefficients } from './starting-coefficients.js';
import type { Weights } from './weights.js';

const MOST_ITERATIONS = 60;

/** The Euler rule's steps in each of the mesh's, when it makes the first guess. */
const SUBSTEPS = 16;

/** The equations y(n) = forcing(n) + Σ coefficients(n, j)·g(j, y(j)) of the first steps, which all involve each other. */
interface System {
  g(j: number, y: number): number;
  forcing: number[];
  coefficients: number[][];
}

function buildSystem(equation: Equation, weights: Weights, mesh: Mesh): System {
  const coefficients = startingCoefficients(equation, weights, mesh);
  const forcing = coefficients.map((_, n) => equation.forcing(timeAt(mesh, n)));
  return { g: (j, y) => equation.g(timeAt(mesh, j), y), forcing, coefficients };
}

/** The residuals, and the size of the terms that cancel in them. */
function residuals({ g, forcing, coefficients }: System, y: number[]): { values: number[]; size: number } {
  const gs = y.map((value, j) => g(j, value));
  const terms = coefficients.map((row, n) => [y[n], -forcing[n], ...row.map((weight, j) => -weight * gs[j])]);
  return { values: terms.map((row) => row.reduce((sum, term) => sum + term)), size: largest(terms.flat()) };
}

function jacobian({ g, forcing, coefficients }: System, y: number[], tolerance: number): number[][] {
  const scale = largest([...y, ...forcing]) || 1;
  // A loose tolerance means a noisy g, whose slope needs a longer step.
  const relativeStep = Math.min(1e-2, Math.max(1e-6, Math.sqrt(tolerance) / 10));
  const slopes = y.map((value, j) => {
    // y(0) is known, and may lie at the edge of g's domain.
    if (j === 0) return 0;
    const step = relativeStep * Math.max(Math.abs(value), 1e-3 * scale);
    const slope = (g(j, value + step) - g(j, value - step)) / (2 * step);
    return Number.isFinite(slope) ? slope : 0;
  });
  return coefficients.map((row, n) => row.map((weight, j) => (j === n ? 1 : 0) - weight * slopes[j]));
}

/**
 * Damped Newton's method: a step is halved until the correction that would follow it is smaller than this one. It stops
 * when no step does that, and gives nothing unless it is then at a root.
 */
function newton(system: System, guess: number[], tolerance: number): number[] | undefined {
  let y = guess;
  let residual = residuals(system, y);
  let distance = Number.NaN;
  for (let iteration = 0, gained = true; gained && iteration < MOST_ITERATIONS; iteration++) {
    const matrix = jacobian(system, y, tolerance);
    const step = solveLinear(matrix, residual.values).with(0, 0);
    distance = largest(step);
    gained = false;
    for (let fraction = 1; fraction > 1e-3 && !gained && distance > 0; fraction /= 2) {
      const next = y.map((value, j) => value - fraction * step[j]);
      const nextResidual = residuals(system, next);
      gained = largest(solveLinear(matrix, nextResidual.values)) < (1 - fraction / 4) * distance;
      if (gained) [y, residual] = [next, nextResidual];
    }
  }
  const atRounding = largest(residual.values) <= 32 * Number.EPSILON * residual.size;
  return Number.isFinite(distance) && (distance <= tolerance * largest([...y, ...system.forcing]) || atRounding)
    ? y
    : undefined;
}

/**
 * The size that the starting values' errors are judged by. A forcing such as exp(−1/t) is tiny at first and no rule
 * follows it closely there, so a hundredth of a later value counts too.
 */
function scaleOf({ forcing }: Equation, mesh: Mesh, firstValues: number[], points: number): number {
  let later = 0;
  catchBreakdown(() => {
    later = forcing(timeAt(mesh, Math.min(8 * points, mesh.steps)));
  });
  return largest([...firstValues, 0.01 * later]);
}

export interface Start {
  /** y at the first 2·order − 1 mesh points. */
  values: number[];
  /** Whether they differ from the Euler rule's values by so much that those are likely the better ones. */
  overshoots: boolean;
}

/** The system has false roots too, so the Euler rule gives the first guess, and the root must lie near it. */
export function startingValues(equation: Equation, weights: Weights, mesh: Mesh, tolerance: number): Start {
  const system = buildSystem(equation, weights, mesh);
  const first = system.g(0, system.forcing[0]);
  if (!Number.isFinite(first)) {
    throw new Breakdown(`g(0, ${system.forcing[0]}) is ${first}. It must be finite along the solution.`);
  }
  const points = system.forcing.length;
  const start = { end: timeAt(mesh, points - 1), steps: points - 1 };
  const guess = extrapolatedEuler(equation, start, SUBSTEPS, Math.max(tolerance, 1e-6));
  if (guess.breakdown) throw new Breakdown(guess.breakdown);
  const y = newton(system, [...guess.y], tolerance);
  const guessError = largest(guess.differences);
  const scale = scaleOf(equation, mesh, [...guess.y, ...system.forcing], points);
  const distance = y ? largest(y.map((value, n) => value - guess.y[n])) : Number.NaN;
  // Accept a root that the guess's own error explains, give or take 5% of the scale, if the guess is good to 10%.
  if (y && distance <= 2 * guessError + 0.05 * scale && guessError <= 0.1 * scale) {
    return { values: y, overshoots: distance > guessError / 2 + tolerance * scale };
  }
  throw new Breakdown(
    `the first ${points} values, to t = ${start.end}, could not be found: ` +
      'the solution changes too fast there, or g is noisy or not smooth. Use more steps or a lower order.',
  );
}
