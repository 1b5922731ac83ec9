// The data that every contender transforms, and the check that each result must pass before it is timed.
import { noise } from '../support/random.js';

/** As many as a 32 x 32 DAP had. */
export const SETS = 1024;

export const POWERS = [64, 256, 1024, 4096];

export interface Workload {
  real: boolean;
  rows: number;
  n: number;
  /** Row-major. They are whole numbers, so every contender starts from exactly the same values. */
  re: Float32Array;
  im: Float32Array;
}

const SOURCE_LENGTH = 1_000_003;
let source: Float64Array | undefined;

/** Noise in [-1, 1), times `amplitude`. It repeats with a long prime period, which is quick and leaves no two rows alike. */
export function samples<Values extends Floats>(
  Kind: new (length: number) => Values,
  length: number,
  seed: number,
  amplitude = 1,
): Values {
  source ??= noise(SOURCE_LENGTH, 1);
  const values = new Kind(length);
  for (let i = 0; i < length; i++) values[i] = amplitude * source[(i + 314_159 * seed) % SOURCE_LENGTH];
  return values;
}

/** The default amplitude suits the 11 bits that every tapered length takes. */
export function workload(rows: number, n: number, { real = false, amplitude = 700 } = {}): Workload {
  const part = (seed: number) => {
    const values = samples(Float32Array, rows * n, seed, amplitude);
    for (let i = 0; i < values.length; i++) values[i] = Math.trunc(values[i]);
    return values;
  };
  return { real, rows, n, re: part(1), im: real ? new Float32Array(rows * n) : part(2) };
}

export function interleaved<Values extends Floats>({ re, im }: Workload, into: Values): Values {
  for (let i = 0; i < re.length; i++) {
    into[2 * i] = re[i];
    into[2 * i + 1] = im[i];
  }
  return into;
}

/** Gives bin k of a row, as [re, im]. */
export type BinReader = (row: number, k: number) => readonly [number, number];

/** Compares a spread of bins, below n/2, with direct sums. `tolerance` is a share of a typical bin's size. */
export function checkSpectrum({ rows, n, re, im }: Workload, read: BinReader, tolerance: number): void {
  for (const row of new Set([0, rows >> 1, rows - 1])) {
    for (let k = 1; k < n / 2; k += 1 + Math.floor(n / 37)) {
      let [sumRe, sumIm, energy] = [0, 0, 0];
      for (let j = 0; j < n; j++) {
        const angle = (-2 * Math.PI * ((j * k) % n)) / n;
        const [x, y] = [re[row * n + j], im[row * n + j]];
        sumRe += x * Math.cos(angle) - y * Math.sin(angle);
        sumIm += x * Math.sin(angle) + y * Math.cos(angle);
        energy += x * x + y * y;
      }
      const [gotRe, gotIm] = read(row, k);
      if (!(Math.hypot(gotRe - sumRe, gotIm - sumIm) <= tolerance * Math.sqrt(energy))) {
        throw new Error(`Bin ${k} of row ${row} at n = ${n} is ${gotRe}, ${gotIm}; it should be ${sumRe}, ${sumIm}.`);
      }
    }
  }
}

export const SINGLE_TOLERANCE = 2e-6;
export const DOUBLE_TOLERANCE = 1e-12;

export type Floats = Float32Array | Float64Array;
export type Signal = Floats | { re: Floats; im: Floats };

export const partsOf = (signal: Signal): Floats[] => ('re' in signal ? [signal.re, signal.im] : [signal]);

/** Throws unless two results, each of one or two parts, agree to a relative L2 error of `tolerance`. */
export function checkAgreement(name: string, actual: Floats[], expected: Floats[], tolerance: number): void {
  const [sizes, expectedSizes] = [actual, expected].map((parts) => parts.map(({ length }) => length).join(' + '));
  if (sizes !== expectedSizes) throw new Error(`${name}: there are ${sizes} values, not ${expectedSizes}.`);
  let [error, energy] = [0, 0];
  for (const [part, values] of expected.entries()) {
    for (let i = 0; i < values.length; i++) {
      error += (actual[part][i] - values[i]) ** 2;
      energy += values[i] ** 2;
    }
  }
  const relative = Math.sqrt(error / energy);
  if (!(relative <= tolerance)) throw new Error(`${name}: the results differ by ${relative} of their size.`);
}
