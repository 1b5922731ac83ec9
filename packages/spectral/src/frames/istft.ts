import { DsplibError } from '@dsplib/core';
import { checkOptions, positiveInteger, refuse } from '@dsplib/core/internal';
import { type ComplexArray, type FloatArray, ifft, irfft } from '@dsplib/fft';
import { copyIn, newFloats, partsOf, type Samples, viewOf } from '@dsplib/fft/internal';
import { ISTFT_KEYS } from '../option-keys.js';
import { checkInteger, checkWeights, LONGEST_SEGMENT, peakOf } from '../options.js';
import type { Stft } from '../types.js';
import { binsOf, risingRuns } from './frame-job.js';
import { frameCount } from './stft.js';

/** About how many samples are inverted at once. */
const BATCH_SAMPLES = 1 << 17;

/** Below this share of the window's peak squared, dividing by a sample's weight would mostly magnify rounding. */
const LEAST_WEIGHT = 1e-10;

type Layout = Omit<Stft, 're' | 'im'>;

function checkLayout(given: Stft, values: number): Layout {
  const segment = checkInteger('istft', 'segment', given.segment, 1, LONGEST_SEGMENT);
  const hop = checkInteger('istft', 'hop', given.hop, 1, segment);
  const length = positiveInteger('istft', 'length', given.length);
  const window = checkWeights('istft', given.window);
  const complex = given.complex === true;
  const [frames, bins] = [frameCount(length, segment, hop), binsOf(segment, complex)];
  if (window.length !== segment || values !== frames * bins) {
    throw new DsplibError(
      `istft: its length, segment and hop call for ${frames} × ${bins} values and ${segment} weights, but re has ` +
        `${values} and window has ${window.length}; change only the values in what stft returned.`,
    );
  }
  return { segment, hop, length, window, complex, frames, bins };
}

/** Gives a function that inverts `count` rows from `first` on, into arrays that it reuses. */
function inverter(spectra: Samples[], { segment, bins, complex }: Layout, batch: number) {
  const buffer = (points: number) => newFloats('istft', viewOf(spectra), batch * points);
  const rows = [buffer(bins), buffer(bins)];
  const samples = complex ? rows : [buffer(segment)];
  return (first: number, count: number): FloatArray[] => {
    for (const [i, part] of spectra.entries()) {
      if (!complex) copyIn(part, first * bins, 1, rows[i], 0, count * bins);
      for (let row = 0; complex && row < count; row++) {
        for (const [bin, place, run] of risingRuns(segment))
          copyIn(part, (first + row) * bins + place, 1, rows[i], row * bins + bin, run);
      }
    }
    const input = { re: rows[0].subarray(0, count * bins), im: rows[1].subarray(0, count * bins) };
    const shape = [count, bins];
    if (complex) ifft<ComplexArray>(input, { shape, out: input as never });
    else irfft<ComplexArray>(input, { shape, n: segment, out: samples[0].subarray(0, count * segment) as never });
    return samples;
  };
}

function addProducts(sums: Float64Array, at: number, window: Float64Array, values: FloatArray, from: number): void {
  for (let k = 0; k < window.length; k++) sums[at + k] += window[k] * values[from + k];
}

/** Gives a function for Σ w² at each sample of one hop. Hop m begins where frame m does. */
function weigher({ segment, hop, window, frames }: Layout): (m: number) => Float64Array {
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

/** Writes the samples of the hop that begins at `start`, where they lie within the signal. */
function divideHop(
  sums: Float64Array,
  at: number,
  weights: Float64Array,
  least: number,
  to: FloatArray,
  start: number,
): void {
  const end = Math.min(weights.length, to.length - start);
  for (let k = start < 0 ? -start : 0; k < end; k++) {
    if (!(weights[k] > least)) {
      throw new DsplibError(
        `istft: with a hop of ${weights.length} the windows give sample ${start + k} no weight, so it cannot be ` +
          'recovered; take the stft with a smaller hop or another window.',
      );
    }
    to[start + k] = sums[at + k] / weights[k];
  }
}

function overlapAdd(spectra: Samples[], layout: Layout, outputs: FloatArray[]): void {
  const { segment, hop, length, window, frames } = layout;
  const batch = Math.min(frames, Math.ceil(BATCH_SAMPLES / segment));
  const invert = inverter(spectra, layout, batch);
  const weightsOf = weigher(layout);
  const least = LEAST_WEIGHT * peakOf(window) ** 2;
  const sums = outputs.map(() => new Float64Array(batch * hop + segment));
  const padding = segment >> 1;
  for (let first = 0; first < frames; first += batch) {
    const count = Math.min(batch, frames - first);
    const samples = invert(first, count);
    const settled = first + count < frames ? first + count : Math.ceil((padding + length) / hop);
    for (const [i, sum] of sums.entries()) {
      for (let row = 0; row < count; row++) addProducts(sum, row * hop, window, samples[i], row * segment);
      for (let m = first; m < settled; m++)
        divideHop(sum, (m - first) * hop, weightsOf(m), least, outputs[i], m * hop - padding);
      sum.copyWithin(0, count * hop).fill(0, segment);
    }
  }
}

/**
 * The inverse of {@link stft}: x[t] = Σ w·y / Σ w², over the frames that hold sample t, where y is a row's inverse
 * transform and w the window. If the rows were changed, that is the signal whose transform is nearest to them.
 *
 * @param transform - What `stft` returned. The values of `re` and `im` may have been changed.
 * @returns A signal of exactly the original length: `{ re, im }` if that was complex.
 * @throws DsplibError if the windows leave a sample with no weight, as Hann's does when the hop is the whole segment.
 *
 * @example
 * ```ts
 * import { istft, stft } from 'dsplib';
 *
 * console.log(istft(stft([3, 1, 4, 1, 5], { segment: 4 }))); // [3, 1, 4, 1, 5], to rounding
 * ```
 */
export function istft<Part extends FloatArray, Complex extends boolean>(
  transform: Stft<Part, Complex>,
): Complex extends true ? ComplexArray<Part> : Part {
  if (typeof transform !== 'object' || transform === null || !('re' in transform && 'hop' in transform))
    refuse('istft', 'transform', transform, 'pass the whole object that stft returned');
  checkOptions('istft', transform, ISTFT_KEYS);
  const spectra = partsOf('istft', transform, 'transform');
  const layout = checkLayout(transform, spectra[0].length);
  const outputs = (layout.complex ? [0, 1] : [0]).map(() => newFloats('istft', viewOf(spectra), layout.length));
  overlapAdd(spectra, layout, outputs);
  return (layout.complex ? { re: outputs[0], im: outputs[1] } : outputs[0]) as ReturnType<typeof istft<Part, Complex>>;
}
