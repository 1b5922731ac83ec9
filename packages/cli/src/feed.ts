// Supplies a signal's blocks to the estimators, and starts threads once the work is long enough.
import { type Block, copyBlock, lengthOf, partsOf, type Reading, readBlocks } from './blocks.js';
import { type Constants, watchConstants } from './constant.js';
import { type EngineChoice, useEngine } from './engine.js';
import { type Input, refuseEmpty, selectedSamples } from './input.js';
import { Progress } from './progress.js';
import { warn } from './terminal.js';

export interface Feed {
  /** The number of samples. For a stream that is longer than LOOK_AHEAD, it is undefined until that has been read. */
  samples: number | undefined;
  /** What is read, and in which precision the estimators get it. */
  reading: Reading;
  /** The engine that this thread now uses. */
  engine: EngineChoice;
  /** Whether `run` can be called again. */
  repeatable: boolean;
  /** Complete once every block has been read. */
  constants: Constants;
  /** Gives a block of each channel at every step. `passes` is how many segments hold each sample. */
  run(passes: number, threads: number | undefined): AsyncGenerator<Block[]>;
}

/** Every default is settled by this many samples, so a stream gets the same ones as a file. */
export const LOOK_AHEAD = 2 ** 20;

/** The transformed samples that repay the starting of threads. */
export const THREADED_WORK = 2 ** 26;

export const NO_THREADS = 'worker threads could not be started, so one thread does the work.';

/** Samples with fewer bits have too little range to trouble single precision. */
const SINGLE_BITS = 24;

function peakOf(block: Block): number {
  let peak = 0;
  for (const part of partsOf(block)) for (let i = 0; i < part.length; i++) peak = Math.max(peak, Math.abs(part[i]));
  return peak;
}

/** Whether the squares of samples up to this size are far from the limits of single precision. */
const suitsSingle = (peak: number): boolean => peak === 0 || (peak > 1e-8 && peak < 1e8);

/** Threads that were not asked for are not worth failing over. */
async function useThreads(count: number | undefined): Promise<void> {
  try {
    await (await import('@dsplib/core/threads')).startThreads(count);
  } catch (error) {
    if (count !== undefined) throw error;
    warn([NO_THREADS]);
  }
}

/** With `fast`, a long signal of up to 24 bits is computed in single precision. */
export async function openFeed(input: Input, fast: boolean, engine: EngineChoice): Promise<Feed> {
  const { signal, channels, start, count } = input;
  const stated = selectedSamples(input);
  const narrow = fast && signal.bits <= SINGLE_BITS && (stated ?? LOOK_AHEAD) >= LOOK_AHEAD;
  const reading = { channel: input.all ? undefined : channels[0].number, start, count, single: narrow };
  let rest = readBlocks(signal, reading);

  // The head holds enough to tell a stream's length, if it is short, and the size of each channel's first sound.
  let head: Block[][] = [];
  let [headSamples, ended] = [0, false];
  const peaks = channels.map((): number => (signal.bits < SINGLE_BITS ? 1 : 0));
  // A table's channel may end before its other channels do, and must not be given a longer segment than it can fill.
  const mayEndSooner = (): boolean => signal.columns.length > 1 && headSamples < LOOK_AHEAD / 8;
  do {
    const step = await rest.next();
    ended = step.done === true;
    if (step.done) break;
    head.push(step.value.map((block) => copyBlock(block, narrow)));
    headSamples += lengthOf(step.value);
    if (narrow) for (const [i, block] of step.value.entries()) peaks[i] ||= peakOf(block);
  } while (headSamples < LOOK_AHEAD && (stated === undefined || mayEndSooner() || (narrow && peaks.includes(0))));
  if (headSamples === 0) refuseEmpty(input);
  const widen = narrow && (ended || !peaks.every(suitsSingle));

  async function* run(passes: number, threads: number | undefined): AsyncGenerator<Block[]> {
    const sources = [head, rest];
    if (!ended) [head, rest] = [[], readBlocks(signal, reading)];
    const progress = new Progress(feed.samples);
    let [done, threaded] = [0, threads === 1];
    try {
      for (const source of sources) {
        for await (const blocks of source) {
          if (!threaded && (threads || (feed.samples ?? done) * passes * channels.length >= THREADED_WORK)) {
            threaded = true;
            await useThreads(threads);
          }
          watchConstants(feed.constants, blocks);
          yield widen ? blocks.map((block) => copyBlock(block, false)) : blocks;
          done += lengthOf(blocks);
          await progress.update(done);
        }
      }
    } finally {
      progress.stop();
    }
    feed.samples = done;
  }

  const feed: Feed = {
    samples: ended ? headSamples : stated,
    reading: { ...reading, single: narrow && !widen },
    engine: await useEngine(engine, (ended ? headSamples : (stated ?? LOOK_AHEAD)) >= LOOK_AHEAD),
    repeatable: ended || stated !== undefined || signal.format === 'ffmpeg',
    constants: [],
    run,
  };
  return feed;
}
