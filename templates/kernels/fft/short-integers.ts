// Converts whole vectors of 16-bit integers to two vectors of single precision, and back. The floats are 2^16 times the
// integers, which spares a shift and costs no accuracy.
import {
  bits,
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

/** It notices every overflow, but saturates rightly only results above −2^23. */
const encode = kernel({ ...PLACES, overflows: 'operand' }, ({ stored, low, high, points, overflows }) => {
  // A result that fits has nothing in its high 16 bits once 2^15 is added.
  const seen = variable([i32.constant(0), i32.constant(0)]);
  walk(points, [stored, low, high].map(cursorOver), (to, ...from) => {
    const carrier = f32.constant(CARRIER);
    const wholes = from.map((at) => i32.sub(f32.add(f32.load(at), carrier).as('i32'), carrier.as('i32')));
    seen.set(seen.get().map((before, half) => bits.or(before, i32.add(wholes[half], i32.constant(2 ** 15)))));
    store(to, 0, narrowInGroups(wholes[0], wholes[1]));
  });
  const [inLow, inHigh] = seen.get().map((half) => i32.shiftRight(half, 16));
  store(overflows.at, 0, bits.or(i16.load(overflows.at), narrowInGroups(inLow, inHigh)));
});

export const shortIntegerModule: KernelModule = { name: 'shortIntegers', kernels: { decode, encode } };
