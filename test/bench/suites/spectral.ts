// Spectra, mel features and convolution, in single precision. Both sides allocate their results.
import { convolve, welch } from '@dsplib/spectral';
import { type Comparison, compare, OUR_WEBASSEMBLY } from '../comparison.js';
import { allocating } from '../contenders/dsplib.js';
import { findTransformers, logMel, loopOverKissFft, SPEECH, transformers } from '../contenders/log-mel.js';
import { scipyPeer } from '../contenders/scipy.js';
import type { Table } from '../table.js';
import { POWERS, samples } from '../workload.js';

const signal = (length: number, seed = 1) => samples(Float32Array, length, seed);
const LONG = 2 ** 19;

const COMPARISONS: Comparison[] = [
  {
    work: '80 log-mel bands of 30 s at 16 kHz',
    sizes: [30 * SPEECH.sampleRate],
    ours(n) {
      const x = signal(n);
      return allocating(() => logMel(x));
    },
    peers: [
      {
        name: '@huggingface/transformers',
        ways: [(n) => transformers(signal(n))],
        missing: () => (findTransformers() ? undefined : 'install it anywhere, and name its node_modules in NODE_PATH'),
      },
      { name: 'a plain loop round kissfft-js', ways: [(n) => loopOverKissFft(signal(n))] },
    ],
    tolerance: 2e-6,
  },
  {
    work: '`welch` of 2^19 samples, by segment',
    sizes: POWERS,
    ours(segment) {
      const x = signal(LONG);
      return allocating(() => welch(x, { segment }).power);
    },
    peers: [
      scipyPeer((segment) => ({ call: `signal.welch(x, nperseg=${segment})[1]`, inputs: { x: signal(LONG) } })),
      OUR_WEBASSEMBLY,
    ],
    tolerance: 1e-5,
  },
  {
    work: '`convolve` of 2^19 samples, by taps',
    sizes: [16, 256, 4096],
    ours(taps) {
      const [x, h] = [signal(LONG), signal(taps, 2)];
      return allocating(() => convolve(x, h));
    },
    peers: [
      scipyPeer((taps) => ({ call: 'signal.oaconvolve(x, h)', inputs: { x: signal(LONG), h: signal(taps, 2) } })),
    ],
    tolerance: 1e-6,
  },
];

export async function run(): Promise<Table[]> {
  return [await compare('Spectra, mel features and convolution', COMPARISONS)];
}
