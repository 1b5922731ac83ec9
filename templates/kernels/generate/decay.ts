// The powers of one complex number in each data set. The recurrence runs in an arithmetic so much wider than the
// precision that its errors stay out of sight at any length.
import { type Arithmetic, double, doubleDouble, type Pair } from '../arithmetic/index.js';
import { asPair, pairQuotient, rounded, squaredLength, wholeLength } from '../elementary/pairs.js';
import { bits, cursorOver, f64, type Int, kernel, store, type Vector, variable, walk } from '../language.js';

/** The recurrence's arithmetic, and how its values come from and go to those of the codec. */
export interface Recurrence<T> {
  numbers: Arithmetic<T>;
  narrow(value: Pair): T;
  /** A value's vectors, the most significant first, and back. */
  split(value: T): Vector[];
  join(parts: Vector[]): T;
  read(address: Int): Pair;
  write(address: Int, value: T): void;
}

export const inDoubles: Recurrence<Vector> = {
  numbers: double,
  narrow: rounded,
  split: (value) => [value],
  join: ([value]) => value,
  read: (address) => asPair(double.load(address)),
  write: (address, value) => double.store(address, 0, value),
};

export const inDoubleDoubles: Recurrence<Pair> = {
  numbers: doubleDouble,
  narrow: (value) => value,
  split: ({ hi, lo }) => [hi, lo],
  join: ([hi, lo]) => ({ hi, lo }),
  read: (address) => doubleDouble.load(address),
  write: (address, value) => doubleDouble.store(address, 0, value),
};

export const inDoubleDoublesStoredAsDoubles: Recurrence<Pair> = {
  ...inDoubleDoubles,
  read: inDoubles.read,
  write: (address, value) => inDoubles.write(address, rounded(value)),
};

const { abs, less, equal, constant } = f64;

/** Below this a power is set to zero. Rounding would otherwise hold it among the slow subnormals for ever. */
const NEGLIGIBLE = 2 ** -900;

/** Sets the lanes of `flags` whose initial value is zero, or where it is not normalised, longer than `limit`. */
function checkKernel({ read }: Recurrence<unknown>, normalised: boolean) {
  return kernel({ x: 'operand', y: 'operand', flags: 'operand', limit: 'double' }, (given) => {
    const [x, y] = [read(given.x.at), read(given.y.at)];
    const size = f64.add(abs(x.hi), abs(y.hi));
    if (normalised) return store(given.flags.at, 0, equal(size, constant(0)));
    const limit = asPair(given.limit);
    const excess = rounded(doubleDouble.sub(squaredLength(doubleDouble, x, y), doubleDouble.mul(limit, limit)));
    // The second test catches parts whose squares overflow.
    store(given.flags.at, 0, bits.or(less(constant(0), excess), less(constant(2), size)));
  });
}

/** Point k is gain · first · Z^k. The power of two `gain` lets the recurrence run far from overflow and underflow. */
function powersKernel<T>({ numbers, narrow, split, join, read, write }: Recurrence<T>, normalised: boolean) {
  const { add, sub, mul, scale } = numbers;
  const arrays = { x: 'operand', y: 'operand', re: 'operand', im: 'operand' } as const;
  return kernel({ ...arrays, points: 'int', first: 'double', gain: 'double' }, (given) => {
    const initial = [read(given.x.at), read(given.y.at)];
    const length = normalised ? wholeLength(initial[0], initial[1]) : undefined;
    const [x, y] = initial.map((part) => narrow(length ? pairQuotient(part, length) : part));
    const state = [given.first, constant(0)].map((part) => split(narrow(asPair(part))).map(variable));
    walk(given.points, [cursorOver(given.re), cursorOver(given.im)], (toRe, toIm) => {
      const [re, im] = state.map((parts) => join(parts.map((part) => part.get())));
      write(toRe, scale(re, given.gain));
      write(toIm, scale(im, given.gain));
      const spent = less(f64.add(abs(split(re)[0]), abs(split(im)[0])), constant(NEGLIGIBLE));
      const next = [sub(mul(re, x), mul(im, y)), add(mul(re, y), mul(im, x))].map(split);
      for (const [i, parts] of state.entries()) {
        for (const [j, part] of parts.entries()) part.set(normalised ? next[i][j] : bits.andNot(next[i][j], spent));
      }
    });
  });
}

export function decayKernels<T>(recurrence: Recurrence<T>, normalised: boolean) {
  return { check: checkKernel(recurrence, normalised), powers: powersKernel(recurrence, normalised) };
}
