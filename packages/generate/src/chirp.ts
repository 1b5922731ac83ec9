import type { MatrixArray, Precision } from '@dsplib/core';
import {
  type ArrayJob,
  arrayJob,
  type Codec,
  type Engine,
  FORMATS,
  Job,
  type Operand,
  ReusableBlock,
  remembering,
} from '@dsplib/core/internal';
import type { chirpDouble } from './generated/kernels.js';

export type ChirpKernels = typeof chirpDouble;

export function isFrequency(cycles: number, N: number): boolean {
  return typeof cycles === 'number' && cycles >= 0 && cycles <= N / 2;
}

/** Whether a number lies within the precision's range. */
export function fitsPrecision(value: number, precision: Precision): boolean {
  if (!Number.isFinite(value)) return false;
  const { integer, bits, storage } = FORMATS[precision];
  // In this form the test is exact even where the largest integer is not a double.
  if (integer) return value >= -(2 ** (bits - 1)) && 2 ** (bits - 1) - value >= 1;
  return Math.abs(value) <= (2 - 2 ** (1 - bits)) * 2 ** (storage === 'f32' ? 127 : 1023);
}

const wave = /* @__PURE__ */ new ReusableBlock();

/** The kernel fills a whole vector at a time. */
const waveBytes = (N: number, { vectorBytes }: Engine) => Math.max(8 * N, vectorBytes);

const waveArea = (job: Job, N: number) =>
  job.area({ tileStride: 0, pointStride: 8, tileBytes: waveBytes(N, job.engine) });

const waveJob = /* @__PURE__ */ remembering(
  (start: number, end: number, amplitude: number, N: number, kernels: ChirpKernels, engine: Engine) => {
    const job = new Job(engine);
    const table = waveArea(job, N);
    kernels.chirp(job, table, N, 1 / N, start, end, amplitude);
    return { job, table };
  },
);

function addSpread(arrays: ArrayJob, kernels: ChirpKernels): void {
  arrays.extra = waveArea(arrays.job, arrays.points);
  kernels.spread(arrays.job, arrays.extra, arrays.output('X'), arrays.points);
}

/** Writes to every data set a sine whose frequency goes from `start` to `end` cycles in N points. */
export function writeChirp(
  routine: string,
  codec: Codec,
  kernels: ChirpKernels,
  X: MatrixArray,
  start: number,
  end: number,
  amplitude: number,
  N: number,
): void {
  const arrays = arrayJob(addSpread, codec, N, X, undefined, kernels);
  const { job, table } = waveJob(start, end, amplitude, N, kernels, arrays.job.engine);
  const bytes = waveBytes(N, job.engine);
  const address = wave.reserve(bytes, routine);
  try {
    job.bind(table, address, bytes);
    job.run(routine, 1);
    arrays.job.bind(arrays.extra as Operand, address, bytes);
    arrays.run(routine, X);
  } finally {
    wave.done();
  }
}
