// A job on MatrixArrays, for kernels that work on the stored vectors as they are. converting-job.ts has the other kind.
import { type Engine, Job, type Operand, remembering } from '../engine/index.js';
import type { Block } from './array-block.js';
import type { ConvertingJob } from './converting-job.js';
import type { MatrixArray } from './dap.js';
import type { Format } from './format.js';
import type { HeldResults } from './held-results.js';

/** Converts between one precision and one arithmetic. The generator makes these. */
export interface Codec {
  /** A tile has a data set for each `laneBytes` of a vector. One of its points takes `pointVectors` vectors. */
  laneBytes: number;
  pointVectors: number;
  /** Missing where the arithmetic can work on the stored vectors as they are. */
  decode?(job: Job, stored: Operand, values: Operand, points: number): void;
  /** Rounds, and saturates. It sets a tile's lanes in `overflows` where an integer did not fit. */
  encode?(job: Job, values: Operand, stored: Operand, overflows: Operand, points: number, old?: Operand): void;
  /** Whether `encode` copies what it replaces to `old`. Results then need not wait, as an overflow can be undone. */
  keepsOld?: boolean;
  /** A codec names the classes that it needs, so that a bundle holds no others. One with `encode` needs this. */
  ConvertingJob?: typeof ConvertingJob;
  /** An integer codec needs this. */
  HeldResults?: typeof HeldResults;
}

/** Which of a routine's one or two arrays is meant. */
export type Which = 'X' | 'Y';

/** A job on the first `points` points of arrays of one shape. */
export class ArrayJob {
  readonly job: Job;
  readonly vectorBytes: number;
  /** The arrays as they are stored. */
  readonly stored: Record<Which, Operand>;
  /** Any further area, which the routine binds itself. */
  extra?: Operand;

  constructor(
    engine: Engine,
    readonly format: Format,
    readonly codec: Codec,
    readonly points: number,
    depthOfX: number,
    depthOfY: number,
  ) {
    this.job = new Job(engine);
    this.vectorBytes = engine.vectorBytes;
    const X = this.storedArea(depthOfX);
    this.stored = { X, Y: depthOfY > 0 ? this.storedArea(depthOfY) : X };
  }

  /** Where a kernel can read the array's first `_length` points. */
  input(which: Which, _length?: number): Operand {
    return this.stored[which];
  }

  /** Where a kernel must write the array's new points. It may be the very place that `input` gave. */
  output(which: Which): Operand {
    return this.stored[which];
  }

  /** Adds any last steps. */
  finish(_holdBack: boolean): void {}

  /** On integer overflow it throws, and stores nothing. */
  run(routine: string, X: MatrixArray, Y: MatrixArray = X): void {
    const { job, stored } = this;
    const x = X.block as Block;
    const y = Y.block as Block;
    job.bind(stored.Y, y.address, y.bytes);
    job.bind(stored.X, x.address, x.bytes);
    this.runTiles(routine, Math.ceil((X.batch * this.codec.laneBytes) / this.vectorBytes), X, Y);
  }

  protected runTiles(routine: string, tiles: number, _X: MatrixArray, _Y: MatrixArray): void {
    this.job.run(routine, tiles);
  }

  /** An area laid out like an array of this depth. */
  storedArea(depth: number): Operand {
    const { vectorBytes, points, codec, format } = this;
    const split = Math.log2(codec.laneBytes / format.laneBytes);
    return this.job.area({
      tileStride: depth * vectorBytes,
      pointStride: vectorBytes,
      tileBytes: points * vectorBytes,
      split,
    });
  }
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
    const arrays = new (codec.ConvertingJob ?? ArrayJob)(engine, format, codec, points, depthOfX, depthOfY);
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

/** An area with a vector for each tile, and so a lane of the arithmetic for each data set. */
export function laneArea({ job, vectorBytes }: ArrayJob): Operand {
  return job.area({ tileStride: vectorBytes, pointStride: vectorBytes, tileBytes: vectorBytes });
}
