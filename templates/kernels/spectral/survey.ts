// What a convolution needs to know of its samples, to keep its promises.
import type { FloatArithmetic } from '../arithmetic/index.js';
import { along, eachPoint } from '../fft/layout.js';
import { bits, type Kernel, kernel, reduceLanes, store, type Vector, variable, walk, when } from '../language.js';

/** Vectors taken in one turn, so that the running results do not hold the loop up. */
const UNROLLED = 4;

/**
 * Writes two numbers to `facts`: the largest size among `count` samples, and the bits of all their fractions together.
 * The second is zero if every sample is an integer, and NaN if one is not finite.
 */
export function surveyKernel(real: FloatArithmetic): Kernel {
  const { lanes, laneBytes, bytes, load, loadSplat, sub, abs, max, nearest, constant } = real;
  return kernel({ from: 'operand', facts: 'operand', count: 'int' }, ({ from, facts, count }) => {
    const [peak, fractions] = [variable(constant(0)), variable(constant(0))];
    const take = (samples: Vector[]) => {
      const sizes = samples.map((sample) => abs(sample));
      const largest = sizes.reduce((a, b) => max(a, b));
      peak.set(max(peak.get(), largest));
      fractions.set(sizes.reduce((all, size) => bits.or(all, sub(size, nearest(size))), fractions.get()));
    };
    const rest = count.and(UNROLLED * lanes - 1);
    walk(count.shiftRight(Math.log2(UNROLLED * lanes)), [[from.at, UNROLLED * bytes]], (at) =>
      take(Array.from({ length: UNROLLED }, (_, i) => load(at, i * bytes))),
    );
    walk(rest, [[from.at.plus(count.minus(rest).times(laneBytes)), laneBytes]], (at) => take([loadSplat(at)]));
    store(facts.at, 0, reduceLanes(peak.get(), max), laneBytes);
    store(facts.at, laneBytes, reduceLanes(fractions.get(), bits.or), laneBytes);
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
