// A valid call of each export that takes options, with further keys added. A new export needs one line here.
import { Dap } from '@dsplib/core';
import * as fft from '@dsplib/fft';
import { openSignal, readSignal } from '@dsplib/io';
import { invertLaplace } from '@dsplib/laplace';
import * as spectral from '@dsplib/spectral';
import { solveAbel } from '@dsplib/volterra';
import { getWindow } from '@dsplib/window';
import { noise } from '../support/random.ts';

export const x = noise(512, 1);
const bytes = Uint8Array.of(255, 0, 0, 255);
const step = (pr, pi) => [pr, -pi].map((part) => part / (pr * pr + pi * pi));

const onSignal = (library, names) => names.map((name) => [name, (more) => library[name](x, more)]);

function finished(stream) {
  stream.push(x);
  return stream.finish();
}

export const CALLS = {
  ...Object.fromEntries([
    ...onSignal(fft, ['fft', 'ifft', 'rfft', 'irfft', 'fftn', 'ifftn', 'fftshift', 'ifftshift']),
    ...onSignal(fft, ['dct', 'idct', 'dst', 'idst']),
    ...onSignal(spectral, ['welch', 'spectrogram', 'stft']),
  ]),
  Dap: (more) => new Dap(more),
  taperedFft: (more) => fft.taperedFft({ direction: 'forward', n: 8, len: 'S', m: 8, ...more }),
  getWindow: (more) => getWindow('hann', 3, more),
  istft: (more) => spectral.istft({ ...spectral.stft(x), ...more }),
  WelchStream: (more) => finished(new spectral.WelchStream(more)),
  SpectrogramStream: (more) => finished(new spectral.SpectrogramStream(more, () => {})),
  convolve: (more) => spectral.convolve(x, [1, 2], more),
  correlate: (more) => spectral.correlate(x, [1, 2], more),
  invertLaplace: (more) => invertLaplace(step, [1], more),
  solveAbel: (more) => solveAbel({ kernel: () => -1, forcing: () => 1, g: (_s, y) => y, end: 1, steps: 8, ...more }),
  openSignal: async (more) => (await openSignal(bytes, { format: 'cu8', ...more })).samples,
  readSignal: (more) => readSignal(bytes, { format: 'cu8', ...more }),
  'Signal.blocks': async (more) => (await openSignal(bytes, { format: 'cu8' })).blocks(more).next(),
  'Signal.allBlocks': async (more) => (await openSignal(bytes, { format: 'cu8' })).allBlocks(more).next(),
};
