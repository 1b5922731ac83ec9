// Other libraries' names, siblings' keys, and the kinds of object that may hold options.
import { fft, rfft } from '@dsplib/fft';
import { readSignal } from '@dsplib/io';
import { istft, stft, welch } from '@dsplib/spectral';
import { beforeEach, expect, test, vi } from 'vitest';
import { expectRefusal } from '../support/errors.ts';
import { CALLS, x } from './calls.ts';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
beforeEach(() => void warn.mockClear());

test.each([
  ['welch', { samplerate: 8000 }, "use 'sampleRate'"],
  ['welch', { sampRate: 8000 }, "use 'sampleRate'"],
  ['welch', { sr: 8000 }, "use 'sampleRate'"],
  ['welch', { nperseg: 64 }, "use 'segment'"],
  ['welch', { win: 'hamming' }, "use 'window'"],
  ['welch', { shape: [2, 256] }, 'call it for each channel'],
  ['welch', { return_onesided: false }, 'one side of the spectrum'],
  ['welch', { window: { name: 'kaiser', alhpa: 2 } }, "use 'alpha'"],
  ['welch', { window: { name: 'hann', sym: true } }, "getWindow's weights"],
  ['spectrogram', { mode: 'magnitude' }, 'give power'],
  ['spectrogram', { smoothingTimeConstant: 0.8 }, 'not smoothed'],
  ['stft', { center: false }, "use 'edges'"],
  ['welch', { edges: 'reflect' }, 'wholly within the signal'],
  ['welch', { scale: 'spectrum' }, "'scaling'"],
  ['melSpectrogram', { n_mels: 80 }, "use 'bands'"],
  ['melSpectrogram', { htk: true }, "use 'scale'"],
  ['melSpectrogram', { power: 1 }, 'give power'],
  ['melFilters', { f_max: 4000 }, "use 'maxFrequency'"],
  ['mfcc', { n_mfcc: 13 }, "use 'coefficients'"],
  ['mfcc', { lifter: 22 }, "librosa's defaults"],
  ['findPeaks', { prominence: 1 }, '3 dB clear'],
  ['hilbert', { N: 1024 }, "use 'n'"],
  ['hilbert', { fftLength: 1024 }, "use 'n'"],
  ['hilbert', { interleaved: true }, 'axis: 0'],
  ['welch', { interleaved: true }, 'call it for each channel'],
  ['mfcc', { type: 3 }, "librosa's defaults"],
  ['mfcc', { melkwargs: { n_mels: 40 } }, 'beside the others'],
  ['melSpectrogram', { pool: 4 }, 'every frame'],
  ['melFilters', { n_freqs: 201 }, "'fftLength'"],
  ['correlate', { maxlags: 10 }, 'every lag'],
  ['stft', { hop_length: 16 }, "use 'hop'"],
  ['stft', { win_length: 16 }, "use 'segment'"],
  ['stft', { normalized: true }, 'unscaled'],
  ['stft', { detrend: 'linear' }, 'as they are'],
  ['stft', { phase_shift: 0 }, 'cannot be shifted'],
  ['istft', { input_onesided: false }, 'one side of the spectrum'],
  ['istft', { time_axis: 0 }, 'always rows'],
  ['getWindow', { Nx: 8 }, 'second argument'],
  ['getWindow', { sym: true }, "use 'symmetric'"],
  ['getWindow', { periodic: false }, 'means the opposite'],
  ['fftn', { s: [1024] }, 'pads or cuts'],
  ['fftn', { dim: [0] }, "use 'axes'"],
  ['fft', { dim: 0 }, "use 'axis'"],
  ['rfft', { nfft: 1024 }, "use 'n'"],
  ['dct', { orthogonalize: true }, "norm: 'ortho'"],
  ['fftshift', { out: x }, 'a new array'],
  ['convolve', { axes: [0] }, 'call it for each channel'],
  ['butter', { fs: 8000 }, "use 'sampleRate'"],
  ['butter', { btype: 'high' }, "use 'type'"],
  ['cheby1', { output: 'ba' }, 'second-order sections'],
  ['cheby1', { analog: true }, 'digital'],
  ['iirnotch', { type: 'bandpass' }, 'only a notch'],
  ['firwin', { pass_zero: false }, "use 'type'"],
  ['firwin', { beta: 8 }, "name: 'kaiser'"],
  ['frequencyResponse', { worN: 512 }, 'second argument'],
  ['sosfilt', { zi: [0, 0] }, 'FilterStream'],
  ['fft', { channels: 2 }, "'shape'"],
  ['sosfilt', { channels: 2 }, "'shape'"],
  ['sosfiltfilt', { padlen: 0 }, 'odd reflection'],
  ['FilterStream', { shape: [2, 256] }, "'channels'"],
  ['resamplePoly', { padtype: 'line' }, 'with zeros'],
  ['ResampleStream', { channels: 2 }, 'one channel'],
  ['rfftn', { s: [1024] }, 'pads or cuts'],
  ['dctn', { axis: 0 }, "use 'axes'"],
  ['phase', { deg: true }, 'in radians'],
  ['decibels', { ref: 2 }, "use 'reference'"],
  ['decibels', { amin: 1e-10 }, "'floor', in dB"],
  ['decibels', { top_db: 80 }, "the peak as 'reference'"],
  ['Dap', { memory: 4 }, "use 'memoryMB'"],
  ['invertLaplace', { tol: 1e-3 }, "use 'tolerance'"],
  ['invertLaplace', { atol: 1e-3 }, "use 'absoluteTolerance'"],
  ['solveAbel', { y0: 2 }, 'forcing(0)'],
  ['solveAbel', { NMESH: 71 }, "as 'steps'"],
  ['solveAbel', { start: 1 }, 'runs from 0'],
  ['openSignal', { channel: 2 }, 'give it to blocks'],
  ['readSignal', { sep: ';' }, "use 'delimiter'"],
  ['Signal.blocks', { duration: 1 }, "'start' and 'count'"],
])('%s refuses row %#', async (name, options, cure) => {
  await expect(async () => CALLS[name](options)).rejects.toThrow(cure);
});

test.each(['nfft', 'NFFT', 'n_fft'])('%s is not taken for a longer segment', (key) => {
  for (const call of [welch, stft]) expectRefusal(() => call(x, { [key]: 1024 }), /use 'fftLength'/);
});

test.each([
  [{ sampleRate: 8000, segment: 64, detrend: 'none', pool: 2, mode: 'same' }, 'welch spectrogram stft convolve'],
  [{ sampleRate: 8000, fftLength: 512, hop: 99, edges: 'zeros', bands: 9, scale: 'htk' }, 'stft melFilters mfcc'],
  [{ sampleRate: 8000, hop: 99, scaling: 'spectrum', average: 'mean', count: 2 }, 'welch csd coherence findPeaks'],
  [{ shape: [2, 256], norm: 'ortho', type: 3 }, 'fft rfft dct fftn fftshift'],
  [
    { sampleRate: 8000, type: 'highpass', window: 'hann' },
    'butter firwin frequencyResponse sosfilt FilterStream resamplePoly',
  ],
  [{ sampleRate: 8000, centerFrequency: 1e6, reuse: true }, 'openSignal readSignal Signal.blocks'],
])('%j serves %s without a word', async (options, names) => {
  for (const name of names.split(' ')) await CALLS[name](options);
  expect(warn).not.toHaveBeenCalled();
});

test('results may be passed back as arguments', async () => {
  const options = { sampleRate: 8000, segment: 64 };
  const transform = stft(x, options);
  expect(istft({ ...options, ...transform })).toHaveLength(x.length);
  expect(warn).not.toHaveBeenCalled();
  expect(stft(x, transform)).toEqual(transform);
  const signal = await readSignal(new Uint8Array(64), { format: 'cu8', sampleRate: 8000 });
  expect(welch(signal.data, signal).frequencies[0]).toBe(-4000);
});

test.each([
  'top',
  'trace',
  'code',
  'form',
  'title',
  'windowTitle',
  'outFile',
  'w',
  '',
  '_',
  '(',
  '温度',
  'k'.repeat(1e6),
])('key %# is no near miss', (key) => {
  for (const name of ['stft', 'fft', 'convolve', 'invertLaplace']) CALLS[name]({ [key]: 1 });
  expect(warn).toHaveBeenCalledTimes(4);
});

test('inherited keys count, and the check runs no getter of a known key', async () => {
  expectRefusal(() => welch(x, Object.create({ samplerate: 8000 })), /use 'sampleRate'/);
  expectRefusal(() => welch(x, Object.assign(Object.create(null), { fs: 8000 })), /use 'sampleRate'/);
  const reads = vi.fn(() => 8000);
  welch(x, Object.defineProperty({}, 'sampleRate', { get: reads, enumerable: true }));
  expect(reads).toHaveBeenCalledOnce();
  expect((await readSignal(new Uint8Array(4), Object.create({ format: 'cu8' }))).samples).toBe(2);
});

test('a list or a Map is no object of options', () => {
  expectRefusal(() => fft(x, x), /complex data goes in x/);
  expectRefusal(() => rfft(x, new Map([['n', 8]])), /options is a Map/);
});
