// Batches on plain arrays, from one typed array to another that already exists.
import { type Comparison, compare } from '../comparison.js';
import { plain } from '../contenders/dsplib.js';
import { fftwPeer } from '../contenders/fftw.js';
import { fftJs, fourierTransform, kissFft, webfft } from '../contenders/javascript-peers.js';
import { type Data, peer } from '../contenders/peer.js';
import { pffftCopying } from '../contenders/pffft.js';
import type { Table } from '../table.js';
import { POWERS, SETS, workload } from '../workload.js';

const complex: Data = (n) => workload(SETS, n);
const real: Data = (n) => workload(SETS, n, { real: true });
const fastest = (data: Data) => [fftwPeer(data, { outOfPlace: true }), peer('PFFFT', pffftCopying, data)];

const comparisons: Comparison[] = [
  {
    work: '`fft`, 1024 rows, single',
    sizes: POWERS,
    ours: (n) => plain(complex(n)),
    peers: [
      ...fastest(complex),
      peer('kissfft-js', kissFft, complex),
      peer("webfft's KissFFT", (work) => webfft(work, 'kissWasm'), complex),
    ],
  },
  {
    work: '`fft`, 1024 rows, mixed radices',
    sizes: [400, 960],
    ours: (n) => plain(complex(n)),
    peers: fastest(complex),
  },
  { work: '`rfft`, 1024 rows, single', sizes: POWERS, ours: (n) => plain(real(n)), peers: fastest(real) },
  {
    work: '`fft`, 1024 rows, double',
    sizes: POWERS,
    ours: (n) => plain(complex(n), { double: true }),
    peers: [
      fftwPeer(complex, { double: true, outOfPlace: true }),
      peer('fft.js', fftJs, complex),
      peer('fourier-transform', fourierTransform, complex),
    ],
  },
];

export async function run(): Promise<Table[]> {
  return [await compare('Batches with `out`', comparisons)];
}
