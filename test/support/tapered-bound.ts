// The error of a tapered S routine if every rounding were as large as it can be, and all pulled the same way.
import { PRINTED } from './tapered.js';

type Factor = [re: number, im: number];

const times = ([a, b]: Factor, [c, d]: Factor): Factor => [a * c - b * d, a * d + b * c];
const root = (turns: number): Factor => [Math.cos(2 * Math.PI * turns), -Math.sin(2 * Math.PI * turns)];
const sumOf = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

/** How often a radix-4 pass that divides by 2^shift rounds on the way to one output. */
function roundings(k: number, span: number, shift: number): number {
  if (k === 0) return [0, 2, 4][shift];
  return (2 * k === span ? [1, 2, 3] : [2, 3, 3])[shift];
}

/** Goes back from one bin, pass by pass, with the factor by which each value reaches it: as computed, and exactly. */
function boundOfBin(n: number, bin: number): number {
  let [computed, exact]: Factor[][] = [[[1, 0]], [[1, 0]]];
  let [size, toShift, rounding] = [n, Math.log2(PRINTED[n].NF), 0];
  const goBack = (radix: number, shift: number, count: number, asStored: (twiddle: Factor, q: number) => Factor) => {
    rounding += 0.5 * count * sumOf(computed.flat().map(Math.abs));
    const twiddles = Array.from({ length: radix }, (_, q) => root((q * bin) / size));
    const through = (factors: Factor[], used: Factor[]) =>
      factors.flatMap((factor) => used.map((twiddle) => times(times(factor, twiddle), [2 ** -shift, 0])));
    [computed, exact] = [through(computed, twiddles.map(asStored)), through(exact, twiddles)];
    size /= radix;
    toShift -= shift;
  };
  while (size > 8 || (size === n && n > 2)) {
    const shift = Math.min(2, toShift);
    const count = roundings(bin % (size / 4), size / 4, shift);
    goBack(4, shift, count, (twiddle) => twiddle.map((part) => Math.round(part * 2 ** 14) / 2 ** 14) as Factor);
  }
  // The first pass rounds only where a radix of 8 multiplies by the root of a half.
  const rounds = size === 8 && bin % 2 === 1;
  const rootError = Math.round(2 ** 15 * Math.SQRT1_2) / (2 ** 15 * Math.SQRT1_2);
  goBack(size, 0, Number(rounds), (twiddle, q) => times(twiddle, [rounds && q % 2 === 1 ? rootError : 1, 0]));
  const ofTwiddles = sumOf(computed.map(([re, im], j) => Math.hypot(re - exact[j][0], im - exact[j][1])));
  return rounding + 2 ** (PRINTED[n].mMax - 1) * ofTwiddles;
}

export function largestPossibleError(n: number): number {
  return Math.max(...Array.from({ length: n }, (_, bin) => boundOfBin(n, bin)));
}
