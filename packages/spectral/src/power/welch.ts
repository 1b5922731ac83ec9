import { partsOf, refuse } from '@dsplib/core/internal';
import type { Signal } from '@dsplib/fft';
import { WELCH_KEYS } from '../option-keys.js';
import type { Spectrum, SpectrumOptions } from '../types.js';
import { type Average, averageRow, checkAverage, meanAverage } from './averages.js';
import { GuardedStream } from './guarded-stream.js';
import { POWER } from './periodograms.js';
import { settingsOf } from './settings.js';

/**
 * Welch's estimate of the power spectrum, as `scipy.signal.welch`: the mean, over overlapping frames, of
 * |FFT(w · detrended frame)|², divided by sampleRate · Σw² for a density or by (Σw)² for a spectrum.
 *
 * A real signal gives a one-sided spectrum, in which every bin but 0 and the Nyquist frequency is doubled. A complex one
 * gives a two-sided spectrum in rising frequency. Samples after the last whole frame are left out, and a signal shorter
 * than the segment is one shorter frame. A `Float32Array` is transformed in single precision, and anything else in
 * double; the powers are always doubles.
 *
 * @param x - Real or complex samples. They are not changed.
 * @param options - The sample rate, the frames, the scaling and the average.
 *
 * @example
 * ```ts
 * import { welch } from 'dsplib';
 *
 * const tone = Float32Array.from({ length: 8000 }, (_, i) => 3 * Math.sin((2 * Math.PI * 1000 * i) / 8000));
 * const { frequencies, power } = welch(tone, { sampleRate: 8000, scaling: 'spectrum' });
 * console.log(frequencies[32], power[32].toFixed(3)); // 1000 4.500
 * ```
 */
export function welch(x: Signal, options: SpectrumOptions = {}): Spectrum {
  const parts = partsOf('welch', x);
  const settings = settingsOf('welch', options, WELCH_KEYS);
  const { frequencies, row } = averageRow(settings, POWER, checkAverage('welch', options), parts);
  return { frequencies, power: row };
}

/**
 * {@link welch} for a signal that arrives in blocks. The result is the same to the bit, however the signal is cut, and
 * the memory used does not grow with it.
 *
 * @example
 * ```ts
 * import { WelchStream } from 'dsplib';
 *
 * const stream = new WelchStream({ sampleRate: 48000, segment: 1024 });
 * for (let block = 0; block < 100; block++) stream.push(Float32Array.from({ length: 480 }, Math.random));
 * console.log(stream.finish().power.length); // 513
 * ```
 */
export class WelchStream {
  readonly #mean: Average = meanAverage(POWER);
  readonly #stream: GuardedStream;

  constructor(options: SpectrumOptions = {}) {
    const settings = settingsOf('WelchStream', options, WELCH_KEYS);
    if (checkAverage('WelchStream', options) === 'median')
      refuse('WelchStream', 'average', 'median', 'that needs every frame at once, so use welch, or the mean');
    this.#stream = new GuardedStream(settings, this.#mean);
  }

  /** Each bin's frequency. It is `undefined` until the first block shows whether the signal is complex. */
  get frequencies(): Float64Array | undefined {
    return this.#stream.frequencies();
  }

  /** Adds the next samples, of any number. The first block sets the precision, and whether the signal is complex. */
  push(block: Signal): void {
    this.#stream.push(block);
  }

  /** Ends the stream, and gives the spectrum of all that was pushed. */
  finish(): Spectrum {
    const { frequencies, frames } = this.#stream.finish();
    return { frequencies, power: this.#mean.of(frames) };
  }
}
