import { irfft, rfft } from '@dsplib/fft';
import { type Data, zerosLike } from './arrays.js';

/** Where the real and imaginary parts of bin k are stored, in a sequence of n points. */
export type Layout = (k: number, n: number) => readonly [re: number, im: number];

export const INTERLEAVED: Layout = (k) => [2 * k, 2 * k + 1];
export const HERMITIAN: Layout = (k, n) => [k, n - k];

/** The first bin, and the middle one of an even length, are real. */
const isComplex = (k: number, n: number): boolean => k > 0 && 2 * k < n;

/** Replaces m real sequences by the first halves of their spectra, and zeroes the rest of `data`. */
export function toHalfSpectrum(data: Data, m: number, n: number, layout: Layout): void {
  const { re, im } = rfft(data.subarray(0, m * n), { shape: [n, m], axis: 0, norm: 'ortho' });
  data.fill(0);
  for (let k = 0; 2 * k <= n; k++) {
    const [reAt, imAt] = layout(k, n);
    for (let p = 0; p < m; p++) data[reAt * m + p] = re[k * m + p];
    if (isComplex(k, n)) for (let p = 0; p < m; p++) data[imAt * m + p] = im[k * m + p];
  }
}

/** Replaces m half spectra by their real transforms, with this sign in the exponent, and zeroes the rest of `data`. */
export function fromHalfSpectrum(data: Data, m: number, n: number, layout: Layout, sign: 1 | -1): void {
  const bins = Math.floor(n / 2) + 1;
  const [re, im] = [zerosLike(data, bins * m), zerosLike(data, bins * m)];
  for (let k = 0; k < bins; k++) {
    const [reAt, imAt] = layout(k, n);
    for (let p = 0; p < m; p++) re[k * m + p] = data[reAt * m + p];
    if (isComplex(k, n)) for (let p = 0; p < m; p++) im[k * m + p] = sign * data[imAt * m + p];
  }
  irfft({ re, im }, { shape: [bins, m], axis: 0, n, norm: 'ortho', out: data.subarray(0, m * n) });
  data.fill(0, m * n);
}
