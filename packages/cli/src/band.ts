// Which bins lie between --min-frequency and --max-frequency.
import { DsplibError } from '@dsplib/core';
import type { Analysis } from './analysis.js';
import type { PictureFlags } from './flags.js';
import type { Input } from './input.js';
import type { MelBands } from './spectrogram/mel.js';
import { showFrequency } from './units.js';

export interface Band {
  /** The number of bins in the whole spectrum. */
  bins: number;
  /** The first bin in the band, and the one after the last. */
  from: number;
  to: number;
  /** The frequency of bin 0, and the step to each next one. */
  origin: number;
  step: number;
  /** The bin of zero frequency, or of a radio's centre. */
  zero: number;
  /** The ends of the axis. */
  low: number;
  high: number;
  logarithmic: boolean;
  /** With these, the bins are mel bands, and `origin` and `step` count those and not hertz. */
  mel?: MelBands;
}

export function chooseBand({ signal, center }: Input, { segment, sampleRate }: Analysis, flags: PictureFlags): Band {
  const step = sampleRate / segment;
  const half = Math.floor(segment / 2);
  const [bins, origin] = signal.complex ? [segment, center - half * step] : [half + 1, center];
  const [lowest, highest] = [signal.complex ? center - sampleRate / 2 : center, center + sampleRate / 2];
  const logarithmic = flags.logFrequency === true;
  const least = logarithmic && lowest <= 0 ? step : lowest;
  const low = Math.max(least, flags.minFrequency ?? least);
  const high = Math.min(highest, flags.maxFrequency ?? highest);
  const from = Math.max(0, Math.ceil((low - origin) / step - 1e-6));
  const to = Math.min(bins, Math.floor((high - origin) / step + 1e-6) + 1);
  if (!(from < to && low < high)) {
    const show = (frequency: number): string => showFrequency(frequency, signal.timeUnit, step);
    throw new DsplibError(
      `no bin lies between --min-frequency and --max-frequency. The bins run from ${show(least)} to ${show(highest)}, ` +
        `${show(step)} apart.`,
    );
  }
  return { bins, from, to, origin, step, zero: signal.complex ? half : 0, low, high, logarithmic };
}
