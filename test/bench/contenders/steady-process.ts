// A process that repeats one piece of work without a pause, for as long as the threads suite asks.
import { startThreads } from '@dsplib/core/threads';
import { welch } from '@dsplib/spectral';
import { ENGINES } from '../engines.js';
import type { Contender } from '../race.js';
import { SETS, type Workload, workload } from '../workload.js';
import { plain, roundTrip } from './dsplib.js';

export interface Assignment {
  work: 'roundTrip' | 'plain' | 'averaged';
  threads: number;
}

const averaged = ({ re }: Workload): Contender => ({ run: () => void welch(re, { segment: 1024 }) });

const { work, threads }: Assignment = JSON.parse(process.env.DSPLIB_BENCH_ASSIGNMENT as string);
ENGINES[0].use();
await startThreads(threads);
const contender = { roundTrip, plain, averaged }[work](workload(SETS, 1024));
contender.check?.();

process.on('message', (ms: number) => {
  const start = performance.now();
  let runs = 0;
  for (; performance.now() < start + ms; runs++) contender.run();
  process.send?.((performance.now() - start) / runs);
});
process.send?.(0);
