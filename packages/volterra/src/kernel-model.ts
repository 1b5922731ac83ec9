// A formula that follows the kernel over the first steps and, unlike the kernel, may be evaluated left of 0.
import type { Equation } from './equation.js';

export interface KernelModel {
  /** The model is exp(rate·t) times a polynomial. */
  rate: number;
  at(t: number): number;
  /** An estimate of how far the model strays from the kernel's smooth continuation. */
  error: number;
}

/** The Chebyshev points at which the kernel is read. Higher degrees than these allow would extrapolate mostly rounding. */
const SAMPLES = 12;

/** One interval's length left of the interval, each Chebyshev polynomial is about this many times the one before. */
const CHEBYSHEV_GROWTH = 3 + Math.sqrt(8);

/** A kernel that grows or shrinks by more than e to this power over the first steps is not resolved by them. */
const MOST_GROWTH = 4;

/** Clenshaw's recurrence for Σ coefficients[d]·T(d, x). */
function chebyshevSum(coefficients: number[], x: number): number {
  let [next, afterNext] = [0, 0];
  for (let d = coefficients.length - 1; d > 0; d--) {
    [next, afterNext] = [coefficients[d] + 2 * x * next - afterNext, next];
  }
  return coefficients[0] + x * next - afterNext;
}

/** Expands k(t)·exp(−rate·t) in Chebyshev polynomials on the interval from 0 to `end`. */
function fit(kernel: Equation['kernel'], end: number, rate: number): KernelModel {
  const angles = Array.from({ length: SAMPLES }, (_, i) => (Math.PI * (i + 0.5)) / SAMPLES);
  const values = angles.map((angle) => {
    const t = (end * (1 + Math.cos(angle))) / 2;
    return kernel(t) * Math.exp(-rate * t);
  });
  const coefficients = angles.map((_, d) => {
    const sum = values.reduce((total, value, i) => total + value * Math.cos(d * angles[i]), 0);
    return ((d === 0 ? 1 : 2) * sum) / SAMPLES;
  });
  // Left of 0 the terms shrink only until rounding, or a kernel that is not smooth, takes over. Cut the series there.
  // Two terms are judged together, since symmetry can make every other one vanish.
  const sizes = coefficients.map((coefficient, d) => Math.abs(coefficient) * CHEBYSHEV_GROWTH ** d);
  const errors = sizes.slice(2).map((size, degree) => size + sizes[degree + 1]);
  const error = Math.min(...errors);
  const kept = coefficients.slice(0, errors.indexOf(error) + 1);
  return { rate, error, at: (t) => Math.exp(rate * t) * chebyshevSum(kept, (2 * t) / end - 1) };
}

/** The better of two fits from 0 to `end`: a polynomial, and a polynomial times the kernel's mean exponential growth. */
export function modelKernel(kernel: Equation['kernel'], end: number): KernelModel {
  const polynomial = fit(kernel, end, 0);
  const growth = Math.log(kernel(end) / kernel(0));
  if (growth === 0 || !(Math.abs(growth) < MOST_GROWTH)) return polynomial;
  const exponential = fit(kernel, end, growth / end);
  return exponential.error < polynomial.error ? exponential : polynomial;
}
