// A job that transforms overlapping frames. The steps before and after the transform see one frame as a plain row.
import { type Operand, select } from '@dsplib/core/internal';
import {
  addComplex,
  addRealForward,
  addRowSteps,
  byView,
  complexCost,
  type Layout,
  type Route,
  realCost,
  rowLayout,
  type View,
} from '@dsplib/fft/internal';
import * as kernels from '../generated/kernels.js';

/** How frames of one length and kind are transformed. It depends on nothing else, and so neither do the results' bits. */
export interface FramePlan {
  layout: Layout;
  segment: number;
  bins: number;
  complex: boolean;
  /** How many frames a tile has. */
  tileFrames: number;
}

/** The layout is chosen as if there were this many frames, however many there are. */
const USUAL_FRAMES = 64;

export function planFrames(view: View, segment: number, complex: boolean): FramePlan {
  const bins = binsOf(segment, complex);
  const cost = (layout: Layout) => (complex ? complexCost : realCost)(layout, segment);
  const layout = rowLayout(view, cost, (complex ? 4 : 2) * segment, USUAL_FRAMES);
  return { layout, segment, bins, complex, tileFrames: layout.along ? 1 : layout.lanes };
}

export function binsOf(segment: number, complex: boolean): number {
  return complex ? segment : (segment >> 1) + 1;
}

export function frameKernels({ layout }: FramePlan) {
  return byView(
    layout,
    { summarise: kernels.summariseSingle, prepare: kernels.prepareSingle, ...kernels.frameSingle },
    { summarise: kernels.summariseDouble, prepare: kernels.prepareDouble, ...kernels.frameDouble },
  );
}

/** The runs of bins that put a two-sided spectrum in rising frequency. */
export function risingRuns(segment: number): [from: number, to: number, count: number][] {
  const negative = segment >> 1;
  return [
    [segment - negative, 0, negative],
    [0, negative, segment - negative],
  ];
}

type FrameSteps = (frame: number, parts: Operand[]) => void;

/** For each frame of a tile, `fill` adds the steps that write its parts, and `use` those that read its bins. */
export function addFrameSteps(route: Route, plan: FramePlan, fill: FrameSteps, use: FrameSteps): void {
  const { segment, bins, complex, tileFrames } = plan;
  const { job, bytes } = route;
  const eachFrame = (steps: FrameSteps, parts: Operand[], points: number) => {
    for (let frame = 0; frame < tileFrames; frame++)
      steps(
        frame,
        parts.map((part) => select(part, frame * points)),
      );
  };
  const addSteps = (_: Route, from: Operand[], [re, im]: Operand[]) =>
    complex
      ? addComplex(route, [from[0], from[1]], [re, im], segment, 1)
      : addRealForward(route, from[0], [re, im], segment, 1);
  const samples = (complex ? [0, 1] : [0]).map(() => job.scratch(tileFrames * segment, bytes));
  const spectrum = complex ? samples : [0, 1].map(() => job.scratch(tileFrames * bins, bytes));
  eachFrame(fill, samples, segment);
  addRowSteps(route, { reads: segment, writes: bins, addSteps }, samples, spectrum);
  eachFrame(use, spectrum, bins);
}
