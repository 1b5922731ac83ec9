// The formulas that go between the packed and the true spectrum of a real signal, two bins at a time.
import { f32, f64 } from '../language.js';
import type { Complex, ComplexNumbers } from './complex.js';

/** From bins k and h - k, and w = exp(-2πik / 2h), to twice bin k and twice the conjugate of bin h - k. */
export type PairFormula = <T>(c: ComplexNumbers<T>, a: Complex<T>, b: Complex<T>, w: Complex<T>) => Complex<T>[];

function sumWithConjugate<T>({ real }: ComplexNumbers<T>, a: Complex<T>, b: Complex<T>): Complex<T> {
  return { re: real.add(a.re, b.re), im: real.sub(a.im, b.im) };
}

function differenceFromConjugate<T>({ real }: ComplexNumbers<T>, a: Complex<T>, b: Complex<T>): Complex<T> {
  return { re: real.sub(a.re, b.re), im: real.add(a.im, b.im) };
}

/** It turns the difference by -iw. */
export const unpackPair: PairFormula = (c, a, b, w) => {
  const [sum, turned] = [sumWithConjugate(c, a, b), c.mul(differenceFromConjugate(c, a, b), w)];
  return [c.subTimesI(sum, turned), c.addTimesI(sum, turned)];
};

/** It turns the difference by i·conj(w). */
export const packPair: PairFormula = (c, a, b, w) => {
  const [sum, turned] = [sumWithConjugate(c, a, b), c.mul(differenceFromConjugate(c, a, b), { re: w.im, im: w.re })];
  return [c.add(sum, turned), c.sub(sum, turned)];
};

/**
 * The same as `unpackPair`, as the inputs plus and minus a correction, (1 - iw)(a - conj b). That shrinks towards the
 * middle bin, and so do its rounding errors: from k = h/8 they are the smaller.
 */
export const unpackByCorrection: PairFormula = (c, a, b, w) => {
  const { add, sub, mul, mulAdd, mulSub, constant, scale, gainKind } = c.real;
  const twice = (x: typeof a.re) => scale(x, (gainKind === 'single' ? f32 : f64).constant(2));
  const { re, im } = differenceFromConjugate(c, a, b);
  const factor = add(constant(1), w.im);
  const correction = { re: mulAdd(re, factor, mul(im, w.re)), im: mulSub(im, factor, mul(re, w.re)) };
  return [
    { re: add(twice(b.re), correction.re), im: sub(correction.im, twice(b.im)) },
    { re: sub(twice(a.re), correction.re), im: sub(twice(a.im), correction.im) },
  ];
};
