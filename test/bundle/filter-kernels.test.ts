// Filters, resamplers and the conversions of plain arrays cost nothing to a program that does not use them.
import { expect, test } from 'vitest';
import { ROUTINES } from '../../generator/src/catalogue/index.js';
import { kernelsIn } from './bundle.js';

const THEIR_KERNELS = /^filter\/|^convert\/(magnitude|phase|decibels)/;

const OTHERS = `Dap MatrixArray defaultDap describeIfail taperedFft getWindow
  fft ifft rfft irfft fftn ifftn dct idct dst idst fftfreq rfftfreq fftshift ifftshift nextFastLength
  welch WelchStream spectrogram SpectrogramStream stft istft convolve correlate
  C06FPF C06FQF C06FRF C06FXF C06GCF C06GQF C06HAF C06HBF C06HCF C06HDF C06PPF C06RBF c06hb
  C06LAF invertLaplace D05BDF solveAbel`.split(/\s+/);

test('all the other functions together bring none of their kernels', () => {
  const kernels = kernelsIn({ dsplib: [...OTHERS, ...ROUTINES.map(({ name }) => name)] });
  expect(kernels).toContain('convert/iqMagSingleRadians');
  expect(kernels.filter((name) => THEIR_KERNELS.test(name))).toEqual([]);
});

test.each([
  ['butter cheby1 iirnotch firwin frequencyResponse', []],
  ['sosfilt sosfiltfilt FilterStream', ['filter/cascade']],
  ['resamplePoly ResampleStream', ['filter/polyphaseDouble', 'filter/polyphaseSingle']],
  ...['magnitude', 'phase', 'decibels'].map((name) => [name, [`convert/${name}Double`, `convert/${name}Single`]]),
])('%s: only %j', (names, kernels) => {
  expect(kernelsIn({ dsplib: names.split(' ') })).toEqual(kernels);
});
