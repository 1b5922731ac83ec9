// Transforms lines that lie side by side. Neighbours already fill a vector, so nothing is transposed.

import type { Samples } from '@dsplib/core/internal';
import {
  bindArray,
  blockBytes,
  copyIn,
  copyOut,
  engines,
  heap,
  type Operand,
  partBytes,
  select,
  staging,
  widestFilled,
  withOwnScratch,
} from '@dsplib/core/internal';
import { bandsDouble, bandsSingle } from '../generated/kernels.js';
import { byView, type Layout, layoutOf, newRoute, type Route } from '../steps/route.js';
import { type AxisPlan, type AxisTransform, areDirect } from './axis-transform.js';
import type { FloatArray } from './types.js';

const NARROWEST = 32;
const WIDEST_WANTED = 256;
const MOST_VALUES = 1 << 20;

/** A job's strides are 32-bit numbers. */
const LARGEST_DIRECT_BYTES = 2 ** 31 - 1;

/** Fewer columns would leave most lanes empty. */
const FEWEST = 3;

/** Whether a bounded block can hold all the columns, or enough to copy them in bulk. */
export function suitsColumns({ inner, transform }: AxisTransform): boolean {
  return (
    inner >= FEWEST &&
    Math.max(transform.reads, transform.writes) * Math.max(Math.min(inner, NARROWEST), 8) <= MOST_VALUES
  );
}

/** A band should stay in the second cache. */
const BAND_BYTES = 1 << 19;
const NARROWEST_BAND_BYTES = 64;
const WIDEST_BAND_BYTES = 512;

/** A job whose tiles are bands of `width` neighbouring columns, in rows that begin `rowBytes` apart. */
interface ColumnsJob {
  route: Route;
  width: number;
  from: Operand[];
  to: Operand[];
}

function columnsJob(axis: AxisTransform, layout: Layout, rowBytes: number, width: number): ColumnsJob {
  const { transform, inputParts, outputParts } = axis;
  const route = newRoute(layout);
  const { job, bytes, lanes, pointBytes } = route;
  const areas = (parts: number, points: number) =>
    Array.from({ length: parts }, () =>
      job.area({
        tileStride: width * bytes,
        pointStride: rowBytes,
        tileBytes: (points - 1) * rowBytes + width * bytes,
      }),
    );
  const [from, to] = [areas(inputParts, transform.reads), areas(outputParts, transform.writes)];
  if (width === lanes) {
    transform.addSteps(route, from, to);
    return { route, width, from, to };
  }
  const { gather, scatter } = byView(route, bandsSingle, bandsDouble);
  const vectors = Math.ceil(width / lanes);
  const pitch = partBytes(Math.max(transform.reads, transform.writes) * pointBytes);
  const bands = Array.from({ length: Math.max(inputParts, outputParts) }, () =>
    job.scratch((vectors * pitch) / pointBytes, pointBytes),
  );
  for (const [i, area] of from.entries()) gather(job, area, bands[i], transform.reads, width, pitch);
  for (let vector = 0; vector < vectors; vector++) {
    const parts = bands.map((band) => select(band, 0, 1, vector * pitch));
    withOwnScratch(job, () => transform.addSteps(route, parts.slice(0, inputParts), parts.slice(0, outputParts)));
  }
  for (const [i, area] of to.entries()) scatter(job, area, bands[i], transform.writes, width, pitch);
  return { route, width, from, to };
}

/** How many columns to take together. One vector will do if its cache lines last until its neighbour's turn. */
function bandWidth({ lanes, bytes }: Layout, height: number, rowBytes: number): number {
  // Rows that lie a round number of bytes apart share a few cache sets.
  if (height <= (rowBytes % 256 === 0 ? 4 : 256)) return lanes;
  const fitting = 2 ** Math.floor(Math.log2(BAND_BYTES / (2 * height)));
  return Math.min(Math.max(fitting, NARROWEST_BAND_BYTES), WIDEST_BAND_BYTES) / bytes;
}

export class ColumnsPlan implements AxisPlan {
  readonly readsFirst = false;
  private readonly layout: Layout;
  /** The jobs for a slab as the user lays it out: for its whole bands, and for any columns left over. */
  private readonly inPlace: ColumnsJob[] = [];
  /** The job for a block of some of its columns. */
  private readonly inBlock: ColumnsJob;
  private readonly blockWidth: number;
  private readonly blockRowBytes: number;

  constructor(private readonly axis: AxisTransform) {
    const { transform, view, length, inner } = axis;
    const bytes = view === 'f32' ? 4 : 8;
    const layout = layoutOf(widestFilled(engines(), inner, bytes), view, false);
    const height = Math.max(transform.reads, transform.writes);
    const band = Math.min(bandWidth(layout, height, inner * bytes), layout.lanes * Math.ceil(inner / layout.lanes));
    const wanted = Math.min(Math.max(WIDEST_WANTED, blockBytes() / bytes / height), MOST_VALUES / height);
    this.layout = layout;
    this.blockWidth = Math.min(inner, NARROWEST * Math.max(1, Math.floor(wanted / NARROWEST)));
    // An odd number of cache lines, so that a column's points fall in different sets.
    this.blockRowBytes = 64 * (Math.ceil((this.blockWidth * bytes) / 64) | 1);
    this.inBlock = columnsJob(axis, layout, this.blockRowBytes, layout.lanes);
    if (transform.reads > length || height * inner * bytes > LARGEST_DIRECT_BYTES) return;
    for (const width of [inner >= band ? band : 0, inner % band])
      if (width > 0) this.inPlace.push(columnsJob(axis, layout, inner * bytes, width));
  }

  run(caller: string, inputs: Samples[], outputs: FloatArray[]): void {
    const { outer, inner } = this.axis;
    const direct = this.inPlace.length > 0 && areDirect(this.layout, inputs, outputs);
    try {
      for (let slab = 0; slab < outer; slab++) {
        if (direct) this.runDirect(caller, inputs, outputs, slab);
        else if (this.inPlace.length > 0 && this.blockWidth === inner) this.runWholeSlab(caller, inputs, outputs, slab);
        else
          for (let first = 0; first < inner; first += this.blockWidth)
            this.runBlock(caller, inputs, outputs, slab, first);
      }
    } finally {
      staging.done();
    }
  }

  /** `bind` places a job's areas, so many columns into the slab. */
  private runBands(caller: string, bind: (bands: ColumnsJob, first: number) => void): void {
    let first = 0;
    for (const bands of this.inPlace) {
      const tiles = Math.floor((this.axis.inner - first) / bands.width);
      bind(bands, first);
      bands.route.job.run(caller, tiles);
      first += tiles * bands.width;
    }
  }

  private runDirect(caller: string, inputs: Samples[], outputs: FloatArray[], slab: number): void {
    const { length, inner, transform } = this.axis;
    this.runBands(caller, ({ route: { job }, from, to }, first) => {
      for (const [i, input] of inputs.entries()) bindArray(job, from[i], input.subarray(slab * length * inner + first));
      for (const [i, output] of outputs.entries())
        bindArray(job, to[i], output.subarray(slab * transform.writes * inner + first));
    });
  }

  private runWholeSlab(caller: string, inputs: Samples[], outputs: FloatArray[], slab: number): void {
    const { view, length, inner, transform } = this.axis;
    const { reads, writes } = transform;
    const { bytes } = this.layout;
    const pitch = partBytes(Math.max(reads, writes) * inner * bytes);
    const block = staging.reserve(pitch * Math.max(inputs.length, outputs.length), caller);
    for (const [part, source] of inputs.entries())
      copyIn(source, slab * length * inner, 1, heap()[view], (block + part * pitch) / bytes, reads * inner);
    this.runBands(caller, ({ route: { job }, from, to }, first) => {
      for (const areas of [from, to])
        for (const [part, area] of areas.entries())
          job.bind(area, block + part * pitch + first * bytes, pitch - first * bytes);
    });
    for (const [part, target] of outputs.entries())
      copyOut(heap()[view], (block + part * pitch) / bytes, target, slab * writes * inner, 1, writes * inner);
  }

  private runBlock(caller: string, inputs: Samples[], outputs: FloatArray[], slab: number, first: number): void {
    const { view, length, inner, transform } = this.axis;
    const { reads, writes } = transform;
    const { route, width, from, to } = this.inBlock;
    const { job, bytes } = route;
    const pitch = partBytes(Math.max(reads, writes) * this.blockRowBytes);
    const block = staging.reserve(pitch * Math.max(inputs.length, outputs.length), caller);
    const cellOf = (part: number, k: number) => (block + part * pitch + k * this.blockRowBytes) / bytes;
    const count = Math.min(this.blockWidth, inner - first);
    const given = Math.min(reads, length);
    for (const areas of [from, to])
      for (const [part, area] of areas.entries()) job.bind(area, block + part * pitch, pitch);
    for (const [part, source] of inputs.entries()) {
      const cells = heap()[view].fill(0, cellOf(part, given), cellOf(part, reads));
      for (let k = 0; k < given; k++)
        copyIn(source, (slab * length + k) * inner + first, 1, cells, cellOf(part, k), count);
    }
    job.run(caller, Math.ceil(count / width));
    for (const [part, target] of outputs.entries()) {
      const cells = heap()[view];
      for (let k = 0; k < writes; k++)
        copyOut(cells, cellOf(part, k), target, (slab * writes + k) * inner + first, 1, count);
    }
  }
}
