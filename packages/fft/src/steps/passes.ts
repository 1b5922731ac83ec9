// The complex transform of a length whose prime factors all have a pass.
import { type Operand, select, tableCache } from '@dsplib/core/internal';
import { mixedPlanFor } from '../engine/mixed-plan.js';
import { LARGEST_RADIX } from '../engine/radices.js';
import { mixedRadixDouble, mixedRadixSingle } from '../generated/kernels.js';
import type { Grid } from './costs.js';
import { byView, type Layout, type Parts, type Route, rowKernelsOf, scratchParts } from './route.js';

export type Passes = typeof mixedRadixSingle;

export function mixedRadixOf(layout: Layout): Passes {
  return byView(layout, mixedRadixSingle, mixedRadixDouble);
}

/** Past its points, a work buffer has room for a general butterfly's. */
const workPoints = (n: number) => n + Math.min(n, LARGEST_RADIX);

/** Transforms one line in each lane, or `columns` lines that lie side by side. */
export function addPasses(
  route: Route,
  passes: Passes,
  from: Parts,
  to: Parts,
  n: number,
  gain: number,
  columns = route.lanes,
): void {
  const { job, coefficients, bytes } = route;
  const { vectorBytes } = job.engine;
  const work = job.workspace(workPoints(n), 2 * vectorBytes);
  passes.transform(job, ...from, ...to, work, mixedPlanFor(n, coefficients, vectorBytes), gain, columns * bytes);
}

const twiddles = /* @__PURE__ */ tableCache();

/** The first point of each vector that covers `count` points. The last steps back to end with them. */
function vectorStarts(count: number, lanes: number): number[] {
  return Array.from({ length: Math.ceil(count / lanes) }, (_, i) => Math.min(i * lanes, count - lanes));
}

/**
 * Vectors of exp(−2πi·row·column/n), each real one followed by its imaginary one. For each band of `rowCount` rows, and
 * each vector of the `width` columns, it has those of the band's rows.
 */
function twiddleBands(
  { coefficients, lanes, bytes }: Layout,
  n: number,
  bands: number[],
  rowCount: number,
  width: number,
): Operand {
  const vectorBytes = lanes * bytes;
  return twiddles([coefficients.name, lanes, n, bands.at(-1), rowCount, width].join(), () => ({
    bytes: 2 * vectorBytes * rowCount * bands.length * Math.ceil(width / lanes),
    fill(table) {
      const columns = vectorStarts(width, lanes);
      let at = table;
      for (const band of bands) {
        for (const column of columns) {
          for (let row = band; row < band + rowCount; row++, at += 2 * vectorBytes) {
            for (let i = 0; i < lanes; i++)
              coefficients.writeRoot(at + i * bytes, at + vectorBytes + i * bytes, row * (column + i), n);
          }
        }
      }
    },
  }));
}

/** The buffer that `addMerged` works in. Transforms of one length can share it. */
export function mergeBuffer({ job, lanes }: Route, n: number): Operand {
  return job.scratch(workPoints(n / lanes), 2 * job.engine.vectorBytes);
}

/** The twiddles for merging `count` bins of each lane's spectrum into those of a row of n points. */
export function mergeTwiddles(layout: Layout, n: number, count: number): Operand {
  return twiddleBands(layout, n, [1], layout.lanes - 1, count);
}

/** Transforms one line in each lane, and leaves the spectra in `work`. It gives their parts. */
export function addPassesInto(route: Route, from: Parts, work: Operand, n: number, gain: number): Parts {
  const { job, coefficients } = route;
  const { vectorBytes } = job.engine;
  const parts: Parts = [work, select(work, 0, 1, vectorBytes)];
  mixedRadixOf(route).transform(
    job,
    ...from,
    ...parts,
    work,
    mixedPlanFor(n, coefficients, vectorBytes),
    gain,
    vectorBytes,
  );
  return parts;
}

/** Consecutive points of a row belong to different subsequences, so a plain load puts one subsequence in each lane. */
export function addMerged(
  route: Route,
  from: Parts,
  to: Parts,
  n: number,
  gain: number,
  work = mergeBuffer(route, n),
): void {
  const { job, lanes } = route;
  const span = n / lanes;
  addPassesInto(route, [select(from[0], 0, lanes), select(from[1], 0, lanes)], work, span, gain);
  rowKernelsOf(route).merge(job, work, ...to, mergeTwiddles(route, n, span), span);
}

/**
 * The four-step transform of a row that is folded into a grid: down the columns with `firstPasses`, twiddles and a
 * transposition, then down the columns again. It gives `width` runs of `bins` consecutive bins.
 */
export function addGrid(
  route: Route,
  firstPasses: Passes,
  from: Parts,
  to: Parts,
  { height, width, bins }: Grid,
  gain: number,
): void {
  const { job, lanes } = route;
  const inRowsOf = (length: number, [re, im]: Parts): Parts => [select(re, 0, length), select(im, 0, length)];
  const [columns, transposed] = [scratchParts(route, bins * width), scratchParts(route, bins * width)];
  const table = twiddleBands(route, height * width, vectorStarts(bins, lanes), lanes, width);
  addPasses(route, firstPasses, inRowsOf(width, from), inRowsOf(width, columns), height, gain, width);
  rowKernelsOf(route).twiddleGrid(job, ...columns, ...transposed, table, bins, width);
  addPasses(route, mixedRadixOf(route), inRowsOf(bins, transposed), inRowsOf(bins, to), width, 1, bins);
}
