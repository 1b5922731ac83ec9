// A transform of any length as a convolution, by Bluestein's identity 2jk = j² + k² - (k - j)².
import { engines, heap, type Operand, select, tableCache, ZEROS } from '@dsplib/core/internal';
import { mergeCost, passesCost, pointwiseCost } from './costs.js';
import { bestSmoothLength } from './lengths.js';
import { addMerged, addPasses, mergeBuffer, mixedRadixOf } from './passes.js';
import {
  type Layout,
  layoutOf,
  newRoute,
  type Parts,
  pointwiseOf,
  type Route,
  scratchParts,
  swapped,
} from './route.js';

/** A multiple of 16 and at least lanes², so that it can be spread over the lanes. The narrowest engine does so for the table. */
function convolutionLength({ along, lanes, bytes }: Layout, n: number): number {
  const spread = along ? lanes : engines()[0].vectorBytes / bytes;
  return Math.max(spread * spread, 16 * bestSmoothLength(Math.ceil((2 * n - 1) / 16), 1.04));
}

export function bluesteinCost(layout: Layout, n: number): number {
  const m = convolutionLength(layout, n);
  return (
    2 * (layout.along ? mergeCost : passesCost)(layout, m) +
    pointwiseCost(layout, m, 14) +
    2 * pointwiseCost(layout, n, 12)
  );
}

const chirps = /* @__PURE__ */ tableCache();

/** The spectrum of the conjugate chirp, over m; then the chirp exp(-πij²/n) itself. Each is two planes. */
function chirpTable({ view, bytes, coefficients }: Layout, n: number, m: number): Operand {
  const [engine] = engines();
  const fill = (table: number, purpose: string) => {
    const cells = heap()[view].subarray(table / bytes);
    cells.fill(0, 0, 2 * m);
    for (let j = 0; j < n; j++) {
      coefficients.writeRoot(table + (2 * m + j) * bytes, table + (2 * m + n + j) * bytes, j * j, 2 * n);
      cells[j] = cells[(m - j) % m] = cells[2 * m + j];
      cells[m + j] = cells[m + ((m - j) % m)] = -cells[2 * m + n + j];
    }
    const route = newRoute(layoutOf(engine, view, true));
    const re = route.job.area({ tileStride: 0, pointStride: bytes, tileBytes: 2 * m * bytes });
    addMerged(route, [re, select(re, m)], [re, select(re, m)], m, 1 / m);
    route.job.bind(re, table, 2 * m * bytes);
    route.job.run(purpose, 1);
  };
  return chirps([n, m, view, engine.name].join(), () => ({ bytes: 2 * (m + n) * bytes, fill }), bytes);
}

export function addBluestein(route: Route, from: Parts, to: Parts, n: number, gain: number): void {
  const { job } = route;
  const { copy, multiply } = pointwiseOf(route);
  const m = convolutionLength(route, n);
  const table = chirpTable(route, n, m);
  const chirp: Parts = [select(table, 2 * m), select(table, 2 * m + n)];
  const padded = scratchParts(route, m);
  const work = route.along ? mergeBuffer(route, m) : undefined;
  const transform = (parts: Parts, factor: number) =>
    work
      ? addMerged(route, parts, parts, m, factor, work)
      : addPasses(route, mixedRadixOf(route), parts, parts, m, factor);
  multiply(job, ...from, ...padded, ...chirp, n);
  for (const part of padded) copy(job, ZEROS, select(part, n), m - n, 1);
  transform(padded, gain);
  multiply(job, ...padded, ...padded, table, select(table, m), m);
  transform(swapped(padded), 1);
  multiply(job, ...padded, ...to, ...chirp, n);
}
