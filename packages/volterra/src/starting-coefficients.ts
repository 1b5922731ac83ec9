import type { Equation } from './equation.js';
import { gaussLegendre } from './gauss.js';
import { modelKernel } from './kernel-model.js';
import { type Mesh, timeAt } from './mesh.js';
import type { Weights } from './weights.js';

/** Enough to integrate to rounding any kernel that the mesh resolves. */
const GAUSS_NODES = 24;

let gaussRule: ReturnType<typeof gaussLegendre> | undefined;

/** The polynomial in x that is 1 at √j, and 0 at the square roots of the other whole numbers below `count`. */
function lagrangeBasis(count: number, j: number, x: number): number {
  let product = 1;
  for (let i = 0; i < count; i++) if (i !== j) product *= (x - Math.sqrt(i)) / (Math.sqrt(j) - Math.sqrt(i));
  return product;
}

/**
 * Row n holds what g at each of the first 2·order − 1 points adds to the integral at step n, for those same steps.
 *
 * Lubich's rule multiplies g at step j by k((n − j)·h). For j > n that lies left of 0, where k may be undefined, so the
 * rule is applied to a model of k. What the model misses of k is integrated by Gauss's rule, with exp(−rate·s)·g
 * interpolated by a polynomial in √s. That is as accurate as Lubich's rule, so even a poor model keeps the order.
 */
export function startingCoefficients({ kernel }: Equation, weights: Weights, mesh: Mesh): number[][] {
  const count = 2 * weights.order - 1;
  const h = mesh.end / mesh.steps;
  const model = modelKernel(kernel, timeAt(mesh, count - 1));
  const starting = new Float64Array(count);
  gaussRule ??= gaussLegendre(GAUSS_NODES, Math.PI / 2);
  const rows = [new Array<number>(count).fill(0)];
  for (let n = 1; n < count; n++) {
    weights.starting(n, starting);
    const row = Array.from(starting, (weight, j) => {
      return Math.sqrt(h) * (weight + (j <= n ? weights.convolution(n - j) : 0)) * model.at((n - j) * h);
    });
    // With s = t·sin²θ both square roots go: √s is √t·sin θ, and ds/√(t − s) is 2√t·sin θ dθ.
    const t = timeAt(mesh, n);
    for (const { node, weight } of gaussRule) {
      const sine = Math.sin(node);
      const s = t * sine ** 2;
      const rest = 2 * Math.sqrt(t / Math.PI) * sine * weight * (kernel(t - s) - model.at(t - s));
      for (let j = 0; rest !== 0 && j < count; j++) {
        row[j] += rest * Math.exp(model.rate * (s - j * h)) * lagrangeBasis(count, j, Math.sqrt(n) * sine);
      }
    }
    rows.push(row);
  }
  return rows;
}
