// How each arithmetic's tables hold their numbers.
import { cosTurn, heap, sinTurn, turnSinCos } from '@dsplib/core/internal';
import { TWIDDLE_BITS } from './plan-layout.js';

export interface Coefficients {
  /** Tells their tables apart. */
  name: string;
  bytes: number;
  /** How many vectors a real value takes. */
  vectors: number;
  /** Writes the two parts of exp(-2πik/n). */
  writeRoot(reAt: number, imAt: number, k: number, n: number): void;
}

export const singleCoefficients: Coefficients = {
  name: 'single',
  bytes: 4,
  vectors: 1,
  writeRoot(reAt, imAt, k, n) {
    const { f32 } = heap();
    f32[reAt / 4] = cosTurn(k, n);
    f32[imAt / 4] = sinTurn(-k, n);
  },
};

export const doubleCoefficients: Coefficients = {
  name: 'double',
  bytes: 8,
  vectors: 1,
  writeRoot(reAt, imAt, k, n) {
    const { f64 } = heap();
    f64[reAt / 8] = cosTurn(k, n);
    f64[imAt / 8] = sinTurn(-k, n);
  },
};

export const doubleDoubleCoefficients: Coefficients = {
  name: 'double-double',
  bytes: 16,
  vectors: 2,
  writeRoot(reAt, imAt, k, n) {
    const [sin, cos] = turnSinCos(-k, n);
    heap().f64.set(cos, reAt / 8);
    heap().f64.set(sin, imAt / 8);
  },
};

/** Each "part" is the pair of factors whose dot product with (re, im) gives that part of the product. */
export const fixedPointCoefficients: Coefficients = {
  name: 'fixed point',
  bytes: 4,
  vectors: 1,
  writeRoot(reAt, imAt, k, n) {
    const [cos, sin] = [cosTurn(k, n), sinTurn(-k, n)].map((part) => Math.round(part * 2 ** TWIDDLE_BITS));
    heap().i16.set([cos, -sin], reAt / 2);
    heap().i16.set([sin, cos], imAt / 2);
  },
};
