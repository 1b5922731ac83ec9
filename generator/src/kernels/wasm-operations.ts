// WebAssembly's instruction for each operation of the kernel language, by binaryen's name for it.
import type { IntOperation, Lane, ValueType, VectorOperation } from './language/program.js';

const SHAPES: Record<Lane, string> = {
  i8: 'i8x16',
  i16: 'i16x8',
  i32: 'i32x4',
  i64: 'i64x2',
  f32: 'f32x4',
  f64: 'f64x2',
};

type Names = Partial<Record<IntOperation | VectorOperation, string>>;

/** Any operation that these leave out has the same name in both languages. */
const ON_INTS: Names = { shiftRight: 'shr_u', equal: 'eq', notEqual: 'ne', less: 'lt_u' };
const ON_FLOATS: Names = { min: 'pmin', max: 'pmax', equal: 'eq', notEqual: 'ne', less: 'lt', lessOrEqual: 'le' };
const ON_INTEGERS: Names = {
  equal: 'eq',
  notEqual: 'ne',
  less: 'lt_s',
  shiftLeft: 'shl',
  shiftRight: 'shr_s',
  shiftRightUnsigned: 'shr_u',
  addSaturating: 'add_saturate_s',
  subSaturating: 'sub_saturate_s',
  mulQ15: 'q15mulr_sat_s',
  dotPairs: 'dot_i16x8_s',
  narrowInGroups: 'narrow_i32x4_s',
};
const ON_BITS: Names = { and: 'and', or: 'or', xor: 'xor', not: 'not', andNot: 'andnot', select: 'bitselect' };

const CONVERSIONS: Record<string, string> = {
  'i8 i16': 'extend_low_i8x16_s',
  'i16 i8': 'narrow_i16x8_s',
  'i16 i32': 'extend_low_i16x8_s',
  'i32 i16': 'narrow_i32x4_s',
  'i32 f32': 'convert_i32x4_s',
  'f32 i32': 'trunc_sat_f32x4_s',
  'i32 f64': 'convert_low_i32x4_s',
  'f32 f64': 'promote_low_f32x4',
  'f64 f32': 'demote_f64x2_zero',
};

export function wasmInstruction(name: IntOperation | VectorOperation, input: ValueType, result: ValueType): string {
  if (name === 'anySet') return 'v128.any_true';
  if (result === 'int') return `i32.${ON_INTS[name] ?? name}`;
  if (name in ON_BITS) return `v128.${ON_BITS[name]}`;
  if (name === 'convert') return `${SHAPES[result]}.${CONVERSIONS[`${input} ${result}`]}`;
  return `${SHAPES[result]}.${(result.startsWith('f') ? ON_FLOATS : ON_INTEGERS)[name] ?? name}`;
}
