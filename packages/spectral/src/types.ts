import type { ComplexArray, FloatArray, FloatsOf, Signal } from '@dsplib/fft';
import type { WindowName } from '@dsplib/window';

/** A periodic window of `getWindow`, by its name or with its parameter, or the weights themselves. */
export type WindowChoice = WindowName | { name: WindowName; alpha?: number; beta?: number } | ArrayLike<number>;

/** The options of `welch`, `csd` and `WelchStream`. */
export interface SpectrumOptions {
  /** Samples a second. The default, 1, gives frequencies in cycles a sample. */
  sampleRate?: number;
  /** Samples in a frame, up to 2^24. The default is the length of a `window` array, or else 256. */
  segment?: number;
  /** Samples that a frame shares with the next. The default is half the segment, rounded down. */
  overlap?: number;
  /** Samples from one frame to the next: another way to give the overlap. */
  hop?: number;
  /** The transform's length, up to 2^24: each frame is padded with zeros to it. The default is the segment. */
  fftLength?: number;
  /** The default is `'hann'`. */
  window?: WindowChoice;
  /** What to remove from each frame: nothing, its mean (the default) or its least-squares line. */
  detrend?: 'none' | 'constant' | 'linear';
  /** `'density'` (the default) is in units² a hertz. `'spectrum'` is in units², so that a tone reads its mean square. */
  scaling?: 'density' | 'spectrum';
  /**
   * How `welch` and `csd` combine the frames. The default is `'mean'`. `'median'` ignores short bursts, and is corrected
   * so that noise reads the same; it holds every frame's spectrum, so a stream cannot give it.
   */
  average?: 'mean' | 'median';
}

/** The options of `coherence`. */
export type CoherenceOptions = Omit<SpectrumOptions, 'scaling' | 'average'>;

/** The options of `spectrogram` and `SpectrogramStream`. */
export interface SpectrogramOptions extends SpectrumOptions {
  /** Makes each row the bin-wise maximum of this many frames; the last row takes those left. The default is 1. */
  pool?: number;
}

/** Power against frequency. The frequencies rise: from zero for a real signal, and from below zero for a complex one. */
export interface Spectrum {
  /** Each bin's frequency, in hertz if `sampleRate` is in samples a second. */
  frequencies: Float64Array;
  /** Each bin's power, in the units that `scaling` chooses. */
  power: Float64Array;
}

/** What `csd` returns: the real and the imaginary part of each bin, in the units that `scaling` chooses. */
export interface CrossSpectrum extends ComplexArray<Float64Array> {
  /** Each bin's frequency, as in a {@link Spectrum}. */
  frequencies: Float64Array;
}

/** What `coherence` returns. */
export interface Coherence {
  /** Each bin's frequency, as in a {@link Spectrum}. */
  frequencies: Float64Array;
  /** Each bin's coherence, from 0 to 1. */
  coherence: Float64Array;
}

/** The axes of a spectrogram. A row's time is the middle of its frame, or the mean of those of its pooled frames. */
export interface SpectrogramAxes {
  /** Each bin's frequency, in hertz if `sampleRate` is in samples a second. */
  frequencies: Float64Array;
  /** Each row's time, in seconds if `sampleRate` is in samples a second. */
  times: Float64Array;
}

/** Power against time and frequency. */
export interface Spectrogram extends SpectrogramAxes {
  /** Row-major, a row a time: `power[row * frequencies.length + bin]`. */
  power: Float64Array;
}

/** Takes `rows` rows of a spectrogram, row-major, from row `firstRow`. `power` is reused, so copy what must last. */
export type RowsCallback = (power: Float64Array, firstRow: number, rows: number) => void;

/**
 * Where the frames of `stft` lie. `'cover'` is SciPy's: they are centred on multiples of the hop, with zeros beyond the
 * ends, until they cover the signal. `'zeros'` and `'reflect'` are the centred frames of `torch.stft` with that padding,
 * and `'none'` its uncentred ones. Those three put the window in the middle of `fftLength`, and `'cover'` at its start.
 */
export type Edges = 'cover' | 'zeros' | 'reflect' | 'none';

/** The options of `stft`. */
export interface StftOptions {
  /** Samples in a frame, up to 2^24. The default is the length of a `window` array, or else 256. */
  segment?: number;
  /** Samples from one frame to the next: with `'cover'`, up to the segment. The default is half of it, rounded up. */
  hop?: number;
  /** The default is `'hann'`. */
  window?: WindowChoice;
  /** Samples that a frame shares with the next: another way to give the hop. */
  overlap?: number;
  /** The transform's length, up to 2^24: each frame is padded with zeros to it. The default is the segment. */
  fftLength?: number;
  /** The default is `'cover'`. */
  edges?: Edges;
}

/** A short-time Fourier transform: `frames` rows of `bins` values in `re` and `im`, with what `istft` needs. */
export interface Stft<Part extends FloatArray = FloatArray, Complex extends boolean = boolean>
  extends ComplexArray<Part> {
  /** How many rows there are. */
  frames: number;
  /** Values in a row: bin k of frame f is at `f * bins + k`. */
  bins: number;
  /** Samples in a frame. */
  segment: number;
  /** Samples from one frame to the next. */
  hop: number;
  /** The weights that each frame was multiplied by. */
  window: Float64Array;
  /** The signal's length. */
  length: number;
  /** Whether the signal was complex. */
  complex: Complex;
  /** The transform's length. `stft` always gives it; without it, `istft` takes the segment. */
  fftLength?: number;
  /** Where the frames lie. `stft` always gives it; without it, `istft` takes `'cover'`. */
  edges?: Edges;
}

/** Rows for `istft` that were made elsewhere, with the options of `stft` that describe them. Give `hop` or `overlap`. */
export interface StftRows<Part extends ArrayLike<number> = FloatArray, Complex extends boolean = false>
  extends ComplexArray<Part>,
    StftOptions {
  /** The signal's length. By default it ends at the last frame's centre, or with edges of `'none'` at that frame's end. */
  length?: number;
  /** Whether the rows are two-sided, in rising frequency. The default is false. */
  complex?: Complex;
  /** How many rows there are. It is only checked. */
  frames?: number;
  /** Values in a row. It is only checked. */
  bins?: number;
}

/** The options of `convolve` and `correlate`. */
export interface ConvolveOptions {
  /**
   * `'full'` (the default) gives every point where the inputs meet. `'same'` gives the middle of that, as long as `a`.
   * `'valid'` gives the points where one input lies wholly within the other.
   */
  mode?: 'full' | 'same' | 'valid';
  /**
   * `'direct'` takes each sum itself. `'fft'` goes through transforms, which spread a NaN and do not round integers.
   * `'auto'` (the default) chooses by the lengths, confines a NaN to the sums that hold it, and keeps integers exact.
   */
  method?: 'auto' | 'direct' | 'fft';
}

/** What `convolve` and `correlate` return: complex if either input is, and single precision if both are. */
export type Convolved<A extends Signal, B extends Signal> = [A | B] extends [ArrayLike<number>]
  ? [FloatsOf<A | B>] extends [Float32Array]
    ? Float32Array
    : Float64Array
  : ComplexArray<[FloatsOf<A | B>] extends [Float32Array] ? Float32Array : Float64Array>;
