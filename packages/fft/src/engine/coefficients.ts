// How each arithmetic's tables hold their numbers.
import { cosTurn, heap, sinTurn, turnSinCos } from '@dsplib/core/internal';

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
