// An odd butterfly that is too large for the registers, as straight-line code. It goes in stages that each fit them:
// one part of every pair's sum with the cosines, or of every difference with the sines.
import { PAIRS_AT_ONCE } from '../../../packages/fft/src/engine/plan-layout.js';
import type { Butterfly } from './odd-radix.js';
import { type Pass, spaced } from './passes.js';

export function stagedButterfly<T>(pass: Pass<T>, { at, gap, mirror, twiddles, roots, spare }: Butterfly): void {
  const { numbers: c, radix, hermitian } = pass;
  const { load, store, add, sub, mul, mulAdd, bytes, loadCoefficient, coefficientBytes } = c.real;
  const half = Array.from({ length: radix >> 1 }, (_, i) => i + 1);
  const points = spaced(at, gap, radix);
  const [RE, IM] = [0, 1];
  const inSpare = (point: number, part: number) => point * c.pointBytes + part * bytes;
  /** One part of exp(−2πij/radix), for each j in the lower half. */
  const factors = (part: number) =>
    half.map((j) => loadCoefficient(roots, (j - 1) * PAIRS_AT_ONCE * c.twiddleBytes + part * coefficientBytes));
  const factorFor = (j: number, k: number) => Math.min((j * k) % radix, radix - ((j * k) % radix)) - 1;

  // Each pair's sum goes to point j of the spare room, and its difference to point radix − j.
  let total = c.load(at);
  c.store(spare, 0, total);
  for (const j of half) {
    const [a, b] = [j, radix - j].map((q) => c.twiddle(c.load(points[q]), twiddles, (q - 1) * c.twiddleBytes));
    const sum = c.add(a, b);
    c.store(spare, inSpare(j, RE), sum);
    c.store(spare, inSpare(radix - j, RE), c.sub(a, b));
    total = c.add(total, sum);
    // Otherwise V8 would keep every sum until the end.
    c.store(at, 0, total);
  }

  const cosines = factors(RE);
  for (const part of [RE, IM]) {
    const [first, ...sums] = [0, ...half].map((j) => load(spare, inSpare(j, part)));
    for (const k of half)
      store(
        spare,
        inSpare(k, part),
        half.reduce((sum, j) => mulAdd(sums[j - 1], cosines[factorFor(j, k)], sum), first),
      );
  }

  const sines = factors(IM);
  const uppers = hermitian ? spaced(mirror, gap, half.length + 1) : [at, ...points.slice(1).reverse()];
  for (const part of [RE, IM]) {
    const differences = half.map((j) => load(spare, inSpare(radix - j, part)));
    for (const k of half) {
      const turned = half.slice(1).reduce(
        (sum, j) => {
          const [difference, sine] = [differences[j - 1], sines[factorFor(j, k)]];
          return 2 * ((j * k) % radix) < radix ? mulAdd(difference, sine, sum) : sub(sum, mul(difference, sine));
        },
        mul(differences[0], sines[k - 1]),
      );
      // Multiplying by i moves it to the other part.
      const other = 1 - part;
      const even = load(spare, inSpare(k, other));
      store(points[k], other * bytes, other === IM ? add(even, turned) : sub(even, turned));
      const upperIm = () => (hermitian ? sub(turned, even) : sub(even, turned));
      store(uppers[k], other * bytes, other === IM ? upperIm() : add(even, turned));
    }
  }
}
