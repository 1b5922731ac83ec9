import { checkOptions, type FloatsOf, newFloats } from '@dsplib/core/internal';
import { RESAMPLE_KEYS } from '../option-keys.js';
import { linesOf, realSamples, startOf, viewOfSamples } from '../signals.js';
import type { ResampleOptions } from '../types.js';
import { checkRateChange, polyphaseFor } from './polyphase.js';
import { Resampler } from './resampler.js';

/**
 * Changes a signal's sample rate by the factor up/down, as `scipy.signal.resample_poly`.
 *
 * A low-pass filter removes what the lower rate cannot hold. The result has ⌈n·up/down⌉ samples and no delay, and the
 * signal counts as zero beyond its ends. A `Float32Array` is computed in single precision, and anything else in double.
 *
 * @param x - Real samples. They are not changed.
 * @param up - A positive integer. The new rate will do.
 * @param down - A positive integer. The old rate will do.
 * @param options - `shape` and `axis` make it many signals, and `window` chooses the filter.
 * @throws DsplibError if `up` or `down`, in lowest terms, passes 500,000.
 *
 * @example
 * ```ts
 * import { resamplePoly } from 'dsplib';
 *
 * const tone = Float32Array.from({ length: 44100 }, (_, k) => Math.sin((2 * Math.PI * 1000 * k) / 44100));
 * const y = resamplePoly(tone, 16000, 44100);
 * console.log(y.length, y[8004]); // 16000, 1.00
 * ```
 */
export function resamplePoly<X extends ArrayLike<number>>(
  x: X,
  up: number,
  down: number,
  options: ResampleOptions = {},
): FloatsOf<X> {
  const caller = 'resamplePoly';
  const samples = realSamples(caller, 'x', x);
  checkOptions(caller, options, RESAMPLE_KEYS);
  const change = checkRateChange(caller, up, down, options.window);
  const { outer, length, inner } = linesOf(caller, samples.length, options);
  const view = viewOfSamples(samples);
  const newLength = Math.ceil((length * change.up) / change.down);
  const result = newFloats(caller, view, outer * newLength * inner);
  if (change.up === change.down) result.set(samples);
  else {
    const resampler = new Resampler(caller, polyphaseFor(change, view), inner);
    for (let line = 0; line < outer * inner; line++) {
      const end = resampler.push(
        samples,
        startOf(line, length, inner),
        length,
        result,
        startOf(line, newLength, inner),
      );
      resampler.finish(result, end);
    }
  }
  return result as FloatsOf<X>;
}
