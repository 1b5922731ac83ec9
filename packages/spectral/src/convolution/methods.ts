import { type Engine, engines, heap, type Operand, remembering, select, ZEROS } from '@dsplib/core/internal';
import { nextFastLength } from '@dsplib/fft';
import {
  addComplex,
  addRealForward,
  addRealInverse,
  cheapestLayout,
  complexCost,
  type Layout,
  layoutOf,
  newRoute,
  pointwiseOf,
  type Route,
  realCost,
  scratchParts,
  swapped,
  type View,
} from '@dsplib/fft/internal';
import { binsOf } from '../frames/frame-job.js';
import { bindEach, rowsArea, stagePadded, times } from '../staging.js';
import { type Convolution, kernelsOf, type Method, NO_SAMPLES, SectionJob } from './sections.js';

const GROUPS_IN_A_SECTION = 32;

/** Each output part adds up the products of a part of the signal and a part of the taps. */
const directJob = /* @__PURE__ */ remembering(
  (
    taps: number,
    groups: number,
    view: View,
    signalParts: number,
    tapParts: number,
    surveys: boolean,
    engine: Engine,
  ) => {
    const layout = layoutOf(engine, view, true);
    const { filter, groupVectors } = kernelsOf(layout);
    const section = groups * groupVectors * layout.lanes;
    const sections = new SectionJob(layout, Math.max(signalParts, tapParts), section, taps - 1, 2 * taps);
    const { route, tables, inputs, results } = sections;
    if (surveys) sections.addSurvey('survey');
    const sums = results.map(() => ZEROS);
    for (let i = 0; i < signalParts; i++) {
      for (let j = 0; j < tapParts; j++) {
        filter(route.job, inputs[i], sums[i ^ j], results[i ^ j], select(tables[j], i * j * taps), taps, groups);
        sums[i ^ j] = results[i ^ j];
      }
    }
    return sections;
  },
);

/** The sum itself. */
export function direct({ view, signal, taps, outputs }: Convolution, surveys: boolean): Method {
  const engine = engines().at(-1) as Engine;
  const layout = layoutOf(engine, view, true);
  const needed = Math.ceil(outputs[0].length / (kernelsOf(layout).groupVectors * layout.lanes));
  const groups = Math.min(GROUPS_IN_A_SECTION, needed);
  const { length } = taps[0];
  return {
    sections: directJob(length, groups, view, signal.length, taps.length, surveys, engine),
    fillTables(address, pitch) {
      for (const [i, part] of taps.entries()) stagePadded(layout, part, 0, length, address + i * pitch);
      // The imaginary taps are followed by their negatives, for i² = -1.
      const [cells, negatives] = [heap()[view], (address + pitch) / layout.bytes + length];
      for (let k = 0; taps.length > 1 && k < length; k++) cells[negatives + k] = -taps[1][k];
    },
  };
}

/** Several times the taps' length, so that little of it is overlap, unless one shorter transform does the whole job. */
export function transformLength(taps: number, outputs: number): number {
  const usual = Math.max(1024, 2 ** Math.ceil(Math.log2(taps * (taps > 16384 ? 2 : 4))));
  const whole = Math.max(2, Math.ceil((taps + outputs - 1) / 32));
  return 32 * whole >= usual ? usual : 32 * nextFastLength(whole);
}

function addForward(route: Route, from: readonly Operand[], [re, im]: readonly Operand[], n: number): void {
  if (from.length > 1) addComplex(route, [from[0], from[1]], [re, im], n, 1);
  else addRealForward(route, from[0], [re, im], n, 1);
}

/** Replaces the taps in two planes by their spectrum. */
const tapsJob = /* @__PURE__ */ remembering((n: number, view: View, parts: number, _engines: unknown) => {
  const cost = parts > 1 ? complexCost : realCost;
  const layout = cheapestLayout(view, (each) => (each.along ? cost(each, n) : Number.POSITIVE_INFINITY));
  const route = newRoute(layout);
  const planes = times(2, () => rowsArea(route.job, 1, 0, n, layout.bytes));
  addForward(route, planes.slice(0, parts), planes, n);
  return { layout, job: route.job, planes };
});

/**
 * Overlap-save: a circular convolution, of which the points that did not wrap round are kept. With `paired`, two
 * stretches of a real signal are the parts of one complex transform, which real taps keep apart.
 */
const transformJob = /* @__PURE__ */ remembering(
  (history: number, n: number, layout: Layout, parts: number, paired: boolean, rounds: boolean) => {
    const kept = n - history;
    const sections = new SectionJob(layout, parts, paired ? 2 * kept : kept, history, n);
    sections.addSurvey(rounds ? 'survey' : 'glance');
    const { route, tables, facts } = sections;
    const { job } = route;
    const [inputs, results] = [sections.inputs, sections.results].map((areas) =>
      paired ? [areas[0], select(areas[0], kept)] : areas,
    );
    const complex = inputs.length > 1;
    const { multiply, copy } = pointwiseOf(layout);
    const values = scratchParts(route, n);
    addForward(route, inputs, values, n);
    multiply(job, ...values, ...values, tables[0], tables[1], binsOf(n, complex));
    if (complex) addComplex(route, swapped(values), swapped(values), n, 1);
    else addRealInverse(route, values, values[0], n, 1);
    // Dividing by n last keeps a faint signal away from the subnormal numbers.
    for (const [i, to] of results.entries()) {
      const from = select(values[i], history);
      if (rounds) kernelsOf(layout).settle(job, from, to, facts[0], facts[parts - 1], kept, 1 / n);
      else copy(job, from, to, kept, 1 / n);
    }
    return sections;
  },
);

/** Pairing spares the passes that pack and unpack real data. With few sections, or long ones, it would cost more. */
const [FEWEST_PAIRED_SECTIONS, LONGEST_PAIRED] = [6, 1 << 15];

/** With `rounds`, a section whose samples are all integers is rounded to integers. */
export function byTransform({ caller, view, taps, outputs }: Convolution, n: number, rounds: boolean): Method {
  const history = taps[0].length - 1;
  const parts = outputs.length;
  const paired = parts === 1 && n <= LONGEST_PAIRED && outputs[0].length >= FEWEST_PAIRED_SECTIONS * (n - history);
  const tapParts = paired ? 2 : parts;
  const { layout, job, planes } = tapsJob(n, view, tapParts, engines());
  return {
    sections: transformJob(history, n, layout, parts, paired, rounds),
    fillTables(address, pitch) {
      for (let i = 0; i < tapParts; i++) stagePadded(layout, taps[i] ?? NO_SAMPLES, 0, n, address + i * pitch);
      bindEach(job, planes, address, pitch);
      job.run(caller, 1);
    },
  };
}
