// The accuracy that the routines promise, in the words of their doc comments. docs/accuracy.md gives the same figures.
import { ARITHMETIC_BITS, arithmeticFor, type PrecisionRow } from './precisions.js';

/** Where the arithmetic has no bits to spare, the rounding of every pass shows. */
export function fftPromise(precision: PrecisionRow): string {
  const { integer, bits } = precision;
  if (integer) return 'Every output is within 1 of the exact transform.';
  const units = bits === ARITHMETIC_BITS[arithmeticFor(precision)] ? 8 : 5;
  return `The relative L2 error is at most ${units}u, with u = 2^−${bits}, up to N = 65536.`;
}

export const TAPERED_PROMISES = {
  S: "Every output is within 9 of the exact value, and a data set's RMS error is at most 1.",
  L: 'Every output is within 1 of the exact value.',
};

/** Such as "within 16u of the peak, where u = 2^−24". */
export function realPromise({ bits }: PrecisionRow, measure: string): string {
  return `within ${bits === 53 ? 32 : 16}u of ${measure}, where u = 2^−${bits}`;
}

/** The promise for values that involve a sine, an exponential or a window shape. */
export function shapePromise(precision: PrecisionRow, measure: string, units = 1): string {
  return precision.integer ? `within ${units}, plus 2^−48 of ${measure}` : realPromise(precision, measure);
}

/** How an example's `console.log` shows whole values of the precision. */
export function shown({ storage }: PrecisionRow, ...values: number[]): string {
  return values.map((value) => `${value}${storage === 'i64' ? 'n' : ''}`).join(', ');
}
