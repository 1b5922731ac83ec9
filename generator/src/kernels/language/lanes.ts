// The operations of each lane type. They work lane by lane, so they read the same at every width.
import { type Int, int } from './int.js';
import { emit, LANE_BYTES, type Lane, type VectorOperation } from './program.js';
import { TARGET, VECTOR_BYTES } from './target.js';
import { load, loadSplat, operate, Vector } from './vector.js';

const ARRAYS = { i16: Int16Array, i32: Int32Array, f32: Float32Array, f64: Float64Array };

function constantOf(type: Exclude<Lane, 'i8'>, valueAt: (lane: number) => number | bigint): Vector {
  const values = Array.from({ length: VECTOR_BYTES / LANE_BYTES[type] }, (_, lane) => valueAt(lane));
  const { buffer } = type === 'i64' ? BigInt64Array.from(values.map(BigInt)) : new ARRAYS[type](values.map(Number));
  const target = new Vector(type);
  emit({ kind: 'constant', target, value: [...new Uint8Array(buffer)] });
  return target;
}

function operationsOn(type: Lane) {
  const apply = (name: VectorOperation, inputs: Vector[], result = type) => {
    const wrong = inputs.find((input) => input.type !== type);
    if (wrong) throw new Error(`${type}.${name} was given lanes of ${wrong.type}; use convert() or as().`);
    return operate(name, result, inputs);
  };
  return {
    unary: (name: VectorOperation) => (a: Vector) => apply(name, [a]),
    binary: (name: VectorOperation, result?: Lane) => (a: Vector, b: Vector) => apply(name, [a, b], result),
    ternary: (name: VectorOperation) => (a: Vector, b: Vector, c: Vector) => apply(name, [a, b, c]),
  };
}

/** Comparisons give a mask: all ones in each lane where they hold. */
function numberLanes(type: Exclude<Lane, 'i8'>) {
  const { unary, binary } = operationsOn(type);
  return {
    type: type as Lane,
    lanes: VECTOR_BYTES / LANE_BYTES[type],
    laneBytes: LANE_BYTES[type] as number,
    constant: (value: number | bigint) => constantOf(type, () => value),
    /** A constant whose lanes differ. */
    byLane: (valueAt: (lane: number) => number) => constantOf(type, valueAt),
    load: (address: Int, offset?: number, bytes?: number) => load(type, address, offset, bytes),
    loadSplat: (address: Int, offset?: number) => loadSplat(type, address, offset),
    add: binary('add'),
    sub: binary('sub'),
    mul: binary('mul'),
    neg: unary('neg'),
    equal: binary('equal'),
    notEqual: binary('notEqual'),
    less: binary('less'),
  };
}

function floatLanes(type: 'f32' | 'f64') {
  const { unary, binary, ternary } = operationsOn(type);
  const numbers = numberLanes(type);
  const { add, sub, mul } = numbers;
  /** It rounds once where the target can, and otherwise twice. */
  const fused = (name: VectorOperation, unfused: (a: Vector, b: Vector, c: Vector) => Vector) =>
    TARGET.fused ? ternary(name) : unfused;
  return {
    ...numbers,
    /** a·b + c */
    mulAdd: fused('mulAdd', (a, b, c) => add(mul(a, b), c)),
    /** a·b − c */
    mulSub: fused('mulSub', (a, b, c) => sub(mul(a, b), c)),
    /** c − a·b */
    subProduct: fused('subProduct', (a, b, c) => sub(c, mul(a, b))),
    div: binary('div'),
    abs: unary('abs'),
    sqrt: unary('sqrt'),
    /** Gives `a` where either is NaN. */
    min: binary('min'),
    /** Gives `a` where either is NaN. */
    max: binary('max'),
    floor: unary('floor'),
    /** Ties go to the even integer. */
    nearest: unary('nearest'),
    lessOrEqual: binary('lessOrEqual'),
  };
}

function integerLanes(type: 'i16' | 'i32' | 'i64') {
  const shift = (name: VectorOperation) => (a: Vector, count: number) => operate(name, type, [a.as(type), int(count)]);
  return {
    ...numberLanes(type),
    /** The shifts work on bits, so they take lanes of any type. */
    shiftLeft: shift('shiftLeft'),
    shiftRight: shift('shiftRight'),
    shiftRightUnsigned: shift('shiftRightUnsigned'),
  };
}

export type FloatLanes = ReturnType<typeof floatLanes>;
export type IntegerLanes = ReturnType<typeof integerLanes>;

export const f32 = floatLanes('f32');
export const f64 = floatLanes('f64');
export const i32 = integerLanes('i32');
export const i64 = integerLanes('i64');

const { binary: onShorts } = operationsOn('i16');

export const i16 = {
  ...integerLanes('i16'),
  addSaturating: onShorts('addSaturating'),
  subSaturating: onShorts('subSaturating'),
  /** a·b / 2^15, rounded. The two may not both be −2^15. */
  mulQ15: onShorts('mulQ15'),
  /** The sum of the products of each pair of lanes, in 32 bits. */
  dotPairs: onShorts('dotPairs', 'i32'),
};
