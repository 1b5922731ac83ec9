// Which values a precision accepts, and how it rounds them.
import type { Format } from './format.js';

export function accepts({ integer, bits }: Format, value: unknown): boolean {
  if (!integer) return typeof value === 'number';
  if (typeof value !== 'bigint' && !Number.isInteger(value)) return false;
  const limit = 2 ** (bits - 1);
  return (value as number) >= -limit && (value as number) < limit;
}

export function describeAccepted({ integer, bits }: Format): string {
  if (!integer) return 'a number';
  const limit = 1n << BigInt(bits - 1);
  return `an integer from ${-limit} to ${limit - 1n}`;
}

/** Rounds to a significand of `bits` bits, ties to even. Below `smallestNormal` the steps stay as they are there. */
function roundReal(value: number, bits: number, smallestNormal: number): number {
  const size = Math.abs(value);
  if (size === 0 || !Number.isFinite(size)) return value;
  if (size > 2 ** 900) return roundReal(value * 2 ** -200, bits, smallestNormal) * 2 ** 200;
  // Adding a large power of two makes the hardware drop the unwanted bits. `leading` is the power of two next to `floor`.
  const floor = Math.max(size, smallestNormal);
  const spread = floor * (2 ** 52 + 1);
  const leading = spread - (1 - 2 ** -53) * spread;
  const power = leading > floor ? leading / 2 : leading;
  const carrier = power * 2 ** (53 - bits);
  return Math.sign(value) * (size + carrier - carrier);
}

/** Gives what turns an accepted value into the one to store. */
export function converterFor({ integer, bits, storage }: Format): (value: number | bigint) => number | bigint {
  if (storage === 'i64') return BigInt;
  // Adding zero turns -0, which is no integer of any precision, into 0.
  if (integer) return (value) => Number(value) + 0;
  if (bits === 24 || bits === 53) return Number;
  const smallestNormal = storage === 'f32' ? 2 ** -126 : 2 ** -1022;
  return (value) => roundReal(value as number, bits, smallestNormal);
}
