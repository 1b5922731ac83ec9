import { type Complex, isFiniteComplex, NotFinite, type Transform } from './transform.js';

/** The values F(a + ikπ/τ) along one vertical line. Each is computed once, and serves every time. */
export class Line {
  private readonly re: number[] = [];
  private readonly im: number[] = [];
  private readonly probes = new Map<number, Complex>();

  constructor(
    readonly transform: Transform,
    readonly a: number,
    readonly tau: number,
  ) {}

  /** How many consecutive terms, from k = 0, the series has used. */
  get length(): number {
    return this.re.length;
  }

  /** Term k of Durbin's series, whose first is halved. Terms are asked for in order, and must be finite. */
  term(k: number): Complex {
    if (k === this.length) {
      const value = this.probes.get(k) ?? this.evaluate(k);
      if (!isFiniteComplex(value)) throw new NotFinite(this.a, (k * Math.PI) / this.tau, value);
      this.re.push(value[0]);
      this.im.push(value[1]);
    }
    return k === 0 ? [this.re[0] / 2, 0] : [this.re[k], this.im[k]];
  }

  /** F at any k from 1. It may not be finite: far up the line, many a formula overflows. */
  probe(k: number): Complex {
    if (k < this.length) return [this.re[k], this.im[k]];
    const value = this.probes.get(k) ?? this.evaluate(k);
    this.probes.set(k, value);
    return value;
  }

  /** The noise in the user's F near term k. Over very short steps, a third difference cancels F itself and leaves its noise. */
  noise(k: number, step: number): number {
    const values = [this.probe(k), ...[1, 2, 3].map((i) => this.evaluate(k + i * step))];
    const difference = (part: number) => values[0][part] - values[3][part] + 3 * (values[2][part] - values[1][part]);
    return Math.hypot(difference(0), difference(1));
  }

  private evaluate(k: number): Complex {
    return this.transform.at(this.a, (k * Math.PI) / this.tau);
  }
}
