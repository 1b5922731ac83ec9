import { decibels, magnitude, phase } from '@dsplib/convert';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.ts';
import { noise } from '../support/random.ts';

const { POSITIVE_INFINITY: INFINITY, NaN: NOT_A_NUMBER } = Number;

describe.each([
  { Kind: Float32Array, u: 2 ** -24, lowest: -149, highest: 127 },
  { Kind: Float64Array, u: 2 ** -53, lowest: -1074, highest: 1023 },
])('on a $Kind.name', ({ Kind, u, lowest, highest }) => {
  const worstInU = (actual, exact, sizeOf) =>
    actual.reduce((worst, value, k) => Math.max(worst, Math.abs(value - exact(k)) / sizeOf(exact(k)) / u), 0);
  const atLeastOne = (value) => Math.max(1, Math.abs(value));

  test.each([1, 3, 129, 20_001])('%i magnitudes and phases agree with Math, at every scale', (length) => {
    const scales = noise(length, 1).map((value) => 2 ** Math.round(value * (highest - 30)));
    const [re, im] = [2, 3].map((seed) => Kind.from(noise(length, seed), (value, k) => value * scales[k]));
    const [sizes, angles] = [magnitude({ re, im }), phase({ re, im })];
    expect([sizes.constructor, angles.constructor, sizes.length]).toEqual([Kind, Kind, length]);
    expect(worstInU(sizes, (k) => Math.hypot(re[k], im[k]), Math.abs)).toBeLessThan(5);
    expect(worstInU(angles, (k) => Math.atan2(im[k], re[k]), atLeastOne)).toBeLessThan(5);
  });

  test.each([1, 3e-5, 7e30, 1e-300, 1.7e308])('decibels re %d agree with Math, subnormal powers too', (reference) => {
    const power = Kind.from(noise(20_001, 4), (value) => 2 ** (lowest + ((value + 1) / 2) * (highest + 1 - lowest)));
    const exact = (k) => {
      const ratio = power[k] / reference;
      return 10 * (ratio > 1e-300 && ratio < 1e300 ? Math.log10(ratio) : Math.log10(power[k]) - Math.log10(reference));
    };
    expect(worstInU(decibels(power, { reference }), exact, atLeastOne)).toBeLessThan(12);
  });

  test('the edges', () => {
    const z = { re: Kind.of(0, -0, -2, INFINITY, NOT_A_NUMBER, 1), im: Kind.of(0, 0, 0, 1, 1, NOT_A_NUMBER) };
    expect(magnitude(z)).toEqual(Kind.of(0, 0, 2, INFINITY, NOT_A_NUMBER, NOT_A_NUMBER));
    expect(phase(z)).toEqual(Kind.of(0, 0, Math.PI, 0, NOT_A_NUMBER, NOT_A_NUMBER));
    const power = Kind.of(1, 0, -0, -1, INFINITY, NOT_A_NUMBER);
    expect(decibels(power)).toEqual(Kind.of(0, -INFINITY, -INFINITY, NOT_A_NUMBER, INFINITY, NOT_A_NUMBER));
    expect(decibels(power, { floor: -90 })).toEqual(Kind.of(0, -90, -90, -90, INFINITY, NOT_A_NUMBER));
    expect(decibels(Kind.of(0.3, 1e-9), { reference: Kind.of(0.3)[0], floor: -60 })).toEqual(Kind.of(0, -60));
  });

  test('out may be an input, or overlap one', () => {
    const [re, im] = [5, 6].map((seed) => Kind.from(noise(20_001, seed)));
    const expected = magnitude({ re, im });
    for (const shift of [0, 1]) {
      const room = new Kind(im.length + 1);
      room.set(im);
      const out = room.subarray(shift, shift + im.length);
      expect(magnitude({ re, im: room.subarray(0, -1) }, { out })).toBe(out);
      expect(out.every((value, k) => value === expected[k])).toBe(true);
    }
  });
});

test('real data, and other kinds of array, are computed in double', () => {
  expect(magnitude(Int16Array.of(-3, 4))).toEqual(Float64Array.of(3, 4));
  expect(phase([-3, 4])).toEqual(Float64Array.of(Math.PI, 0));
  expect(magnitude({ re: Float32Array.of(1), im: [1] })).toEqual(Float64Array.of(Math.SQRT2));
});

test.each([
  [() => magnitude({ re: [1, 2], im: [1] }), /same length/],
  [() => phase({ re: [1] }), /z.im is undefined/],
  [() => magnitude([1], { out: new Float64Array(2) }), /out has length 2/],
  [() => decibels({ re: [1], im: [1] }), /squares of its magnitudes/],
  [() => decibels([1], { reference: 0 }), /reference is 0/],
  [() => decibels([1], { floor: 1e-10 }), /give it in decibels/],
  [() => decibels([1], { floor: NOT_A_NUMBER }), /floor is NaN/],
])('refusal %# names its cause', (action, message) => {
  expectRefusal(action, message);
});
