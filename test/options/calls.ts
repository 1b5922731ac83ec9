// A valid call of each export that takes options, with further keys added. A new export needs one line here.
import * as convert from '@dsplib/convert';
import { Dap } from '@dsplib/core';
import * as fft from '@dsplib/fft';
import * as filter from '@dsplib/filter';
import { openSignal, readSignal } from '@dsplib/io';
import { invertLaplace } from '@dsplib/laplace';
import * as spectral from '@dsplib/spectral';
import { solveAbel } from '@dsplib/volterra';
import { getWindow } from '@dsplib/window';
import { noise } from '../support/random.ts';

export const x = noise(512, 1);
const bytes = Uint8Array.of(255, 0, 0, 255);
const sos = [1, 0, 0, 1, -0.5, 0];
const step = (pr, pi) => [pr, -pi].map((part) => part / (pr * pr + pi * pi));

const onSignal = (library, names) => names.map((name) => [name, (more) => library[name](x, more)]);

function finished(stream) {
  stream.push(x);
  return stream.finish();
}

export const CALLS = {
  ...Object.fromEntries([
    ...onSignal(fft, ['fft', 'ifft', 'rfft', 'irfft', 'fftn', 'ifftn', 'fftshift', 'ifftshift']),
    ...onSignal(fft, ['dct', 'idct', 'dst', 'idst', 'rfftn', 'irfftn', 'dctn', 'idctn', 'dstn', 'idstn']),
    ...onSignal(convert, ['magnitude', 'phase', 'decibels']),
    ...onSignal(spectral, ['welch', 'spectrogram', 'stft', 'hilbert']),
  ]),
  Dap: (more) => new Dap(more),
  taperedFft: (more) => fft.taperedFft({ direction: 'forward', n: 8, len: 'S', m: 8, ...more }),
  getWindow: (more) => getWindow('hann', 3, more),
  istft: (more) => spectral.istft({ ...spectral.stft(x), ...more }),
  WelchStream: (more) => finished(new spectral.WelchStream(more)),
  SpectrogramStream: (more) => finished(new spectral.SpectrogramStream(more, () => {})),
  csd: (more) => spectral.csd(x, x, more),
  coherence: (more) => spectral.coherence(x, x, more),
  findPeaks: (more) => spectral.findPeaks(spectral.welch(x), more),
  melFilters: (more) => spectral.melFilters({ sampleRate: 8000, fftLength: 2048, ...more }),
  melSpectrogram: (more) => spectral.melSpectrogram(x, { sampleRate: 8000, ...more }),
  mfcc: (more) => spectral.mfcc(x, { sampleRate: 8000, ...more }),
  convolve: (more) => spectral.convolve(x, [1, 2], more),
  correlate: (more) => spectral.correlate(x, [1, 2], more),
  butter: (more) => filter.butter(2, 1, { sampleRate: 8, ...more }),
  cheby1: (more) => filter.cheby1(2, 1, 1, { sampleRate: 8, ...more }),
  iirnotch: (more) => filter.iirnotch(1, 30, { sampleRate: 8, ...more }),
  firwin: (more) => filter.firwin(5, 1, { sampleRate: 8, ...more }),
  frequencyResponse: (more) => filter.frequencyResponse({ sos }, [1], { sampleRate: 8, ...more }),
  sosfilt: (more) => filter.sosfilt(sos, x, more),
  sosfiltfilt: (more) => filter.sosfiltfilt(sos, x, more),
  FilterStream: (more) => new filter.FilterStream(sos, more).push(x),
  resamplePoly: (more) => filter.resamplePoly(x, 2, 3, more),
  ResampleStream: (more) => finished(new filter.ResampleStream(2, 3, more)),
  invertLaplace: (more) => invertLaplace(step, [1], more),
  solveAbel: (more) => solveAbel({ kernel: () => -1, forcing: () => 1, g: (_s, y) => y, end: 1, steps: 8, ...more }),
  openSignal: async (more) => (await openSignal(bytes, { format: 'cu8', ...more })).samples,
  readSignal: (more) => readSignal(bytes, { format: 'cu8', ...more }),
  'Signal.blocks': async (more) => (await openSignal(bytes, { format: 'cu8' })).blocks(more).next(),
  'Signal.allBlocks': async (more) => (await openSignal(bytes, { format: 'cu8' })).allBlocks(more).next(),
};
