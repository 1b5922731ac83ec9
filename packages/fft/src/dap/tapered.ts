// The tapered FFTs. They check nothing about the values, and work inside one array.
import { DsplibError, type MatrixArray } from '@dsplib/core';
import {
  type ArrayJob,
  arrayJob,
  type Codec,
  checkArray,
  codecI3Single,
  heap,
  type Job,
  type Operand,
  refuse,
  select,
  tableCache,
} from '@dsplib/core/internal';
import { singleCoefficients } from '../engine/coefficients.js';
import type { Parts } from '../engine/packed-roots.js';
import { planFor } from '../engine/plan.js';
import { powerOfTwoSingle, reordering } from '../generated/kernels.js';
import { addFixedPointTransform } from './fixed-point.js';

/** What the catalogue says of one length. */
export interface TaperedLength {
  n: number;
  /** NF: the sums are divided by this. */
  divisor: number;
}

function checkFlag(routine: string, name: string, flag: number, highest: number): void {
  if (Number.isInteger(flag) && flag >= 0 && flag <= highest) return;
  refuse(routine, name, flag, `use an integer from 0 to ${highest}`);
}

export function checkTapered(
  routine: string,
  precision: MatrixArray['precision'],
  n: number,
  DATA: MatrixArray,
  INFLAG: number,
  OUTFLAG: number,
): void {
  checkArray(routine, precision, 'DATA', DATA);
  if (DATA.depth < 2 * n + 2) {
    throw new DsplibError(`${routine}: DATA has depth ${DATA.depth}; make it at least 2n + 2 = ${2 * n + 2} deep.`);
  }
  checkFlag(routine, 'INFLAG', INFLAG, 3);
  checkFlag(routine, 'OUTFLAG', OUTFLAG, 1);
}

const digitReversals = /* @__PURE__ */ tableCache();

/** Where each point lies in digit-reversed order. Its digits are octal, from the top; the last may be shorter. */
function digitReversal(n: number): Operand {
  return digitReversals(n, () => ({
    bytes: 4 * n,
    fill(table) {
      for (let k = 0; k < n; k++) {
        let place = 0;
        for (let rest = n; rest > 1; rest /= 8) {
          const digit = Math.floor((k % rest) / Math.max(1, rest / 8));
          place += digit * (n / rest);
        }
        heap().i32[table / 4 + k] = place;
      }
    },
  }));
}

/** A call's direction and flags, as one number by which to find its job. */
const modeOf = (inverse: boolean, INFLAG: number, OUTFLAG: number) => INFLAG + 4 * OUTFLAG + (inverse ? 8 : 0);

/** Where a transform reads and writes. An inverse is a forward transform with the real and imaginary parts swapped. */
function partsOf(job: Job, n: number, mode: number, data: Operand): [from: Parts, to: Parts] {
  const [inputSeparated, inputInOrder, outputSeparated, inverse] = [1, 2, 4, 8].map((bit) => (mode & bit) > 0);
  // Part 0 is the real one.
  const partOf = (part: number, separated: boolean) => (separated ? select(data, part * n) : select(data, part, 2));
  const input = (part: number) => {
    if (inputInOrder) return partOf(part, inputSeparated);
    const ordered = job.scratch(n, job.engine.vectorBytes);
    reordering.gather(job, partOf(part, inputSeparated), ordered, digitReversal(n), n);
    return ordered;
  };
  const [re, im] = inverse ? [1, 0] : [0, 1];
  return [
    [input(re), input(im)],
    [partOf(re, outputSeparated), partOf(im, outputSeparated)],
  ];
}

/** Fixed point works on the stored vectors as they are. */
const FIXED_POINT: Codec = { laneBytes: 2, pointVectors: 1 };

function addShort({ job, stored }: ArrayJob, { n, divisor }: TaperedLength, mode: number): void {
  addFixedPointTransform(job, stored.X, ...partsOf(job, n, mode, stored.X), n, divisor);
}

/** The S routines: 16-bit fixed point. */
export function taperedShort(
  routine: string,
  length: TaperedLength,
  inverse: boolean,
  DATA: MatrixArray,
  INFLAG: number,
  OUTFLAG: number,
): void {
  arrayJob(addShort, FIXED_POINT, 2 * length.n, DATA, undefined, length, modeOf(inverse, INFLAG, OUTFLAG)).run(
    routine,
    DATA,
  );
}

function addLong(arrays: ArrayJob, { n, divisor }: TaperedLength, mode: number): void {
  const { job, stored, points, vectorBytes } = arrays;
  const values = arrays.input('X');
  const [from, to] = partsOf(job, n, mode, values);
  const plan = planFor(n, singleCoefficients, vectorBytes);
  powerOfTwoSingle.transform(job, ...from, ...to, job.workspace(n, 2 * vectorBytes), plan, 1 / divisor);
  codecI3Single.encode(job, values, stored.X, job.workspace(1, vectorBytes), points);
}

/** The L routines: their results have at most 21 bits, which single precision holds. */
export function taperedLong(
  routine: string,
  length: TaperedLength,
  inverse: boolean,
  DATA: MatrixArray,
  INFLAG: number,
  OUTFLAG: number,
): void {
  arrayJob(addLong, codecI3Single, 2 * length.n, DATA, undefined, length, modeOf(inverse, INFLAG, OUTFLAG)).run(
    routine,
    DATA,
  );
}
