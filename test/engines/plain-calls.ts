// Calls that between them reach every kernel for plain arrays.
import { decibels, magnitude, phase } from '@dsplib/convert';
import * as transforms from '@dsplib/fft';
import { butter, resamplePoly, sosfiltfilt } from '@dsplib/filter';
import * as spectral from '@dsplib/spectral';
import { noise } from '../support/random.js';

export function numbersIn(result): number[] {
  if (ArrayBuffer.isView(result)) return Array.from(result as Float64Array);
  return typeof result === 'object' ? Object.values(result).flatMap(numbersIn) : [];
}

export const PLAIN_CALLS: Record<string, () => unknown> = {};

/** Each radix, the general pass, Bluestein's method, and rows long enough to spread over the lanes. */
const SHAPES = [
  [19, 2],
  [19, 6],
  [41, 13],
  [301, 374],
  [19, 64],
  [33, 105],
  [17, 286],
  [5, 67],
  [1, 256],
  [1, 1200],
  [1, 1125],
  [1, 1024],
  [2, 1009],
];

for (const Floats of [Float32Array, Float64Array]) {
  const samples = (count: number, seed = 1) => Floats.from(noise(count, seed));
  const add = (name: string, call: () => unknown) => {
    PLAIN_CALLS[`${Floats.name} ${name}`] = call;
  };
  for (const [rows, n] of SHAPES) {
    const [x, y] = [1, 2].map((seed) => samples(rows * n, seed));
    for (const options of [{ shape: [rows, n] }, { shape: [n, rows], axis: 0 }]) {
      const where = JSON.stringify(options);
      add(`fft ${where}`, () => transforms.ifft({ re: x, im: y }, options));
      add(`rfft ${where}`, () => transforms.rfft(x, options));
      add(`irfft ${where}`, () => transforms.irfft({ re: x, im: y }, { ...options, n }));
      for (const type of [1, 2, 3, 4] as const) {
        add(`dct ${type} ${where}`, () => transforms.dct(x, { ...options, type }));
        add(`dst ${type} ${where}`, () => transforms.dst(x, { ...options, type }));
      }
    }
  }
  const x = samples(9001);
  const z = { re: x, im: samples(9001, 2) };
  add('magnitude', () => magnitude(z));
  add('phase', () => phase(z));
  add('decibels', () => decibels(x, { reference: 3, floor: -20 }));
  add('sosfiltfilt', () => sosfiltfilt(butter(5, 1, { sampleRate: 4 }), x.subarray(1), { shape: [15, 600] }));
  add('resamplePoly', () => resamplePoly(x, 3, 7));
  for (const segment of [30, 75, 256, 4096]) {
    add(`welch ${segment}`, () => spectral.welch(x, { segment, detrend: 'linear' }).power);
    add(`spectrogram ${segment}`, () => spectral.spectrogram(z, { segment }).power);
    add(`stft ${segment}`, () => spectral.stft(x, { segment }).re);
    add(`istft ${segment}`, () => spectral.istft(spectral.stft(x, { segment })));
    add(`convolve ${segment}`, () => spectral.convolve(x, x.subarray(0, segment)));
    add(`complex convolve ${segment}`, () => spectral.convolve(z, x.subarray(0, segment)));
  }
}
