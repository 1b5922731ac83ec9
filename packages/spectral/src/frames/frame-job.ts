// A job that transforms overlapping frames. The steps before and after the transform see one frame as a plain row.
import { bindArray, engines, type Operand, remembering, type Samples, select, ZEROS } from '@dsplib/core/internal';
import {
  addComplex,
  addRealForward,
  addRowSteps,
  complexCost,
  type Layout,
  newRoute,
  pointwiseOf,
  type Route,
  realCost,
  rowLayout,
  type View,
} from '@dsplib/fft/internal';
import { bindEach, rowsArea, times } from '../staging.js';

export interface FrameShape {
  view: View;
  complex: boolean;
  segment: number;
  fftLength: number;
  /** How many of the zeros that pad a frame come before it. */
  lead: number;
  /** From one staged frame to the next. */
  step: number;
}

/** How frames of one shape are transformed. It does not depend on their number, and so neither do the results' bits. */
export interface FramePlan extends FrameShape {
  layout: Layout;
  bins: number;
  /** How many frames are transformed side by side. */
  abreast: number;
}

/** The layout is chosen as if there were this many frames, however many there are. */
const USUAL_FRAMES = 64;

const keptPlan = /* @__PURE__ */ remembering(
  (segment: number, step: number, fftLength: number, lead: number, view: View, complex: boolean, _engines: unknown) => {
    const cost = (layout: Layout) => (complex ? complexCost : realCost)(layout, fftLength);
    const layout = rowLayout(view, cost, (complex ? 4 : 2) * fftLength, USUAL_FRAMES);
    const [bins, abreast] = [binsOf(fftLength, complex), layout.along ? 1 : layout.lanes];
    return { view, complex, segment, fftLength, lead, step, layout, bins, abreast };
  },
);

/** The same shape gives the same object, which can therefore be the key of a job. */
export function planFrames({ view, complex, segment, fftLength, lead, step }: FrameShape): FramePlan {
  return keptPlan(segment, step, fftLength, lead, view, complex, engines());
}

export function binsOf(fftLength: number, complex: boolean): number {
  return complex ? fftLength : (fftLength >> 1) + 1;
}

/** How many staged samples so many frames cover. */
export function spanOf({ step, segment }: FramePlan, frames: number): number {
  return (frames - 1) * step + segment;
}

/** The runs of bins that put a spectrum in rising frequency. */
export function risingRuns(bins: number, complex: boolean): [from: number, to: number, count: number][] {
  const negative = bins >> 1;
  if (!complex) return [[0, 0, bins]];
  return [
    [bins - negative, 0, negative],
    [0, negative, bins - negative],
  ];
}

/** What a tile writes: `parts` runs of `points` numbers of `bytes` each. */
export interface TileResults {
  parts: number;
  points: number;
  bytes: number;
}

export class FrameJob {
  readonly route: Route;
  /** The window, as doubles, with room for one more after it. */
  readonly weights: Operand;
  readonly signal: Operand[];
  readonly results: Operand[];
  /** Of one part of a tile's results. */
  readonly resultBytes: number;

  constructor(
    readonly plan: FramePlan,
    signals: number,
    readonly tileFrames: number,
    { parts, points, bytes }: TileResults,
  ) {
    const { layout, segment, step, complex } = plan;
    this.route = newRoute(layout);
    const { job } = this.route;
    this.weights = rowsArea(job, 1, 0, segment + 1, 8);
    this.signal = times(signals * (complex ? 2 : 1), () => rowsArea(job, tileFrames, step, segment, layout.bytes));
    this.results = times(parts, () => rowsArea(job, 1, points, points, bytes));
    this.resultBytes = points * bytes;
  }

  /**
   * Adds a transform of as many frames as go abreast. `fill` adds the steps that write one frame's windowed samples. It
   * gives the real and the imaginary bins, a row a frame, which it puts in `to` where that is given.
   */
  addTransform(fill: (frame: number, parts: Operand[]) => void, to?: Operand[]): Operand[] {
    const { route } = this;
    const { job, bytes } = route;
    const { segment, fftLength, lead, bins, complex, abreast } = this.plan;
    const { copy } = pointwiseOf({ ...route, along: true });
    const samples = times(complex ? 2 : 1, () => job.scratch(abreast * fftLength, bytes));
    const spectrum = to ?? (complex ? samples : times(2, () => job.scratch(abreast * bins, bytes)));
    const clear = (first: number, count: number) => {
      if (count > 0) for (const part of samples) copy(job, ZEROS, select(part, first), count, 1);
    };
    clear(0, lead);
    for (let frame = 0; frame < abreast; frame++) {
      const start = frame * fftLength + lead;
      const parts = samples.map((part) => select(part, start));
      fill(frame, parts);
      clear(start + segment, fftLength - segment - (frame === abreast - 1 ? lead : 0));
    }
    const addSteps = (_: Route, from: Operand[], [re, im]: Operand[]) =>
      complex
        ? addComplex(route, [from[0], from[1]], [re, im], fftLength, 1)
        : addRealForward(route, from[0], [re, im], fftLength, 1);
    addRowSteps(route, { reads: fftLength, writes: bins, addSteps }, samples, spectrum);
    return spectrum;
  }

  /** Runs `tiles` tiles, whose frames begin `start` samples into the room's signal, or into `arrays` if those are given. */
  run(caller: string, room: FrameRoom, start: number, tiles: number, arrays?: Samples[]): void {
    const { job, bytes } = this.route;
    const skipped = start * bytes;
    job.bind(this.weights, room.weights, 8 * (this.plan.segment + 1));
    for (let i = 0; i < this.signal.length; i++) {
      if (arrays) bindArray(job, this.signal[i], arrays[i].subarray(start));
      else job.bind(this.signal[i], room.signal + i * room.signalPitch + skipped, room.signalPitch - skipped);
    }
    bindEach(job, this.results, room.results, room.resultsPitch);
    job.run(caller, tiles);
  }
}

/** The addresses of a job's data. A pitch is the distance from one part to the next. */
export interface FrameRoom {
  weights: number;
  signal: number;
  signalPitch: number;
  results: number;
  resultsPitch: number;
}
