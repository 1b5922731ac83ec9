// Recursive filters and resampling. Both sides allocate their results, and sizes count the samples of one channel.
import { butter, resamplePoly, sosfilt, sosfiltfilt } from '@dsplib/filter';
import { type Comparison, compare } from '../comparison.js';
import { allocating } from '../contenders/dsplib.js';
import { scipyPeer } from '../contenders/scipy.js';
import type { Table } from '../table.js';
import { samples } from '../workload.js';

const sos = butter(8, 1000, { sampleRate: 48000 });

const PRECISIONS = [
  { name: 'single', signal: (n: number) => samples(Float32Array, n, 1), tolerance: 1e-6 },
  { name: 'double', signal: (n: number) => samples(Float64Array, n, 1), tolerance: 1e-13 },
];

type Precision = (typeof PRECISIONS)[number];

function filtering(filter: typeof sosfilt, channels: number, { name, signal, tolerance }: Precision): Comparison {
  const inputs = (n: number) => ({
    sos: { values: sos, shape: [4, 6] },
    x: { values: signal(channels * n), shape: [channels, n] },
  });
  return {
    work: `\`${filter.name}\`, order 8, ${channels === 1 ? 'one channel' : `${channels} channels`}, ${name}`,
    sizes: channels === 1 ? [48_000, 480_000] : [4800, 48_000],
    ours(n) {
      const { values, shape } = inputs(n).x;
      return allocating(() => filter(sos, values, { shape }));
    },
    peers: [scipyPeer((n) => ({ call: `signal.${filter.name}(sos, x)`, inputs: inputs(n) }))],
    tolerance,
  };
}

/** On 1 and 30 seconds. SciPy designs its filter in every call, and we keep ours, which shows on the shorter signal. */
function resampling(up: number, down: number, { name, signal, tolerance }: Precision): Comparison {
  return {
    work: `\`resamplePoly\`, ${down / 1000} to ${up / 1000} kHz, ${name}`,
    sizes: [down, 30 * down],
    ours(n) {
      const x = signal(n);
      return allocating(() => resamplePoly(x, up, down));
    },
    peers: [scipyPeer((n) => ({ call: `signal.resample_poly(x, ${up}, ${down})`, inputs: { x: signal(n) } }))],
    tolerance,
  };
}

export async function run(): Promise<Table[]> {
  const comparisons = PRECISIONS.flatMap((precision) => [
    filtering(sosfilt, 64, precision),
    filtering(sosfilt, 1, precision),
    filtering(sosfiltfilt, 64, precision),
    resampling(16000, 44100, precision),
    resampling(48000, 16000, precision),
  ]);
  return [await compare('Filters and resampling', comparisons)];
}
