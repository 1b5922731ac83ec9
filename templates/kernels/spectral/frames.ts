// What is done to a frame before its transform. A frame's summary is four doubles, each filling a vector.
import type { FloatArithmetic } from '../arithmetic/index.js';
import {
  bits,
  broadcast,
  f64,
  type Kernel,
  kernel,
  type Points,
  reduceLanes,
  store,
  VECTOR_BYTES,
  type Vector,
  variable,
} from '../language.js';
import { eachPoint, firstPoint, GROUP_POINTS } from './doubles.js';

const { add, sub, mul, div, abs, min, max, constant, load, lanes, byLane } = f64;

/** The trend is `pivot + mean + slope·t`, where t counts samples from the middle. The unit is a power of two near the peak. */
const SUMMARY = { unit: 0, pivot: VECTOR_BYTES, mean: 2 * VECTOR_BYTES, slope: 3 * VECTOR_BYTES };
export const SUMMARY_VECTORS = 4;

export type Trend = 'none' | 'constant' | 'linear';

/** Gives t for the points of each group in turn. */
function clock(start: Vector): (vectors: number) => Vector[] {
  const now = variable(
    add(
      start,
      byLane((lane) => lane),
    ),
  );
  return (vectors) => {
    const t = now.get();
    now.set(add(t, constant(vectors === 2 ? GROUP_POINTS : 1)));
    return vectors === 2 ? [t, add(t, constant(lanes))] : [broadcast(t)];
  };
}

/** Combines values over a frame, with two running results so that neither waits for the other. */
function reduction(combine: typeof add, single: (value: Vector) => Vector) {
  const running = [variable(constant(0)), variable(constant(0))];
  return {
    take(values: Vector[]): void {
      for (const [i, value] of values.entries())
        running[i].set(combine(running[i].get(), values.length === 1 ? single(value) : value));
    },
    result(): Vector {
      return reduceLanes(combine(running[0].get(), running[1].get()), combine);
    },
  };
}

const inFirstLane = (value: Vector) =>
  bits.and(
    value,
    f64.equal(
      byLane((lane) => lane),
      constant(0),
    ),
  );
const total = () => reduction(add, inFirstLane);

/** Fits the trend to the differences from the first sample, in which a large offset has already cancelled exactly. */
export function summariseKernel(real: FloatArithmetic, trend: Trend): Kernel {
  return kernel(
    { frame: 'operand', summary: 'operand', count: 'int', length: 'double', start: 'double', moment: 'double' },
    ({ frame, summary, count, length, start, moment }) => {
      const pivot = firstPoint(real, frame.at);
      const [peak, sum, tilt] = [reduction(max, (value) => value), total(), total()];
      const tick = clock(start);
      eachPoint(count, [[frame.at, real.laneBytes]], (group, at) => {
        const samples = group.load(real.laneBytes, at);
        peak.take(samples.map((sample) => abs(sample)));
        if (trend === 'none') return;
        const differences = samples.map((sample) => sub(sample, pivot));
        sum.take(differences);
        if (trend === 'linear') tilt.take(tick(samples.length).map((t, i) => mul(t, differences[i])));
      });
      const powerOfTwo = bits.and(peak.result(), constant(Number.POSITIVE_INFINITY));
      store(summary.at, SUMMARY.unit, min(max(powerOfTwo, constant(2 ** -900)), constant(2 ** 900)));
      store(summary.at, SUMMARY.pivot, pivot);
      store(summary.at, SUMMARY.mean, div(sum.result(), length));
      store(summary.at, SUMMARY.slope, div(tilt.result(), moment));
    },
  );
}

/** The unit that the two parts of a frame share. A real frame passes its one summary twice. */
export function unitOf(...summaries: Points[]): Vector {
  return summaries.map(({ at }) => load(at, SUMMARY.unit)).reduce((a, b) => max(a, b));
}

/** Removes the trend, applies the window and divides by the unit, so that the transform cannot leave its range. */
export function prepareKernel(real: FloatArithmetic, trend: Trend): Kernel {
  const { laneBytes } = real;
  return kernel(
    {
      frame: 'operand',
      summary: 'operand',
      other: 'operand',
      to: 'operand',
      window: 'table',
      count: 'int',
      start: 'double',
    },
    ({ frame, summary, other, to, window, count, start }) => {
      const scale = div(constant(1), unitOf(summary, other));
      const [pivot, mean, slope] = [SUMMARY.pivot, SUMMARY.mean, SUMMARY.slope].map((at) => load(summary.at, at));
      const tick = clock(start);
      const rows = [[frame.at, laneBytes] as const, [window, 8] as const, [to.at, laneBytes] as const];
      eachPoint(count, rows, (group, from, weightsAt, target) => {
        let values = group.load(laneBytes, from);
        if (trend !== 'none') values = values.map((value) => sub(sub(value, pivot), mean));
        if (trend === 'linear') values = tick(values.length).map((t, i) => sub(values[i], mul(slope, t)));
        const windowed = group.load(8, weightsAt).map((weight, i) => mul(mul(values[i], scale), weight));
        group.store(laneBytes, target, windowed);
      });
    },
  );
}

/** Multiplies a frame by a window of doubles. */
export function weighKernel({ laneBytes }: FloatArithmetic): Kernel {
  return kernel({ frame: 'operand', to: 'operand', window: 'table', count: 'int' }, ({ frame, to, window, count }) => {
    const rows = [[frame.at, laneBytes] as const, [window, 8] as const, [to.at, laneBytes] as const];
    eachPoint(count, rows, (group, from, weightsAt, target) => {
      const weights = group.load(8, weightsAt);
      const windowed = group.load(laneBytes, from).map((value, i) => mul(value, weights[i]));
      group.store(laneBytes, target, windowed);
    });
  });
}
