// Checks a transform's length and norm.
import { DsplibError } from '@dsplib/core';
import { positiveInteger, refuse } from '@dsplib/core/internal';
import type { Norm } from './types.js';

const LONGEST = 16_777_216;

export function checkLength(caller: string, n: number): number {
  if (positiveInteger(caller, 'n', n) > LONGEST) {
    throw new DsplibError(
      `${caller}: a length of ${n} is past the limit of 2^24 = ${LONGEST}; transform it in pieces.`,
    );
  }
  return n;
}

/** What a transform of n points is multiplied by. */
export function gainOf(caller: string, norm: Norm | undefined, inverse: boolean, n: number): number {
  if (norm === 'ortho') return Math.sqrt(1 / n);
  if (norm !== undefined && norm !== 'backward' && norm !== 'forward') {
    refuse(caller, 'norm', norm, "use 'backward', 'forward' or 'ortho'");
  }
  return inverse === (norm === 'forward') ? 1 : 1 / n;
}
