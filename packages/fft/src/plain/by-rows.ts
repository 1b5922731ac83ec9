// Transforms lines as whole rows, one after another: in the array memory, or natively in the user's own arrays.

import type { Samples } from '@dsplib/core/internal';
import {
  bindArray,
  blockBytes,
  copyCells,
  copyIn,
  copyOut,
  heap,
  KeptView,
  type Operand,
  partBytes,
  staging,
} from '@dsplib/core/internal';
import { pointwiseCost, shuffleCost } from '../steps/costs.js';
import { cheapestLayout, type Layout, newRoute, type Route, rowKernelsOf, type View } from '../steps/route.js';
import { type AxisPlan, type AxisTransform, areDirect, type LineTransform } from './axis-transform.js';
import type { FloatArray } from './types.js';

/** A tile of rows this long would take too much memory. */
const LONGEST_ACROSS = 1 << 16;

/** The best layout for so many rows, each of which has `numbers` inputs and outputs in all. */
export function rowLayout(view: View, cost: LineTransform['cost'], numbers: number, rows: number): Layout {
  return cheapestLayout(view, (layout) => {
    const { along, lanes } = layout;
    if (along) return cost(layout) * rows;
    if (numbers > 4 * LONGEST_ACROSS) return Number.POSITIVE_INFINITY;
    // Rows shorter than a vector are transposed a number at a time.
    const transposing = pointwiseCost(layout, numbers, numbers < 4 * lanes ? 3 * lanes : 3 + shuffleCost(layout));
    return (cost(layout) + transposing) * Math.ceil(rows / lanes);
  });
}

/** Adds a transform of rows that lie one after another, with the transpositions that its layout needs. */
export function addRowSteps(
  route: Route,
  { reads, writes, addSteps }: Omit<LineTransform, 'cost'>,
  from: Operand[],
  to: Operand[],
): void {
  const { job, along, bytes, pointBytes } = route;
  if (along) {
    addSteps(route, from, to);
    return;
  }
  const { toLanes, toRows } = rowKernelsOf(route);
  const inputs = from.map(() => job.scratch(reads, pointBytes));
  const outputs = to.map((_, i) => (reads === writes && inputs[i]) || job.scratch(writes, pointBytes));
  for (const [i, input] of inputs.entries()) toLanes(job, from[i], input, reads, reads * bytes);
  addSteps(route, inputs, outputs);
  for (const [i, output] of outputs.entries()) toRows(job, to[i], output, writes, writes * bytes);
}

/** The job for so many rows, with an area for each part of its input and of its output. */
export function rowsJob(transform: LineTransform, view: View, rows: number, inputParts: number, outputParts: number) {
  const { reads, writes } = transform;
  const route = newRoute(rowLayout(view, transform.cost, inputParts * reads + outputParts * writes, rows));
  const { job, along, lanes, bytes } = route;
  const tileRows = along ? 1 : lanes;
  const areas = (parts: number, points: number) => {
    const tileBytes = tileRows * points * bytes;
    return Array.from({ length: parts }, () => job.area({ tileStride: tileBytes, pointStride: bytes, tileBytes }));
  };
  const [from, to] = [areas(inputParts, reads), areas(outputParts, writes)];
  addRowSteps(route, transform, from, to);
  return { route, from, to, tileRows };
}

/** Each thread's share of one part of a block, where copying and transforming go on at once. */
const PIPELINED_BYTES = 1 << 18;

/** Long rows and many threads must not multiply the memory that a batch takes. */
const MOST_PIPELINED_BYTES = 1 << 22;

/** How many tiles a block holds, when `workers` of Node's share the work with the caller. */
function blockTilesFor(tileBytes: number, workers: number): number {
  if (workers === 0) return Math.ceil(blockBytes() / tileBytes);
  return Math.min((workers + 1) * Math.ceil(PIPELINED_BYTES / tileBytes), Math.ceil(MOST_PIPELINED_BYTES / tileBytes));
}

const startOf = (line: number, length: number, inner: number) => (line - (line % inner)) * length + (line % inner);

export class RowsPlan implements AxisPlan {
  readonly readsFirst: boolean;
  private readonly route: Route;
  private readonly from: Operand[];
  private readonly to: Operand[];
  private readonly results = [new KeptView(), new KeptView()];
  private readonly rows: number;
  private readonly tileRows: number;
  private readonly blockRows: number;
  /** A block has a part for each input and output, this many bytes apart. */
  private readonly pitch: number;
  private readonly firstOutput: number;
  private readonly blockSize: number;
  private readonly pipelined: boolean;
  /** Whether the user's rows are just those that the job reads. */
  private readonly contiguous: boolean;

  constructor(private readonly axis: AxisTransform) {
    const { transform, view, outer, length, inner, inputParts, outputParts } = axis;
    const { reads, writes } = transform;
    this.rows = outer * inner;
    const { route, from, to, tileRows } = rowsJob(transform, view, this.rows, inputParts, outputParts);
    const { job, bytes } = route;
    [this.route, this.from, this.to, this.tileRows] = [route, from, to, tileRows];
    const tileBytes = this.tileRows * Math.max(reads, writes) * bytes;
    const workers = job.engine.native ? 0 : job.engine.threads() - 1;
    const blockTiles = Math.min(Math.ceil(this.rows / tileRows), blockTilesFor(tileBytes, workers));
    this.blockRows = tileRows * blockTiles;
    this.pipelined = workers > 0 && blockTiles > 1 && this.rows > this.blockRows;
    this.pitch = partBytes(blockTiles * tileBytes);
    // A tile's result can replace its input only where the two take the same room.
    this.firstOutput = reads === writes ? 0 : inputParts;
    this.blockSize = this.pitch * Math.max(inputParts, this.firstOutput + outputParts);
    this.contiguous = inner === 1 && reads === length;
    // A lone tile is also read in full before any of it is written.
    this.readsFirst = this.rows <= (job.engine.native ? this.tileRows : this.blockRows);
  }

  run(caller: string, inputs: Samples[], outputs: FloatArray[]): void {
    const { route, rows, tileRows } = this;
    const tiles = this.contiguous && areDirect(route, inputs, outputs) ? Math.floor(rows / tileRows) : 0;
    if (tiles > 0) {
      for (let i = 0; i < inputs.length; i++) bindArray(route.job, this.from[i], inputs[i]);
      for (let i = 0; i < outputs.length; i++) bindArray(route.job, this.to[i], outputs[i]);
      route.job.run(caller, tiles);
    }
    if (tiles * tileRows === rows) return;
    try {
      if (this.pipelined) this.runPipelined(caller, inputs, outputs);
      else this.runStaged(caller, inputs, outputs, tiles * tileRows);
    } finally {
      staging.done();
    }
  }

  private runStaged(caller: string, inputs: Samples[], outputs: FloatArray[], firstRow: number): void {
    const { rows, blockRows, blockSize } = this;
    const block = staging.reserve(blockSize, caller);
    for (let first = firstRow; first < rows; first += blockRows) {
      this.copyBlockIn(inputs, first, block);
      this.transformBlock(caller, first, block);
      this.copyBlockOut(block, first, outputs);
    }
  }

  /** Only the caller can reach the user's arrays. So it copies to and from one block while the workers transform another. */
  private runPipelined(caller: string, inputs: Samples[], outputs: FloatArray[]): void {
    const { rows, blockRows, blockSize } = this;
    const room = staging.reserve(2 * blockSize, caller);
    const blockOf = (first: number) => room + ((first / blockRows) % 2) * blockSize;
    this.copyBlockIn(inputs, 0, room);
    for (let first = 0; first < rows; first += blockRows) {
      const [previous, next] = [first - blockRows, first + blockRows];
      this.transformBlock(caller, first, blockOf(first), () => {
        if (previous >= 0) this.copyBlockOut(blockOf(previous), previous, outputs);
        if (next < rows) this.copyBlockIn(inputs, next, blockOf(next));
      });
      if (next >= rows) this.copyBlockOut(blockOf(first), first, outputs);
    }
  }

  private rowsFrom(first: number): number {
    return Math.min(this.blockRows, this.rows - first);
  }

  private transformBlock(caller: string, first: number, block: number, meanwhile?: () => void): void {
    const { from, to, pitch } = this;
    const { job } = this.route;
    for (let i = 0; i < from.length; i++) job.bind(from[i], block + i * pitch, pitch);
    for (let i = 0; i < to.length; i++) job.bind(to[i], block + (this.firstOutput + i) * pitch, pitch);
    job.run(caller, Math.ceil(this.rowsFrom(first) / this.tileRows), meanwhile);
  }

  private copyBlockIn(inputs: Samples[], first: number, block: number): void {
    for (let i = 0; i < inputs.length; i++)
      this.stageIn(inputs[i], first, this.rowsFrom(first), (block + i * this.pitch) / this.route.bytes);
  }

  private copyBlockOut(block: number, first: number, outputs: FloatArray[]): void {
    const results = block + this.firstOutput * this.pitch;
    for (let i = 0; i < outputs.length; i++)
      this.stageOut(i, (results + i * this.pitch) / this.route.bytes, first, this.rowsFrom(first), outputs[i]);
  }

  private stageIn(source: Samples, first: number, count: number, at: number): void {
    const { view, length, inner, transform } = this.axis;
    const { reads } = transform;
    const cells = view === 'f32' ? heap().f32 : heap().f64;
    if (this.contiguous) {
      copyIn(source, first * length, 1, cells, at, count * length);
      return;
    }
    if (reads > length) cells.fill(0, at, at + count * reads);
    for (let i = 0; i < count; i++)
      copyIn(source, startOf(first + i, length, inner), inner, cells, at + i * reads, Math.min(reads, length));
  }

  private stageOut(part: number, at: number, first: number, count: number, target: FloatArray): void {
    const { view, inner, transform } = this.axis;
    const { writes } = transform;
    if (inner === 1) copyCells(this.results[part].of(view, at, count * writes), target, first * writes);
    else
      for (let i = 0; i < count; i++)
        copyOut(heap()[view], at + i * writes, target, startOf(first + i, writes, inner), inner, writes);
  }
}
