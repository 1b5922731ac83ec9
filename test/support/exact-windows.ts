// The seven windows by their defining formulas, in BigInt.
import { exactInverseDft } from './dft.js';
import { cosSinOfTurns, div, exp, type Fixed, LN10, log, mul, ONE, PI, sqrt, toFixed } from './fixed-point.js';
import { widenFixed } from './wide.js';

const ratio = (top: number, bottom: number): Fixed => (ONE * BigInt(top)) / BigInt(bottom);
const points = <T>(N: number, at: (k: number) => T): T[] => Array.from({ length: N }, (_, k) => at(k));

function cosineSum(N: number, coefficients: number[]): Fixed[] {
  const term = (k: number, a: number, m: number) =>
    mul(ratio(Math.round(1e5 * a), 1e5), cosSinOfTurns(ratio(m * k, N))[0]);
  return points(N, (k) => coefficients.reduce((sum, a, m) => sum + term(k, a, m), 0n));
}

function besselI0(x: Fixed): Fixed {
  let sum = 0n;
  for (let term = ONE, j = 1n; term > 0n; term = mul(term, x) / (2n * j++)) sum += mul(term, term);
  return sum;
}

/** N is a power of two, so the polynomial of degree N is that of degree 2 applied again and again. */
function dolphChebyshev(N: number, alpha: Fixed): Fixed[] {
  const level = exp(mul(alpha, LN10));
  let beta = level;
  for (let n = 1; n < N; n *= 2) beta = sqrt((beta + ONE) / 2n);
  const spectrum = points(N, (k): [Fixed, Fixed] => {
    let value = mul(beta, cosSinOfTurns(ratio(k, 2 * N))[0]);
    for (let n = 1; n < N; n *= 2) value = 2n * mul(value, value) - ONE;
    return [div(k % 2 ? -value : value, level), 0n];
  });
  const wide = exactInverseDft(widenFixed(spectrum));
  const taps = points(N, (k) => toFixed(wide[4 * k]) + toFixed(wide[4 * k + 1]));
  const [peak] = taps.toSorted((a, b) => Number(b - a));
  return taps.map((tap) => div(tap, peak));
}

function compute(func: number, parameter: number, N: number): Fixed[] {
  const alpha = toFixed(parameter);
  const fromCentre = (k: number) => ratio(2 * k - N, N);
  const square = (x: Fixed) => mul(x, x);
  switch (func) {
    case 1:
      return cosineSum(N, [0.54, -0.46]);
    case 2:
      return points(N, (k) => (k === 0 ? 0n : exp(mul(alpha, log(cosSinOfTurns(ratio(k, 2 * N))[1])))));
    case 3:
      return points(N, (k) => exp(-square(mul(alpha, fromCentre(k))) / 2n));
    case 4:
      return dolphChebyshev(N, alpha);
    case 5:
      return cosineSum(N, [0.42, -0.5, 0.08]);
    case 6:
      return cosineSum(N, parameter === 3 ? [0.42323, -0.49755, 0.07922] : [0.35875, -0.48829, 0.14128, -0.01168]);
    default: {
      const peak = besselI0(mul(PI, alpha));
      return points(N, (k) => div(besselI0(mul(mul(PI, alpha), sqrt(ONE - square(fromCentre(k))))), peak));
    }
  }
}

const known = new Map<string, Fixed[]>();

export function exactWindow(func: number, alpha: number, N: number): Fixed[] {
  const key = `${func} ${alpha} ${N}`;
  if (known.size > 500) known.clear();
  if (!known.has(key)) known.set(key, compute(func, alpha, N));
  return known.get(key) as Fixed[];
}
