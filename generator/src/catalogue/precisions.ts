import { LANE_BYTES, type Lane } from '../kernels/language/program.js';

export type ArithmeticName = 'Single' | 'Double' | 'DoubleDouble';

export interface PrecisionRow {
  name: string;
  integer: boolean;
  /** The n of INTEGER*n or REAL*n. */
  bytes: number;
  /** Of an integer, or of a real's significand. */
  bits: number;
  /** The lane type that stores it, and that type's size. */
  storage: Lane;
  laneBytes: number;
}

function integer(bytes: number, storage: PrecisionRow['storage']): PrecisionRow {
  return { name: `I${bytes}`, integer: true, bytes, bits: 8 * bytes, storage, laneBytes: LANE_BYTES[storage] };
}

function real(bytes: number, bits: number, storage: PrecisionRow['storage']): PrecisionRow {
  return { name: `R${bytes}`, integer: false, bytes, bits, storage, laneBytes: LANE_BYTES[storage] };
}

export const PRECISIONS: PrecisionRow[] = [
  integer(1, 'i8'),
  integer(2, 'i16'),
  integer(3, 'i32'),
  integer(4, 'i32'),
  integer(5, 'f64'),
  integer(6, 'f64'),
  integer(7, 'i64'),
  integer(8, 'i64'),
  real(3, 16, 'f32'),
  real(4, 24, 'f32'),
  real(5, 32, 'f64'),
  real(6, 40, 'f64'),
  real(7, 48, 'f64'),
  real(8, 53, 'f64'),
];

export function precisionNamed(name: string): PrecisionRow {
  return PRECISIONS.find((precision) => precision.name === name) as PrecisionRow;
}

/** The significand of each arithmetic, narrowest first. */
export const ARITHMETIC_BITS: Record<ArithmeticName, number> = { Single: 24, Double: 53, DoubleDouble: 100 };

/** Integer results stay within 1 where the arithmetic has this many bits below the largest value's units. */
export const GUARD_BITS = 5;

/** The narrowest arithmetic for a precision, where integers may grow by `growth` bits on the way. */
export function arithmeticFor(precision: PrecisionRow, growth = 0): ArithmeticName {
  const needed = precision.integer ? precision.bits - 1 + growth + GUARD_BITS : precision.bits;
  return Object.entries(ARITHMETIC_BITS).find(([, bits]) => bits >= needed)?.[0] as ArithmeticName;
}

/** A precision, and an arithmetic that holds all its values. */
export interface CodecRow {
  name: string;
  precision: PrecisionRow;
  arithmetic: ArithmeticName;
  /** Whether the arithmetic's vectors are the stored ones. */
  native: boolean;
}

export function codecName(precision: PrecisionRow, arithmetic: ArithmeticName): string {
  return `codec${precision.name}${arithmetic}`;
}

export const CODECS: CodecRow[] = PRECISIONS.flatMap((precision) => {
  const arithmetics: ArithmeticName[] = [];
  if (precision.bits <= ARITHMETIC_BITS.Single) arithmetics.push('Single');
  if (precision.bits <= ARITHMETIC_BITS.Double) arithmetics.push('Double');
  if (precision.integer && precision.bytes >= 4) arithmetics.push('DoubleDouble');
  return arithmetics.map((arithmetic) => ({
    name: codecName(precision, arithmetic),
    precision,
    arithmetic,
    native: precision.storage === { Single: 'f32', Double: 'f64', DoubleDouble: undefined }[arithmetic],
  }));
});
