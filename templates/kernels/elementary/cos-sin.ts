import type { FloatArithmetic } from '../arithmetic/index.js';
import { bits, type Vector } from '../language.js';
import { formatOf, signOf } from './float-format.js';
import { factorial, seriesTail } from './polynomial.js';

/** A whole number of right angles, and a rest in radians of no more than about π/4. */
export interface ReducedAngle {
  quarters: Vector;
  rest: Vector;
}

/** The nearest quarter is found by a rounded product, so the rest can pass π/4 a little. */
const LARGEST_REST = 0.82;

export function cosSin(numbers: FloatArithmetic, { quarters, rest }: ReducedAngle): [cos: Vector, sin: Vector] {
  const { add, mul, constant } = numbers;
  const { integers, laneBits, carrier } = formatOf(numbers);
  const square = mul(rest, rest);
  const taylorTail = (first: number) =>
    seriesTail(numbers, square, [0, LARGEST_REST ** 2], (power) => (-1) ** power / factorial(2 * power + first));
  const cos = add(taylorTail(0), constant(1));
  const sin = numbers.mulAdd(taylorTail(1), rest, rest);

  const count = add(quarters, constant(carrier));
  const oddSign = integers.shiftLeft(count, laneBits - 1);
  const sinSign = signOf(numbers, integers.shiftLeft(count, laneBits - 2));
  const swap = bits.andNot(bits.xor(cos, sin), integers.equal(oddSign, integers.constant(0)));
  return [bits.xor(bits.xor(cos, swap), bits.xor(sinSign, oddSign)), bits.xor(bits.xor(sin, swap), sinSign)];
}
