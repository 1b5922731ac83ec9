// Converts whole vectors of 16-bit integers to two vectors of single precision, and back. The floats are 2^16 times the
// integers, which spares a shift and costs no accuracy.
import {
  bits,
  type Cursor,
  convert,
  cursorOver,
  f32,
  i16,
  i32,
  interleaveInGroups,
  type KernelModule,
  kernel,
  narrowInGroups,
  store,
  VECTOR_BYTES,
  variable,
  walk,
} from '../language.js';

/** Adding this rounds a float to a whole multiple of 2^16, and leaves that multiple in the sum's low bits. */
const CARRIER = 1.5 * 2 ** (23 + 16);

const PLACES = { stored: 'operand', low: 'operand', high: 'operand', points: 'int' } as const;

const decode = kernel(PLACES, ({ stored, low, high, points }) => {
  walk(points, [stored, low, high].map(cursorOver), (from, ...to) => {
    for (const [half, wide] of interleaveInGroups(i16.constant(0), i16.load(from)).entries())
      store(to[half], 0, convert(wide.as('i32'), 'f32'));
  });
});

/**
 * It notices every overflow, but saturates rightly only results above −2^23. It first copies the stored points to `old`,
 * which may be the same place. The points are consecutive vectors, and their number is even.
 */
const encode = kernel({ ...PLACES, overflows: 'operand', old: 'operand' }, (given) => {
  const { stored, low, high, points, overflows, old } = given;
  // A result that fits has nothing in its high 16 bits once 2^15 is added.
  const seen = variable([i32.constant(0), i32.constant(0)]);
  const cursors = [stored, old, low, high].map(({ at }): Cursor => [at, 2 * VECTOR_BYTES]);
  walk(points.shiftRight(1), cursors, (to, kept, ...from) => {
    for (const offset of [0, VECTOR_BYTES]) {
      const carrier = f32.constant(CARRIER);
      const wholes = from.map((at) => i32.sub(f32.add(f32.load(at, offset), carrier).as('i32'), carrier.as('i32')));
      seen.set(seen.get().map((before, half) => bits.or(before, i32.add(wholes[half], i32.constant(2 ** 15)))));
      store(kept, offset, i16.load(to, offset));
      store(to, offset, narrowInGroups(wholes[0], wholes[1]));
    }
  });
  const [inLow, inHigh] = seen.get().map((half) => i32.shiftRight(half, 16));
  store(overflows.at, 0, bits.or(i16.load(overflows.at), narrowInGroups(inLow, inHigh)));
});

export const shortIntegerModule: KernelModule = { name: 'shortIntegers', kernels: { decode, encode } };
