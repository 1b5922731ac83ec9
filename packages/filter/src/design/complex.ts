// The little complex arithmetic that designs need.

export interface Complex {
  re: number;
  im: number;
}

export const real = (re: number): Complex => ({ re, im: 0 });
export const size = ({ re, im }: Complex): number => Math.hypot(re, im);
export const conjugate = ({ re, im }: Complex): Complex => ({ re, im: -im });
export const scaled = ({ re, im }: Complex, factor: number): Complex => ({ re: re * factor, im: im * factor });
export const plus = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
export const minus = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function over(a: Complex, b: Complex): Complex {
  const { re, im } = times(a, conjugate(b));
  const square = b.re * b.re + b.im * b.im;
  return { re: re / square, im: im / square };
}

/** The root whose real part is not negative. */
export function squareRoot(z: Complex): Complex {
  const larger = Math.sqrt((size(z) + Math.abs(z.re)) / 2);
  const smaller = larger && Math.abs(z.im) / (2 * larger);
  const sign = z.im < 0 ? -1 : 1;
  return z.re < 0 ? { re: smaller, im: sign * larger } : { re: larger, im: sign * smaller };
}
