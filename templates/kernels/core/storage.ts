// How each arithmetic reads and writes each precision's stored lanes.
import type { ArithmeticName, PrecisionRow } from '../../../generator/src/catalogue/precisions.js';
import { double, exactSum, type FloatArithmetic, type Pair, single } from '../arithmetic/index.js';
import {
  bits,
  convert,
  deinterleave,
  f32,
  f64,
  type Int,
  i32,
  i64,
  type Lane,
  load,
  store,
  type Vector,
} from '../language.js';

export interface Storage<T> {
  read(address: Int): T;
  /** Rounds to the precision, saturates, and stores. For an integer it gives the mask of lanes that did not fit. */
  write(address: Int, value: T): Vector | undefined;
}

/** Adding this to a double below 2^51 rounds it to an integer, which the sum's low bits hold in two's complement. */
const CARRIER = 1.5 * 2 ** 52;

const carrierBits = () => f64.constant(CARRIER).as('i64');
const toInt64 = (whole: Vector) => i64.sub(f64.add(whole, f64.constant(CARRIER)).as('i64'), carrierBits());
const fromInt64 = (small: Vector) => f64.sub(i64.add(small, carrierBits()).as('f64'), f64.constant(CARRIER));

/** Rounds a float's significand to nearest, ties to even, by integer arithmetic on its bits. */
function roundSignificand({ bits: kept, storage }: PrecisionRow, value: Vector): Vector {
  const [lanes, dropped] = storage === 'f32' ? [i32, 24 - kept] : [i64, 53 - kept];
  if (dropped === 0) return value;
  const odd = bits.and(lanes.shiftRightUnsigned(value, dropped), lanes.constant(1));
  const nudged = lanes.add(lanes.add(value.as(lanes.type), lanes.constant(2 ** (dropped - 1) - 1)), odd);
  return bits.and(nudged, lanes.constant(-(2 ** dropped)));
}

function reals(precision: PrecisionRow, arithmetic: FloatArithmetic): Storage<Vector> {
  const { storage } = precision;
  const bytes = arithmetic.lanes * precision.laneBytes;
  const to = (type: Lane, value: Vector) => (value.type === type ? value : convert(value, type));
  return {
    read: (address) => to(arithmetic.type, load(storage, address, 0, bytes)),
    write(address, value) {
      store(address, 0, roundSignificand(precision, to(storage, value)), bytes);
      return undefined;
    },
  };
}

function integers(precision: PrecisionRow, arithmetic: FloatArithmetic): Storage<Vector> {
  const { storage } = precision;
  const bytes = arithmetic.lanes * precision.laneBytes;
  const limit = 2 ** (precision.bits - 1);
  const toInt32 = (whole: Vector): Vector => {
    if (arithmetic === double) {
      const carried = f64.add(whole, f64.constant(CARRIER)).as('i32');
      return deinterleave(carried, carried)[0];
    }
    if (storage === 'i32') return convert(whole, 'i32');
    const carrier = f32.constant(1.5 * 2 ** 23);
    return i32.sub(f32.add(whole, carrier).as('i32'), carrier.as('i32'));
  };
  return {
    read(address) {
      let lanes = load(storage, address, 0, bytes);
      if (storage === 'f64') return lanes;
      if (storage === 'i8') lanes = convert(lanes, 'i16');
      if (storage !== 'i32') lanes = convert(lanes, 'i32');
      return convert(lanes, arithmetic.type);
    },
    write(address, value) {
      const rounded = arithmetic.nearest(value);
      // In this order NaN becomes the most negative value, and counts as an overflow.
      const fitted = arithmetic.min(
        arithmetic.max(arithmetic.constant(-limit), rounded),
        arithmetic.constant(limit - 1),
      );
      // Adding zero turns -0 into 0.
      let lanes = storage === 'f64' ? f64.add(fitted, f64.constant(0)) : toInt32(fitted);
      if (storage === 'i16' || storage === 'i8') lanes = convert(lanes, 'i16');
      if (storage === 'i8') lanes = convert(lanes, 'i8');
      store(address, 0, lanes, bytes);
      return arithmetic.notEqual(fitted, rounded);
    },
  };
}

function asDoubleDouble(narrow: Storage<Vector>): Storage<Pair> {
  return {
    read: (address) => ({ hi: narrow.read(address), lo: f64.constant(0) }),
    write: (address, { hi, lo }) => narrow.write(address, f64.add(hi, lo)),
  };
}

/** 64-bit lanes convert in two halves of 32 bits, each of which a double holds exactly. */
function longIntegers(precision: PrecisionRow): Storage<Pair> {
  const { add, sub, mul, constant } = f64;
  const upperLimit = 2 ** (precision.bits - 33);
  return {
    read(address) {
      const lanes = i64.load(address);
      const upper = mul(fromInt64(i64.shiftRight(lanes, 32)), constant(2 ** 32));
      return exactSum(upper, fromInt64(bits.and(lanes, i64.constant(2 ** 32 - 1))));
    },
    write(address, value) {
      const { hi, lo } = exactSum(value.hi, value.lo);
      const roughUpper = f64.floor(mul(hi, constant(2 ** -32)));
      const roughLower = f64.nearest(add(sub(hi, mul(roughUpper, constant(2 ** 32))), lo));
      const carry = f64.floor(mul(roughLower, constant(2 ** -32)));
      const upper = add(roughUpper, carry);
      const lower = sub(roughLower, mul(carry, constant(2 ** 32)));
      const fits = bits.and(f64.lessOrEqual(constant(-upperLimit), upper), f64.less(upper, constant(upperLimit)));
      const lowest = i64.constant(-(2n ** BigInt(precision.bits - 1)));
      // The complement of the lowest value is the highest.
      const saturated = bits.xor(lowest, f64.less(constant(0), value.hi));
      store(address, 0, bits.select(fits, i64.add(i64.shiftLeft(toInt64(upper), 32), toInt64(lower)), saturated));
      return bits.not(fits);
    },
  };
}

export function storageOf(precision: PrecisionRow, arithmetic: ArithmeticName): Storage<unknown> {
  if (precision.storage === 'i64') return longIntegers(precision);
  const narrow = (precision.integer ? integers : reals)(precision, arithmetic === 'Single' ? single : double);
  return arithmetic === 'DoubleDouble' ? asDoubleDouble(narrow) : narrow;
}
