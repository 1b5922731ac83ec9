import type { FloatArray } from '@dsplib/fft';
import type { Edges, StftOptions } from '../types.js';

/** Where the mel bands lie, and how they are weighted. The defaults are librosa's. */
export interface MelBandOptions {
  /** Samples a second. */
  sampleRate: number;
  /** How many bands, up to 65536. The default is 128. */
  bands?: number;
  /** Where the lowest band begins, in hertz. The default is 0. */
  minFrequency?: number;
  /** Where the highest band ends. The default, and the most, is half the sample rate. */
  maxFrequency?: number;
  /** `'slaney'` (the default) is linear up to 1 kHz and logarithmic above. `'htk'` is 2595 · log10(1 + f/700). */
  scale?: 'slaney' | 'htk';
  /** With `'slaney'` (the default) each triangle has an area of 1 over hertz. With `'none'` it has a height of 1. */
  norm?: 'slaney' | 'none';
}

/** The options of `melFilters`. */
export interface MelFilterOptions extends MelBandOptions {
  /** The length of the transform whose bins the filters weigh. */
  fftLength: number;
}

/** The options of `melSpectrogram`: those of the bands, and those of `stft` with librosa's defaults. */
export interface MelOptions extends MelBandOptions, StftOptions {
  /** Samples in a frame. The default is the length of a `window` array, or else `fftLength`, or else 2048. */
  segment?: number;
  /** Samples from one frame to the next. The default is 512. */
  hop?: number;
  /** Where the frames lie. The default is `'zeros'`. */
  edges?: Edges;
}

/** The options of `mfcc`. */
export interface MfccOptions extends MelOptions {
  /** How many to keep, up to the number of bands. The default is 20, or all if there are fewer bands. */
  coefficients?: number;
}

/** Power against time and mel band. */
export interface MelSpectrogram<Values extends FloatArray = FloatArray> {
  /** How many rows there are. */
  frames: number;
  /** Values in a row. */
  bands: number;
  /** Row-major, a row a frame: `power[frame * bands + band]`. */
  power: Values;
}

/** Mel-frequency cepstral coefficients. */
export interface Mfcc<Values extends FloatArray = FloatArray> {
  /** How many rows there are. */
  frames: number;
  /** Values in a row. */
  coefficients: number;
  /** Row-major, a row a frame: `values[frame * coefficients + k]`. */
  values: Values;
}
