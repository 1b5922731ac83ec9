import type { WindowName } from '@dsplib/window';

/** Second-order sections, as SciPy's `sos`: b0, b1, b2, a0, a1, a2 for each, in one flat array or as a list of rows. */
export type Sections = ArrayLike<number> | readonly ArrayLike<number>[];

/** Which frequencies a filter passes. */
export type FilterType = 'lowpass' | 'highpass' | 'bandpass' | 'bandstop';

/** A symmetric window of `getWindow`, by its name or with its parameter, or else an array. */
export type FilterWindow = WindowName | { name: WindowName; alpha?: number; beta?: number } | ArrayLike<number>;

/** The options of the functions that need only a sample rate. */
export interface RateOptions {
  /** Samples a second. Frequencies are in the same unit. It has no default. */
  sampleRate: number;
}

/** The options of {@link butter} and {@link cheby1}. */
export interface DesignOptions extends RateOptions {
  /** The default is `'lowpass'`. A band needs two cutoffs. */
  type?: FilterType;
}

/** The options of {@link firwin}. */
export interface FirwinOptions extends DesignOptions {
  /** The window, or one weight for each tap. The default is `'hamming'`. */
  window?: FilterWindow;
}

/** The options that make one flat array many signals. */
export interface LineOptions {
  /** The input's dimensions, row-major. The default is `[x.length]`. */
  shape?: readonly number[];
  /** The axis of time; a negative one counts from the end. The default is the last. */
  axis?: number;
}

/** The options of {@link sosfilt} and {@link sosfiltfilt}. */
export interface SosfiltOptions<Out> extends LineOptions {
  /** Where to put the result. It must have the input's length, and may be the input. The default is a new array. */
  out?: Out;
}

/** The options of a {@link FilterStream}. */
export interface FilterStreamOptions {
  /** How many signals each block holds, with equally many samples of each. The default is 1. */
  channels?: number;
  /** Whether a block has one sample of each channel in turn. By default it has a row for each channel. */
  interleaved?: boolean;
}

/** The options of a {@link ResampleStream}. */
export interface ResampleStreamOptions {
  /**
   * The window of the low-pass filter. As in SciPy, an array is the filter's taps themselves. The default is
   * `{ name: 'kaiser', beta: 5 }`.
   */
  window?: FilterWindow;
}

/** The options of {@link resamplePoly}. */
export interface ResampleOptions extends LineOptions, ResampleStreamOptions {}
