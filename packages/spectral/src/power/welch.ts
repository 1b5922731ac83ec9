import type { Signal } from '@dsplib/fft';
import { partsOf } from '@dsplib/fft/internal';
import { WELCH_KEYS } from '../option-keys.js';
import type { Spectrum, SpectrumOptions } from '../types.js';
import { Pool } from './pool.js';
import { PowerStream } from './power-stream.js';
import { settingsOf } from './settings.js';

/** Summing in two levels keeps the rounding error of a long recording near that of a short one. */
const FRAMES_IN_A_SUBTOTAL = 512;

function averager(caller: string, options: SpectrumOptions): { stream: PowerStream; finish(): Spectrum } {
  let total: Float64Array;
  const stream = new PowerStream(settingsOf(caller, options, WELCH_KEYS), (bins) => {
    total = new Float64Array(bins);
    return new Pool(bins, FRAMES_IN_A_SUBTOTAL, 'sum', (subtotals) => {
      for (let at = 0; at < subtotals.length; at += bins) for (let k = 0; k < bins; k++) total[k] += subtotals[at + k];
    });
  });
  return {
    stream,
    finish() {
      const { frequencies, frames } = stream.finish();
      return { frequencies, power: total.map((sum) => sum / frames) };
    },
  };
}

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
 * @param options - The sample rate, the frames, and the scaling.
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
  const { stream, finish } = averager('welch', options);
  stream.pushParts(parts);
  return finish();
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
  readonly #averager: ReturnType<typeof averager>;

  constructor(options: SpectrumOptions = {}) {
    this.#averager = averager('WelchStream', options);
  }

  /** Adds the next samples, of any number. The first block sets the precision, and whether the signal is complex. */
  push(block: Signal): void {
    this.#averager.stream.push(block);
  }

  /** Ends the stream, and gives the spectrum of all that was pushed. */
  finish(): Spectrum {
    return this.#averager.finish();
  }
}
