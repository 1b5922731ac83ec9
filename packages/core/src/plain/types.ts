/** What the transforms return: a `Float32Array` for single-precision input, and a `Float64Array` for any other. */
export type FloatArray = Float32Array | Float64Array;

/** Complex data, as its real and its imaginary parts. */
export interface ComplexArray<Part extends ArrayLike<number> = FloatArray> {
  /** The real parts. */
  re: Part;
  /** The imaginary parts. */
  im: Part;
}

/** Real or complex input. */
export type Signal = ArrayLike<number> | ComplexArray<ArrayLike<number>>;

/** The kind of array that a transform of `X` returns. */
export type FloatsOf<X> =
  X extends ComplexArray<infer Part> ? FloatsOf<Part> : X extends Float32Array ? Float32Array : Float64Array;

/** Single or double precision, by the name of the heap's view of it. */
export type View = 'f32' | 'f64';
