// The logarithm and the exponential, in the form that decibels need.
import type { FloatArithmetic } from '../arithmetic/index.js';
import { bits, type Vector } from '../language.js';
import { OCTAVE_DECIBELS, pieces } from './constants.js';
import { exponentOf, formatOf, leadingPower, overPower, powerOfTwo } from './float-format.js';
import { factorial, seriesTail } from './polynomial.js';

const OCTAVE = 20 * Math.log10(2);

/** 10·log10(square·scale²), for a normal `square` and a power of two `scale`. It gives `atZero` where `square` is 0. */
export function toDecibels(numbers: FloatArithmetic, square: Vector, scale: Vector, atZero: Vector): Vector {
  const { add, sub, mul, constant } = numbers;
  const power = leadingPower(numbers, mul(square, constant(Math.SQRT2)));
  const nearOne = overPower(numbers, square, power);
  const octaves = add(mul(exponentOf(numbers, power), constant(0.5)), exponentOf(numbers, scale));

  // ln m = 2 atanh((m − 1)/(m + 1))
  const ratio = numbers.div(sub(nearOne, constant(1)), add(nearOne, constant(1)));
  const largestRatio = (Math.SQRT2 - 1) / (Math.SQRT2 + 1);
  const tail = seriesTail(numbers, mul(ratio, ratio), [0, largestRatio ** 2], (power) => 1 / (2 * power + 1));
  const leading = mul(ratio, constant(20 * Math.LOG10E));
  const decibels = numbers.mulAdd(octaves, constant(OCTAVE), numbers.mulAdd(tail, leading, leading));

  const finite = bits.select(numbers.less(square, constant(Number.POSITIVE_INFINITY)), decibels, square);
  return bits.select(numbers.equal(square, constant(0)), atZero, finite);
}

/**
 * 10^(decibels/20), as a factor near 1 and two powers of two. A product with each in turn overflows only if the result
 * does, and keeps a zero a zero.
 */
export function fromDecibels(numbers: FloatArithmetic, decibels: Vector): Vector[] {
  const { add, sub, mul, min, max, constant } = numbers;
  const { significandBits, bias } = formatOf(numbers);
  const reach = 2 * (bias - 2) * OCTAVE;
  const bounded = min(max(decibels, constant(-reach)), constant(reach));
  const octaves = numbers.nearest(mul(bounded, constant(1 / OCTAVE)));
  const octave = pieces(OCTAVE_DECIBELS, [significandBits >> 1, significandBits]);
  const rest = octave.reduce((left, piece) => sub(left, mul(octaves, constant(piece))), bounded);

  const term = (power: number) => (Math.LN10 / 20) ** power / factorial(power);
  const nearOne = add(seriesTail(numbers, rest, [-0.501 * OCTAVE, 0.501 * OCTAVE], term), constant(1));
  const half = numbers.floor(mul(octaves, constant(0.5)));
  return [nearOne, powerOfTwo(numbers, half), powerOfTwo(numbers, sub(octaves, half))];
}
