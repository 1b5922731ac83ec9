// Spreads a long spectrogram over threads by time. Reading and decoding take as long as the transforms do, so each thread
// does all three for its own stretches of the file.
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { passesOf } from '../analysis.js';
import type { Constants } from '../constant.js';
import { type Feed, NO_THREADS, THREADED_WORK } from '../feed.js';
import type { Input } from '../input.js';
import { Progress } from '../progress.js';
import { warn } from '../terminal.js';
import { type Filling, type SharedFilling, takeShares } from './fill.js';

/** Enough to repay setting up an estimator, and few enough that the threads end together. */
const SAMPLES_IN_A_SHARE = 2 ** 22;

/** More would wait for the memory and the disk. */
const MOST_USUAL_THREADS = 8;

/** Whether any part of the file can be read without the parts before it. */
function hasRandomAccess({ signal, source }: Input): boolean {
  const packed = ['wav', 'raw', 'sigmf', 'npy'].includes(signal.format);
  return packed && source.file !== '-' && statSync(source.file).isFile() && !source.options.fillGaps;
}

export function teamSize(input: Input, feed: Feed, { analysis }: Filling, threads: number | undefined): number {
  if (!hasRandomAccess(input)) return 1;
  const work = (feed.samples as number) * passesOf(analysis) * input.channels.length;
  return threads ?? (work >= THREADED_WORK ? Math.min(availableParallelism(), MOST_USUAL_THREADS) : 1);
}

/** Gives what the worker found. Threads that were not asked for are not worth failing over, if they cannot start. */
async function runWorker(filling: SharedFilling, asked: boolean): Promise<Constants> {
  let working = false;
  try {
    const { Worker } = await import('node:worker_threads');
    return await new Promise((resolve, reject) => {
      const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: filling });
      worker.on('error', reject).on('message', (message: 'working' | Constants) => {
        if (message === 'working') working = true;
        else resolve(message);
      });
    });
  } catch (error) {
    if (asked || working) throw error;
    warn([NO_THREADS]);
    return [];
  }
}

export async function fillAsTeam(
  input: Input,
  feed: Feed,
  filling: Filling,
  rows: number,
  size: number,
  asked: boolean,
) {
  const samples = feed.samples as number;
  const rowsPerShare = Math.ceil(rows / Math.max(size, (samples * input.channels.length) / SAMPLES_IN_A_SHARE));
  const shares = Math.ceil(rows / rowsPerShare);
  const taken = new Int32Array(new SharedArrayBuffer(4));
  const reading = { ...feed.reading, count: samples };
  const shared = { ...filling, source: input.source, engine: feed.engine, reading, rowsPerShare, shares, taken };

  const progress = new Progress(shares);
  try {
    const results = await Promise.all([
      ...Array.from({ length: Math.min(size, shares) - 1 }, () => runWorker(shared, asked)),
      takeShares(shared, input.signal, (share) => progress.update(share)),
    ]);
    const [first, ...others] = results.filter((constants) => constants.length > 0);
    feed.constants = first.map((value, i) =>
      others.every((other) => `${other[i]}` === `${value}`) ? value : undefined,
    );
  } finally {
    // After a failure, this stops the other threads at the end of their shares.
    Atomics.store(taken, 0, shares);
    progress.stop();
  }
}
