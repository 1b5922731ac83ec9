// Transforms between a real signal of n points and bins 0 to n/2 of its spectrum.
import { heap, type Operand, select, tableCache, ZEROS } from '@dsplib/core/internal';
import { repack } from '../engine/packed-roots.js';
import {
  hermitianDouble,
  hermitianSingle,
  realAcrossDouble,
  realAcrossSingle,
  realAlongDouble,
  realAlongSingle,
  realRowsDouble,
  realRowsSingle,
} from '../generated/kernels.js';
import { addComplex, complexCost } from './complex.js';
import { cheapestGrid, passesCost, pointwiseCost, realMergeCost } from './costs.js';
import { addGrid, addPasses, addPassesInto, mergeBuffer, mergeTwiddles } from './passes.js';
import { byLayout, byView, type Layout, type Parts, pointwiseOf, type Route, scratchParts, swapped } from './route.js';

export function realKernelsOf(layout: Layout): typeof realAcrossSingle {
  return byLayout(layout, [realAcrossSingle, realAcrossDouble], [realAlongSingle, realAlongDouble]);
}

export const realRowsOf = (layout: Layout): typeof realRowsSingle => byView(layout, realRowsSingle, realRowsDouble);
const evenAndOdd = (signal: Operand): Parts => [select(signal, 0, 2), select(signal, 1, 2)];

/** The cost of passes that compute only the lower half of each spectrum, for an odd n. */
function hermitianCost(layout: Layout, n: number): number {
  return layout.along ? cheapestGrid(layout, n, true).cost + pointwiseCost(layout, n, 6) : 0.6 * passesCost(layout, n);
}

/** The cost of an even length as half as many complex points. */
function packedCost(layout: Layout, n: number): number {
  if (!layout.along) return complexCost(layout, n / 2) + pointwiseCost(layout, n / 4, 26);
  // Along a row, the unpacking works from both ends, a vector at a time.
  if (n < 4 * layout.lanes) return Number.POSITIVE_INFINITY;
  return complexCost(layout, n / 2) + pointwiseCost(layout, n / 2, 6) + pointwiseCost(layout, n / 4, 30);
}

export function realCost(layout: Layout, n: number): number {
  if (n % 2 === 1) return Math.min(hermitianCost(layout, n), complexCost(layout, n) + pointwiseCost(layout, n, 3));
  return Math.min(packedCost(layout, n), layout.along ? realMergeCost(layout, n) : Number.POSITIVE_INFINITY);
}

/** Along a row: the real transform of one interleaved subsequence in each lane, then a merge. */
function addMergedForward(route: Route, signal: Operand, to: Parts, n: number, gain: number): void {
  const { job, lanes, coefficients } = route;
  const span = n / lanes;
  const work = mergeBuffer(route, n / 2 + lanes);
  const bins = addPassesInto(route, evenAndOdd(select(signal, 0, lanes)), work, span / 2, gain / 2);
  repack(job, realKernelsOf({ ...route, along: false }).unpack, coefficients, bins, bins, span / 2);
  realRowsOf(route).merge(job, work, ...to, mergeTwiddles(route, n, span / 2 + 1), span);
}

function addOddForward(route: Route, signal: Operand, to: Parts, n: number, gain: number): void {
  const { job } = route;
  const { copy } = pointwiseOf(route);
  const hermitian = byView(route, hermitianSingle, hermitianDouble);
  if (hermitianCost(route, n) > realCost(route, n)) {
    const spectrum = scratchParts(route, n);
    addComplex(route, [signal, ZEROS], spectrum, n, gain);
    for (const [i, part] of spectrum.entries()) copy(job, part, to[i], (n + 1) / 2, 1);
  } else if (route.along) {
    const grid = cheapestGrid(route, n, true);
    const runs = scratchParts(route, grid.bins * grid.width);
    addGrid(route, hermitian, [signal, ZEROS], runs, grid, gain);
    for (const [i, part] of runs.entries())
      realRowsOf(route).mirrorRuns(job, part, to[i], grid.width, grid.height, i ? -1 : 1);
  } else addPasses(route, hermitian, [signal, ZEROS], to, n, gain);
  // Bin 0 is real, whatever rounding left there.
  copy(job, ZEROS, to[1], 1, 1);
}

export function addRealForward(route: Route, signal: Operand, to: Parts, n: number, gain: number): void {
  if (n % 2 === 1) addOddForward(route, signal, to, n, gain);
  else if (realCost(route, n) < packedCost(route, n)) addMergedForward(route, signal, to, n, gain);
  else addPackedForward(route, signal, to, n, gain);
}

function addPackedForward(route: Route, signal: Operand, to: Parts, n: number, gain: number): void {
  const { job, along, coefficients } = route;
  const packed = scratchParts(route, n / 2);
  if (along) realRowsOf(route).unzip(job, signal, ...packed, n / 2, 1);
  addComplex(route, along ? packed : evenAndOdd(signal), packed, n / 2, gain / 2);
  repack(job, realKernelsOf(route).unpack, coefficients, packed, to, n / 2);
}

const constants = /* @__PURE__ */ tableCache();

/** The same number at every point. */
function constant({ view, bytes }: Layout, value: number): Operand {
  return constants(`${value} ${view}`, () => ({
    bytes: 64,
    fill: (table) => heap()[view].fill(value, table / bytes, (table + 64) / bytes),
  }));
}

/** Writes Re − Im of bins 0 to n − 1, for an odd n. It does not read the imaginary part of bin 0. */
function addHartley(route: Route, [re, im]: Parts, to: Operand, n: number): void {
  const { job } = route;
  pointwiseOf(route).copy(job, re, to, 1, 1);
  // (im + i·re)(1 − i) = (re + im) + i·(re − im)
  const factor = [constant(route, 1), constant(route, -1)] as const;
  realKernelsOf(route).multiplyToFalling(
    job,
    select(im, 1),
    select(re, 1),
    select(to, n - 1),
    select(to, 1),
    ...factor,
    n >> 1,
  );
}

export function addRealInverse(route: Route, from: Parts, signal: Operand, n: number, gain: number): void {
  const { job, along, coefficients } = route;
  if (n % 2 === 1) {
    // The Hartley transform is its own inverse, so a forward transform can undo one.
    const hartley = job.scratch(n, route.pointBytes);
    const spectrum = scratchParts(route, (n + 1) / 2);
    addHartley(route, from, hartley, n);
    addOddForward(route, hartley, spectrum, n, gain);
    addHartley(route, spectrum, signal, n);
    return;
  }
  const packed = scratchParts(route, n / 2);
  // The packing needs two parts of one stride, and ZEROS has none.
  const bins = from[1] === ZEROS ? scratchParts(route, n / 2 + 1) : from;
  if (bins !== from) for (const [i, part] of from.entries()) pointwiseOf(route).copy(job, part, bins[i], n / 2 + 1, 1);
  repack(job, realKernelsOf(route).pack, coefficients, bins, packed, n / 2);
  addComplex(route, swapped(packed), swapped(along ? packed : evenAndOdd(signal)), n / 2, gain);
  if (along) realRowsOf(route).zip(job, signal, ...packed, n / 2, 1);
}
