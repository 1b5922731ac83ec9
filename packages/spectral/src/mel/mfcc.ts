import { decibels } from '@dsplib/convert';
import { isCount, newFloats, refuse, viewOf } from '@dsplib/core/internal';
import { dct, type FloatArray, type FloatsOf } from '@dsplib/fft';
import { MFCC_KEYS } from '../option-keys.js';
import { checkMelTask, melPower } from './mel-spectrogram.js';
import type { Mfcc, MfccOptions } from './types.js';

/** As in librosa, no power counts as less than the first, or as less than the second times the greatest. */
const [LEAST_POWER, LEAST_SHARE] = [1e-10, 1e-8];

function floorOf(power: FloatArray): number {
  let peak = 0;
  for (let i = 0; i < power.length; i++) if (power[i] > peak && power[i] < Number.POSITIVE_INFINITY) peak = power[i];
  return Math.max(LEAST_POWER, LEAST_SHARE * peak);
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
  // decibels refuses a floor just above 0 dB. Counting from another reference shifts the first coefficient alone.
  const floor = floorOf(power);
  const reference = Math.max(1, floor);
  const offset = 10 * Math.log10(reference) * Math.sqrt(bands);
  decibels(power, { reference, floor: 10 * Math.log10(floor / reference), out: power });
  dct(power, { shape: [frames, bands], norm: 'ortho', out: power });
  const values = newFloats('mfcc', viewOf([power]), frames * coefficients);
  for (let frame = 0; frame < frames; frame++) {
    for (let k = 0; k < coefficients; k++) values[frame * coefficients + k] = power[frame * bands + k];
    values[frame * coefficients] += offset;
  }
  return { frames, coefficients, values: values as FloatsOf<X> };
}
