import { isCount, newFloats, refuse, viewOf } from '@dsplib/core/internal';
import { dct, type FloatArray, type FloatsOf } from '@dsplib/fft';
import { MFCC_KEYS } from '../option-keys.js';
import { checkMelTask, melPower } from './mel-spectrogram.js';
import type { Mfcc, MfccOptions } from './types.js';

/** As in librosa, no power counts as less than this, or as more than 80 dB below the greatest. */
const [LEAST_POWER, LEAST_SHARE] = [1e-10, 1e-8];

function toDecibels(power: FloatArray): void {
  let peak = 0;
  for (let i = 0; i < power.length; i++) if (power[i] > peak && power[i] < Number.POSITIVE_INFINITY) peak = power[i];
  const floor = Math.max(LEAST_POWER, LEAST_SHARE * peak);
  for (let i = 0; i < power.length; i++) power[i] = 10 * Math.log10(Math.max(power[i], floor));
}

/**
 * Mel-frequency cepstral coefficients, as `librosa.feature.mfcc`, transposed: the first values of the orthonormal cosine
 * transform (type 2) of each row of {@link melSpectrogram} in decibels. Levels are first raised to −100 dB, and to 80 dB
 * below the greatest in the whole signal.
 *
 * @param x - Real samples. They are not changed.
 * @param options - Those of `melSpectrogram`, and how many coefficients to keep.
 *
 * @example
 * ```ts
 * import { mfcc } from 'dsplib';
 *
 * const speech = Float32Array.from({ length: 16000 }, Math.random);
 * const { frames, coefficients, values } = mfcc(speech, { sampleRate: 16000, coefficients: 13 });
 * console.log(frames, coefficients, values.length); // 32 13 416
 * ```
 */
export function mfcc<X extends ArrayLike<number>>(x: X, options: MfccOptions): Mfcc<FloatsOf<X>> {
  const task = checkMelTask('mfcc', x, options, MFCC_KEYS);
  const { bands } = task.bank;
  const { coefficients = Math.min(20, bands) } = options;
  if (!isCount(coefficients) || coefficients > bands)
    refuse('mfcc', 'coefficients', coefficients, `use an integer from 1 to the number of bands, ${bands}`);
  const { frames, power } = melPower(task);
  toDecibels(power);
  dct(power, { shape: [frames, bands], norm: 'ortho', out: power });
  const values = newFloats('mfcc', viewOf([power]), frames * coefficients);
  for (let frame = 0; frame < frames; frame++)
    for (let k = 0; k < coefficients; k++) values[frame * coefficients + k] = power[frame * bands + k];
  return { frames, coefficients, values: values as FloatsOf<X> };
}
