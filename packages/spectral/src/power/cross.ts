import { newFloats, partsOf, refuse, type Samples, viewOf } from '@dsplib/core/internal';
import type { Signal } from '@dsplib/fft';
import { byView } from '@dsplib/fft/internal';
import { crossDouble, crossSingle } from '../generated/kernels.js';
import { COHERENCE_KEYS, WELCH_KEYS } from '../option-keys.js';
import { times } from '../staging.js';
import type { Coherence, CoherenceOptions, CrossSpectrum, SpectrumOptions } from '../types.js';
import { averageRow, checkAverage } from './averages.js';
import { POWER, type Products } from './periodograms.js';
import { settingsOf } from './settings.js';

/** The real and the imaginary parts of conj(x) · y. */
const CROSS: Products = {
  signals: 2,
  columns: 2,
  addSteps: (route, writing, [x, y], [re, im], gain, count) =>
    byView(route, crossSingle, crossDouble)[writing](route.job, ...x, ...y, re, im, gain, count),
};

/** Those, and then the power of each signal. */
const CROSS_AND_POWERS: Products = {
  signals: 2,
  columns: 4,
  addSteps(route, writing, from, to, gain, count) {
    CROSS.addSteps(route, writing, from, to, gain, count);
    for (const [i, bins] of from.entries()) POWER.addSteps(route, writing, [bins], [to[2 + i]], gain, count);
  },
};

/** The parts of both signals, with zeros to make them the same in length and in kind. */
function matchedParts(caller: string, x: Signal, y: Signal): Samples[] {
  const signals = [partsOf(caller, x, 'x'), partsOf(caller, y, 'y')];
  const view = viewOf(signals.flat());
  const length = Math.max(...signals.map(([re]) => re.length));
  const count = Math.max(...signals.map((parts) => parts.length));
  const extended = (part: Samples | undefined) => {
    if (part?.length === length) return part;
    const padded = newFloats(caller, view, length);
    if (part) padded.set(part);
    return padded;
  };
  return signals.flatMap((parts) => times(count, (i) => extended(parts[i])));
}

/**
 * The cross-spectral density, as `scipy.signal.csd`: {@link welch} with conj(X) · Y in place of |X|². Its phase is
 * negative where `y` lags `x`. The result is two-sided, in rising frequency, if either signal is complex.
 *
 * @param x - Real or complex samples. They are not changed.
 * @param y - The same. The shorter of the two is padded with zeros.
 * @param options - Those of `welch`.
 *
 * @example
 * ```ts
 * import { csd } from 'dsplib';
 *
 * const tone = (delay) => Array.from({ length: 1024 }, (_, i) => Math.sin((Math.PI * (i - delay)) / 8));
 * const { re, im } = csd(tone(0), tone(4));
 * console.log(Math.atan2(im[16], re[16]).toFixed(3)); // -1.571
 * ```
 */
export function csd(x: Signal, y: Signal, options: SpectrumOptions = {}): CrossSpectrum {
  const parts = matchedParts('csd', x, y);
  const settings = settingsOf('csd', options, WELCH_KEYS);
  const { frequencies, row } = averageRow(settings, CROSS, checkAverage('csd', options), parts);
  return { frequencies, re: row.slice(0, frequencies.length), im: row.slice(frequencies.length) };
}

/**
 * The magnitude-squared coherence |Pxy|² / (Pxx · Pyy), as `scipy.signal.coherence`: the share of `y`'s power at each
 * frequency that a linear filter of `x` explains. It takes many frames, since that of one frame is always 1. It is NaN
 * where either signal has no power.
 *
 * @param x - Real or complex samples. They are not changed.
 * @param y - The same. The shorter of the two is padded with zeros.
 * @param options - The sample rate and the frames, as for {@link welch}.
 *
 * @example
 * ```ts
 * import { coherence } from 'dsplib';
 *
 * const x = Float64Array.from({ length: 8000 }, Math.random);
 * const y = x.map((value) => -2 * value);
 * console.log(coherence(x, y).coherence[40].toFixed(3)); // 1.000
 * ```
 */
export function coherence(x: Signal, y: Signal, options: CoherenceOptions = {}): Coherence {
  const parts = matchedParts('coherence', x, y);
  const settings = settingsOf('coherence', options, COHERENCE_KEYS);
  if (checkAverage('coherence', options) === 'median')
    refuse('coherence', 'average', 'median', 'coherence is defined by means, so leave it out');
  const { frequencies, row } = averageRow(settings, CROSS_AND_POWERS, 'mean', parts);
  const bins = frequencies.length;
  const shareAt = (k: number) => {
    // A product of the two powers could leave the range of doubles.
    const scale = Math.sqrt(row[2 * bins + k]) * Math.sqrt(row[3 * bins + k]);
    return Math.min(1, (row[k] / scale) ** 2 + (row[bins + k] / scale) ** 2);
  };
  return { frequencies, coherence: frequencies.map((_, k) => shareAt(k)) };
}
