// Ways to Whisper's log-mel features, with a row for each frame.
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { decibels } from '@dsplib/convert';
import { melFilters, melSpectrogram } from '@dsplib/spectral';
import { getWindow } from '@dsplib/window';
import kiss from 'kissfft-js';
import type { Contender } from '../race.js';

export const SPEECH = { sampleRate: 16000, segment: 400, hop: 160, bands: 80, edges: 'reflect' } as const;
const FLOOR_DB = -100;

const { sampleRate, segment, hop, bands } = SPEECH;
const BINS = segment / 2 + 1;

const framesOf = (x: Float32Array) => Math.floor(x.length / hop);

/** Whisper's last step, on levels in decibels. */
function rescaled(levels: Float32Array): Float32Array {
  let peak = FLOOR_DB;
  for (let i = 0; i < levels.length; i++) if (levels[i] > peak) peak = levels[i];
  const floor = peak - 80;
  for (let i = 0; i < levels.length; i++) levels[i] = 0.025 * Math.max(levels[i], floor) + 1;
  return levels;
}

export function logMel(x: Float32Array): Float32Array {
  const power = melSpectrogram(x, SPEECH).power.subarray(0, framesOf(x) * bands);
  return rescaled(decibels(power, { floor: FLOOR_DB, out: power }));
}

/** What a careful user would write round the quickest FFT on npm that takes 400 points, skipping the filters' zeros. */
export function loopOverKissFft(x: Float32Array): Contender {
  const transformer = new kiss.FFTR(segment);
  const window = Float32Array.from(getWindow('hann', segment));
  const weights = melFilters({ sampleRate, fftLength: segment, bands });
  const rows = Array.from({ length: bands }, (_, band) => weights.subarray(band * BINS, (band + 1) * BINS));
  const firsts = Int32Array.from(rows, (row) => row.findIndex((weight) => weight > 0));
  const lasts = Int32Array.from(rows, (row) => row.findLastIndex((weight) => weight > 0));
  const [frame, power] = [new Float32Array(segment), new Float64Array(BINS)];
  const run = () => {
    const padded = new Float32Array(x.length + segment);
    padded.set(x, segment / 2);
    for (let k = 1; k <= segment / 2; k++) {
      padded[segment / 2 - k] = x[k];
      padded[segment / 2 + x.length - 1 + k] = x[x.length - 1 - k];
    }
    const levels = new Float32Array(framesOf(x) * bands);
    for (let at = 0, start = 0; at < levels.length; start += hop) {
      for (let k = 0; k < segment; k++) frame[k] = window[k] * padded[start + k];
      const bins = transformer.forward(frame);
      for (let k = 0; k < BINS; k++) power[k] = bins[2 * k] * bins[2 * k] + bins[2 * k + 1] * bins[2 * k + 1];
      for (let band = 0; band < bands; band++) {
        let sum = 0;
        for (let k = firsts[band]; k <= lasts[band]; k++) sum += weights[band * BINS + k] * power[k];
        levels[at++] = Math.max(FLOOR_DB, 10 * Math.log10(sum));
      }
    }
    return rescaled(levels);
  };
  return { run, result: () => [run()], allocates: true, dispose: () => transformer.dispose() };
}

/** With its runtimes it takes 450 MB, so it is no dependency of ours. */
export function findTransformers(): string | undefined {
  try {
    return createRequire(import.meta.url).resolve('@huggingface/transformers');
  } catch {
    return undefined;
  }
}

/** Its function is asynchronous and a race is not, so it runs in a worker, which times itself. */
export async function transformers(x: Float32Array): Promise<Contender> {
  const runs = new Int32Array(new SharedArrayBuffer(4));
  const milliseconds = new Float64Array(new SharedArrayBuffer(8));
  const levels = new Float32Array(new SharedArrayBuffer(4 * framesOf(x) * bands));
  const workerData = { path: findTransformers(), options: SPEECH, x, runs, milliseconds, levels };
  const worker = new Worker(new URL('transformers-worker.mjs', import.meta.url), { workerData, execArgv: [] });
  await new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject));
  const time = (count: number) => {
    Atomics.store(runs, 0, count);
    Atomics.notify(runs, 0);
    Atomics.wait(runs, 0, count);
    return milliseconds[0];
  };
  return { time, run: () => void time(1), result: () => [levels], allocates: true, dispose: () => worker.unref() };
}
