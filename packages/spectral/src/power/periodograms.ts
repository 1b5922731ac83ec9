// The jobs that turn frames into rows of power, or of other products of their spectra.
import { DsplibError } from '@dsplib/core';
import { type Operand, remembering, select, withOwnScratch } from '@dsplib/core/internal';
import { byView, type Route } from '@dsplib/fft/internal';
import { FrameJob, type FramePlan, risingRuns } from '../frames/frame-job.js';
import * as kernels from '../generated/kernels.js';
import { peakOf, windowOf } from '../options.js';
import { times } from '../staging.js';
import type { Settings } from './settings.js';

/** Some bins of one frame, with the summaries of its parts, which say how it was scaled. */
export type Bins = [re: Operand, im: Operand, summary: Operand, other: Operand];

/** Whether a step replaces what a row holds, or adds to it. */
export type Writing = 'set' | 'add';

/** What is computed from the frames of one signal or more. A row of results has `columns` runs of all the bins. */
export interface Products {
  signals: number;
  columns: number;
  addSteps(route: Route, writing: Writing, from: Bins[], to: Operand[], gain: Operand, count: number): void;
}

export const POWER: Products = {
  signals: 1,
  columns: 1,
  addSteps: (route, writing, [bins], [to], gain, count) =>
    byView(route, kernels.powerSingle, kernels.powerDouble)[writing](route.job, ...bins, to, gain, count),
};

/** The window with a peak of 1, followed by the gain: what a bin is multiplied by before it is squared. */
export function weightsOf(settings: Settings, segment: number): Float64Array {
  const { caller, scaling, sampleRate } = settings;
  const window = windowOf(settings, segment);
  const peak = peakOf(window);
  const weights = new Float64Array(segment + 1);
  const density = scaling === 'density';
  let [sum, lost] = [0, 0];
  for (let k = 0; k < segment; k++) {
    const weight = window[k] / peak;
    const term = (density ? weight * weight : weight) - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
    weights[k] = weight;
  }
  if (!(Math.abs(sum) > segment * Number.EPSILON))
    throw new DsplibError(`${caller}: the window's weights sum to zero, so no level can be given; use another window.`);
  weights[segment] = density ? 1 / (Math.sqrt(sum) * Math.sqrt(sampleRate)) : 1 / sum;
  return weights;
}

/** Detrends, windows and transforms the frames that go abreast from `first` on. It gives a frame's bins from any bin on. */
function addSpectra(frames: FrameJob, signal: Operand[], first: number, detrend: Settings['detrend']) {
  const { route, plan, weights } = frames;
  const { job } = route;
  const { segment: n, step, bins } = plan;
  const summarise = byView(route, kernels.summariseSingle, kernels.summariseDouble);
  const prepare = byView(route, kernels.prepareSingle, kernels.prepareDouble);
  const start = (1 - n) / 2;
  const moment = n === 1 ? 1 : (n * (n * n - 1)) / 12;
  const summaries: Operand[][] = [];
  const [re, im] = frames.addTransform((frame, samples) => {
    const parts = signal.map((area) => select(area, (first + frame) * step));
    const own = parts.map(() => job.scratch(summarise.vectors, job.engine.vectorBytes));
    for (const [i, part] of parts.entries()) summarise[detrend](job, part, own[i], n, n, start, moment);
    for (const [i, part] of parts.entries())
      prepare[detrend](job, part, own[i], own[1 - i] ?? own[i], samples[i], weights, n, start);
    summaries[frame] = own;
  });
  return (frame: number, bin: number): Bins => {
    const [summary, other = summary] = summaries[frame];
    return [select(re, frame * bins + bin), select(im, frame * bins + bin), summary, other];
  };
}

/**
 * Each row of results is the sum over `rowFrames` frames, which is 1 or a multiple of those that go abreast. Summing
 * within a tile keeps the rows in the cache, and gives every thread its share of that work.
 */
export const periodogramJob = /* @__PURE__ */ remembering(
  (plan: FramePlan, rowFrames: number, detrend: Settings['detrend'], products: Products) => {
    const { segment, fftLength, bins, complex, abreast } = plan;
    const { signals, columns } = products;
    const tileFrames = Math.max(rowFrames, abreast);
    const points = (tileFrames / rowFrames) * columns * bins;
    const frames = new FrameJob(plan, signals, tileFrames, { parts: 1, points, bytes: 8 });
    const { route, signal, results } = frames;
    const gain = select(frames.weights, segment);
    const parts = complex ? 2 : 1;
    const addAbreast = (first: number) => {
      const spectra = times(signals, (i) =>
        addSpectra(frames, signal.slice(i * parts, (i + 1) * parts), first, detrend),
      );
      for (let frame = 0; frame < abreast; frame++) {
        const row = Math.floor((first + frame) / rowFrames);
        const writing = (first + frame) % rowFrames === 0 ? 'set' : 'add';
        for (const [from, to, count] of risingRuns(bins, complex)) {
          const sources = spectra.map((binsOf) => binsOf(frame, from));
          const targets = times(columns, (column) => select(results[0], (row * columns + column) * bins + to));
          products.addSteps(route, writing, sources, targets, gain, count);
        }
      }
    };
    for (let first = 0; first < tileFrames; first += abreast) withOwnScratch(route.job, () => addAbreast(first));
    // A one-sided spectrum doubles the bins that have a mirror image.
    for (let run = 0; !complex && run < points; run += bins) {
      const mirrored = select(results[0], run + 1);
      kernels.folds.sum(route.job, mirrored, mirrored, 1, (fftLength - 1) >> 1);
    }
    return frames;
  },
);
