// The keys that the functions on plain arrays take, and what other libraries call them.
import type { OptionKeys, Setting } from '@dsplib/core/internal';

const settings: Setting[] = [
  { names: ['shape', 'dims', 'dimensions'] },
  { names: ['channels', 'batch', 'howmany'], lacking: "give the rows in 'shape', as [rows, points]", harmless: [1] },
  { names: ['axis', 'dim', 'ax'], lacking: "use 'axes', a list" },
  { names: ['axes'], lacking: "use 'axis', one call for each, or a function of several axes, such as fftn" },
  { names: ['n', 'nfft', 'fftLength', 'fftSize', 'size', 'length'], lacking: 'pad with fft, one axis at a time' },
  { names: ['s'], lacking: "'shape' gives the input's dimensions, and the 'n' of fft pads or cuts one axis at a time" },
  { names: ['norm', 'normalize', 'normalise', 'normalized', 'normalization', 'scale', 'scaling'] },
  { names: ['out', 'output'], lacking: 'the result is always a new array' },
  { names: ['type', 'dctType'] },
  { names: ['orthogonalize'], lacking: "norm: 'ortho' makes a transform orthogonal, and nothing else does" },
  { names: ['inverse', 'direction'], lacking: 'each direction is a function of its own, such as fft and ifft' },
  { names: ['window'], lacking: 'multiply x by getWindow first, or use stft' },
  { names: ['detrend'], lacking: 'remove the trend from x first, or use welch', harmless: ['none'] },
  { names: ['precision', 'dtype'], lacking: 'a Float32Array gives single precision, and anything else double' },
];

const example = '{ shape: [2, 512] }; complex data goes in x, as { re, im }';

export const FFT_KEYS: OptionKeys = { takes: ['shape', 'axis', 'n', 'norm', 'out'], settings, example };
export const DCT_KEYS: OptionKeys = { takes: ['type', 'shape', 'axis', 'n', 'norm', 'out'], settings, example };
export const FFTN_KEYS: OptionKeys = { takes: ['shape', 'axes', 'norm', 'out'], settings, example };
export const DCTN_KEYS: OptionKeys = { takes: ['type', 'shape', 'axes', 'norm', 'out'], settings, example };
export const SHIFT_KEYS: OptionKeys = { takes: ['shape', 'axes'], ignores: ['n'], settings, example };
