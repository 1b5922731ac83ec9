import { Imported, type Routine } from './family.js';
import { precisionNamed } from './precisions.js';
import { TAPERED_PROMISES } from './promises.js';

const FEWEST_BITS = 8;
const MOST_BITS = 16;

/**
 * One tapered length. `growth` is the manual's pg: half a bit a stage, as noise grows, rounded up. The sums are divided
 * by the rest of n, so that no value grows by more.
 */
function lengthRow(stages: number) {
  const n = 2 ** stages;
  const growth = Math.ceil(stages / 2);
  return { n, growth, divisor: n / 2 ** growth, mMax: MOST_BITS - growth };
}

export const TAPERED_LENGTHS = Array.from({ length: 9 }, (_, i) => lengthRow(i + 1));

export interface TaperedRoutine extends Routine {
  tapered: { direction: 'forward' | 'inverse'; n: number; len: 'S' | 'L'; m: number; divisor: number };
}

function routinesOf(
  row: (typeof TAPERED_LENGTHS)[number],
  direction: 'forward' | 'inverse',
  len: 'S' | 'L',
): TaperedRoutine[] {
  const { n, divisor, growth } = row;
  const family = direction === 'forward' ? 'CF_FFT_T' : 'CI_FFT_T';
  const short = len === 'S';
  return Array.from({ length: (short ? row.mMax : MOST_BITS) - FEWEST_BITS + 1 }, (_, i) => FEWEST_BITS + i).map(
    (m) => ({
      name: `${family}_${n}_${len}_IN_${m}`,
      family,
      package: 'fft',
      entry: 'tapered',
      template: 'fft/tapered.ts',
      precision: precisionNamed(short ? 'I2' : 'I3'),
      tapered: { direction, n, len, m, divisor },
      ifail: [],
      bindings: {
        LENGTH: { n, divisor },
        INVERSE: direction === 'inverse',
        TRANSFORM: new Imported(short ? 'taperedShort' : 'taperedLong', './dap/tapered.js'),
      },
      texts: {
        DIRECTION: direction,
        SIGN: direction === 'forward' ? '−' : '+',
        N: `${n}`,
        M: `${m}`,
        NF: `${divisor}`,
        DEPTH: `${2 * n + 2}`,
        LIMIT: `${2 ** (m - 1) - 1}`,
        OUTPUT_BITS: `${m + growth}`,
        EXAMPLE_BIN: `${64 / divisor}`,
        ACCURACY: `It is computed in ${short ? '16-bit fixed point' : 'single precision'}. ${TAPERED_PROMISES[len]}`,
      },
    }),
  );
}

export const TAPERED_ROUTINES: TaperedRoutine[] = (['forward', 'inverse'] as const).flatMap((direction) =>
  TAPERED_LENGTHS.flatMap((row) => [...routinesOf(row, direction, 'S'), ...routinesOf(row, direction, 'L')]),
);
