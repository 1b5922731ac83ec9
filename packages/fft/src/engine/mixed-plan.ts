// Plans for lengths with odd factors.
import type { Operand } from '@dsplib/core/internal';
import type { Coefficients } from './coefficients.js';
import { type GeneralPasses, planOf } from './plan.js';
import { ANY_ODD_RADIX, PAIRS_AT_ONCE, STAGED_RADICES } from './plan-layout.js';
import { radicesOf } from './radices.js';

const isLarge = (radix: number) => radix > 7 && radix % 2 === 1;
const turnsOf = (radix: number) => Math.ceil((radix >> 1) / PAIRS_AT_ONCE);

const GENERAL_PASSES: GeneralPasses = {
  kindOf: (radix) => (isLarge(radix) && !STAGED_RADICES.includes(radix) ? ANY_ODD_RADIX : radix),
  rootCount: (radix) => (isLarge(radix) ? turnsOf(radix) * PAIRS_AT_ONCE * (radix >> 1) : 0),
  writeRoots(address, radix, { bytes, writeRoot }) {
    for (let turn = 0, at = address; turn < turnsOf(radix); turn++) {
      for (let j = 1; 2 * j < radix; j++) {
        for (let i = 1; i <= PAIRS_AT_ONCE; i++, at += 2 * bytes)
          writeRoot(at, at + bytes, j * (turn * PAIRS_AT_ONCE + i), radix);
      }
    }
  },
};

/** The plan for a length that `radicesOf` can factor. */
export function mixedPlanFor(n: number, coefficients: Coefficients, vectorBytes: number): Operand {
  return planOf(radicesOf(n, vectorBytes) as number[], coefficients, vectorBytes, GENERAL_PASSES);
}
