import type { FloatArithmetic } from '../arithmetic/index.js';
import type { Vector } from '../language.js';
import { formatOf } from './float-format.js';

type Interval = readonly [from: number, to: number];

const SERIES_TERMS = 28;

/** The coefficients, lowest first, of the Chebyshev polynomials moved to the interval. */
function chebyshevPolynomials([from, to]: Interval): number[][] {
  const [offset, slope] = [-(from + to) / (to - from), 2 / (to - from)];
  const polynomials = [[1], [offset, slope]];
  while (polynomials.length < SERIES_TERMS) {
    const [older, last] = polynomials.slice(-2);
    polynomials.push([...last, 0].map((c, i) => 2 * (offset * c + slope * (last[i - 1] ?? 0)) - (older[i] ?? 0)));
  }
  return polynomials;
}

/** Lowers a power series' degree for as long as that moves it by no more than `tolerance` on the interval. */
function economise(term: (power: number) => number, interval: Interval, tolerance: number): number[] {
  let coefficients = Array.from({ length: SERIES_TERMS }, (_, power) => term(power));
  let error = 0;
  for (const chebyshev of chebyshevPolynomials(interval).reverse()) {
    const degree = chebyshev.length - 1;
    const share = coefficients[degree] / chebyshev[degree];
    error += Math.abs(share);
    if (error > tolerance) break;
    coefficients = coefficients.slice(0, degree).map((c, i) => c - share * chebyshev[i]);
  }
  return coefficients;
}

/**
 * Σ term(p)·z^p for p from 1, to within a unit roundoff for z in the interval. The caller adds the leading term, which
 * so stays exact.
 */
export function seriesTail(
  numbers: FloatArithmetic,
  z: Vector,
  interval: Interval,
  term: (power: number) => number,
): Vector {
  const tolerance = 2 ** -formatOf(numbers).significandBits / interval[1];
  const [highest, ...rest] = economise((power) => term(power + 1), interval, tolerance).reverse();
  const { mul, mulAdd, constant } = numbers;
  const quotient = rest.reduce((sum, c) => mulAdd(sum, z, constant(c)), constant(highest));
  return mul(quotient, z);
}

export function factorial(n: number): number {
  return n < 2 ? 1 : n * factorial(n - 1);
}
