// A sine of linearly changing frequency is the same in every data set, so it is computed once and then spread.
import { type Arithmetic, double, doubleDouble, exactSum } from '../arithmetic/index.js';
import { cosSin } from '../elementary/cos-sin.js';
import { asPair } from '../elementary/pairs.js';
import { cursorOver, f64, kernel, store, VECTOR_BYTES, type Vector, variable, walk } from '../language.js';

const { add, sub, mul, constant, lanes } = f64;

/** Fills a table of doubles, a whole vector at a time. `step` is 1/N, a power of two, so every time is exact. */
export const chirp = kernel(
  { table: 'table', points: 'int', step: 'double', start: 'double', end: 'double', amplitude: 'double' },
  ({ table, points, step, start, end, amplitude }) => {
    const halfRise = doubleDouble.scale(exactSum(end, f64.neg(start)), constant(0.5));
    const time = variable(
      mul(
        step,
        f64.byLane((lane) => lane),
      ),
    );
    walk(points.plus(lanes - 1).shiftRight(Math.log2(lanes)), [[table, VECTOR_BYTES]], (to) => {
      const t = time.get();
      const meanFrequency = doubleDouble.add(asPair(start), doubleDouble.mul(halfRise, asPair(t)));
      // In double-double the phase keeps a double's accuracy after its whole quarter turns have gone.
      const { hi, lo } = doubleDouble.mul(meanFrequency, asPair(mul(t, constant(4))));
      const quarters = f64.nearest(hi);
      const [, sin] = cosSin(double, { quarters, rest: mul(add(sub(hi, quarters), lo), constant(Math.PI / 2)) });
      // Adding zero turns -0 into 0.
      store(to, 0, add(mul(sin, amplitude), constant(0)));
      time.set(add(t, mul(step, constant(lanes))));
    });
  },
);

/** Copies a table of doubles to every data set. */
export function spread<T>(numbers: Arithmetic<T>, fromDouble: (value: Vector) => T) {
  return kernel({ table: 'table', output: 'operand', points: 'int' }, ({ table, output, points }) => {
    walk(points, [cursorOver(output), [table, 8]], (to, from) => {
      numbers.store(to, 0, fromDouble(f64.loadSplat(from)));
    });
  });
}
