// The DSPLIB routines, in place on data that is already in their own layout.
import { type Comparison, compare, OUR_WEBASSEMBLY } from '../comparison.js';
import { onDap, tapered } from '../contenders/dsplib.js';
import { fftwPeer } from '../contenders/fftw.js';
import { fftJs } from '../contenders/javascript-peers.js';
import { type Data, peer } from '../contenders/peer.js';
import { pffftResident } from '../contenders/pffft.js';
import type { Table } from '../table.js';
import { POWERS, SETS, workload } from '../workload.js';

const SHORT = [64, 256, 512];

const complex: Data = (n) => workload(SETS, n);
const real: Data = (n) => workload(SETS, n, { real: true });
/** Quiet enough that an unscaled sum fits 16 bits. */
const quiet: Data = (n) => workload(SETS, n, { amplitude: Math.min(200, 4800 / Math.sqrt(n)) });

function single(sets: number, sizes: number[]): Comparison {
  const data: Data = (n) => workload(sets, n);
  return {
    work: `\`CF_FFT1_R4\`, ${sets} sets`,
    sizes,
    ours: (n) => onDap('CF_FFT1', 'R4', data(n)),
    peers: [fftwPeer(data), peer('PFFFT', pffftResident, data)],
  };
}

const reals: Comparison[] = [
  single(SETS, POWERS),
  single(64, POWERS),
  single(16, [65536]),
  {
    work: '`RF_FFT1_R4`, 1024 sets',
    sizes: POWERS,
    ours: (n) => onDap('RF_FFT1', 'R4', real(n)),
    peers: [fftwPeer(real), peer('PFFFT', pffftResident, real)],
  },
  {
    work: '`CF_FFT1_R8`, 1024 sets',
    sizes: POWERS,
    ours: (n) => onDap('CF_FFT1', 'R8', complex(n)),
    peers: [fftwPeer(complex, { double: true }), peer('fft.js', fftJs, complex)],
  },
];

const integers: Comparison[] = [
  ...(['S', 'L'] as const).map((len) => ({
    work: `Tapered ${len}`,
    sizes: SHORT,
    ours: (n: number) => tapered(len, complex(n)),
    peers: [peer('PFFFT', pffftResident, complex), OUR_WEBASSEMBLY],
  })),
  {
    work: '`CF_FFT1_I2`',
    sizes: POWERS,
    ours: (n) => onDap('CF_FFT1', 'I2', quiet(n)),
    peers: [peer('PFFFT', pffftResident, quiet), OUR_WEBASSEMBLY],
  },
  {
    work: '`CF_FFT1_I8`',
    sizes: SHORT,
    ours: (n) => onDap('CF_FFT1', 'I8', complex(n)),
    peers: [peer('fft.js', fftJs, complex), OUR_WEBASSEMBLY],
  },
];

export async function run(): Promise<Table[]> {
  return [await compare('Floating point', reals), await compare('Integers, 1024 sets', integers)];
}
