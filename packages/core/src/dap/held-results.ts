// Integer results wait outside their arrays until all of them are known to fit. Only the integer codecs name this file,
// so a program in floating point bundles none of it.
import { copyCells, heap, type Operand, ReusableBlock } from '../engine/index.js';
import { DapOverflowError } from '../errors.js';
import type { Block } from './array-block.js';
import { type ArrayJob, laneArea, type Which } from './array-job.js';
import type { MatrixArray } from './dap.js';

const waiting = /* @__PURE__ */ new ReusableBlock();

/** The first of `count` lanes at `address` whose mask is set, or −1. */
export function firstSetLane(address: number, count: number, laneBytes: number): number {
  const { i16 } = heap();
  for (let lane = 0; lane < count; lane++) if (i16[(address + lane * laneBytes) / 2]) return lane;
  return -1;
}

export class HeldResults {
  /** Where the encoding steps mark the data sets that overflow. */
  readonly overflows: Operand;
  private readonly results: { which: Which; area: Operand }[] = [];

  constructor(private readonly arrays: ArrayJob) {
    this.overflows = laneArea(arrays);
  }

  /** Where the job is to store an array's new points, or its old ones if the codec keeps those. */
  placeFor(which: Which): Operand {
    const area = this.arrays.storedArea(this.arrays.points);
    this.results.push({ which, area });
    return area;
  }

  /** On overflow it throws, and leaves the arrays as they were. */
  run(routine: string, tiles: number, X: MatrixArray, Y: MatrixArray): void {
    const { results } = this;
    const { job, vectorBytes, points, codec } = this.arrays;
    const storedTiles = Math.ceil((X.batch * X.format.laneBytes) / vectorBytes);
    const resultBytes = storedTiles * points * vectorBytes;
    const flagBytes = 64 * Math.ceil((tiles * vectorBytes) / 64);
    const flags = waiting.reserve(flagBytes + results.length * resultBytes, routine);
    try {
      job.bind(this.overflows, flags, flagBytes);
      for (let i = 0; i < results.length; i++)
        job.bind(results[i].area, flags + flagBytes + i * resultBytes, resultBytes);
      heap().i32.fill(0, flags / 4, (flags + flagBytes) / 4);
      job.run(routine, tiles);
      const pe = firstSetLane(flags, X.batch, codec.laneBytes);
      const areHeldValuesWanted = codec.keepsOld ? pe >= 0 : pe < 0;
      for (let i = 0; areHeldValuesWanted && i < results.length; i++)
        this.commit(flags + flagBytes + i * resultBytes, results[i].which === 'X' ? X : Y, storedTiles);
      if (pe >= 0) throw new DapOverflowError(routine, X.precision, pe);
    } finally {
      waiting.done();
    }
  }

  private commit(from: number, array: MatrixArray, storedTiles: number): void {
    const { i32, shared } = heap();
    const { points, vectorBytes } = this.arrays;
    const pointCells = vectorBytes / 4;
    const run = array.depth === points ? storedTiles : 1;
    for (let tile = 0; tile < storedTiles; tile += run) {
      const start = from / 4 + pointCells * points * tile;
      const end = start + pointCells * points * run;
      const target = (array.block as Block).address / 4 + pointCells * array.depth * tile;
      // copyWithin allocates nothing, but is slow in shared memory.
      if (shared) copyCells(i32.subarray(start, end), i32, target);
      else i32.copyWithin(target, start, end);
    }
  }
}
