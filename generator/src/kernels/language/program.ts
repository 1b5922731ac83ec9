// A kernel is ordinary TypeScript that is run once, at build time. Each operation that it calls adds a statement to a
// program, which is plain data that any back end can lower.

export const LANE_BYTES = { i8: 1, i16: 2, i32: 4, i64: 8, f32: 4, f64: 8 } as const;

/** The type of number in each lane of a vector. */
export type Lane = keyof typeof LANE_BYTES;

export type ValueType = 'int' | Lane;

export interface Value {
  readonly type: ValueType;
  readonly slot: number;
}

export type IntOperation = 'add' | 'sub' | 'mul' | 'shiftRight' | 'and' | 'equal' | 'notEqual' | 'less';

/** What each of these does is said where `lanes.ts`, `vector.ts` or `rearrange.ts` offers it. */
export type VectorOperation =
  | ('add' | 'sub' | 'mul' | 'div' | 'neg' | 'abs' | 'sqrt' | 'min' | 'max' | 'floor' | 'nearest')
  | ('mulAdd' | 'mulSub' | 'subProduct' | 'equal' | 'notEqual' | 'less' | 'lessOrEqual')
  | ('shiftLeft' | 'shiftRight' | 'shiftRightUnsigned' | 'addSaturating' | 'subSaturating' | 'mulQ15' | 'dotPairs')
  | ('and' | 'or' | 'xor' | 'not' | 'andNot' | 'select' | 'anySet' | 'convert' | 'narrowInGroups');

/** A `splat` fills every lane. An Int of fewer bytes than an address is extended as `signed` or as `plain`. */
export type LoadForm = 'plain' | 'signed' | 'splat';

export type Statement =
  | { kind: 'constant'; target: Value; value: number | number[] }
  | { kind: 'copy'; target: Value; source: Value }
  | { kind: 'operation'; target: Value; name: IntOperation | VectorOperation; inputs: Value[] }
  | { kind: 'shuffle'; target: Value; inputs: Value[]; picks: number[] }
  | { kind: 'load'; target: Value; form: LoadForm; bytes: number; address: Value; offset: number }
  | { kind: 'store'; bytes: number; address: Value; offset: number; source: Value }
  | { kind: 'prefetch'; address: Value }
  | { kind: 'branch'; condition: Value; taken: Statement[]; otherwise: Statement[] }
  | { kind: 'loop'; body: Statement[]; again: Value }
  | { kind: 'call'; callee: Procedure; inputs: Value[] }
  | { kind: 'trap' };

export interface Procedure {
  /** The first `arity` slots are the parameters. */
  arity: number;
  slots: ValueType[];
  body: Statement[];
}

let procedure: Procedure;
let block: Statement[];

export function emit(statement: Statement): void {
  block.push(statement);
}

export function newSlot(type: ValueType): number {
  return procedure.slots.push(type) - 1;
}

/** Gives the statements that `write` emits, without adding them to the current block. */
export function recordBlock(write: () => void): Statement[] {
  const outer = block;
  const inner: Statement[] = [];
  block = inner;
  write();
  block = outer;
  return inner;
}

export function recordProcedure(parameters: ValueType[], write: () => void): Procedure {
  const outer = procedure;
  const inner: Procedure = { arity: parameters.length, slots: [...parameters], body: [] };
  procedure = inner;
  inner.body = recordBlock(write);
  procedure = outer;
  return inner;
}
