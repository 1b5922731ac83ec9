import { ExactWeights } from './exact-weights.js';

/** The weights of one order's quadrature rule, for a step of 1. */
export interface Weights {
  readonly order: number;
  /** The convolution weight ω(n). */
  convolution(n: number): number;
  /** Writes the 2·order − 1 starting weights of step n. */
  starting(n: number, out: Float64Array): void;
}

/**
 * The steps whose exact weights are interpolated to give all later ones. From step 256 on, √n times a weight is a smooth
 * function of 1/n, because the part due to the BDF polynomial's other zeros, at most 0.87^n, has died away. The nodes are
 * roughly Chebyshev points in 1/n.
 */
const NODES = [256, 272, 328, 452, 744, 1560, 4096];

/** Newton's coefficients of the polynomial in 1/n through √n times one weight, given that weight at the nodes. */
function dividedDifferences(values: number[]): number[] {
  const table = values.map((value, i) => value * Math.sqrt(NODES[i]));
  for (let level = 1; level < NODES.length; level++) {
    for (let i = NODES.length - 1; i >= level; i--) {
      table[i] = (table[i] - table[i - 1]) / (1 / NODES[i] - 1 / NODES[i - level]);
    }
  }
  return table;
}

/** Newton's basis at 1/n, over √n. */
function fillBasis(n: number, basis: Float64Array): void {
  const x = 1 / n;
  basis[0] = Math.sqrt(x);
  for (let i = 1; i < basis.length; i++) basis[i] = basis[i - 1] * (x - 1 / NODES[i - 1]);
}

/** Computes each early step's weights when they are first asked for, and the polynomials when a later step is. */
class ComputedWeights implements Weights {
  private exact: ExactWeights | undefined;
  private readonly earlyRows: number[][] = [];
  /** The divided differences of the convolution weight, and then of each starting weight. */
  private polynomials: Float64Array | undefined;
  private readonly basis = new Float64Array(NODES.length);

  constructor(readonly order: number) {
    this.exact = new ExactWeights(order);
  }

  convolution(n: number): number {
    if (n < NODES[0]) return this.earlyRow(n)[0];
    fillBasis(n, this.basis);
    return this.interpolate(0);
  }

  starting(n: number, out: Float64Array): void {
    if (n < NODES[0]) {
      out.set(this.earlyRow(n).slice(1));
      return;
    }
    fillBasis(n, this.basis);
    for (let j = 0; j < out.length; j++) out[j] = this.interpolate(j + 1);
  }

  private earlyRow(n: number): number[] {
    const { earlyRows } = this;
    while (earlyRows.length <= n) earlyRows.push((this.exact as ExactWeights).row(earlyRows.length));
    return earlyRows[n];
  }

  private fitPolynomials(): Float64Array {
    // With every early row at hand too, the exact weights' tables can go.
    this.earlyRow(NODES[0] - 1);
    const rows = NODES.map((n) => (this.exact as ExactWeights).row(n));
    this.exact = undefined;
    return Float64Array.from(rows[0].flatMap((_, column) => dividedDifferences(rows.map((row) => row[column]))));
  }

  /** Written out, since a loop here would cost a third of the solver's time. The small terms are added first. */
  private interpolate(column: number): number {
    this.polynomials ??= this.fitPolynomials();
    const { polynomials: c, basis: b } = this;
    const at = column * NODES.length;
    const small = c[at + 6] * b[6] + c[at + 5] * b[5] + c[at + 4] * b[4] + c[at + 3] * b[3];
    return small + c[at + 2] * b[2] + c[at + 1] * b[1] + c[at] * b[0];
  }
}

const byOrder: Weights[] = [];

export function weightsOfOrder(order: number): Weights {
  byOrder[order] ??= new ComputedWeights(order);
  return byOrder[order];
}
