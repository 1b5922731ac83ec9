import { type DoubleDouble, ddAdd, ddDiv, ddMul, ddSqrt, ddSub } from '@dsplib/core/internal';
import { solveLinear } from './linear.js';

/** The coefficients of 60·Σ (1 − z)^k/k, k = 1 … order, which are whole numbers. */
function bdfPolynomial(order: number): number[] {
  const coefficients: number[] = new Array(order + 1).fill(0);
  for (let k = 1; k <= order; k++) {
    for (let i = 0, binomial = 1; i <= k; binomial = (-binomial * (k - i)) / (i + 1), i++) {
      coefficients[i] += (60 / k) * binomial;
    }
  }
  return coefficients;
}

/** Γ(q/2 + 1)/Γ(q/2 + 3/2): the half integral of t^(q/2) is this times t^((q + 1)/2). */
function halfIntegralFactor(q: number): DoubleDouble {
  if (q >= 2) return ddDiv(ddMul(halfIntegralFactor(q - 2), [q, 0]), [q + 1, 0]);
  // The second number is what Math.PI lacks of π.
  const rootPi = ddSqrt([Math.PI, 1.2246467991473532e-16]);
  return q === 0 ? ddDiv([2, 0], rootPi) : ddMul(rootPi, [0.5, 0]);
}

/**
 * Lubich's weights, straight from their definition.
 *
 * The convolution alone misses a little of the half integral of each power t^(q/2). The starting weights of step n make
 * that up. The missing part can be n^order times smaller than the two numbers whose difference it is, so it is computed
 * in double-double.
 *
 * The linear system for the weights is ill-conditioned, yet doubles will do for it. The rule needs only that the weights
 * leave a small residual, and elimination ensures that.
 */
export class ExactWeights {
  private readonly polynomial: number[];
  private readonly omega: DoubleDouble[];
  /** j^(q/2), by j and then q, up to q = 2·order − 1. */
  private readonly powers: DoubleDouble[][] = [];

  constructor(private readonly order: number) {
    this.polynomial = bdfPolynomial(order);
    this.omega = [ddSqrt(ddDiv([60, 0], [this.polynomial[0], 0]))];
  }

  /** The convolution weight ω(n), followed by the 2·order − 1 starting weights of step n. It takes O(n) time. */
  row(n: number): number[] {
    const count = 2 * this.order - 1;
    this.extend(Math.max(n, count));
    const { omega, powers } = this;
    const exponents = [...Array(count).keys()];
    const missing = exponents.map((q) => {
      let rest = ddMul(halfIntegralFactor(q), powers[n][q + 1]);
      for (let j = 0; j <= n; j++) rest = ddSub(rest, ddMul(omega[n - j], powers[j][q]));
      return rest[0];
    });
    const matrix = exponents.map((q) => exponents.map((j) => powers[j][q][0]));
    return [omega[n][0], ...solveLinear(matrix, missing)];
  }

  private extend(last: number): void {
    const { omega, powers, polynomial, order } = this;
    // ω is the power series of δ^(−1/2), where δ is the BDF polynomial. So 2δω′ + δ′ω = 0, which gives a recurrence.
    for (let n = omega.length; n <= last; n++) {
      let sum: DoubleDouble = [0, 0];
      for (let i = 1; i <= Math.min(n, order); i++)
        sum = ddAdd(sum, ddMul(omega[n - i], [(i / 2 - n) * polynomial[i], 0]));
      omega.push(ddDiv(sum, [n * polynomial[0], 0]));
    }
    for (let j = powers.length; j <= last; j++) {
      const root = ddSqrt([j, 0]);
      const row: DoubleDouble[] = [[1, 0]];
      for (let q = 1; q < 2 * order; q++) row.push(ddMul(row[q - 1], root));
      powers.push(row);
    }
  }
}
