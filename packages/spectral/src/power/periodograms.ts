// The power spectra of a batch of frames, as one job.
import { DsplibError } from '@dsplib/core';
import { heap, type Operand, select } from '@dsplib/core/internal';
import { copyIn, newRoute, type Route } from '@dsplib/fft/internal';
import { addFrameSteps, type FramePlan, frameKernels, planFrames, risingRuns } from '../frames/frame-job.js';
import { peakOf } from '../options.js';
import { batchOf, rowsArea, stageAreas } from '../staging.js';
import type { Settings } from './settings.js';

/** Copies the first `count` samples that a batch covers, of the real or the imaginary part, to `address`. */
export type Stage = (part: number, address: number, count: number) => void;

/** What a bin's amplitude is multiplied by, before a one-sided spectrum doubles its power. */
function gainOf({ caller, scaling, sampleRate }: Settings, window: Float64Array): number {
  let [sum, lost] = [0, 0];
  for (let k = 0; k < window.length; k++) {
    const term = (scaling === 'density' ? window[k] * window[k] : window[k]) - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  if (!(Math.abs(sum) > window.length * Number.EPSILON))
    throw new DsplibError(`${caller}: the window's weights sum to zero, so no level can be given; use another window.`);
  return scaling === 'density' ? 1 / (Math.sqrt(sum) * Math.sqrt(sampleRate)) : 1 / sum;
}

export class Periodograms {
  readonly plan: FramePlan;
  private readonly window: Float64Array;
  /** Runs of bins: where they are in the transform and in a row, how many, and their gain. */
  private readonly runs: number[][];
  private readonly frameBytes: number;
  private readonly route: Route;
  private readonly areas: { weights: Operand; rows: Operand; signal: Operand[] };

  constructor(
    private readonly settings: Settings,
    view: 'f32' | 'f64',
    segment: number,
    complex: boolean,
  ) {
    this.plan = planFrames(view, segment, complex);
    const weights = settings.windowOf(segment);
    const peak = peakOf(weights);
    this.window = weights.map((weight) => weight / peak);
    const gain = gainOf(settings, this.window);
    const paired = (segment - 1) >> 1;
    const oneSided = [
      [0, 0, 1, gain],
      [1, 1, paired, Math.SQRT2 * gain],
      [paired + 1, paired + 1, 1 - (segment % 2), gain],
    ];
    this.runs = complex ? risingRuns(segment).map((run) => [...run, gain]) : oneSided;
    this.frameBytes = (complex ? 2 : 1) * settings.hop * this.plan.layout.bytes + 8 * this.plan.bins;
    this.route = newRoute(this.plan.layout);
    const { job, bytes } = this.route;
    const { tileFrames, bins } = this.plan;
    this.areas = {
      weights: rowsArea(job, 1, 0, segment, 8),
      rows: rowsArea(job, tileFrames, bins, bins, 8),
      signal: (complex ? [0, 1] : [0]).map(() => rowsArea(job, tileFrames, settings.hop, segment, bytes)),
    };
    this.addSteps();
  }

  /** The most frames that `compute` should be given. */
  batch(): number {
    const { tileFrames } = this.plan;
    return tileFrames * Math.ceil(batchOf(this.frameBytes) / tileFrames);
  }

  frequencies(): Float64Array {
    const { segment, bins, complex } = this.plan;
    const zero = complex ? segment >> 1 : 0;
    return new Float64Array(bins).map((_, k) => ((k - zero) * this.settings.sampleRate) / segment);
  }

  /** Gives the address of a row of doubles for each frame. One spare row lies before them. */
  compute(frames: number, stage: Stage): number {
    const { caller, hop } = this.settings;
    const { segment, bins, tileFrames } = this.plan;
    const { job, bytes } = this.route;
    const { weights, rows, signal } = this.areas;
    const tiles = Math.ceil(frames / tileFrames);
    const span = (count: number) => (count - 1) * hop + segment;
    const rowsBytes = 8 * bins * tiles * tileFrames;
    const [windowAt, spare, ...inputs] = stageAreas(caller, job, [
      [weights, 8 * segment],
      [rows, 8 * bins + rowsBytes],
      ...signal.map((area): [Operand, number] => [area, span(tiles * tileFrames) * bytes]),
    ]);
    job.bind(rows, spare + 8 * bins, rowsBytes);
    copyIn(this.window, 0, 1, heap().f64, windowAt / 8, segment);
    for (const [part, address] of inputs.entries()) stage(part, address, span(frames));
    job.run(caller, tiles);
    return spare + 8 * bins;
  }

  private addSteps(): void {
    const { plan, route } = this;
    const { job } = route;
    const { weights, rows, signal } = this.areas;
    const { segment: n, bins } = plan;
    const { hop, detrend } = this.settings;
    const { summarise, prepare, power } = frameKernels(plan);
    const start = (1 - n) / 2;
    const moment = n === 1 ? 1 : (n * (n * n - 1)) / 12;
    const summaries: Operand[][] = [];
    addFrameSteps(
      route,
      plan,
      (frame, samples) => {
        const parts = signal.map((area) => select(area, frame * hop));
        const own = parts.map(() => job.scratch(summarise.vectors, job.engine.vectorBytes));
        for (const [i, part] of parts.entries()) summarise[detrend](job, part, own[i], n, n, start, moment);
        for (const [i, part] of parts.entries())
          prepare[detrend](job, part, own[i], own[1 - i] ?? own[i], samples[i], weights, n, start);
        summaries[frame] = own;
      },
      (frame, [re, im]) => {
        const [summary, other = summary] = summaries[frame];
        for (const [from, to, count, gain] of this.runs)
          power(job, select(re, from), select(im, from), summary, other, select(rows, frame * bins + to), count, gain);
      },
    );
  }
}
