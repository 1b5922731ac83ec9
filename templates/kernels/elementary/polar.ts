// The length and direction of a point, with no overflow or underflow on the way.
import type { FloatArithmetic } from '../arithmetic/index.js';
import { bits, type Vector } from '../language.js';
import { formatOf, leadingPower, overPower, signOf } from './float-format.js';
import { seriesTail } from './polynomial.js';
import type { AngleUnit } from './reduce-angle.js';

/** A point folded into the first eighth of the circle, and divided by the power of two `scale` to bring it near 1. */
export interface FoldedPoint {
  x: Vector;
  y: Vector;
  /** Where |y| > |x|. */
  steep: Vector;
  longer: Vector;
  shorter: Vector;
  scale: Vector;
}

export function fold(numbers: FloatArithmetic, x: Vector, y: Vector): FoldedPoint {
  const { abs, min, max, mul, constant } = numbers;
  const [across, up] = [abs(x), abs(y)];
  // With the arguments in these orders, a NaN in either part reaches one of the two results.
  const [longer, shorter] = [max(across, up), min(up, across)];
  const reach = 2 ** (formatOf(numbers).bias - 1);
  const scale = min(max(leadingPower(numbers, longer), constant(1 / reach)), constant(reach));
  const inverse = overPower(numbers, constant(1), scale);
  return { x, y, steep: numbers.less(across, up), longer: mul(longer, inverse), shorter: mul(shorter, inverse), scale };
}

/** x² + y², over the square of the point's scale. */
export function scaledSquare({ add, mul }: FloatArithmetic, { longer, shorter }: FoldedPoint): Vector {
  return add(mul(longer, longer), mul(shorter, shorter));
}

export function lengthOf(numbers: FloatArithmetic, point: FoldedPoint): Vector {
  return numbers.mul(numbers.sqrt(scaledSquare(numbers, point)), point.scale);
}

const TAN_SIXTEENTH_TURN = Math.SQRT2 - 1;

/** Above every finite scaled part. Capping the threshold here lets two infinite parts count as the diagonal. */
const BEYOND_FINITE = 8;

/** As `Math.atan2(y, x)`, but 0 at the origin. */
export function phaseOf(numbers: FloatArithmetic, point: FoldedPoint, unit: AngleUnit): Vector {
  const { add, sub, mul, abs, less, equal, constant } = numbers;
  const { x, y, steep, longer, shorter } = point;
  const halfTurn = unit === 'degrees' ? 180 : Math.PI;

  // Points nearer the diagonal than the axis are measured from the diagonal, which keeps the series short.
  const threshold = numbers.min(mul(longer, constant(TAN_SIXTEENTH_TURN)), constant(BEYOND_FINITE));
  const diagonal = less(threshold, shorter);
  const quotient = numbers.div(sub(shorter, bits.and(longer, diagonal)), add(longer, bits.and(shorter, diagonal)));
  const tangent = bits.andNot(quotient, equal(shorter, longer));
  const term = (power: number) => (-1) ** power / (2 * power + 1);
  const tail = seriesTail(numbers, mul(tangent, tangent), [0, TAN_SIXTEENTH_TURN ** 2], term);
  const leading = unit === 'degrees' ? mul(tangent, constant(180 / Math.PI)) : tangent;
  const inEighth = add(numbers.mulAdd(tail, leading, leading), bits.and(diagonal, constant(halfTurn / 4)));

  const reflect = (angle: Vector, where: Vector, sum: number) => abs(sub(bits.and(where, constant(sum)), angle));
  const size = reflect(reflect(inEighth, steep, halfTurn / 2), less(x, constant(0)), halfTurn);
  return bits.or(size, bits.andNot(signOf(numbers, y), equal(longer, constant(0))));
}
