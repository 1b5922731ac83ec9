import { Breakdown, type Equation } from './equation.js';

const MOST_TRIALS = 200;

/** One trial takes y at most this share of its way to 0, until y is negligible beside its size at the first. */
const CLOSEST_TO_ZERO = 7 / 8;

/** The size of the terms that cancel in a residual. Near underflow, rounding is no longer relative. */
const sizeOf = (y: number, known: number): number => Math.abs(y) + Math.abs(known) + 1e-300;

/**
 * Solves y − weight·g(t, y) = known, step after step. The left side rises with y at the root that continues the solution.
 * So the search goes down from a positive residual and up from a negative one, and gives up if the residual then grows.
 * That happens past a blow-up, where any roots that remain belong to other branches.
 */
export class ImplicitStep {
  /** g at the last root. */
  g = 0;
  /** The slope of the left side near the last root. */
  slope = 1;

  constructor(
    private readonly equation: Equation,
    private readonly weight: number,
    private readonly tolerance: number,
  ) {}

  /** Searches from `guess`, and failing that from `previous`, the solution one step before. */
  solve(t: number, known: number, guess: number, previous: number): number {
    let y = this.search(t, known, guess);
    if (Number.isNaN(y)) {
      this.slope = 1;
      y = this.search(t, known, previous);
    }
    if (!Number.isNaN(y)) return y;
    const g = this.equation.g(t, previous);
    throw new Breakdown(
      Number.isFinite(g)
        ? `no solution at t = ${t} continues from y = ${previous}. It may blow up there; if not, use more steps.`
        : `g(${t}, ${previous}) is ${g}. It must be finite along the solution.`,
    );
  }

  private residual(t: number, known: number, y: number): number {
    this.g = this.equation.g(t, y);
    return y - this.weight * this.g - known;
  }

  /** The secant method, with bisection once the root is bracketed. Gives NaN where it finds none. */
  private search(t: number, known: number, guess: number): number {
    let y = guess;
    let residual = this.residual(t, known, y);
    let g = this.g;
    // The other end of the bracket, once there is one.
    let opposite = Number.NaN;
    let step = -residual / this.slope;
    if (!Number.isFinite(step)) return Number.NaN;
    const negligible = 1e-9 * sizeOf(y, known);

    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      const size = sizeOf(y, known);
      if (Math.abs(residual) <= 2 * Number.EPSILON * size || y + step === y) break;
      // A g such as y² or y/(c + y) gives false roots on the other side of 0, so search this side first.
      if (step / y < -CLOSEST_TO_ZERO && Math.abs(y) > negligible) step = -CLOSEST_TO_ZERO * y;
      const next = y + step;
      const nextResidual = this.residual(t, known, next);
      const crossed = nextResidual * Math.sign(residual) <= 0;
      const closer = Math.abs(nextResidual) < Math.abs(residual);
      if (crossed) opposite = closer ? y : next;
      if (!closer) {
        // Too long a step is shortened. Where none is short enough, what remains is noise in g, or there is no root.
        step *= crossed && Number.isFinite(nextResidual) ? Math.max(0.1, residual / (residual - nextResidual)) : 0.25;
        if (Math.abs(step) <= Number.EPSILON * size && !crossed) break;
        continue;
      }
      const slope = (nextResidual - residual) / (next - y);
      if (Math.abs(nextResidual - residual) > 64 * Number.EPSILON * size) this.slope = slope;
      // Slow progress means a steep g far from its root, or a flat residual, so at least double the step.
      const doubled = !crossed && Math.abs(nextResidual) > 0.25 * Math.abs(residual) ? 2 * step : 0;
      [y, residual, g] = [next, nextResidual, this.g];
      step = -residual / this.slope;
      if (Math.abs(doubled) > Math.abs(step)) step = doubled;
      if (Math.abs(step) >= Math.abs(opposite - y)) step = (opposite - y) / 2;
    }
    this.g = g;
    const size = sizeOf(y, known);
    // Where g is very steep, even the double nearest the root leaves a residual above the tolerance.
    const atLastBit =
      Math.abs(residual / this.slope) <= 4 * Number.EPSILON * Math.abs(y) && Math.abs(residual) < 1e-3 * size;
    return Math.abs(residual) <= this.tolerance * size || atLastBit ? y : Number.NaN;
  }
}
