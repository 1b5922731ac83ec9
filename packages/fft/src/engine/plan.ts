// A plan is plain data: the passes of one length in the order in which they run, with their tables.
import { heap, type Operand, type TableRecipe, tableCache } from '@dsplib/core/internal';
import type { Coefficients } from './coefficients.js';
import { PASS_BYTES, PLAN_BYTES } from './plan-layout.js';
import { evenRadices } from './radices.js';

/** A stretch of the work buffer of this size goes through all its passes while it is in the first cache. */
const CACHED_BYTES = 16384;

/** Past this length, the next tile would push the work buffer out of the second cache. */
const LONGEST_READ_AHEAD = 4096;

interface Run {
  level: number;
  first: number;
  blocks: number;
}

/** Orders the middle passes depth first. `sizes[level]` is the length of the spectra that a level makes. */
function schedule(sizes: number[], pointBytes: number): Run[] {
  const runs: Run[] = [];
  const prepare = (level: number, first: number) => {
    if (level === 1 || sizes[level] * pointBytes <= CACHED_BYTES) {
      for (let below = 1; below < level; below++)
        runs.push({ level: below, first, blocks: sizes[level] / sizes[below] });
      return;
    }
    for (let part = first; part < first + sizes[level]; part += sizes[level - 1]) {
      prepare(level - 1, part);
      runs.push({ level: level - 1, first: part, blocks: 1 });
    }
  };
  prepare(sizes.length - 1, 0);
  return runs;
}

/** Where in the work buffer the first pass puts each of its subsequences: their numbers, with the digits reversed. */
function writePlaces(address: number, sizes: number[], pointBytes: number): void {
  const places = heap().i32.subarray(address / 4);
  places[0] = 0;
  for (let level = sizes.length - 1, known = 1; level > 0; level--) {
    const next = (known * sizes[level]) / sizes[level - 1];
    for (let j = known; j < next; j++) places[j] = places[j - known] + sizes[level - 1] * pointBytes;
    known = next;
  }
}

/** What passes of large odd radices add to a plan. It is kept apart so that powers of two bundle none of it. */
export interface GeneralPasses {
  kindOf(radix: number): number;
  /** It is 0 for a radix whose factors are in its code. */
  rootCount(radix: number): number;
  /** Writes the factors of the butterfly, in the order in which its loops read them. */
  writeRoots(address: number, radix: number, coefficients: Coefficients): void;
}

/** The bytes of a complex point in the work buffer. */
export function workPointBytes({ vectors }: Coefficients, vectorBytes: number): number {
  return 2 * vectors * vectorBytes;
}

function planRecipe(
  chosen: readonly number[],
  coefficients: Coefficients,
  vectorBytes: number,
  general?: GeneralPasses,
): TableRecipe {
  const rootCount = (radix: number) => general?.rootCount(radix) ?? 0;
  // A last pass of radix 1 only copies.
  const radices = chosen.length > 1 ? chosen : [...chosen, 1];
  const pointBytes = workPointBytes(coefficients, vectorBytes);
  let n = 1;
  const sizes = radices.map((radix) => (n *= radix));
  const runs = schedule(sizes, pointBytes);
  const last = radices.length - 1;
  const firstCount = n / radices[0];
  const { bytes } = coefficients;
  // A level has sizes[level] - sizes[level - 1] twiddles, so they follow one another.
  const twiddlesOf = (level: number) => PLAN_BYTES + 2 * bytes * sizes[level - 1];
  const rootsOf = (level: number) =>
    radices.slice(0, level).reduce((at, radix) => at + 2 * bytes * rootCount(radix), twiddlesOf(last + 1));
  const kindOf = (level: number) => general?.kindOf(radices[level]) ?? radices[level];
  const places = rootsOf(last + 1);
  const passes = places + 4 * firstCount;
  const middleButterflies = radices.slice(1, last).reduce((sum, radix) => sum + n / radix, 0);
  return {
    bytes: passes + PASS_BYTES * runs.length,
    fill(plan) {
      for (let level = 1, at = plan + twiddlesOf(1); level <= last; level++) {
        for (let k = 0; k < sizes[level - 1]; k++) {
          for (let q = 1; q < radices[level]; q++, at += 2 * bytes)
            coefficients.writeRoot(at, at + bytes, q * k, sizes[level]);
        }
        if (rootCount(radices[level])) general?.writeRoots(plan + rootsOf(level), radices[level], coefficients);
      }
      writePlaces(plan + places, sizes, pointBytes);
      // These two lists are in the order of PASS_FIELDS and PLAN_FIELDS.
      for (const [i, { level, first, blocks }] of runs.entries()) {
        const [offset, span] = [first * pointBytes, sizes[level - 1]];
        const pass = [kindOf(level), offset, span, blocks, twiddlesOf(level), radices[level], rootsOf(level)];
        heap().i32.set(pass, (plan + passes + i * PASS_BYTES) / 4);
      }
      const lastPass = [kindOf(last), sizes[last - 1], twiddlesOf(last)];
      const readAhead = last > 1 && n <= LONGEST_READ_AHEAD ? Math.floor((16 * n) / middleButterflies) : 0;
      const spare = n * pointBytes;
      heap().i32.set([kindOf(0), firstCount, places, runs.length, passes, ...lastPass, readAhead, spare], plan / 4);
    },
  };
}

const plans = /* @__PURE__ */ tableCache();

export function planOf(
  radices: number[],
  coefficients: Coefficients,
  vectorBytes: number,
  general?: GeneralPasses,
): Operand {
  return plans(`${radices} ${coefficients.name} ${vectorBytes}`, () =>
    planRecipe(radices, coefficients, vectorBytes, general),
  );
}

/** The plan for a power of two. */
export function planFor(n: number, coefficients: Coefficients, vectorBytes: number): Operand {
  return planOf(n > 1 ? evenRadices(n, vectorBytes) : [1], coefficients, vectorBytes);
}
