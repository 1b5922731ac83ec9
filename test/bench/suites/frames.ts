// One transform a call, as in audio, from one typed array to another that already exists.
import { type AnyComparison, type Comparison, compare, type Entrant } from '../comparison.js';
import { plain } from '../contenders/dsplib.js';
import { fftwPeer } from '../contenders/fftw.js';
import { fftJs } from '../contenders/javascript-peers.js';
import { type Data, peer } from '../contenders/peer.js';
import { pffftCopying } from '../contenders/pffft.js';
import type { Contender } from '../race.js';
import type { Table } from '../table.js';
import { workload } from '../workload.js';

const FRAMES = [256, 512, 1024, 2048, 4096];
const COMPLEX_FRAMES = [64, 256, 1024, 4096, 65536];
const ALTERNATED = [256, 480, 1024, 2048];

const complex: Data = (n) => workload(1, n);
const real: Data = (n) => workload(1, n, { real: true });

function single(work: string, sizes: number[], data: Data): Comparison {
  const peers = [peer('PFFFT', pffftCopying, data), fftwPeer(data, { outOfPlace: true })];
  return { work, sizes, ours: (n) => plain(data(n)), peers };
}

/** One run is a call at each length. */
async function alternating(make: Entrant<number>): Promise<Contender> {
  const calls = await Promise.all(ALTERNATED.map(make));
  return {
    run() {
      for (let i = 0; i < calls.length; i++) calls[i].run();
    },
    check() {
      for (const call of calls) call.check?.();
    },
  };
}

const comparisons: AnyComparison[] = [
  single('`rfft`, one frame', FRAMES, real),
  single('`rfft`, one short frame', [64, 128], real),
  single('`rfft`, one long row', [65536], real),
  {
    work: `\`rfft\`, ${ALTERNATED.join(', ')} in turn`,
    sizes: [[]],
    ours: () => alternating((n) => plain(real(n))),
    peers: [{ name: 'PFFFT', ways: [() => alternating((n) => pffftCopying(real(n)))] }],
  },
  single('`fft`, one row, single', COMPLEX_FRAMES, complex),
  {
    work: '`fft`, one row, double',
    sizes: COMPLEX_FRAMES,
    ours: (n: number) => plain(complex(n), { double: true }),
    peers: [peer('fft.js', fftJs, complex), fftwPeer(complex, { double: true, outOfPlace: true })],
  },
];

export async function run(): Promise<Table[]> {
  return [await compare('One transform with `out`', comparisons)];
}
