// The ways in which values move between lanes. Processors move them fastest within groups of 16 bytes.
import { emit, LANE_BYTES } from './program.js';
import { VECTOR_BYTES } from './target.js';
import { operate, Vector } from './vector.js';

const GROUP_BYTES = 16;

type Two = [Vector, Vector];

const lanesInGroup = ({ type }: Vector) => GROUP_BYTES / LANE_BYTES[type];
const both = (make: (half: number) => Vector): Two => [make(0), make(1)];

/** Lane i of the result is lane `pick(i)`, where those of `b` follow those of `a`. */
function shuffle(a: Vector, b: Vector, pick: (lane: number) => number): Vector {
  const target = new Vector(a.type);
  const picks = Array.from({ length: a.lanes }, (_, lane) => pick(lane));
  emit({ kind: 'shuffle', target, inputs: [a, b.as(a.type)], picks });
  return target;
}

export function reverse(a: Vector): Vector {
  return shuffle(a, a, (lane) => a.lanes - 1 - lane);
}

/** Copies one lane to all of them. */
export function broadcast(a: Vector, lane = 0): Vector {
  return shuffle(a, a, () => lane);
}

/** Moves every lane down by `count`; the lowest come round to the top. */
export function rotate(a: Vector, count: number): Vector {
  return shuffle(a, a, (lane) => (lane + count) % a.lanes);
}

/** The low half of `a`, then the low half of `b`. */
export function joinLowHalves(a: Vector, b: Vector): Vector {
  return shuffle(a, b, (lane) => (2 * lane < a.lanes ? lane : lane + a.lanes / 2));
}

/** a0 b0 a1 b1 …, over two vectors. */
export function interleave(a: Vector, b: Vector): Two {
  return both((half) => shuffle(a, b, (lane) => (half * a.lanes) / 2 + (lane >> 1) + (lane % 2) * a.lanes));
}

/** The even and the odd lanes of two vectors, or their even and odd runs of `run` lanes. */
export function deinterleave(a: Vector, b: Vector, run = 1): Two {
  return both((parity) => shuffle(a, b, (lane) => 2 * lane - (lane % run) + parity * run));
}

/** Like `interleave`, but within each group. It is quicker, and `narrowInGroups` restores the order. */
export function interleaveInGroups(a: Vector, b: Vector): Two {
  const group = lanesInGroup(a);
  return both((half) =>
    shuffle(a, b, (lane) => lane - (lane % group) + (half * group) / 2 + ((lane % group) >> 1) + (lane % 2) * a.lanes),
  );
}

/** Saturates 32-bit lanes to 16 bits. Each group of the result holds that of `low`, then that of `high`. */
export function narrowInGroups(low: Vector, high: Vector): Vector {
  return operate('narrowInGroups', 'i16', [low, high]);
}

/** Transposes the square that each group forms, in as many rows as a group has lanes. */
function transposeInGroups(rows: Vector[]): Vector[] {
  if (rows.length === 2) return interleaveInGroups(rows[0], rows[1]);
  const [upper, lower] = [interleaveInGroups(rows[0], rows[1]), interleaveInGroups(rows[2], rows[3])];
  const columns = [0, 1].flatMap((half) => interleaveInGroups(upper[half].as('f64'), lower[half].as('f64')));
  return columns.map((column) => column.as(rows[0].type));
}

/** Transposes a square of whole groups. */
function transposeGroups(rows: Vector[]): Vector[] {
  let current = rows;
  for (let done = 1; done < rows.length; done *= 2) {
    const before = current;
    const pairs = Array.from({ length: rows.length / 2 }, (_, i) =>
      deinterleave(before[2 * i], before[2 * i + 1], lanesInGroup(rows[0])),
    );
    current = [0, 1].flatMap((parity) => pairs.map((pair) => pair[parity]));
  }
  return current;
}

/** Transposes a square of 32- or 64-bit lanes: as many vectors as each has lanes. */
export function transpose(rows: Vector[]): Vector[] {
  const size = lanesInGroup(rows[0]);
  const bands = Array.from({ length: VECTOR_BYTES / GROUP_BYTES }, (_, band) =>
    transposeInGroups(rows.slice(band * size, (band + 1) * size)),
  );
  const columns = bands[0].map((_, column) => transposeGroups(bands.map((band) => band[column])));
  return rows.map((_, i) => columns[i % size][Math.floor(i / size)]);
}

/** Combines all the lanes, and gives the result in each of them. */
export function reduceLanes(a: Vector, combine: (a: Vector, b: Vector) => Vector): Vector {
  let result = a;
  for (let distance = a.lanes / 2; distance >= 1; distance /= 2) result = combine(result, rotate(result, distance));
  return result;
}
