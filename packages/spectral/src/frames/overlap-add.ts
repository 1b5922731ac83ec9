// The least-squares signal for some rows of a short-time transform.
import { DsplibError } from '@dsplib/core';
import { copyIn, newFloats, type Samples, viewOf } from '@dsplib/core/internal';
import { type ComplexArray, type FloatArray, ifft, irfft } from '@dsplib/fft';
import { peakOf } from '../options.js';
import type { Placement } from './edges.js';
import { risingRuns } from './frame-job.js';

/** About how many samples are inverted at once. */
const BATCH_SAMPLES = 1 << 17;

/** Below this share of the window's peak squared, dividing by a sample's weight would mostly magnify rounding. */
const LEAST_WEIGHT = 1e-10;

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
      ? "centre the frames with other edges, or use a window that fills fftLength and is not zero at its ends, as 'hamming' is not"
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

function addProducts(sums: Float64Array, at: number, window: Float64Array, values: FloatArray, from: number): void {
  for (let k = 0; k < window.length; k++) sums[at + k] += window[k] * values[from + k];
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

/** Writes the samples of the hop that begins at `start`, where they lie within the signal. It gives any that has no weight. */
function divideHop(
  sums: Float64Array,
  at: number,
  weights: Float64Array,
  least: number,
  to: FloatArray,
  start: number,
): number | undefined {
  const end = Math.min(weights.length, to.length - start);
  for (let k = start < 0 ? -start : 0; k < end; k++) {
    if (!(weights[k] > least)) return start + k;
    to[start + k] = sums[at + k] / weights[k];
  }
  return undefined;
}

/** The frames must reach from the first of the outputs' samples to the last. */
export function overlapAdd(spectra: Samples[], rows: Rows, outputs: FloatArray[]): void {
  const { segment, fftLength, lead, hop, start, window, frames } = rows;
  const batch = Math.min(frames, Math.ceil(BATCH_SAMPLES / Math.max(fftLength, hop)));
  const invert = inverter(spectra, rows, batch);
  const weightsOf = weigher(rows);
  const least = LEAST_WEIGHT * peakOf(window) ** 2;
  const sums = outputs.map(() => new Float64Array(batch * hop + segment));
  const hops = Math.ceil((outputs[0].length - start) / hop);
  for (let first = 0; first < Math.min(frames, hops); first += batch) {
    const count = Math.min(batch, frames - first);
    const samples = invert(first, count);
    const settled = first + count < frames ? first + count : hops;
    for (const [i, sum] of sums.entries()) {
      for (let row = 0; row < count; row++) addProducts(sum, row * hop, window, samples[i], row * fftLength + lead);
      for (let m = first; m < settled; m++) {
        const unweighted = divideHop(sum, (m - first) * hop, weightsOf(m), least, outputs[i], start + m * hop);
        if (unweighted !== undefined) refuseUnweighted(rows, unweighted);
      }
      sum.copyWithin(0, count * hop).fill(0, segment);
    }
  }
}
