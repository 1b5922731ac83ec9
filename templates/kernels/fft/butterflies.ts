import type { Complex, ComplexNumbers } from './complex.js';

/**
 * Outputs k and k + n/2 of a transform, from output k of its even and of its odd inputs' transforms. The factors of a
 * quarter and an eighth of a turn need few multiplies.
 */
export function joinHalves<T>(
  c: ComplexNumbers<T>,
  even: Complex<T>,
  odd: Complex<T>,
  k: number,
  n: number,
): Complex<T>[] {
  const pastQuarter = 4 * k >= n;
  const rest = pastQuarter ? k - n / 4 : k;
  let z = odd;
  if (8 * rest === n) z = c.times(c.subTimesI(z, z), c.turn(1, 8).cos);
  else if (rest > 0) z = c.mul(z, { re: c.turn(rest, n).cos, im: c.turn(n - rest, n).sin });
  return pastQuarter ? [c.subTimesI(even, z), c.addTimesI(even, z)] : [c.add(even, z), c.sub(even, z)];
}

export function everyOther<Item>(items: Item[], first: number): Item[] {
  return items.filter((_, j) => j % 2 === first);
}

function powerOfTwo<T>(c: ComplexNumbers<T>, x: Complex<T>[]): Complex<T>[] {
  const [even, odd] = [0, 1].map((first) => butterfly(c, everyOther(x, first)));
  const pairs = even.map((z, k) => joinHalves(c, z, odd[k], k, x.length));
  return [0, 1].flatMap((half) => pairs.map((pair) => pair[half]));
}

/** Inputs j and n - j share their cosines and sines, and so do outputs k and n - k. */
function odd<T>(c: ComplexNumbers<T>, x: Complex<T>[]): Complex<T>[] {
  const n = x.length;
  const half = Array.from({ length: n >> 1 }, (_, i) => i + 1);
  const sums = half.map((j) => c.add(x[j], x[n - j]));
  const differences = half.map((j) => c.sub(x[j], x[n - j]));
  const y = [sums.reduce((a, b) => c.add(a, b), x[0])];
  for (const k of half) {
    const turns = half.map((j) => c.turn(j * k, n));
    const cosines = sums.reduce((sum, z, i) => c.times(z, turns[i].cos, sum), x[0]);
    const firstSine = c.times(differences[0], turns[0].sin);
    const sines = differences.slice(1).reduce((sum, z, i) => c.times(z, turns[i + 1].sin, sum), firstSine);
    y[k] = c.subTimesI(cosines, sines);
    y[n - k] = c.addTimesI(cosines, sines);
  }
  return y;
}

/** The forward DFT of a few values, as straight-line code. */
export function butterfly<T>(c: ComplexNumbers<T>, x: Complex<T>[]): Complex<T>[] {
  return x.length % 2 === 0 ? powerOfTwo(c, x) : odd(c, x);
}

/** The lower half of the forward DFT of an odd number of real values. */
export function realButterfly<T>(c: ComplexNumbers<T>, x: T[]): Complex<T>[] {
  const { add, sub, mulAdd, constant } = c.real;
  const n = x.length;
  const half = Array.from({ length: n >> 1 }, (_, i) => i + 1);
  const sums = half.map((j) => add(x[j], x[n - j]));
  const differences = half.map((j) => sub(x[n - j], x[j]));
  const bins = half.map((k) => ({
    re: sums.reduce((sum, value, i) => mulAdd(value, c.turn(half[i] * k, n).cos, sum), x[0]),
    im: differences.reduce((sum, value, i) => mulAdd(value, c.turn(half[i] * k, n).sin, sum), constant(0)),
  }));
  return [{ re: sums.reduce((a, b) => add(a, b), x[0]), im: constant(0) }, ...bins];
}
