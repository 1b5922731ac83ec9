// The fractional backward Euler rule. It is only of first order, but it never oscillates, however stiff the equation.
import { catchBreakdown, type Equation } from './equation.js';
import { ImplicitStep } from './implicit-step.js';
import { LagSum } from './lag.js';
import { type Mesh, type Solution, timeAt } from './mesh.js';

/** The solution at the mesh points, from `substeps` steps of the rule between each two. */
function euler(equation: Equation, mesh: Mesh, substeps: number, tolerance: number): Solution {
  const y = new Float64Array(mesh.steps + 1).fill(Number.NaN);
  const fine = { end: mesh.end, steps: mesh.steps * substeps };
  const breakdown = catchBreakdown(() => {
    // Without the kernel, the weights are the power series of √(h/(1 − z)).
    const weights = new Float64Array(fine.steps);
    for (let j = 0, omega = Math.sqrt(fine.end / fine.steps); j < fine.steps; j++, omega *= 1 - 0.5 / j) {
      weights[j] = omega * equation.kernel(timeAt(fine, j));
    }
    const lag = new LagSum(weights);
    const step = new ImplicitStep(equation, weights[0], tolerance);
    let value = equation.forcing(0);
    y[0] = value;
    for (let n = 1; n <= fine.steps; n++) {
      const t = timeAt(fine, n);
      value = step.solve(t, equation.forcing(t) + lag.next(), value, value);
      lag.push(step.g);
      if (n % substeps === 0) y[n / substeps] = value;
    }
  });
  return { y, breakdown };
}

/** Richardson's extrapolation from `substeps` and twice as many. */
export function extrapolatedEuler(
  equation: Equation,
  mesh: Mesh,
  substeps: number,
  tolerance: number,
): Solution & { differences: Float64Array } {
  const coarse = euler(equation, mesh, substeps, tolerance);
  const fine = euler(equation, mesh, 2 * substeps, tolerance);
  return {
    y: fine.y.map((value, n) => 2 * value - coarse.y[n]),
    differences: fine.y.map((value, n) => Math.abs(value - coarse.y[n])),
    breakdown: fine.breakdown ?? coarse.breakdown,
  };
}
