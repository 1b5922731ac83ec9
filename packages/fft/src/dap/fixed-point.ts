// Plans the 16-bit transforms of the tapered S routines.
import { cosTurn, heap, type Job, type Operand, sinTurn, type TableRecipe, tableCache } from '@dsplib/core/internal';
import type { Parts } from '../engine/packed-roots.js';
import { taperedFixedPoint } from '../generated/kernels.js';
import { ROW_BYTES, TWIDDLE_BITS, TWIDDLE_BYTES } from './fixed-point-layout.js';

const tables = /* @__PURE__ */ tableCache();

function reverseBaseFour(value: number, digits: number): number {
  let reversed = 0;
  for (let digit = 0; digit < digits; digit++) reversed = 4 * reversed + ((value >> (2 * digit)) & 3);
  return reversed;
}

/** The last pass's rows of twiddles, which the others share, then where the first pass puts each of its results. */
function tableRecipe(n: number, fours: number, pointBytes: number): TableRecipe {
  const placesAt = (n / 4) * ROW_BYTES;
  const count = 4 ** fours;
  return {
    bytes: placesAt + 4 * count,
    fill(table) {
      const { i16, i32 } = heap();
      for (let k = 0, at = table; k < n / 4; k++) {
        for (let q = 1; q < 4; q++, at += TWIDDLE_BYTES) {
          const [cos, sin] = [cosTurn(q * k, n), sinTurn(-q * k, n)].map((x) => Math.round(x * 2 ** TWIDDLE_BITS));
          i16.set([cos, -sin, sin, cos], at / 2);
        }
      }
      for (let j = 0; j < count; j++)
        i32[(table + placesAt) / 4 + j] = reverseBaseFour(j, fours) * (n / count) * pointBytes;
    },
  };
}

/** The forward transform over `divisor`. `data` is the whole array that `to` lies in. */
export function addFixedPointTransform(
  job: Job,
  data: Operand,
  from: Parts,
  to: Parts,
  n: number,
  divisor: number,
): void {
  if (n === 2) {
    taperedFixedPoint.twoPoints(job, ...from, ...to);
    return;
  }
  const fours = Math.max(1, Math.floor(Math.log2(n) / 2) - 1);
  const firstRadix = n / 4 ** fours;
  const pointBytes = 2 * job.engine.vectorBytes;
  const table = tables(`${n} ${pointBytes}`, () => tableRecipe(n, fours, pointBytes));
  const work = job.workspace(n, pointBytes);
  taperedFixedPoint.transform(job, data, ...from, ...to, work, table, n, firstRadix, fours, Math.log2(divisor));
}
