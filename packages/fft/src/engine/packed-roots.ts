import { type Job, type Operand, select, tableCache } from '@dsplib/core/internal';
import type { Coefficients } from './coefficients.js';

/** The real and the imaginary parts of complex points. */
export type Parts = readonly [re: Operand, im: Operand];

/** A kernel that goes between the packed and the true spectrum of a real signal. */
export type Repacking = (
  job: Job,
  fromRe: Operand,
  fromIm: Operand,
  toRe: Operand,
  toIm: Operand,
  half: number,
  cosines: Operand,
  sines: Operand,
) => void;

const roots = /* @__PURE__ */ tableCache();

/** The two parts of exp(−2πi·(first + step·k)/turn), for `count` values of k. */
export function rootsOfUnity(
  { name, bytes, writeRoot }: Coefficients,
  count: number,
  first: number,
  step: number,
  turn: number,
): Parts {
  const recipe = () => ({
    bytes: 2 * count * bytes,
    fill(table: number) {
      for (let k = 0; k < count; k++) writeRoot(table + k * bytes, table + (count + k) * bytes, first + step * k, turn);
    },
  });
  const cosines = roots([name, count, first, step, turn].join(), recipe, bytes);
  return [cosines, select(cosines, count)];
}

/** Along a row the kernel goes up to a vector past the middle. */
const MOST_LANES = 16;

/** Adds that step for a signal of `2 * half` points. */
export function repack(
  job: Job,
  step: Repacking,
  coefficients: Coefficients,
  from: Parts,
  to: Parts,
  half: number,
): void {
  step(job, ...from, ...to, half, ...rootsOfUnity(coefficients, (half >> 1) + MOST_LANES, 1, 1, 2 * half));
}
