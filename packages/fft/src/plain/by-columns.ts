// Transforms lines that lie side by side. Neighbours already fill a vector, so nothing is transposed.

import type { Samples } from '@dsplib/core/internal';
import {
  blockBytes,
  copyIn,
  copyOut,
  engines,
  heap,
  type Operand,
  partBytes,
  staging,
  widestFilled,
} from '@dsplib/core/internal';
import { layoutOf, newRoute, type Route } from '../steps/route.js';
import { type AxisPlan, type AxisTransform, areDirect } from './axis-transform.js';
import type { FloatArray } from './types.js';

const NARROWEST = 32;
const WIDEST_WANTED = 256;
const MOST_VALUES = 1 << 20;

/** A job's strides are 32-bit numbers. */
const LARGEST_DIRECT_BYTES = 2 ** 31 - 1;

/** Whether a bounded block can hold enough columns to copy them in bulk. */
export function suitsColumns({ inner, transform }: AxisTransform): boolean {
  return inner >= NARROWEST && Math.max(transform.reads, transform.writes) * NARROWEST <= MOST_VALUES;
}

/** A job whose tiles are neighbouring columns of rows that begin `rowBytes` apart. */
interface ColumnsJob {
  route: Route;
  from: Operand[];
  to: Operand[];
}

function columnsJob({ transform, view, inner, inputParts, outputParts }: AxisTransform, rowBytes: number): ColumnsJob {
  const route = newRoute(layoutOf(widestFilled(engines(), inner, view === 'f32' ? 4 : 8), view, false));
  const { vectorBytes } = route.engine;
  const areas = (parts: number, points: number) =>
    Array.from({ length: parts }, () =>
      route.job.area({
        tileStride: vectorBytes,
        pointStride: rowBytes,
        tileBytes: (points - 1) * rowBytes + vectorBytes,
      }),
    );
  const [from, to] = [areas(inputParts, transform.reads), areas(outputParts, transform.writes)];
  transform.addSteps(route, from, to);
  return { route, from, to };
}

export class ColumnsPlan implements AxisPlan {
  readonly readsFirst = false;
  private readonly staged: ColumnsJob;
  private readonly direct: ColumnsJob | undefined;
  /** How many columns a block has, and the bytes from one of its rows to the next. */
  private readonly width: number;
  private readonly rowBytes: number;

  constructor(private readonly axis: AxisTransform) {
    const { transform, view, length, inner } = axis;
    const bytes = view === 'f32' ? 4 : 8;
    const height = Math.max(transform.reads, transform.writes);
    const wanted = Math.min(Math.max(WIDEST_WANTED, blockBytes() / bytes / height), MOST_VALUES / height);
    this.width = Math.min(inner, NARROWEST * Math.floor(wanted / NARROWEST));
    // An odd number of cache lines, so that a column's points fall in different sets.
    this.rowBytes = 64 * (Math.ceil((this.width * bytes) / 64) | 1);
    this.staged = columnsJob(axis, this.rowBytes);
    const suitsDirect = transform.reads <= length && height * inner * bytes <= LARGEST_DIRECT_BYTES;
    this.direct = suitsDirect && this.staged.route.engine.native ? columnsJob(axis, inner * bytes) : undefined;
  }

  run(caller: string, inputs: Samples[], outputs: FloatArray[]): void {
    const { direct, axis } = this;
    const { outer, length, inner, transform } = axis;
    const { lanes } = this.staged.route;
    const tiles = direct && areDirect(direct.route, inputs, outputs) ? Math.floor(inner / lanes) : 0;
    try {
      for (let slab = 0; slab < outer; slab++) {
        if (direct && tiles > 0) {
          const { route, from, to } = direct;
          for (const [i, input] of inputs.entries())
            route.job.bindArray(from[i], input.subarray(slab * length * inner));
          for (const [i, output] of outputs.entries())
            route.job.bindArray(to[i], output.subarray(slab * transform.writes * inner));
          route.job.run(caller, tiles);
        }
        for (let first = tiles * lanes; first < inner; first += this.width)
          this.runBlock(caller, inputs, outputs, slab, first);
      }
    } finally {
      staging.done();
    }
  }

  private runBlock(caller: string, inputs: Samples[], outputs: FloatArray[], slab: number, first: number): void {
    const { view, length, inner, transform } = this.axis;
    const { reads, writes } = transform;
    const { route, from, to } = this.staged;
    const { job, bytes, lanes } = route;
    const pitch = partBytes(Math.max(reads, writes) * this.rowBytes);
    const block = staging.reserve(pitch * Math.max(inputs.length, outputs.length), caller);
    const cellOf = (part: number, k: number) => (block + part * pitch + k * this.rowBytes) / bytes;
    const count = Math.min(this.width, inner - first);
    const given = Math.min(reads, length);
    for (const areas of [from, to])
      for (const [part, area] of areas.entries()) job.bind(area, block + part * pitch, pitch);
    for (const [part, source] of inputs.entries()) {
      const cells = heap()[view].fill(0, cellOf(part, given), cellOf(part, reads));
      for (let k = 0; k < given; k++)
        copyIn(source, (slab * length + k) * inner + first, 1, cells, cellOf(part, k), count);
    }
    job.run(caller, Math.ceil(count / lanes));
    for (const [part, target] of outputs.entries()) {
      const cells = heap()[view];
      for (let k = 0; k < writes; k++)
        copyOut(cells, cellOf(part, k), target, (slab * writes + k) * inner + first, 1, count);
    }
  }
}
