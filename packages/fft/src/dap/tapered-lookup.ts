import type { MatrixArray } from '@dsplib/core';
import { checkOptions, type OptionKeys, refuse } from '@dsplib/core/internal';
import * as routines from '../generated/tapered.js';

/** Which tapered FFT {@link taperedFft} is to pick. */
export interface TaperedChoice<Len extends 'S' | 'L' = 'S' | 'L'> {
  /** `'forward'` picks a `CF_` routine, and `'inverse'` a `CI_` one. */
  direction: 'forward' | 'inverse';
  /** The length: a power of two from 2 to 512. */
  n: number;
  /** `'S'` works on `I2` arrays and `'L'` on `I3`. */
  len: Len;
  /** The bits of the input, from 8. */
  m: number;
}

const CHOICE_KEYS: OptionKeys = {
  takes: ['direction', 'n', 'len', 'm'],
  settings: [
    { names: ['direction', 'inverse'] },
    { names: ['norm'], lacking: 'both directions give the plain sum divided by NF' },
  ],
  example: '{ direction, n, len, m }',
};

/** A tapered FFT, such as `CF_FFT_T_64_S_IN_12`. */
export type TaperedRoutine<Len extends 'S' | 'L' = 'S' | 'L'> = (
  DATA: MatrixArray<Len extends 'S' ? 'I2' : 'I3'>,
  INFLAG: number,
  OUTFLAG: number,
) => void;

/**
 * Picks one of the 274 tapered FFTs at run time.
 *
 * @throws DsplibError if there is no such routine. Where m is too large, the message gives that length's m_max.
 *
 * @example
 * ```ts
 * import { Dap, taperedFft } from 'dsplib';
 *
 * const DATA = new Dap().array('I2', 2 * 64 + 2);
 * DATA.set(0, 0, 800);
 * taperedFft({ direction: 'forward', n: 64, len: 'S', m: 12 })(DATA, 2, 0);
 * console.log(DATA.get(0, 2)); // 100: the impulse over NF = 8
 * ```
 */
export function taperedFft<Len extends 'S' | 'L'>(choice: TaperedChoice<Len>): TaperedRoutine<Len> {
  checkOptions('taperedFft', choice, CHOICE_KEYS);
  const { direction, n, len, m } = choice;
  if (direction !== 'forward' && direction !== 'inverse')
    refuse('taperedFft', 'direction', direction, "use 'forward' or 'inverse'");
  if (len !== 'S' && len !== 'L') refuse('taperedFft', 'len', len, "use 'S' or 'L'");
  const named = (bits: number) =>
    (routines as unknown as Record<string, TaperedRoutine<Len> | undefined>)[
      `${direction === 'forward' ? 'CF' : 'CI'}_FFT_T_${n}_${len}_IN_${bits}`
    ];
  if (typeof n !== 'number' || !named(8)) refuse('taperedFft', 'n', n, 'use a power of two from 2 to 512');
  let mMax = 8;
  while (named(mMax + 1)) mMax++;
  return (
    (typeof m === 'number' && named(m)) ||
    refuse('taperedFft', 'm', m, `for n = ${n} and len '${len}' use 8 to m_max = ${mMax}`)
  );
}
