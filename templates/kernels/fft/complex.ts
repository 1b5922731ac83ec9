import { turnSinCos } from '../../../packages/core/src/double-double.js';
import type { Arithmetic } from '../arithmetic/index.js';
import type { Int } from '../language.js';

export interface Complex<T> {
  re: T;
  im: T;
}

/** Complex numbers over any arithmetic. */
export class ComplexNumbers<T> {
  /** In a work buffer, and in a table, the imaginary part follows the real one. */
  readonly pointBytes: number;
  readonly twiddleBytes: number;

  constructor(readonly real: Arithmetic<T>) {
    this.pointBytes = 2 * real.bytes;
    this.twiddleBytes = 2 * real.coefficientBytes;
  }

  load(address: Int, offset = 0): Complex<T> {
    return { re: this.real.load(address, offset), im: this.real.load(address, offset + this.real.bytes) };
  }

  store(address: Int, offset: number, { re, im }: Complex<T>): void {
    this.real.store(address, offset, re);
    this.real.store(address, offset + this.real.bytes, im);
  }

  add(a: Complex<T>, b: Complex<T>): Complex<T> {
    return { re: this.real.add(a.re, b.re), im: this.real.add(a.im, b.im) };
  }

  sub(a: Complex<T>, b: Complex<T>): Complex<T> {
    return { re: this.real.sub(a.re, b.re), im: this.real.sub(a.im, b.im) };
  }

  /** a + ib */
  addTimesI(a: Complex<T>, b: Complex<T>): Complex<T> {
    return { re: this.real.sub(a.re, b.im), im: this.real.add(a.im, b.re) };
  }

  /** a - ib */
  subTimesI(a: Complex<T>, b: Complex<T>): Complex<T> {
    return { re: this.real.add(a.re, b.im), im: this.real.sub(a.im, b.re) };
  }

  /** Subtracting from zero, unlike negating, never makes -0. */
  conjugate({ re, im }: Complex<T>): Complex<T> {
    return { re, im: this.real.sub(this.real.constant(0), im) };
  }

  mul(a: Complex<T>, b: Complex<T>): Complex<T> {
    const { mul, mulAdd, mulSub } = this.real;
    return { re: mulSub(a.re, b.re, mul(a.im, b.im)), im: mulAdd(a.re, b.im, mul(a.im, b.re)) };
  }

  /** The cosine and the sine of k/n of a turn. */
  turn(k: number, n: number): { cos: T; sin: T } {
    const [sin, cos] = turnSinCos(k, n).map((part) => this.real.constant(part));
    return { cos, sin };
  }

  /** z times a real factor, plus any `sum`. */
  times({ re, im }: Complex<T>, factor: T, sum?: Complex<T>): Complex<T> {
    const { mul, mulAdd } = this.real;
    if (!sum) return { re: mul(re, factor), im: mul(im, factor) };
    return { re: mulAdd(re, factor, sum.re), im: mulAdd(im, factor, sum.im) };
  }

  /** Multiplies by a twiddle factor from a table. */
  twiddle(z: Complex<T>, table: Int, offset: number): Complex<T> {
    const { loadCoefficient, coefficientBytes } = this.real;
    return this.mul(z, { re: loadCoefficient(table, offset), im: loadCoefficient(table, offset + coefficientBytes) });
  }
}
