// The bit layout of each hardware arithmetic, and what can be done with it.
import { type FloatArithmetic, single } from '../arithmetic/index.js';
import { bits, i32, i64, type Vector } from '../language.js';

export function formatOf(numbers: FloatArithmetic) {
  const [integers, significandBits, bias] = numbers === single ? [i32, 24, 127] : [i64, 53, 1023];
  return {
    /** Integer lanes of the same width. */
    integers,
    laneBits: 8 * numbers.laneBytes,
    significandBits,
    bias,
    /** Adding this to a small number rounds it to an integer, which the sum's low bits hold in two's complement. */
    carrier: 1.5 * 2 ** (significandBits - 1),
  };
}

export function signOf(numbers: FloatArithmetic, value: Vector): Vector {
  return bits.and(value, numbers.constant(-0));
}

/** The largest power of two that is not above a positive normal number. */
export function leadingPower(numbers: FloatArithmetic, value: Vector): Vector {
  return bits.and(value, numbers.constant(Number.POSITIVE_INFINITY));
}

/** value / power, by subtracting exponents. All three must be normal. */
export function overPower(numbers: FloatArithmetic, value: Vector, power: Vector): Vector {
  const { add, sub, type } = formatOf(numbers).integers;
  return sub(add(value.as(type), numbers.constant(1).as(type)), power.as(type)).as(numbers.type);
}

/** log2 of a normal power of two. */
export function exponentOf(numbers: FloatArithmetic, power: Vector): Vector {
  const { integers, significandBits, bias, carrier } = formatOf(numbers);
  const biased = bits.or(numbers.constant(carrier), integers.shiftRightUnsigned(power, significandBits - 1));
  return numbers.sub(biased, numbers.constant(carrier + bias));
}

/** 2 to a whole exponent of the normal range. */
export function powerOfTwo(numbers: FloatArithmetic, exponent: Vector): Vector {
  const { integers, significandBits, bias, carrier } = formatOf(numbers);
  return integers
    .shiftLeft(numbers.add(exponent, numbers.constant(carrier + bias)), significandBits - 1)
    .as(numbers.type);
}
