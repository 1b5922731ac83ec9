// Rows of either precision, seen as doubles. A sum or a square of singles is then free of their range and their rounding.
import type { FloatArithmetic } from '../arithmetic/index.js';
import { type Cursor, convert, f32, f64, type Int, store, type Vector, walk } from '../language.js';

/** Consecutive points in two vectors, or one point in every lane of one vector. */
export interface Group {
  load(bytes: number, address: Int): Vector[];
  store(bytes: number, address: Int, values: Vector[]): void;
}

const { lanes } = f64;
export const GROUP_POINTS = 2 * lanes;

const narrowed = (value: Vector, bytes: number) => (bytes === 8 ? value : convert(value, 'f32'));

const WHOLE: Group = {
  load: (bytes, address) =>
    [0, lanes * bytes].map((offset) =>
      bytes === 8 ? f64.load(address, offset) : convert(f32.load(address, offset, lanes * bytes), 'f64'),
    ),
  store(bytes, address, values) {
    for (const [i, value] of values.entries()) store(address, i * lanes * bytes, narrowed(value, bytes), lanes * bytes);
  },
};

const ONE: Group = {
  load: (bytes, address) => [bytes === 8 ? f64.loadSplat(address) : convert(f32.loadSplat(address), 'f64')],
  store: (bytes, address, [value]) => store(address, 0, narrowed(value, bytes), bytes),
};

/** Where a row begins, and the bytes of one of its points. */
export type Row = readonly [at: Int, bytes: number];

/** Visits each of `count` points once: in whole groups, then the rest singly. It touches nothing past the rows' ends. */
export function eachPoint(count: Int, rows: Row[], body: (group: Group, ...addresses: Int[]) => void): void {
  const rest = count.and(GROUP_POINTS - 1);
  const inGroups = rows.map(([at, bytes]): Cursor => [at, GROUP_POINTS * bytes]);
  walk(count.shiftRight(Math.log2(GROUP_POINTS)), inGroups, (...addresses) => body(WHOLE, ...addresses));
  const singly = rows.map(([at, bytes]): Cursor => [at.plus(count.minus(rest).times(bytes)), bytes]);
  walk(rest, singly, (...addresses) => body(ONE, ...addresses));
}

export function firstPoint({ laneBytes }: FloatArithmetic, address: Int): Vector {
  return ONE.load(laneBytes, address)[0];
}
