// The DCTs and DSTs, each a Fourier transform between a reordering and a rotation. A DST of type 2 to 4 is the DCT with
// one side reversed and the other's signs alternating.
import { type Operand, select, ZEROS } from '@dsplib/core/internal';
import { rootsOfUnity } from '../engine/packed-roots.js';
import { cosineAcrossDouble, cosineAcrossSingle, cosineAlongDouble, cosineAlongSingle } from '../generated/kernels.js';
import { addComplex, complexCost } from './complex.js';
import { pointwiseCost } from './costs.js';
import { addRealForward, addRealInverse, realCost, realKernelsOf } from './real.js';
import { byLayout, type Layout, type Parts, pointwiseOf, type Route, scratchParts, swapped } from './route.js';
import { addByMatrix, suitsMatrix } from './short-trigonometric.js';

export interface Trigonometric {
  sine: boolean;
  type: number;
  n: number;
  /** Whether the end points are weighted so that the matrix is orthogonal. */
  orthogonal: boolean;
  gain: number;
}

/** The period of the symmetric signal that the points stand for, which the inverse divides by. Type 4's is twice this. */
export function periodOf({ sine, type, n }: Omit<Trigonometric, 'gain' | 'orthogonal'>): number {
  return 2 * (type > 1 ? n : sine ? n + 1 : n - 1);
}

export function trigonometricCost(layout: Layout, transform: Trigonometric): number {
  const { type, n } = transform;
  if (suitsMatrix(layout, n)) return pointwiseCost(layout, n * n, 3);
  const core =
    type === 4 && n % 2 === 0 ? complexCost(layout, n / 2) : realCost(layout, type === 1 ? periodOf(transform) : n);
  return core + 2 * pointwiseCost(layout, n >> 1, 10);
}

export function cosineKernelsOf(layout: Layout): typeof cosineAcrossSingle {
  return byLayout(layout, [cosineAcrossSingle, cosineAcrossDouble], [cosineAlongSingle, cosineAlongDouble]);
}

function kernelsOf(layout: Layout) {
  return { ...pointwiseOf(layout), ...realKernelsOf(layout), ...cosineKernelsOf(layout) };
}

/** Makhoul's order: the even points rising, then the odd ones, times `oddGain`, falling. */
function addFolded(route: Route, from: Operand, n: number, oddGain: number): Operand {
  const { job, pointBytes } = route;
  const { fold, copy } = kernelsOf(route);
  const folded = job.scratch(n, pointBytes);
  fold(job, from, folded, select(folded, n - 1), n >> 1, oddGain);
  if (n % 2 === 1) copy(job, select(from, n - 1), select(folded, n >> 1), 1, 1);
  return folded;
}

/** sin θ ± i·cos θ, for `count` angles θ of (first + step·k)/turn of a turn. */
function complements(
  { coefficients }: Layout,
  sign: number,
  count: number,
  first: number,
  step: number,
  turn: number,
): Parts {
  // That is exp(±i(π/2 − θ)).
  return rootsOfUnity(coefficients, count, -sign * (turn / 4 - first), sign * step, turn);
}

/** Rotates each bin from 1 on by its angle θ. One part of the result rises from `up`, and the other falls from `down`. */
function addRotatedBins(
  route: Route,
  [re, im]: Parts,
  sine: boolean,
  up: Operand,
  down: Operand,
  ...angles: [number, number, number, number]
): void {
  const bins: Parts = [select(re, 1), select(im, 1)];
  const factors = complements(route, sine ? -1 : 1, ...angles);
  kernelsOf(route).multiplyToFalling(route.job, ...(sine ? swapped(bins) : bins), down, up, ...factors, angles[0]);
}

function addCosineType1(route: Route, { n, orthogonal, gain }: Trigonometric, from: Operand, to: Operand): void {
  const { job, pointBytes } = route;
  const { copy, copyToFalling } = kernelsOf(route);
  const period = 2 * (n - 1);
  const mirrored = job.scratch(period, pointBytes);
  const weighEnds = (values: Operand, weight: number) => {
    for (const end of orthogonal ? [0, n - 1] : []) copy(job, select(values, end), select(values, end), 1, weight);
  };
  copy(job, from, mirrored, n, 1);
  copyToFalling(job, select(from, 1), select(mirrored, period - 1), n - 2, 1);
  weighEnds(mirrored, Math.SQRT2);
  const spectrum = scratchParts(route, n);
  addRealForward(route, mirrored, spectrum, period, gain);
  copy(job, spectrum[0], to, n, 1);
  weighEnds(to, Math.SQRT1_2);
}

function addSineType1(route: Route, { n, gain }: Trigonometric, from: Operand, to: Operand): void {
  const { job, pointBytes } = route;
  const { copy, copyToFalling } = kernelsOf(route);
  const period = 2 * (n + 1);
  const mirrored = job.scratch(period, pointBytes);
  const spectrum = scratchParts(route, n + 2);
  for (const node of [0, n + 1]) copy(job, ZEROS, select(mirrored, node), 1, 1);
  copy(job, from, select(mirrored, 1), n, -1);
  copyToFalling(job, from, select(mirrored, period - 1), n, 1);
  addRealForward(route, mirrored, spectrum, period, gain);
  copy(job, select(spectrum[1], 1), to, n, 1);
}

function addType2(route: Route, { sine, n, orthogonal, gain }: Trigonometric, from: Operand, to: Operand): void {
  const spectrum = scratchParts(route, (n >> 1) + 1);
  addRealForward(route, addFolded(route, from, n, sine ? -1 : 1), spectrum, n, 2 * gain);
  const shift = sine ? 1 : 0;
  addRotatedBins(route, spectrum, sine, select(to, 1 - shift), select(to, n - 1 - shift), n >> 1, 1, 1, 4 * n);
  pointwiseOf(route).copy(route.job, spectrum[0], select(to, sine ? n - 1 : 0), 1, orthogonal ? Math.SQRT1_2 : 1);
}

function addType3(route: Route, { sine, n, orthogonal, gain }: Trigonometric, from: Operand, to: Operand): void {
  const { job, pointBytes } = route;
  const { copy, multiplyFromFalling, unfold } = kernelsOf(route);
  const half = n >> 1;
  const spectrum = scratchParts(route, half + 1);
  const bins: Parts = [select(spectrum[0], 1), select(spectrum[1], 1)];
  const shift = sine ? 1 : 0;
  const factors = complements(route, sine ? 1 : -1, half, 1, 1, 4 * n);
  copy(job, select(from, sine ? n - 1 : 0), spectrum[0], 1, orthogonal ? Math.SQRT2 : 1);
  multiplyFromFalling(
    job,
    select(from, n - 1 - shift),
    select(from, 1 - shift),
    ...(sine ? swapped(bins) : bins),
    ...factors,
    half,
  );
  const folded = job.scratch(n, pointBytes);
  addRealInverse(route, spectrum, folded, n, gain);
  unfold(job, to, folded, select(folded, n - 1), half, sine ? -1 : 1);
  if (n % 2 === 1) copy(job, select(folded, half), select(to, n - 1), 1, 1);
}

function addEvenType4(route: Route, { sine, n, gain }: Trigonometric, from: Operand, to: Operand): void {
  const { job, coefficients } = route;
  const { multiply, unfold } = kernelsOf(route);
  const half = n / 2;
  const folded = addFolded(route, from, n, 1);
  const halves: Parts = [folded, select(folded, half)];
  const parts = sine ? swapped(halves) : halves;
  multiply(job, ...parts, ...parts, ...rootsOfUnity(coefficients, half, 1, 4, 8 * n), half);
  addComplex(route, parts, parts, half, 2 * gain);
  multiply(job, ...parts, ...parts, ...rootsOfUnity(coefficients, half, 0, 1, 2 * n), half);
  unfold(job, to, parts[0], select(parts[1], half - 1), half, sine ? 1 : -1);
}

/** With n odd, a shift of half a bin is a change of sign at every other point and a shift of (n + 1)/2 bins. */
function addOddType4(route: Route, { sine, n, gain }: Trigonometric, from: Operand, to: Operand): void {
  const { job, coefficients, pointBytes } = route;
  const { copy, multiply } = kernelsOf(route);
  const middle = n >> 1;
  const folded = addFolded(route, from, n, sine ? 1 : -1);
  const spectrum = scratchParts(route, middle + 1);
  multiply(job, folded, ZEROS, folded, job.workspace(n, pointBytes), ...rootsOfUnity(coefficients, n, 0, 1, 2), n);
  addRealForward(route, folded, spectrum, n, 2 * gain);
  addRotatedBins(route, spectrum, sine, select(to, middle + 1), select(to, middle - 1), middle, n + 2, 2, 8 * n);
  copy(job, spectrum[0], select(to, middle), 1, Math.SQRT1_2);
}

/** `to` may be `from`. */
export function addTrigonometric(route: Route, transform: Trigonometric, from: Operand, to: Operand): void {
  const { sine, type, n } = transform;
  const add = [sine ? addSineType1 : addCosineType1, addType2, addType3, n % 2 ? addOddType4 : addEvenType4][type - 1];
  (suitsMatrix(route, n) ? addByMatrix : add)(route, transform, from, to);
}
