// The transforms of MatrixArrays, for every precision. The catalogue gives each routine its arithmetic.
import type { Dap, MatrixArray, Precision } from '@dsplib/core';
import { type ArrayJob, arrayJob, engineOf, Job, type Operand, select, ZEROS } from '@dsplib/core/internal';
import type { Coefficients } from '../engine/coefficients.js';
import { type Parts, repack } from '../engine/packed-roots.js';
import { planFor, workPointBytes } from '../engine/plan.js';
import type { fullSpectrumSingle, powerOfTwoSingle } from '../generated/kernels.js';
import type { FftCodec } from './short-integers.js';

/** One arithmetic's kernels, with the form of their tables. */
export interface ComplexKernels {
  codec: FftCodec;
  passes: typeof powerOfTwoSingle;
  coefficients: Coefficients;
  /** For saturating forward transforms longer than `longest`, where the bins that fit are far below the largest. */
  wider?: { longest: number; kernels: ComplexKernels };
}

export interface RealKernels extends ComplexKernels {
  spectrum: typeof fullSpectrumSingle;
  wider?: { longest: number; kernels: RealKernels };
}

function forwardKernels<Kernels extends ComplexKernels>(usual: Kernels, X: MatrixArray, n: number): Kernels {
  const { wider } = usual;
  return wider && n > wider.longest && X.dap.overflow === 'saturate' ? (wider.kernels as Kernels) : usual;
}

/** A longer transform's tables would take gigabytes that no call may ever use, so they wait for the first call. */
const LONGEST_PREPARED = 16_777_216;

export function prepare(
  routine: string,
  { coefficients }: ComplexKernels,
  dap: Dap,
  precision: Precision,
  n: number,
): void {
  if (n > LONGEST_PREPARED) return;
  const job = new Job(engineOf(dap, precision));
  for (const length of [n, n / 2]) job.hold(planFor(length, coefficients, job.engine.vectorBytes));
  job.run(routine, 0);
}

function addPasses(
  job: Job,
  { passes, coefficients }: ComplexKernels,
  from: Parts,
  to: Parts,
  n: number,
  gain: number,
  work?: Operand,
): void {
  const { vectorBytes } = job.engine;
  const buffer = work ?? job.workspace(n, workPointBytes(coefficients, vectorBytes));
  passes.transform(job, ...from, ...to, buffer, planFor(n, coefficients, vectorBytes), gain);
}

/** Adds steps for all of a tile's data sets, or for each half. They find their share of an input or output with `share`. */
function eachShare(
  { points }: ArrayJob,
  { codec: { halves } }: ComplexKernels,
  add: (share: (parts: Parts, length?: number) => Parts) => void,
): void {
  if (!halves) add((parts) => parts);
  else for (const i of [0, 1]) add(([re, im], length = points) => [halves(re, length)[i], halves(im, length)[i]]);
}

const outputsOf = (arrays: ArrayJob): Parts => [arrays.output('X'), arrays.output('Y')];

function addComplex(arrays: ArrayJob, kernels: ComplexKernels, inverse: boolean | undefined): void {
  const { job, points } = arrays;
  const from: Parts = [arrays.input('X'), arrays.input('Y')];
  const to = outputsOf(arrays);
  eachShare(arrays, kernels, (share) =>
    addPasses(job, kernels, share(from), share(to), points, inverse ? 1 / points : 1),
  );
}

export function complexForward(
  routine: string,
  usual: ComplexKernels,
  X: MatrixArray,
  Y: MatrixArray,
  n: number,
): void {
  const kernels = forwardKernels(usual, X, n);
  arrayJob(addComplex, kernels.codec, n, X, Y, kernels, false).run(routine, X, Y);
}

export function complexInverse(
  routine: string,
  kernels: ComplexKernels,
  X: MatrixArray,
  Y: MatrixArray,
  n: number,
): void {
  arrayJob(addComplex, kernels.codec, n, Y, X, kernels, true).run(routine, Y, X);
}

/** Half as many complex points, laid out as a work buffer is. */
function packedParts({ job, points, vectorBytes }: ArrayJob, { coefficients }: RealKernels): Parts {
  const pointBytes = workPointBytes(coefficients, vectorBytes);
  const re = job.scratch(points / 2, pointBytes);
  return [re, select(re, 0, 1, pointBytes / 2)];
}

function addRealForward(arrays: ArrayJob, kernels: RealKernels): void {
  const { job, points } = arrays;
  const input = arrays.input('X');
  const packed = packedParts(arrays, kernels);
  const to = outputsOf(arrays);
  eachShare(arrays, kernels, (share) => {
    const [signal] = share([input, input]);
    addPasses(job, kernels, [select(signal, 0, 2), select(signal, 1, 2)], packed, points / 2, 0.5, packed[0]);
    repack(job, kernels.spectrum.unpack, kernels.coefficients, packed, share(to), points / 2);
  });
}

export function realForward(routine: string, usual: RealKernels, X: MatrixArray, Y: MatrixArray, n: number): void {
  const kernels = forwardKernels(usual, X, n);
  arrayJob(addRealForward, kernels.codec, n, X, Y, kernels).run(routine, X, Y);
}

function addRealInverse(arrays: ArrayJob, kernels: RealKernels): void {
  const { job, points } = arrays;
  const half = points / 2;
  const [re, im] = packedParts(arrays, kernels);
  const from: Parts = [arrays.input('X', half + 1), arrays.input('Y', half + 1)];
  const to = outputsOf(arrays);
  eachShare(arrays, kernels, (share) => {
    const [signal, zeros] = share(to);
    repack(job, kernels.spectrum.pack, kernels.coefficients, share(from, half + 1), [re, im], half);
    addPasses(job, kernels, [im, re], [select(signal, 1, 2), select(signal, 0, 2)], half, 1 / points);
    kernels.spectrum.copy(job, ZEROS, zeros, points, 1);
  });
}

export function realInverse(routine: string, kernels: RealKernels, X: MatrixArray, Y: MatrixArray, n: number): void {
  arrayJob(addRealInverse, kernels.codec, n, X, Y, kernels).run(routine, X, Y);
}
