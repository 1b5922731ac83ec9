// The calls that people bring from SciPy. Both sides allocate their results.
import { dct, dst, fft, fftn, irfft, rfft } from '@dsplib/fft';
import { welch } from '@dsplib/spectral';
import { type Comparison, compare, OUR_WEBASSEMBLY } from '../comparison.js';
import { allocating } from '../contenders/dsplib.js';
import { scipyPeer } from '../contenders/scipy.js';
import type { Table } from '../table.js';
import { DOUBLE_TOLERANCE, SINGLE_TOLERANCE, type Signal, samples } from '../workload.js';

const transforms = { fft, rfft, irfft, fftn, dct, dst };

type Name = keyof typeof transforms;

interface Variant {
  /** What sets the row apart, besides its type and precision. */
  about?: string;
  double?: boolean;
  type?: number;
  axis?: number;
}

/** Shapes are written as "1024x1024 131072x8". */
function row(name: Name, shapes: string, { about, double = false, ...options }: Variant = {}): Comparison<number[]> {
  const transform = transforms[name] as (x: Signal, options: object) => Signal;
  const signal = (shape: number[]): Signal => {
    const size = shape.reduce((product, length) => product * length);
    const part = (seed: number) => (double ? samples(Float64Array, size, seed) : samples(Float32Array, size, seed));
    return ['fft', 'irfft', 'fftn'].includes(name) ? { re: part(1), im: part(2) } : part(1);
  };
  const keywords = Object.entries(options).map(([key, value]) => `${key}=${value}`);
  const call = `fft.${name}(${['x', ...keywords]})`;
  return {
    work: [`\`${name}\``, options.type && `type ${options.type}`, about, double && 'double'].filter(Boolean).join(', '),
    sizes: shapes.split(' ').map((shape) => shape.split('x').map(Number)),
    ours(shape) {
      const [x, all] = [signal(shape), { ...options, shape }];
      return allocating(() => transform(x, all));
    },
    peers: [scipyPeer((shape) => ({ call, inputs: { x: { values: signal(shape), shape } } }))],
    tolerance: double ? DOUBLE_TOLERANCE : SINGLE_TOLERANCE,
  };
}

const common = [
  row('rfft', '1024x1024'),
  row('dct', '1024x1024 131072x8'),
  row('fftn', '1024x1024'),
  row('fftn', '128x128x128', { double: true }),
  row('fft', '256x1001 256x1326', { about: 'awkward lengths' }),
];

const trigonometric = [
  // Type 1 is quickest where its period, 2(n − 1) for cosines and 2(n + 1) for sines, is a power of two.
  row('dct', '1024x1025', { type: 1 }),
  row('dct', '1024x1024', { type: 3 }),
  row('dct', '1024x1024', { type: 4 }),
  row('dst', '1024x1023', { type: 1 }),
  ...[2, 3, 4].map((type) => row('dst', '1024x1024', { type })),
  row('dct', '1000x1000 1024x945', { about: 'other lengths' }),
  row('dct', '1024x1024', { about: 'columns', axis: 0 }),
  row('dct', '1024x1024 131072x8', { double: true }),
];

const fourier = [
  row('irfft', '1024x513'),
  row('rfft', '1024x1024', { about: 'columns', axis: 0 }),
  row('rfft', '1024x945 256x1001', { about: 'odd lengths' }),
  row('rfft', '1001 59049 99225', { about: 'one odd row' }),
  row('rfft', '1024x1024', { double: true }),
  row('fftn', '1080x1920 100x100x100', { about: 'other shapes' }),
  row('fftn', '600x800', { about: 'other shapes', double: true }),
  row('fft', '256x1001 256x1326', { about: 'awkward lengths', double: true }),
  row('fft', '256x1009', { about: 'a prime length' }),
];

const recording = () => samples(Float32Array, 1 << 20, 1);

const spectrum: Comparison = {
  work: '`welch`, 2^20 samples, by segment',
  sizes: [64, 256, 1024, 4096],
  ours(segment) {
    const x = recording();
    return allocating(() => welch(x, { segment }).power);
  },
  peers: [
    scipyPeer((segment) => ({ call: `signal.welch(x, nperseg=${segment})[1]`, inputs: { x: recording() } })),
    OUR_WEBASSEMBLY,
  ],
  // SciPy sums the frames in single precision.
  tolerance: 1e-5,
};

export async function run(): Promise<Table[]> {
  return [
    await compare('Common calls', common, { overall: true }),
    await compare('Other cosine and sine transforms', trigonometric, { overall: true }),
    await compare('Other Fourier transforms', fourier, { overall: true }),
    await compare('Spectra', [spectrum]),
  ];
}
