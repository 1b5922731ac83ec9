// A convolution's outputs are computed in sections, each from its own stretch of the signal, so they can be in any order.
import { copyOut, heap, type Operand, partBytes, type Samples } from '@dsplib/core/internal';
import type { FloatArray } from '@dsplib/fft';
import { byView, type Layout, newRoute, type Route, type View } from '@dsplib/fft/internal';
import { convolutionDouble, convolutionSingle } from '../generated/kernels.js';
import { batchOf, bindEach, borrowRoom, returnRoom, rowsArea, stagePadded, times } from '../staging.js';
import { type Facts, noFacts } from './facts.js';

/** The imaginary part of real data. */
export const NO_SAMPLES: Samples = /* @__PURE__ */ new Float64Array(0);

export interface Convolution {
  caller: string;
  /** The precision in which it is computed. */
  view: View;
  /** The longer input and the shorter, each as one part or two. */
  signal: Samples[];
  taps: Samples[];
  /** They take the points of the full convolution from `start` on. */
  outputs: FloatArray[];
  start: number;
}

export function kernelsOf(layout: Layout): typeof convolutionSingle {
  return byView(layout, convolutionSingle, convolutionDouble);
}

/** A tile makes `section` outputs from `history` more samples, with the help of two tables of `tablePoints` points. */
export class SectionJob {
  readonly route: Route;
  readonly tables: Operand[];
  readonly inputs: Operand[];
  readonly results: Operand[];
  /** What the survey found in each part of the tile's samples. There is none unless `addSurvey` is called. */
  facts: Operand[] = [];

  constructor(
    layout: Layout,
    parts: number,
    readonly section: number,
    readonly history: number,
    readonly tablePoints: number,
  ) {
    this.route = newRoute(layout);
    const { job, bytes } = this.route;
    this.tables = times(2, () => rowsArea(job, 1, 0, tablePoints, bytes));
    this.inputs = times(parts, () => rowsArea(job, 1, section, section + history, bytes));
    this.results = times(parts, () => rowsArea(job, 1, section, section, bytes));
  }

  addSurvey(kind: 'survey' | 'glance'): void {
    const { route, inputs } = this;
    this.facts = inputs.map(() => rowsArea(route.job, 1, 2, 2, route.bytes));
    for (const [i, input] of inputs.entries())
      kernelsOf(route)[kind](route.job, input, this.facts[i], this.section + this.history);
  }
}

export interface Method {
  sections: SectionJob;
  /** The second table lies `pitch` bytes after the first. */
  fillTables(address: number, pitch: number): void;
}

function gatherFacts(facts: Facts, cells: FloatArray, first: number, sections: number): void {
  for (let at = first; at < first + 2 * sections; at += 2) {
    if (cells[at] > facts.peak) facts.peak = cells[at];
    if (Number.isNaN(cells[at + 1])) facts.finite = false;
    else if (cells[at + 1] !== 0) facts.integers = false;
  }
}

/** Gives what the job's survey found in the signal. It stops early, with the outputs unfinished, once `isSpoilt` says so. */
export function runSections(task: Convolution, method: Method, isSpoilt: (facts: Facts) => boolean): Facts {
  const { caller, signal, outputs, start } = task;
  const { route, section, history, tablePoints, tables, inputs, results, facts } = method.sections;
  const { job, bytes, view } = route;
  const { length } = outputs[0];
  const parts = outputs.length;
  const tiles = Math.min(Math.ceil(length / section), batchOf(2 * parts * section * bytes));
  const batch = tiles * section;
  const [tablePitch, inputPitch, resultPitch, factsPitch] = [tablePoints, batch + history, batch, 2 * tiles].map(
    (points) => partBytes(points * bytes),
  );
  const tablesAt = borrowRoom(caller, 2 * tablePitch + parts * (inputPitch + resultPitch + factsPitch));
  const inputsAt = tablesAt + 2 * tablePitch;
  const resultsAt = inputsAt + parts * inputPitch;
  const factsAt = resultsAt + parts * resultPitch;
  const found = noFacts();
  try {
    method.fillTables(tablesAt, tablePitch);
    for (let first = 0; first < length; first += batch) {
      const count = Math.min(batch, length - first);
      const sections = Math.ceil(count / section);
      const [from, samples] = [start + first - history, sections * section + history];
      for (let i = 0; i < parts; i++)
        stagePadded(route, signal[i] ?? NO_SAMPLES, from, samples, inputsAt + i * inputPitch);
      bindEach(job, tables, tablesAt, tablePitch);
      bindEach(job, inputs, inputsAt, inputPitch);
      bindEach(job, results, resultsAt, resultPitch);
      bindEach(job, facts, factsAt, factsPitch);
      job.run(caller, sections);
      const cells = heap()[view];
      for (let i = 0; i < facts.length; i++) gatherFacts(found, cells, (factsAt + i * factsPitch) / bytes, sections);
      if (isSpoilt(found)) break;
      for (let i = 0; i < parts; i++)
        copyOut(cells, (resultsAt + i * resultPitch) / bytes, outputs[i], first, 1, count);
    }
  } finally {
    returnRoom();
  }
  return found;
}
