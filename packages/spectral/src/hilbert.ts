import { DsplibError } from '@dsplib/core';
import { checkOptions, newFloats, partsOf, refuse, type Samples, viewOf } from '@dsplib/core/internal';
import { type ComplexArray, type FloatsOf, irfft, rfft } from '@dsplib/fft';
import { HILBERT_KEYS } from './option-keys.js';

/** The options of `hilbert`. */
export interface HilbertOptions {
  /** The input's dimensions, row-major. The default is `[x.length]`. */
  shape?: readonly number[];
  /** The axis along which time runs; a negative one counts from the end. The default is the last. */
  axis?: number;
  /** The result's length along that axis, up to 2^24. The input is cut, or padded with zeros, to suit. */
  n?: number;
}

function analytic(x: Samples, { shape = [x.length], axis = -1, n }: HilbertOptions): ComplexArray {
  const spectrum = rfft(x, { shape, axis, n });
  const length = n ?? (shape.at(axis) as number);
  const inverse = { shape: shape.with(axis, (length >> 1) + 1), axis, n: length };
  const resized = length !== shape.at(axis);
  const re = resized ? irfft(spectrum, inverse) : newFloats('hilbert', viewOf([x]), x.length);
  if (!resized) re.set(x);
  // This multiplies each bin by −i. That makes the first and the Nyquist bin imaginary, and so irfft leaves them out.
  for (let k = 0; k < spectrum.re.length; k++) spectrum.re[k] = -spectrum.re[k];
  return { re, im: irfft({ re: spectrum.im, im: spectrum.re }, inverse) };
}

/**
 * The analytic signal, as `scipy.signal.hilbert`: `re` is `x`, and `im` is its Hilbert transform. Its magnitude is the
 * envelope, and its angle the instantaneous phase. The signal is taken as periodic, so its two ends affect each other.
 *
 * @param x - Real samples. A `Float32Array` is computed in single precision, and anything else in double.
 * @param options - `shape` and `axis` make it a batch, and `n` pads or cuts it, as for `rfft`.
 *
 * @example
 * ```ts
 * import { hilbert } from 'dsplib';
 *
 * console.log(hilbert([1, 0, -1, 0]).im); // [0, 1, 0, -1]: a cosine becomes a sine
 * ```
 */
export function hilbert<X extends ArrayLike<number>>(x: X, options: HilbertOptions = {}): ComplexArray<FloatsOf<X>> {
  const [samples, imaginary] = partsOf('hilbert', x);
  if (imaginary) refuse('hilbert', 'x', x, 'pass a real signal');
  checkOptions('hilbert', options, HILBERT_KEYS);
  try {
    return analytic(samples, options) as ComplexArray<FloatsOf<X>>;
  } catch (cause) {
    if (!(cause instanceof DsplibError)) throw cause;
    throw new DsplibError(cause.message.replace(/^i?rfft:/, 'hilbert:'), { cause });
  }
}
