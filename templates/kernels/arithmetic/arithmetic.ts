import type { DoubleDouble } from '../../../packages/core/src/double-double.js';
import type { Int, Vector } from '../language.js';

/** Real numbers, one in each lane. A kernel written against this works in every arithmetic. */
export interface Arithmetic<T> {
  /** How many data sets a value holds, and the bytes that it takes in memory. */
  lanes: number;
  bytes: number;
  load(address: Int, offset?: number): T;
  store(address: Int, offset: number, value: T): void;
  /** A coefficient is one number of a table, which all the lanes share. */
  coefficientBytes: number;
  loadCoefficient(address: Int, offset?: number): T;
  constant(value: number | DoubleDouble): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  /** a·b + c, a·b − c and c − a·b. Each rounds once where the arithmetic and the target can. */
  mulAdd(a: T, b: T, c: T): T;
  mulSub(a: T, b: T, c: T): T;
  subProduct(a: T, b: T, c: T): T;
  /** The kind of kernel argument that `scale` takes. Double-double scales exactly only by a power of two. */
  gainKind: 'single' | 'double';
  scale(a: T, gain: Vector): T;
}

/** Adds the three multiply-adds to an arithmetic that has no fused form of them. */
export function withUnfused<T>(basic: Omit<Arithmetic<T>, 'mulAdd' | 'mulSub' | 'subProduct'>): Arithmetic<T> {
  const { add, sub, mul } = basic;
  return {
    ...basic,
    mulAdd: (a, b, c) => add(mul(a, b), c),
    mulSub: (a, b, c) => sub(mul(a, b), c),
    subProduct: (a, b, c) => sub(c, mul(a, b)),
  };
}
