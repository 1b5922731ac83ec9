export type { ComplexArray, FloatArray, FloatsOf, Signal } from '@dsplib/core/internal';

/** Which direction divides by n: the inverse (`'backward'`, the default), the forward, or both by √n (`'ortho'`). */
export type Norm = 'backward' | 'forward' | 'ortho';

/** The options that every transform of plain arrays takes. */
export interface TransformOptions<Out> {
  /** The input's dimensions, row-major; for `irfftn`, the result's. The default is one dimension. */
  shape?: readonly number[];
  norm?: Norm;
  /** Where to put the result. It must have the result's length, and may be the input. The default is new arrays. */
  out?: Out;
}

/** The options of a transform along one axis. */
export interface FftOptions<Out> extends TransformOptions<Out> {
  /** The axis to transform; a negative one counts from the end. The default is the last. */
  axis?: number;
  /**
   * The length of the transform, up to 2^24. The input is cut, or padded with zeros, to suit. The default is the axis's
   * length, but `irfft` makes 2(m − 1) points from m bins.
   */
  n?: number;
}

/** The options of a transform along several axes. */
export interface FftnOptions<Out> extends TransformOptions<Out> {
  /** The axes to transform. The default is all of them. */
  axes?: readonly number[];
}

/** The options of a cosine or sine transform. */
export interface DctOptions<Out> extends FftOptions<Out> {
  /** The default is 2. */
  type?: 1 | 2 | 3 | 4;
}

/** The options of a cosine or sine transform along several axes. */
export interface DctnOptions<Out> extends FftnOptions<Out> {
  /** The default is 2. */
  type?: 1 | 2 | 3 | 4;
}
