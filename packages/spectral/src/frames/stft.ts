import { checkOptions, newFloats, partsOf, remembering, select } from '@dsplib/core/internal';
import type { FloatsOf, Signal } from '@dsplib/fft';
import { pointwiseOf } from '@dsplib/fft/internal';
import { STFT_KEYS } from '../option-keys.js';
import { SCIPY_FRAMING, windowOf } from '../options.js';
import { times } from '../staging.js';
import type { Stft, StftOptions } from '../types.js';
import { frameCount, placementOf } from './edges.js';
import { FrameJob, type FramePlan, risingRuns } from './frame-job.js';
import { addWindowedTransform, planShortTime, runShortTime } from './short-time.js';

const stftJob = /* @__PURE__ */ remembering((plan: FramePlan) => {
  const { bins, abreast, complex, layout } = plan;
  const frames = new FrameJob(plan, 1, abreast, { parts: 2, points: abreast * bins, bytes: layout.bytes });
  const { route, results } = frames;
  const spectrum = addWindowedTransform(frames, complex ? undefined : results);
  const { copy } = pointwiseOf({ ...route, along: true });
  for (let row = 0; complex && row < abreast * bins; row += bins) {
    for (const [i, part] of spectrum.entries()) {
      for (const [from, to, count] of risingRuns(bins, complex))
        copy(route.job, select(part, row + from), select(results[i], row + to), count, 1);
    }
  }
  return frames;
});

/**
 * The short-time Fourier transform: each row is the unscaled transform of a frame times the window. By default, row m is
 * that of `window[k] · x[m·hop − ⌊segment/2⌋ + k]`, with zeros beyond the ends of `x`. The other `edges` give the frames
 * of `torch.stft` and librosa.
 *
 * A real signal gives bins 0 to ⌊fftLength/2⌋. A complex one gives all of them, in rising frequency, with zero at
 * ⌊fftLength/2⌋. A `Float32Array` is computed in single precision, and anything else in double.
 *
 * @param x - Real or complex samples. They are not changed.
 * @param options - The frames' length, spacing, window and padding.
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
  const placement = placementOf('stft', options, SCIPY_FRAMING, 'cover');
  const { segment, hop, fftLength, edges } = placement;
  const { length } = parts[0];
  const frames = frameCount(placement, length);
  const plan = planShortTime(parts, placement);
  const { view, bins, complex } = plan;
  const [re, im] = times(2, () => newFloats('stft', view, frames * bins));
  const window = windowOf(placement, segment).slice();
  runShortTime(stftJob(plan), placement, window, parts, [re, im]);
  const result: Stft = { re, im, frames, bins, segment, hop, window, length, complex, fftLength, edges };
  return result as ReturnType<typeof stft<X>>;
}
