// A level is the upper half of a power's 64 bits. It rises with the power, is right to six digits, and is an integer,
// so a picture's million pixels are compared and coloured without a branch or a logarithm.
import { endianness } from 'node:os';

const UPPER = endianness() === 'LE' ? 1 : 0;

/** The level of `powers[k]` is at index 2k. A NaN may have its sign bit set, which `& NO_SIGN` clears. */
export function levelsOf(powers: Float64Array): Int32Array {
  return new Int32Array(powers.buffer, powers.byteOffset + 4 * UPPER, 2 * powers.length - 1);
}

export const NO_SIGN = 0x7fffffff;

const power = new Float64Array(1);
const level = levelsOf(power);

export function powerAt(value: number): number {
  power[0] = 0;
  level[0] = value;
  return power[0];
}

export function levelOf(value: number): number {
  power[0] = value;
  return level[0];
}

/** Math.max would branch, and on noise the processor guesses wrong half the time. */
export const higher = (a: number, b: number): number => a - ((a - b) & ((a - b) >> 31));
