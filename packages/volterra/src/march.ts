import { Breakdown, catchBreakdown, type Equation } from './equation.js';
import { ImplicitStep } from './implicit-step.js';
import { LagSum } from './lag.js';
import { type Mesh, type Solution, timeAt } from './mesh.js';
import { startingValues } from './starting-values.js';
import type { Weights } from './weights.js';

/** The relative error, summed over the steps, at which a growing solution is given up. */
const MOST_GROWTH_ERROR = 0.1;

/**
 * The relative error that one step adds to a growing solution, and that no later step damps. Where k·∂g/∂y = λ > 0, the
 * solution can grow by exp(z) a step, z = λ²h, and the BDF formula errs by about z^(order + 1)/(order + 1).
 */
function growthError(weights: Weights, slope: number, ratio: number): number {
  // The implicit equation's slope is 1 − ω(0)·λ·√h.
  if (slope >= 1) return 0;
  const z = ((1 - slope) / weights.convolution(0)) ** 2;
  // `ratio` is this y over the last, which shows whether the solution really grows so.
  return ratio > 1 + z / 2 ? z ** (weights.order + 1) / (weights.order + 1) : 0;
}

/** Fills in y after its starting values. Step n is y = forcing + √h·(Σ ω(n − j)·k·g(j) + Σ starting(n, j)·k·g(j)). */
function advance(equation: Equation, weights: Weights, mesh: Mesh, tolerance: number, y: Float64Array): void {
  const first = 2 * weights.order - 1;
  const rootStep = Math.sqrt(mesh.end / mesh.steps);
  const [kernel, convolution] = [new Float64Array(y.length), new Float64Array(y.length)];
  for (let n = 0; n < y.length; n++) {
    kernel[n] = rootStep * equation.kernel(timeAt(mesh, n));
    convolution[n] = kernel[n] * weights.convolution(n);
  }
  const firstG = y.slice(0, first).map((value, j) => equation.g(timeAt(mesh, j), value));
  const starting = new Float64Array(first);
  const lag = new LagSum(convolution.subarray(0, y.length - first));
  const step = new ImplicitStep(equation, convolution[0], tolerance);
  let errorFromGrowth = 0;

  for (let n = first; n < y.length; n++) {
    const t = timeAt(mesh, n);
    weights.starting(n, starting);
    let known = 0;
    for (let j = 0; j < first; j++) known += (starting[j] * kernel[n - j] + convolution[n - j]) * firstG[j];
    known += lag.next() + equation.forcing(t);
    const value = step.solve(t, known, 3 * (y[n - 1] - y[n - 2]) + y[n - 3], y[n - 1]);
    errorFromGrowth += growthError(weights, step.slope, value / y[n - 1]);
    if (errorFromGrowth > MOST_GROWTH_ERROR) {
      throw new Breakdown(
        `the solution grows too fast for the mesh at t = ${t}. It may blow up; if not, use more steps.`,
      );
    }
    y[n] = value;
    lag.push(step.g);
  }
}

/** Solves the equation by Lubich's fractional BDF method. */
export function march(
  equation: Equation,
  weights: Weights,
  mesh: Mesh,
  tolerance: number,
): Solution & { startOvershoots: boolean } {
  const y = new Float64Array(mesh.steps + 1).fill(Number.NaN);
  let startOvershoots = false;
  const breakdown = catchBreakdown(() => {
    const start = startingValues(equation, weights, mesh, tolerance);
    startOvershoots = start.overshoots;
    y.set(start.values);
    advance(equation, weights, mesh, tolerance, y);
  });
  return { y, breakdown, startOvershoots };
}
