import { checkOptions, isCount, newFloats, refuse, remembering } from '@dsplib/core/internal';
import { binsOf } from '../frames/frame-job.js';
import { MEL_FILTER_KEYS } from '../option-keys.js';
import { checkChoice, checkInteger, checkSampleRate, LONGEST_SEGMENT } from '../options.js';
import { times } from '../staging.js';
import type { MelBandOptions, MelFilterOptions } from './types.js';

// Every host has a console, but the package is compiled without any host's types.
declare const console: { warn(message: string): void };

const MOST_BANDS = 65536;

/** Slaney's scale has 15 mels up to 1 kHz, and then 27 for each factor of 6.4. */
const SCALES = {
  slaney: {
    toMel: (hertz: number) => (hertz < 1000 ? (15 * hertz) / 1000 : 15 + (27 * Math.log(hertz / 1000)) / Math.log(6.4)),
    toHertz: (mel: number) => (mel < 15 ? (1000 * mel) / 15 : 1000 * Math.exp((Math.log(6.4) * (mel - 15)) / 27)),
  },
  // Any multiple of a scale gives the same bands.
  htk: { toMel: (hertz: number) => Math.log1p(hertz / 700), toHertz: (mel: number) => 700 * Math.expm1(mel) },
};

/** Triangular filters. Each rises from the peak of the one below it, and falls to the peak of the one above. */
export class MelBank {
  readonly bins: number;

  constructor(
    readonly bands: number,
    readonly fftLength: number,
    /** In hertz: the spacing of the bins, and the triangles' corners. */
    private readonly step: number,
    readonly corners: Float64Array,
    private readonly unitArea: boolean,
  ) {
    this.bins = binsOf(fftLength, false);
  }

  /** The first bin within a band, and the one after its last. */
  span(band: number): [first: number, end: number] {
    const { step, corners, bins } = this;
    const first = Math.min(bins, Math.floor(corners[band] / step) + 1);
    return [first, Math.max(first, Math.min(bins, Math.ceil(corners[band + 2] / step)))];
  }

  /** How many bands are so narrow that they hold no bin. */
  emptyBands(): number {
    return times(this.bands, (band) => this.span(band)).filter(([first, end]) => first === end).length;
  }

  /** Writes the weights of a band's span from `to[at]` on. */
  write(band: number, to: Float64Array, at: number): void {
    const [low, peak, high] = this.corners.subarray(band, band + 3);
    const height = this.unitArea ? 2 / (high - low) : 1;
    const [first, end] = this.span(band);
    for (let bin = first; bin < end; bin++) {
      const hertz = bin * this.step;
      const share = hertz < peak ? (hertz - low) / (peak - low) : (high - hertz) / (high - peak);
      to[at + bin - first] = share > 0 ? height * share : 0;
    }
  }
}

const keptBank = /* @__PURE__ */ remembering(
  (
    bands: number,
    fftLength: number,
    rate: number,
    low: number,
    high: number,
    scale: 'slaney' | 'htk',
    norm: string,
  ) => {
    const { toMel, toHertz } = SCALES[scale];
    const [lowest, range] = [toMel(low), toMel(high) - toMel(low)];
    const corners = new Float64Array(bands + 2).map((_, i) => toHertz(lowest + (range * i) / (bands + 1)));
    [corners[0], corners[bands + 1]] = [low, high];
    return new MelBank(bands, fftLength, rate / fftLength, corners, norm === 'slaney');
  },
);

/** Checks the options. The same ones give the same object, which can therefore be the key of a job. */
export function melBankOf(caller: string, options: MelBandOptions, fftLength: number): MelBank {
  const sampleRate = checkSampleRate(caller, options.sampleRate);
  const nyquist = sampleRate / 2;
  const { bands = 128, minFrequency = 0, maxFrequency = nyquist, scale = 'slaney', norm = 'slaney' } = options;
  if (!isCount(bands) || bands > MOST_BANDS) refuse(caller, 'bands', bands, `use an integer from 1 to ${MOST_BANDS}`);
  if (!(Number.isFinite(maxFrequency) && maxFrequency > 0 && maxFrequency <= nyquist))
    refuse(caller, 'maxFrequency', maxFrequency, `use a frequency above 0, up to half the sample rate, ${nyquist}`);
  if (!(Number.isFinite(minFrequency) && minFrequency >= 0 && minFrequency < maxFrequency))
    refuse(caller, 'minFrequency', minFrequency, `use a frequency from 0, below the highest, ${maxFrequency}`);
  checkChoice(caller, 'scale', scale, ['slaney', 'htk']);
  checkChoice(caller, 'norm', norm, ['slaney', 'none']);
  return keptBank(bands, fftLength, sampleRate, minFrequency, maxFrequency, scale, norm);
}

const examined = /* @__PURE__ */ new WeakSet<MelBank>();

export function warnOfEmptyBands(caller: string, bank: MelBank): void {
  if (examined.has(bank)) return;
  examined.add(bank);
  const empty = bank.emptyBands();
  if (empty === 0) return;
  console.warn(
    `${caller}: ${empty} of the ${bank.bands} mel bands fall between the bins of an fftLength of ${bank.fftLength}, ` +
      'and so are always zero; use fewer bands, or a longer fftLength.',
  );
}

/**
 * Triangular filters that are evenly spaced on the mel scale, as `librosa.filters.mel`. It warns if a band is so narrow
 * that it holds no bin.
 *
 * @param options - The sample rate, the transform's length, and the bands.
 * @returns A row for each band, row-major, with a weight for each of the ⌊fftLength/2⌋ + 1 bins.
 *
 * @example
 * ```ts
 * import { melFilters } from 'dsplib';
 *
 * const weights = melFilters({ sampleRate: 16000, fftLength: 400, bands: 80 });
 * console.log(weights.length / 80, weights[1].toFixed(6)); // 201 0.024863
 * ```
 */
export function melFilters(options: MelFilterOptions): Float64Array {
  checkOptions('melFilters', options, MEL_FILTER_KEYS);
  const fftLength = checkInteger('melFilters', 'fftLength', options.fftLength, 1, LONGEST_SEGMENT);
  const bank = melBankOf('melFilters', options, fftLength);
  warnOfEmptyBands('melFilters', bank);
  const weights = newFloats('melFilters', 'f64', bank.bands * bank.bins) as Float64Array;
  for (let band = 0; band < bank.bands; band++) bank.write(band, weights, band * bank.bins + bank.span(band)[0]);
  return weights;
}
