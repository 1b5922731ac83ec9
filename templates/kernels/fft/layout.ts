// A vector holds points in one of two layouts: across data sets, one in each lane, or along one row.
import type { Arithmetic, FloatArithmetic } from '../arithmetic/index.js';
import {
  type Cursor,
  deinterleave,
  type Int,
  int,
  interleave,
  type Points,
  reverse,
  store,
  VECTOR_BYTES,
  type Vector,
  walk,
} from '../language.js';

/** How a value holds `width` consecutive points. */
export interface Run<T> {
  /** Its coefficients are those of the points that a value holds. */
  real: Arithmetic<T>;
  width: number;
  reverse(value: T): T;
  /** Twice `width` points, as their even and their odd ones. */
  loadPairs(points: Points): T[];
  storePairs(points: Points, even: T, odd: T): void;
}

export interface Layout<T> extends Run<T> {
  /** The same on one point at a time. */
  onePoint: Run<T>;
}

function onePointOf<T>(real: Arithmetic<T>): Run<T> {
  return {
    real,
    width: 1,
    reverse: (value) => value,
    loadPairs: ({ at, stride }) => [real.load(at), real.load(at.plus(stride))],
    storePairs({ at, stride }, even, odd) {
      real.store(at, 0, even);
      real.store(at.plus(stride), 0, odd);
    },
  };
}

export function across<T>(real: Arithmetic<T>): Layout<T> {
  return { ...onePointOf(real), onePoint: onePointOf(real) };
}

export function along(real: FloatArithmetic): Layout<Vector> {
  const { lanes, laneBytes } = real;
  return {
    real: { ...real, loadCoefficient: real.load },
    width: lanes,
    reverse,
    loadPairs: ({ at }) => deinterleave(real.load(at), real.load(at, VECTOR_BYTES)),
    storePairs({ at }, even, odd) {
      for (const [half, value] of interleave(even, odd).entries()) store(at, half * VECTOR_BYTES, value);
    },
    onePoint: onePointOf<Vector>({
      ...real,
      load: real.loadSplat,
      store: (address, offset, value) => store(address, offset, value, laneBytes),
    }),
  };
}

/** How a loop goes through an operand from its point 0: upwards, downwards, or upwards two points at a time. */
export type Direction = 'rising' | 'falling' | 'paired';

const POINTS_A_TURN: Record<Direction, number> = { rising: 1, falling: -1, paired: 2 };

/** The points of one operand that a turn of the loop works on. */
export interface Place<T> extends Points {
  get(): T;
  put(value: T): void;
}

/** Visits each of `count` points once: in whole vectors, then the rest singly. It touches nothing past their ends. */
export function eachPoint<T>(
  layout: Layout<T>,
  count: Int,
  operands: [Points, Direction][],
  body: (run: Run<T>, ...places: Place<T>[]) => void,
): void {
  const loop = (run: Run<T>, first: Int, turns: Int) => {
    const cursors = operands.map(([{ at, stride }, direction]): Cursor => {
      const step = stride.times(POINTS_A_TURN[direction]);
      const lowest = direction === 'falling' ? first.plus(run.width - 1) : first;
      return [at.plus(step.times(lowest)), step.times(run.width)];
    });
    walk(turns, cursors, (...addresses) => {
      const places = addresses.map((at, i): Place<T> => {
        const [{ stride }, direction] = operands[i];
        const inOrder = (value: T) => (direction === 'falling' ? run.reverse(value) : value);
        return {
          at,
          stride,
          get: () => inOrder(run.real.load(at)),
          put: (value) => run.real.store(at, 0, inOrder(value)),
        };
      });
      body(run, ...places);
    });
  };
  const { width } = layout;
  loop(layout, int(0), count.shiftRight(Math.log2(width)));
  if (width > 1) loop(layout.onePoint, count.and(-width), count.and(width - 1));
}
