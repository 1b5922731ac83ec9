import { beginJob, checkOptions, heap, runJob, select } from '@dsplib/core/internal';
import type { FloatArray, FloatsOf, Signal } from '@dsplib/fft';
import { copyIn, copyOut, newFloats, partsOf, viewOf } from '@dsplib/fft/internal';
import { STFT_KEYS } from '../option-keys.js';
import { checkInteger, framingOf } from '../options.js';
import { batchOf, reserveAreas, stagePadded, staging } from '../staging.js';
import type { Stft, StftOptions } from '../types.js';
import { addFrameSteps, type FramePlan, frameAt, frameKernels, planFrames, risingRuns } from './frame-job.js';

/** As many as cover the signal with half a segment of zeros at each end. */
export function frameCount(length: number, segment: number, hop: number): number {
  return Math.ceil((length - (segment % 2)) / hop) + 1;
}

function transformFrames(plan: FramePlan, parts: ArrayLike<number>[], { re, im, frames, hop, window }: Stft): void {
  const { segment, bins, tileFrames, route } = plan;
  const { bytes, view } = route.float;
  const { weigh, copy } = frameKernels(plan);
  const frameBytes = (parts.length * hop + 2 * bins) * bytes;
  const batch = tileFrames * Math.ceil(Math.min(frames, batchOf(frameBytes)) / tileFrames);
  const span = (count: number) => (count - 1) * hop + segment;
  const sizes = [8 * segment, batch * bins * bytes, batch * bins * bytes, ...parts.map(() => span(batch) * bytes)];
  const [windowAt, reAt, imAt, ...inputs] = reserveAreas('stft', sizes);
  copyIn(window, 0, 1, heap().f64, windowAt / 8, segment);
  beginJob('stft');
  addFrameSteps(
    plan,
    (frame, samples) => {
      for (const [i, to] of samples.entries())
        weigh(frameAt(plan, frame, inputs[i], hop, bytes), to, windowAt, segment);
    },
    (frame, spectrum) => {
      for (const [i, address] of [reAt, imAt].entries()) {
        for (const [from, to, count] of plan.complex ? risingRuns(segment) : [[0, 0, bins]])
          copy(select(spectrum[i], from, 1), frameAt(plan, frame, address + to * bytes, bins, bytes), count);
      }
    },
  );
  for (let first = 0; first < frames; first += batch) {
    const count = Math.min(batch, frames - first);
    for (const [i, part] of parts.entries())
      stagePadded(route.float, part, first * hop - (segment >> 1), span(count), inputs[i]);
    runJob(Math.ceil(count / tileFrames), tileFrames * frameBytes);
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
