// The four conversions of one point. Each takes and gives the codec's values.
import { type Arithmetic, double, doubleDouble, type FloatArithmetic, type Pair } from '../arithmetic/index.js';
import { cosSin } from '../elementary/cos-sin.js';
import { fromDecibels, toDecibels } from '../elementary/decibels.js';
import { asPair, wholeLength } from '../elementary/pairs.js';
import { fold, lengthOf, phaseOf, scaledSquare } from '../elementary/polar.js';
import { type AngleUnit, moderateAngle, reduceModerate } from '../elementary/reduce-angle.js';
import type { Vector } from '../language.js';

/** `lowest` is the power of a zero. */
export type Conversion<T> = (x: T, y: T, lowest: Vector) => [T, T];

export interface Conversions<T> {
  numbers: Arithmetic<T>;
  iqMag: Conversion<T>;
  iqPwr: Conversion<T>;
  magIq: Conversion<T>;
  pwrIq: Conversion<T>;
}

export function inFloats(numbers: FloatArithmetic, unit: AngleUnit): Conversions<Vector> {
  const { add, mul } = numbers;
  const along = (angle: Vector, factors: Vector[]) => {
    const direction = cosSin(numbers, reduceModerate(numbers, angle, unit));
    // Adding zero turns the -0 of a right angle into 0.
    const [x, y] = direction.map((part) => add(factors.reduce(mul, part), numbers.constant(0)));
    return [x, y] as [Vector, Vector];
  };
  return {
    numbers,
    iqMag(x, y) {
      const point = fold(numbers, x, y);
      return [lengthOf(numbers, point), phaseOf(numbers, point, unit)];
    },
    iqPwr(x, y, lowest) {
      const point = fold(numbers, x, y);
      return [toDecibels(numbers, scaledSquare(numbers, point), point.scale, lowest), phaseOf(numbers, point, unit)];
    },
    magIq: (magnitude, angle) => along(moderateAngle(numbers, angle, unit), [magnitude]),
    pwrIq: (decibels, angle) => along(moderateAngle(numbers, angle, unit), fromDecibels(numbers, decibels)),
  };
}

const inDoubles = inFloats(double, 'degrees');

/** The low part of a 64-bit angle is a whole number of degrees too. */
const wholeDegrees = ({ hi, lo }: Pair) => double.add(moderateAngle(double, hi, 'degrees'), lo);

const asPairs = ([x, y]: [Vector, Vector]): [Pair, Pair] => [asPair(x), asPair(y)];

/** For integers wider than a double. Only a magnitude needs the low parts. */
export const inDoubleDoubles: Conversions<Pair> = {
  numbers: doubleDouble,
  iqMag: (x, y) => [wholeLength(x, y), asPair(phaseOf(double, fold(double, x.hi, y.hi), 'degrees'))],
  iqPwr: (x, y, lowest) => asPairs(inDoubles.iqPwr(x.hi, y.hi, lowest)),
  magIq(magnitude, angle) {
    const [cos, sin] = asPairs(cosSin(double, reduceModerate(double, wholeDegrees(angle), 'degrees')));
    return [doubleDouble.mul(magnitude, cos), doubleDouble.mul(magnitude, sin)];
  },
  pwrIq(decibels, angle) {
    const factors = fromDecibels(double, decibels.hi);
    const [cos, sin] = cosSin(double, reduceModerate(double, wholeDegrees(angle), 'degrees'));
    return asPairs([factors.reduce(double.mul, cos), factors.reduce(double.mul, sin)]);
  },
};
