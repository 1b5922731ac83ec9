// The least-squares signal for some rows of a short-time transform.
import { DsplibError } from '@dsplib/core';
import {
  copyCells,
  copyIn,
  copyOut,
  type Engine,
  engines,
  heap,
  newFloats,
  partBytes,
  remembering,
  type Samples,
  select,
  viewOf,
} from '@dsplib/core/internal';
import { type ComplexArray, type FloatArray, ifft, irfft } from '@dsplib/fft';
import { byView, layoutOf, newRoute, type View } from '@dsplib/fft/internal';
import { overlapDouble, overlapSingle } from '../generated/kernels.js';
import { peakOf } from '../options.js';
import { borrowRoom, returnRoom, rowsArea } from '../staging.js';
import type { Placement } from './edges.js';
import { risingRuns } from './frame-job.js';

/** About how many samples are inverted at once: few enough to stay in the cache. */
const BATCH_SAMPLES = 1 << 14;

/**
 * Below this share of the window's peak squared, dividing by a sample's weight would mostly magnify rounding. The share
 * for single precision is PyTorch's.
 */
const LEAST_WEIGHT = { f32: 1e-11, f64: 1e-20 } satisfies Record<View, number>;

export interface Rows extends Placement {
  window: Float64Array;
  frames: number;
  bins: number;
  complex: boolean;
}

export function refuseUnweighted({ edges, hop, segment }: Rows, sample: number): never {
  const cause = edges === 'none' ? `edges: 'none' and a hop of ${hop}` : `a hop of ${hop}`;
  const cure =
    edges === 'none' && sample < segment / 2
      ? "centre the frames with other edges, or use a window such as 'hamming', which is not zero at its ends, with no padding"
      : 'take the stft with a smaller hop or another window';
  throw new DsplibError(
    `istft: with ${cause} the windows give sample ${sample} no weight, so it cannot be recovered; ${cure}.`,
  );
}

/** Gives a function that inverts `count` rows from `first` on, into arrays that it reuses. */
function inverter(spectra: Samples[], { fftLength, bins, complex }: Rows, batch: number) {
  const buffer = (points: number) => newFloats('istft', viewOf(spectra), batch * points);
  const rows = [buffer(bins), buffer(bins)];
  const samples = complex ? rows : [buffer(fftLength)];
  const runs = risingRuns(bins, complex);
  return (first: number, count: number): FloatArray[] => {
    for (const [i, part] of spectra.entries()) {
      if (!complex) copyIn(part, first * bins, 1, rows[i], 0, count * bins);
      for (let row = 0; complex && row < count; row++) {
        for (const [bin, place, run] of runs)
          copyIn(part, (first + row) * bins + place, 1, rows[i], row * bins + bin, run);
      }
    }
    const input = { re: rows[0].subarray(0, count * bins), im: rows[1].subarray(0, count * bins) };
    const shape = [count, bins];
    if (complex) ifft<ComplexArray>(input, { shape, out: input as never });
    else irfft<ComplexArray>(input, { shape, n: fftLength, out: samples[0].subarray(0, count * fftLength) as never });
    return samples;
  };
}

/** Gives a function for Σ w² at each sample of one hop. Hop m begins where frame m does. */
function weigher({ segment, hop, window, frames }: Rows): (m: number) => Float64Array {
  const weights = new Float64Array(hop);
  const reach = Math.ceil(segment / hop);
  let [knownFirst, knownEnd] = [0, 0];
  return (m) => {
    // The frames that begin this many hops earlier. Away from the ends they are the same for every hop.
    const first = Math.max(0, m - frames + 1);
    const end = Math.min(reach, m + 1);
    if (first === knownFirst && end === knownEnd) return weights;
    [knownFirst, knownEnd] = [first, end];
    weights.fill(0);
    for (let at = first * hop; at < end * hop; at += hop)
      for (let k = Math.min(hop, segment - at) - 1; k >= 0; k--) weights[k] += window[at + k] * window[at + k];
    return weights;
  };
}

/** One tile adds `batch` frames to the sums, and divides as many hops by the weights that hold away from the ends. */
const overlapJob = /* @__PURE__ */ remembering(
  (batch: number, segment: number, hop: number, fftLength: number, lead: number, view: View, engine: Engine) => {
    const route = newRoute(layoutOf(engine, view, true));
    const { job, bytes } = route;
    const sizes = [8 * segment, 8 * hop, bytes * batch * fftLength, bytes * batch * hop, 8 * (batch * hop + segment)];
    const areas = sizes.map((size) => rowsArea(job, 1, 0, size, 1));
    const [window, weights, frames, samples, sums] = areas;
    const { add, divide } = byView(route, overlapSingle, overlapDouble);
    add(job, select(frames, lead * bytes), window, sums, batch, fftLength, segment, hop);
    divide(job, sums, weights, samples, batch, hop);
    return { job, bytes, areas, pitches: sizes.map(partBytes) };
  },
);

/** Gives a function that writes hop m from its sums, where it lies within the signal, and refuses if that cannot be done. */
function hopWriter(rows: Rows, least: number): (m: number, sumsAt: number, to: FloatArray) => void {
  const weightsOf = weigher(rows);
  return (m, sumsAt, to) => {
    const { f64 } = heap();
    const weights = weightsOf(m);
    const start = rows.start + m * rows.hop;
    const end = Math.min(rows.hop, to.length - start);
    for (let k = start < 0 ? -start : 0; k < end; k++) {
      if (!(weights[k] > least)) refuseUnweighted(rows, start + k);
      to[start + k] = f64[sumsAt + k] / weights[k];
    }
  };
}

/** The frames must reach from the first of the outputs' samples to the last. */
export function overlapAdd(spectra: Samples[], rows: Rows, outputs: FloatArray[]): void {
  const { segment, fftLength, lead, hop, start, window, frames } = rows;
  const [view, { length }] = [viewOf(spectra), outputs[0]];
  const batch = Math.ceil(frames / Math.ceil(frames / Math.ceil(BATCH_SAMPLES / Math.max(fftLength, hop))));
  const invert = inverter(spectra, rows, batch);
  const least = LEAST_WEIGHT[view] * peakOf(window) ** 2;
  const writeHop = hopWriter(rows, least);
  const hops = Math.ceil((length - start) / hop);
  // The hops that the job gets right: those wholly within the signal, and under as many frames as any.
  const firstSteady = Math.ceil(segment / hop) - 1;
  const steadyWeights = weigher(rows)(firstSteady);
  const sound = steadyWeights.every((weight) => weight > least);
  const [steady, steadyEnd] = [Math.max(firstSteady, Math.ceil(-start / hop)), sound ? Math.min(frames, hops - 1) : 0];
  const engine = engines().at(-1) as Engine;
  const { job, bytes, areas, pitches } = overlapJob(batch, segment, hop, fftLength, lead, view, engine);
  const offsets = pitches.map((_, i) => pitches.slice(0, i).reduce((sum, pitch) => sum + pitch, 0));
  const room = borrowRoom('istft', offsets[4] + outputs.length * pitches[4]);
  const [windowAt, weightsAt, framesAt, samplesAt, sumsAt] = offsets.map((offset) => room + offset);
  try {
    copyCells(window, heap().f64, windowAt / 8);
    copyCells(steadyWeights, heap().f64, weightsAt / 8);
    heap().f64.fill(0, sumsAt / 8, (sumsAt + outputs.length * pitches[4]) / 8);
    for (let first = 0; first < Math.min(frames, hops); first += batch) {
      const count = Math.min(batch, frames - first);
      const samples = invert(first, count);
      const settled = first + count < frames ? Math.min(hops, first + count) : hops;
      const [from, to] = [Math.max(first, steady), Math.min(settled, steadyEnd)];
      for (const [i, output] of outputs.entries()) {
        const sums = (sumsAt + i * pitches[4]) / 8;
        copyCells(samples[i].fill(0, count * fftLength), heap()[view], framesAt / bytes);
        for (const [j, area] of areas.entries()) job.bind(area, j < 4 ? room + offsets[j] : 8 * sums, pitches[j]);
        job.run('istft', 1);
        const source = samplesAt / bytes + (from - first) * hop;
        if (from < to) copyOut(heap()[view], source, output, start + from * hop, 1, (to - from) * hop);
        for (let m = first; m < settled; m++) if (m < from || m >= to) writeHop(m, sums + (m - first) * hop, output);
        const [next, end] = [sums + batch * hop, sums + batch * hop + segment];
        heap()
          .f64.copyWithin(sums, next, end)
          .fill(0, sums + segment, end);
      }
    }
  } finally {
    returnRoom();
  }
}
