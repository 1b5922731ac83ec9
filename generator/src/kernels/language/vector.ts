import { Int } from './int.js';
import { emit, LANE_BYTES, type Lane, type LoadForm, newSlot, type Value, type VectorOperation } from './program.js';
import { VECTOR_BYTES } from './target.js';

/** As many lanes of one type as the target's vectors hold. An operation on the wrong type fails the build. */
export class Vector implements Value {
  constructor(
    readonly type: Lane,
    readonly slot: number = newSlot(type),
  ) {}

  get lanes(): number {
    return VECTOR_BYTES / LANE_BYTES[this.type];
  }

  /** The same bits, as lanes of another type. */
  as(type: Lane): Vector {
    if (type === this.type) return this;
    const target = new Vector(type);
    emit({ kind: 'copy', target, source: this });
    return target;
  }
}

export function operate(name: VectorOperation, type: Lane, inputs: Value[]): Vector {
  const target = new Vector(type);
  emit({ kind: 'operation', target, name, inputs });
  return target;
}

/** The result has the type of the first vector. The second may be a mask of any type. */
const bitwise = (name: VectorOperation) => (a: Vector, b: Vector) => operate(name, a.type, [a, b.as(a.type)]);

export const bits = {
  and: bitwise('and'),
  or: bitwise('or'),
  xor: bitwise('xor'),
  /** a and not b. */
  andNot: bitwise('andNot'),
  not: (a: Vector) => operate('not', a.type, [a]),
  select: (mask: Vector, whereSet: Vector, elsewhere: Vector) =>
    operate('select', whereSet.type, [whereSet, elsewhere.as(whereSet.type), mask.as(whereSet.type)]),
  anySet(a: Vector): Int {
    const target = new Int();
    emit({ kind: 'operation', target, name: 'anySet', inputs: [a] });
    return target;
  },
};

const CONVERSIONS = ['i8 i16', 'i16 i8', 'i16 i32', 'i32 i16', 'i32 f32', 'f32 i32', 'i32 f64', 'f32 f64', 'f64 f32'];

/**
 * Converts each lane's number, which must fit the new type. Widening reads the low half of the lanes, and narrowing
 * fills it.
 */
export function convert(value: Vector, type: Lane): Vector {
  if (!CONVERSIONS.includes(`${value.type} ${type}`)) throw new Error(`Cannot convert ${value.type} to ${type}.`);
  return operate('convert', type, [value]);
}

function read(type: Lane, form: LoadForm, bytes: number, address: Int, offset: number): Vector {
  const target = new Vector(type);
  emit({ kind: 'load', target, form, bytes, address, offset });
  return target;
}

/** Loads a vector, or only its low `bytes`: the rest is then unspecified. No address needs alignment. */
export function load(type: Lane, address: Int, offset = 0, bytes = VECTOR_BYTES): Vector {
  return bytes < 4 ? loadSplat(type, address, offset, bytes) : read(type, 'plain', bytes, address, offset);
}

/** Fills a vector with copies of `bytes` bytes, by default one lane's. */
export function loadSplat(type: Lane, address: Int, offset = 0, bytes: number = LANE_BYTES[type]): Vector {
  // V8 would give each distinct offset of such a load a register of its own.
  return read(type, 'splat', bytes, address.plus(offset), 0);
}

/** Stores a vector, or only its low `bytes`. */
export function store(address: Int, offset: number, source: Vector, bytes = VECTOR_BYTES): void {
  emit({ kind: 'store', bytes, address, offset, source });
}
