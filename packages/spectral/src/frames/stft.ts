import { checkOptions, heap, type Operand, select } from '@dsplib/core/internal';
import type { FloatArray, FloatsOf, Signal } from '@dsplib/fft';
import { copyIn, copyOut, newFloats, newRoute, partsOf, pointwiseOf, type Samples, viewOf } from '@dsplib/fft/internal';
import { STFT_KEYS } from '../option-keys.js';
import { checkInteger, framingOf } from '../options.js';
import { batchOf, rowsArea, stageAreas, stagePadded, staging } from '../staging.js';
import type { Stft, StftOptions } from '../types.js';
import { addFrameSteps, type FramePlan, frameKernels, planFrames, risingRuns } from './frame-job.js';

/** As many as cover the signal with half a segment of zeros at each end. */
export function frameCount(length: number, segment: number, hop: number): number {
  return Math.ceil((length - (segment % 2)) / hop) + 1;
}

function transformFrames(plan: FramePlan, parts: Samples[], { re, im, frames, hop, window }: Stft): void {
  const { segment, bins, tileFrames } = plan;
  const route = newRoute(plan.layout);
  const { job, bytes, view } = route;
  const { weigh } = frameKernels(plan);
  const { copy } = pointwiseOf({ ...route, along: true });
  const weights = rowsArea(job, 1, 0, segment, 8);
  const spectra = [0, 1].map(() => rowsArea(job, tileFrames, bins, bins, bytes));
  const signal = parts.map(() => rowsArea(job, tileFrames, hop, segment, bytes));
  addFrameSteps(
    route,
    plan,
    (frame, samples) => {
      for (const [i, to] of samples.entries()) weigh(job, select(signal[i], frame * hop), to, weights, segment);
    },
    (frame, spectrum) => {
      for (const [i, rows] of spectra.entries()) {
        for (const [from, to, count] of plan.complex ? risingRuns(segment) : [[0, 0, bins]])
          copy(job, select(spectrum[i], from), select(rows, frame * bins + to), count, 1);
      }
    },
  );
  const batch = tileFrames * Math.ceil(Math.min(frames, batchOf((parts.length * hop + 2 * bins) * bytes)) / tileFrames);
  const span = (count: number) => (count - 1) * hop + segment;
  const [windowAt, reAt, imAt, ...inputs] = stageAreas('stft', job, [
    [weights, 8 * segment],
    ...spectra.map((area): [Operand, number] => [area, batch * bins * bytes]),
    ...signal.map((area): [Operand, number] => [area, span(batch) * bytes]),
  ]);
  copyIn(window, 0, 1, heap().f64, windowAt / 8, segment);
  for (let first = 0; first < frames; first += batch) {
    const count = Math.min(batch, frames - first);
    for (const [i, part] of parts.entries())
      stagePadded(route, part, first * hop - (segment >> 1), span(count), inputs[i]);
    job.run('stft', Math.ceil(count / tileFrames));
    copyOut(heap()[view], reAt / bytes, re, first * bins, 1, count * bins);
    copyOut(heap()[view], imAt / bytes, im, first * bins, 1, count * bins);
  }
}

/**
 * The short-time Fourier transform: row m is the unscaled transform of `window[k] · x[m·hop − ⌊segment/2⌋ + k]`, with
 * zeros beyond the ends of `x`.
 *
 * A real signal gives bins 0 to ⌊segment/2⌋. A complex one gives all of them, in rising frequency, with zero at
 * ⌊segment/2⌋. A `Float32Array` is computed in single precision, and anything else in double.
 *
 * @param x - Real or complex samples. They are not changed.
 * @param options - The frames' length, spacing and window.
 * @returns The rows, row-major in `re` and `im`, with what {@link istft} needs.
 *
 * @example
 * ```ts
 * import { stft } from 'dsplib';
 *
 * const { re, frames, bins } = stft(new Float32Array(1000).fill(1), { segment: 100, hop: 25 });
 * console.log(frames, bins, re[20 * bins]); // 41 51 50
 * ```
 */
export function stft<X extends Signal>(
  x: X,
  options: StftOptions = {},
): Stft<FloatsOf<X>, X extends ArrayLike<number> ? false : true> {
  const parts = partsOf('stft', x);
  checkOptions('stft', options, STFT_KEYS);
  const { segment, windowOf } = framingOf('stft', options.segment, options.window);
  const hop = checkInteger('stft', 'hop', options.hop ?? Math.ceil(segment / 2), 1, segment);
  const view = viewOf(parts);
  const plan = planFrames(view, segment, parts.length > 1);
  const { bins, complex } = plan;
  const { length } = parts[0];
  const frames = frameCount(length, segment, hop);
  const [re, im] = [0, 1].map((): FloatArray => newFloats('stft', view, frames * bins));
  const result = { re, im, frames, bins, segment, hop, window: windowOf(segment), length, complex };
  try {
    transformFrames(plan, parts, result);
  } finally {
    staging.done();
  }
  return result as ReturnType<typeof stft<X>>;
}
