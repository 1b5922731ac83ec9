// A job on MatrixArrays. Its kernels see only the arithmetic's own values: this file adds the steps that convert from
// and to the stored precision, and holds integer results back until all of them are known to fit.
import { copyCells, type Engine, heap, Job, type Operand, ReusableBlock, remembering } from '../engine/index.js';
import { DapOverflowError } from '../errors.js';
import type { Block } from './array-block.js';
import type { MatrixArray } from './dap.js';
import type { Format } from './format.js';

/** Converts between one precision and one arithmetic. The generator makes these. */
export interface Codec {
  /** A tile has a data set for each `laneBytes` of a vector. One of its points takes `pointVectors` vectors. */
  laneBytes: number;
  pointVectors: number;
  /** Missing where the arithmetic can work on the stored vectors as they are. */
  decode?(job: Job, stored: Operand, values: Operand, points: number): void;
  /** Rounds, and saturates. It sets a tile's lanes in `overflows` where an integer did not fit. */
  encode?(job: Job, values: Operand, stored: Operand, overflows: Operand, points: number): void;
}

/** Which of a routine's one or two arrays is meant. */
export type Which = 'X' | 'Y';

interface Result {
  which: Which;
  values: Operand;
  /** Where it waits, if it is held back. */
  held?: Operand;
}

const heldBack = /* @__PURE__ */ new ReusableBlock();

/** A job on the first `points` points of arrays of one shape. */
export class ArrayJob {
  readonly job: Job;
  readonly vectorBytes: number;
  /** The bytes of one point of a tile, in the arithmetic. */
  readonly pointBytes: number;
  /** The arrays as they are stored. */
  readonly stored: Record<Which, Operand>;
  /** Any further area, which the routine binds itself. */
  extra: Operand | undefined = undefined;
  private readonly results: Result[] = [];
  private readonly decoded: Partial<Record<Which, Operand>> = {};
  private overflows: Operand | undefined = undefined;

  constructor(
    engine: Engine,
    private readonly format: Format,
    readonly codec: Codec,
    readonly points: number,
    depthOfX: number,
    depthOfY: number,
  ) {
    this.job = new Job(engine);
    this.vectorBytes = engine.vectorBytes;
    this.pointBytes = engine.vectorBytes * codec.pointVectors;
    const X = this.storedArea(depthOfX);
    this.stored = { X, Y: depthOfY > 0 ? this.storedArea(depthOfY) : X };
  }

  /** Where a kernel can read the array's first `length` points. */
  input(which: Which, length = this.points): Operand {
    if (!this.codec.decode) return this.stored[which];
    const values = this.job.scratch(length, this.pointBytes);
    this.codec.decode(this.job, this.stored[which], values, length);
    if (length === this.points) this.decoded[which] = values;
    return values;
  }

  /** Where a kernel must write the array's new points. It may be the very place that `input` gave. */
  output(which: Which): Operand {
    const inPlace = !this.codec.decode && !this.format.integer;
    const values = inPlace
      ? this.stored[which]
      : (this.decoded[which] ?? this.job.scratch(this.points, this.pointBytes));
    this.results.push({ which, values, held: undefined });
    return values;
  }

  /** An area with a vector for each tile, and so a lane of the arithmetic for each data set. */
  laneArea(): Operand {
    const { vectorBytes } = this;
    return this.job.area({ tileStride: vectorBytes, pointStride: vectorBytes, tileBytes: vectorBytes });
  }

  /** Adds the last steps, which store the results. */
  finish(holdBack: boolean): void {
    const { job, codec, points, results } = this;
    if (holdBack && results.length > 0) this.overflows = this.laneArea();
    for (const result of results) {
      if (holdBack) result.held = this.storedArea(points);
      const overflows = this.overflows ?? job.workspace(1, this.vectorBytes);
      codec.encode?.(job, result.values, result.held ?? this.stored[result.which], overflows, points);
    }
  }

  /** On integer overflow it throws, and stores nothing. */
  run(routine: string, X: MatrixArray, Y: MatrixArray = X): void {
    const { job, stored } = this;
    const x = X.block as Block;
    const y = Y.block as Block;
    job.bind(stored.Y, y.address, y.bytes);
    job.bind(stored.X, x.address, x.bytes);
    const tiles = Math.ceil((X.batch * this.codec.laneBytes) / this.vectorBytes);
    if (!this.overflows) {
      job.run(routine, tiles);
      return;
    }
    try {
      this.runHoldingBack(routine, tiles, X, Y);
    } finally {
      heldBack.done();
    }
  }

  private storedArea(depth: number): Operand {
    const { vectorBytes, points, codec, format } = this;
    const split = Math.log2(codec.laneBytes / format.laneBytes);
    return this.job.area({
      tileStride: depth * vectorBytes,
      pointStride: vectorBytes,
      tileBytes: points * vectorBytes,
      split,
    });
  }

  private runHoldingBack(routine: string, tiles: number, X: MatrixArray, Y: MatrixArray): void {
    const { job, results, vectorBytes } = this;
    const storedTiles = Math.ceil((X.batch * this.format.laneBytes) / vectorBytes);
    const resultBytes = storedTiles * this.points * vectorBytes;
    const flagBytes = 64 * Math.ceil((tiles * vectorBytes) / 64);
    const flags = heldBack.reserve(flagBytes + results.length * resultBytes, routine);
    job.bind(this.overflows as Operand, flags, flagBytes);
    for (let i = 0; i < results.length; i++)
      job.bind(results[i].held as Operand, flags + flagBytes + i * resultBytes, resultBytes);
    heap().i32.fill(0, flags / 4, (flags + flagBytes) / 4);
    job.run(routine, tiles);
    const pe = firstSetLane(flags, X.batch, this.codec.laneBytes);
    if (pe >= 0) throw new DapOverflowError(routine, X.precision, pe);
    for (let i = 0; i < results.length; i++)
      this.commit(flags + flagBytes + i * resultBytes, results[i].which === 'X' ? X : Y, storedTiles);
  }

  private commit(from: number, array: MatrixArray, storedTiles: number): void {
    const { i32, shared } = heap();
    const { points } = this;
    const pointCells = this.vectorBytes / 4;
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

/** The first of `count` lanes at `address` whose mask is set, or −1. */
export function firstSetLane(address: number, count: number, laneBytes: number): number {
  const { i16 } = heap();
  for (let lane = 0; lane < count; lane++) if (i16[(address + lane * laneBytes) / 2]) return lane;
  return -1;
}

/** Adds a routine's steps. It must be one function for all calls, and depend on nothing but its arguments. */
export type ArraySteps<A, B> = (arrays: ArrayJob, a: A, b: B) => void;

const rememberedJob = /* @__PURE__ */ remembering(
  (
    points: number,
    addSteps: ArraySteps<unknown, unknown>,
    codec: Codec,
    engine: Engine,
    format: Format,
    holdBack: boolean,
    depthOfX: number,
    depthOfY: number,
    a: unknown,
    b: unknown,
  ) => {
    const arrays = new ArrayJob(engine, format, codec, points, depthOfX, depthOfY);
    addSteps(arrays, a, b);
    arrays.finish(holdBack);
    return arrays;
  },
);

/** The job for arrays shaped like these. A recent call with the same arguments has left it ready. */
export function arrayJob<A, B = void>(
  addSteps: ArraySteps<A, B>,
  codec: Codec,
  points: number,
  X: MatrixArray,
  Y: MatrixArray | undefined,
  a: A,
  b?: B,
): ArrayJob {
  const { engine, format, depth } = X;
  const holdBack = format.integer && X.dap.overflow === 'throw';
  const steps = addSteps as ArraySteps<unknown, unknown>;
  return rememberedJob(points, steps, codec, engine, format, holdBack, depth, Y ? Y.depth : 0, a, b);
}
