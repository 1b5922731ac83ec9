// What a convolution needs to know of its samples, to keep its promises.
import type { FloatArithmetic } from '../arithmetic/index.js';
import { along, eachPoint } from '../fft/layout.js';
import {
  bits,
  type Int,
  type Kernel,
  kernel,
  reduceLanes,
  store,
  type Vector,
  variable,
  walk,
  when,
} from '../language.js';

/** Vectors taken in one turn, so that the running results do not hold the loop up. */
const UNROLLED = 4;

/** Gives `take` the sizes of `count` samples: several vectors at a time, then the rest singly, each in every lane. */
function eachSize(real: FloatArithmetic, start: Int, count: Int, take: (sizes: Vector[]) => void): void {
  const { lanes, laneBytes, bytes, load, loadSplat, abs } = real;
  const rest = count.and(UNROLLED * lanes - 1);
  walk(count.shiftRight(Math.log2(UNROLLED * lanes)), [[start, UNROLLED * bytes]], (at) =>
    take(Array.from({ length: UNROLLED }, (_, i) => abs(load(at, i * bytes)))),
  );
  walk(rest, [[start.plus(count.minus(rest).times(laneBytes)), laneBytes]], (at) => take([abs(loadSplat(at))]));
}

/**
 * Writes two numbers to `facts`: the largest size among `count` samples, and the bits of all their fractions together.
 * The second is zero if every sample is an integer, and NaN if one is not finite.
 */
export function surveyKernel(real: FloatArithmetic): Kernel {
  const { laneBytes, sub, max, nearest, constant } = real;
  return kernel({ from: 'operand', facts: 'operand', count: 'int' }, ({ from, facts, count }) => {
    const [peak, fractions] = [variable(constant(0)), variable(constant(0))];
    eachSize(real, from.at, count, (sizes) => {
      const largest = sizes.reduce((a, b) => max(a, b));
      const joined = sizes.map((size) => sub(size, nearest(size))).reduce((a, b) => bits.or(a, b));
      peak.set(max(peak.get(), largest));
      fractions.set(bits.or(fractions.get(), joined));
    });
    store(facts.at, 0, reduceLanes(peak.get(), max), laneBytes);
    store(facts.at, laneBytes, reduceLanes(fractions.get(), bits.or), laneBytes);
  });
}

/** A quicker survey, where integers do not matter. A sum of sizes stands in for the largest, and it finds no fractions. */
export function glanceKernel(real: FloatArithmetic): Kernel {
  const { laneBytes, add, sub, constant } = real;
  return kernel({ from: 'operand', facts: 'operand', count: 'int' }, ({ from, facts, count }) => {
    const sums = variable(constant(0));
    eachSize(real, from.at, count, (sizes) =>
      sums.set(
        add(
          sums.get(),
          sizes.reduce((a, b) => add(a, b)),
        ),
      ),
    );
    const total = reduceLanes(sums.get(), add);
    store(facts.at, 0, total, laneBytes);
    store(facts.at, laneBytes, sub(total, total), laneBytes);
  });
}

/** Copies sums, times `gain`. It rounds them if the surveys of both parts of the samples found only integers. */
export function settleKernel(real: FloatArithmetic): Kernel {
  const { laneBytes, loadSplat, add, mul, nearest, constant, gainKind } = real;
  return kernel(
    { from: 'operand', to: 'operand', facts: 'operand', other: 'operand', count: 'int', gain: gainKind },
    ({ from, to, facts, other, count, gain }) => {
      const copy = (finish: (value: Vector) => Vector) => () =>
        eachPoint(
          along(real),
          count,
          [
            [to, 'rising'],
            [from, 'rising'],
          ],
          (_, target, source) => target.put(finish(mul(source.get(), gain))),
        );
      when(
        bits.anySet(bits.or(loadSplat(facts.at, laneBytes), loadSplat(other.at, laneBytes))),
        copy((value) => value),
        // Adding zero turns −0 into 0.
        copy((value) => add(nearest(value), constant(0))),
      );
    },
  );
}
