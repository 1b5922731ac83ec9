// A convolution's outputs are computed in sections, each from its own stretch of the signal, so they can be in any order.
import { heap, type Operand } from '@dsplib/core/internal';
import type { FloatArray } from '@dsplib/fft';
import { copyOut, type Layout, newRoute, type Route, type Samples, type View } from '@dsplib/fft/internal';
import { batchOf, rowsArea, stageAreas, stagePadded } from '../staging.js';

/** The imaginary part of real data. */
export const NO_SAMPLES: Samples = /* @__PURE__ */ new Float64Array(0);

export interface Convolution {
  caller: string;
  view: View;
  /** The longer input and the shorter, each as one part or two. */
  signal: Samples[];
  taps: Samples[];
  /** They take the points of the full convolution from `start` on. */
  outputs: FloatArray[];
  start: number;
}

export interface Method {
  layout: Layout;
  /** A section makes this many outputs, from `taps.length - 1` more samples. */
  section: number;
  /** The method has two tables of this many points. */
  tablePoints: number;
  fillTables(tables: number[]): void;
  /** `from` and `to` have as many parts as the outputs. */
  addSteps(route: Route, tables: Operand[], from: Operand[], to: Operand[]): void;
}

export function runSections({ caller, signal, taps, outputs, start }: Convolution, method: Method): void {
  const { section, tablePoints } = method;
  const route = newRoute(method.layout);
  const { job, bytes, view } = route;
  const history = taps[0].length - 1;
  const { length } = outputs[0];
  const batch = section * Math.min(Math.ceil(length / section), batchOf(2 * outputs.length * section * bytes));
  const tables = [0, 1].map(() => rowsArea(job, 1, 0, tablePoints, bytes));
  const inputs = outputs.map(() => rowsArea(job, 1, section, section + history, bytes));
  const results = outputs.map(() => rowsArea(job, 1, section, section, bytes));
  method.addSteps(route, tables, inputs, results);
  const sized = (areas: Operand[], points: number) => areas.map((area): [Operand, number] => [area, points * bytes]);
  const addresses = stageAreas(caller, job, [
    ...sized(tables, tablePoints),
    ...sized(inputs, batch + history),
    ...sized(results, batch),
  ]);
  const [from, to] = [addresses.slice(2, -outputs.length), addresses.slice(-outputs.length)];
  method.fillTables(addresses);
  for (let first = 0; first < length; first += batch) {
    const count = Math.min(batch, length - first);
    const sections = Math.ceil(count / section);
    for (const [i, address] of from.entries())
      stagePadded(route, signal[i] ?? NO_SAMPLES, start + first - history, sections * section + history, address);
    job.run(caller, sections);
    for (const [i, output] of outputs.entries()) copyOut(heap()[view], to[i] / bytes, output, first, 1, count);
  }
}
