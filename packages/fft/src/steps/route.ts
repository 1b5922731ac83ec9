// The ways in which plain arrays can fill the lanes.
import { type Engine, engines, Job, type View } from '@dsplib/core/internal';
import { type Coefficients, doubleCoefficients, singleCoefficients } from '../engine/coefficients.js';
import type { Parts } from '../engine/packed-roots.js';
import {
  pointwiseAcrossDouble,
  pointwiseAcrossSingle,
  pointwiseAlongDouble,
  pointwiseAlongSingle,
  rowsDouble,
  rowsSingle,
} from '../generated/kernels.js';

export type { Parts, View };

export interface Layout {
  engine: Engine;
  view: View;
  /** Of one number. */
  bytes: number;
  lanes: number;
  /** Whether a tile is one row, whose points spread over the lanes. Otherwise it has one row in each lane. */
  along: boolean;
  /** From one point of a tile to the next. */
  pointBytes: number;
  coefficients: Coefficients;
}

/** A layout, and the job to which steps in that layout are being added. */
export interface Route extends Layout {
  job: Job;
}

export function layoutOf(engine: Engine, view: View, along: boolean): Layout {
  const coefficients = view === 'f32' ? singleCoefficients : doubleCoefficients;
  const { bytes } = coefficients;
  const { vectorBytes } = engine;
  return {
    engine,
    view,
    bytes,
    lanes: vectorBytes / bytes,
    along,
    pointBytes: along ? bytes : vectorBytes,
    coefficients,
  };
}

/** The layout, on any engine, that `costOf` rates lowest. A cost of Infinity rules one out. */
export function cheapestLayout(view: View, costOf: (layout: Layout) => number): Layout {
  const layouts = engines().flatMap((engine) => [layoutOf(engine, view, false), layoutOf(engine, view, true)]);
  const costs = layouts.map(costOf);
  return layouts[costs.indexOf(Math.min(...costs))];
}

export function newRoute(layout: Layout): Route {
  return { ...layout, job: new Job(layout.engine) };
}

export function byView<Kernels>({ view }: Layout, single: Kernels, double: Kernels): Kernels {
  return view === 'f32' ? single : double;
}

/** Each file picks its own kernels, so that a bundle holds only those of the functions that it uses. */
export function byLayout<Kernels>(layout: Layout, across: [Kernels, Kernels], along: [Kernels, Kernels]): Kernels {
  return byView(layout, ...(layout.along ? along : across));
}

export function pointwiseOf(layout: Layout): typeof pointwiseAcrossSingle {
  return byLayout(layout, [pointwiseAcrossSingle, pointwiseAcrossDouble], [pointwiseAlongSingle, pointwiseAlongDouble]);
}

export function rowKernelsOf(layout: Layout): typeof rowsSingle {
  return byView(layout, rowsSingle, rowsDouble);
}

export function swapped([re, im]: Parts): Parts {
  return [im, re];
}

export function scratchParts({ job, pointBytes }: Route, points: number): Parts {
  return [job.scratch(points, pointBytes), job.scratch(points, pointBytes)];
}
