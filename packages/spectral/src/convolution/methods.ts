import { type Engine, engines, heap, type Operand, select, ZEROS } from '@dsplib/core/internal';
import { nextFastLength } from '@dsplib/fft';
import {
  addComplex,
  addRealForward,
  addRealInverse,
  byView,
  cheapestLayout,
  complexCost,
  layoutOf,
  newRoute,
  pointwiseOf,
  type Route,
  realCost,
  scratchParts,
  swapped,
} from '@dsplib/fft/internal';
import { binsOf } from '../frames/frame-job.js';
import { directDouble, directSingle } from '../generated/kernels.js';
import { rowsArea, stagePadded } from '../staging.js';
import { type Convolution, type Method, NO_SAMPLES } from './sections.js';

const GROUPS_IN_A_SECTION = 32;

/** The sum itself. Each output part adds up the products of a part of the signal and a part of the taps. */
export function direct({ view, signal, taps, outputs }: Convolution): Method {
  const layout = layoutOf(engines().at(-1) as Engine, view, true);
  const { bytes, lanes } = layout;
  const { filter, groupVectors } = byView(layout, directSingle, directDouble);
  const group = groupVectors * lanes;
  const groups = Math.min(GROUPS_IN_A_SECTION, Math.ceil(outputs[0].length / group));
  const { length } = taps[0];
  return {
    layout,
    section: groups * group,
    tablePoints: 2 * length,
    fillTables(tables) {
      const cells = heap()[view];
      for (const [i, part] of taps.entries()) stagePadded(layout, part, 0, length, tables[i]);
      // The imaginary taps are followed by their negatives, for i² = -1.
      for (let k = 0; taps.length > 1 && k < length; k++) cells[tables[1] / bytes + length + k] = -taps[1][k];
    },
    addSteps({ job }, tables, from, to) {
      const sums = to.map(() => ZEROS);
      for (const i of signal.keys()) {
        for (const j of taps.keys()) {
          filter(job, from[i], sums[i ^ j], to[i ^ j], select(tables[j], i * j * length), length, groups);
          sums[i ^ j] = to[i ^ j];
        }
      }
    },
  };
}

/** Several times the taps' length, so that little of it is overlap, unless one shorter transform does the whole job. */
function transformLength(taps: number, outputs: number): number {
  const usual = Math.max(1024, 2 ** Math.ceil(Math.log2(taps * (taps > 16384 ? 2 : 4))));
  return Math.min(usual, 32 * nextFastLength(Math.max(2, Math.ceil((taps + outputs - 1) / 32))));
}

/** Overlap-save: a circular convolution, of which the points that did not wrap round are kept. */
export function byTransform({ caller, view, taps, outputs }: Convolution): Method {
  const complex = outputs.length > 1;
  const n = transformLength(taps[0].length, outputs[0].length);
  const layout = cheapestLayout(view, (each) =>
    each.along ? (complex ? complexCost : realCost)(each, n) : Number.POSITIVE_INFINITY,
  );
  const { multiply, copy } = pointwiseOf(layout);
  const history = taps[0].length - 1;
  const section = n - history;
  const forward = (route: Route, from: readonly Operand[], [re, im]: readonly Operand[], gain: number) =>
    complex
      ? addComplex(route, [from[0], from[1]], [re, im], n, gain)
      : addRealForward(route, from[0], [re, im], n, gain);
  return {
    layout,
    section,
    tablePoints: n,
    fillTables(tables) {
      const route = newRoute(layout);
      const planes = [0, 1].map(() => rowsArea(route.job, 1, 0, n, layout.bytes));
      for (const i of outputs.keys()) stagePadded(layout, taps[i] ?? NO_SAMPLES, 0, n, tables[i]);
      for (const [i, plane] of planes.entries()) route.job.bind(plane, tables[i], n * layout.bytes);
      forward(route, planes, planes, 1);
      route.job.run(caller, 1);
    },
    addSteps(route, tables, from, to) {
      const values = scratchParts(route, n);
      forward(route, from, values, 1 / n);
      multiply(route.job, ...values, ...values, tables[0], tables[1], binsOf(n, complex));
      if (complex) addComplex(route, swapped(values), swapped(values), n, 1);
      else addRealInverse(route, values, values[0], n, 1);
      for (const [i, part] of to.entries()) copy(route.job, select(values[i], history), part, section, 1);
    },
  };
}
