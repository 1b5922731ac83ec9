// What `method: 'auto'` promises: a NaN stays in its own sums, integers are exact, and the level does not matter.
import { convolve, correlate } from '@dsplib/spectral';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noise } from '../support/random.js';
import { errorOf, mapParts, randomSignal } from './reference.js';

const ones = (length, Floats = Float64Array) => new Floats(length).fill(1);
const listed = (x) => (x.re ? [x.re, x.im] : [x]);

/** The full sums, term by term, of numbers or of bigints. A real input has no imaginary zeros to multiply. */
function sums(a, b, convert = Number) {
  const [first, second] = [a, b].map((x) => listed(x).map((part) => Array.from(part, convert)));
  const length = first[0].length + second[0].length - 1;
  const result = (first.length > 1 ? first : second).map(() => Array(length).fill(convert(0)));
  for (const [p, left] of first.entries()) {
    for (const [q, right] of second.entries()) {
      const to = result[p ^ q];
      for (let i = 0; i < left.length; i++)
        for (let j = 0; j < right.length; j++) to[i + j] += p & q ? -left[i] * right[j] : left[i] * right[j];
    }
  }
  return result;
}

function inMode(full, mode, m, n) {
  const length = { full: m + n - 1, same: m, valid: Math.abs(m - n) + 1 }[mode];
  return full.slice((full.length - length) >> 1).slice(0, length);
}

const lengths = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 33, max: 200 }));
const kinds = {
  m: fc.oneof(lengths, fc.constant(2100)),
  n: lengths,
  seed: fc.nat(1e6),
  Floats: fc.constantFrom(Float32Array, Float64Array),
  complex: fc.constantFrom([false, false], [false, false], [true, false], [false, true], [true, true]),
  mode: fc.constantFrom('full', 'same', 'valid'),
};

test('one NaN among 1000 ones, by 33 ones, spoils 33 outputs', () => {
  const x = ones(1000).with(500, Number.NaN);
  const count = (method) => convolve(x, ones(33), { mode: 'same', method }).filter(Number.isNaN).length;
  expect([count('auto'), count('direct')]).toEqual([33, 33]);
  expect(count('fft')).toBeGreaterThan(33);
  expect(convolve(x, ones(33), { mode: 'same' })[483]).toBe(33);
});

test('values that are not finite give just what the sums give', () => {
  const fault = fc.tuple(fc.nat(3), fc.nat(), fc.constantFrom(Number.NaN, 1 / 0, 1 / 0, -1 / 0, 0));
  const cases = fc.record({
    ...kinds,
    faults: fc.array(fault, { minLength: 1 }),
    method: fc.constantFrom('auto', 'direct'),
  });
  const property = fc.property(cases, ({ m, n, seed, Floats, complex, mode, faults, method }) => {
    const [a, b] = [randomSignal(m, seed, Floats, complex[0]), randomSignal(n, seed + 2, Floats, complex[1])];
    const parts = [...listed(a), ...listed(b)];
    for (const [which, at, value] of faults)
      parts[which % parts.length][at % parts[which % parts.length].length] = value;
    const actual = listed(convolve(a, b, { mode, method })).flatMap((part) => [...part]);
    const expected = sums(a, b).flatMap((part) => inMode(part, mode, m, n));
    const tolerance = Floats === Float32Array ? 2e-5 : 1e-13;
    const wrong = expected.filter(
      (value, k) => !Object.is(value, actual[k]) && !(Math.abs(value - actual[k]) < tolerance),
    );
    expect(wrong).toEqual([]);
  });
  fc.assert(property, { seed: 10, numRuns: 250 });
});

test('a NaN late in a long signal leaves the rest alone', () => {
  const [x, taps] = [Float32Array.from(noise(90000, 1)), Float32Array.from(noise(100, 2))];
  const [clean, spoilt] = [x, x.with(89000, Number.NaN)].map((signal) => correlate(signal, taps));
  expect(spoilt.subarray(89000, 89100).every(Number.isNaN)).toBe(true);
  expect(errorOf(spoilt.fill(0, 89000, 89100), clean.fill(0, 89000, 89100))).toBeLessThan(4e-7);
});

test.each([Float32Array, Float64Array])('33 ones with themselves make an exact triangle in %o', (Floats) => {
  const triangle = Floats.from({ length: 65 }, (_, k) => 33 - Math.abs(k - 32));
  expect(convolve(ones(33, Floats), ones(33, Floats))).toEqual(triangle);
});

/** Steady and alternating values gather the transforms' errors into few bins, and a spike puts large sums beside small. */
const SHAPES = {
  noise: (value) => value,
  steady: () => 1,
  alternating: (_, i) => (i % 2 ? 1 : -1),
  spike: (value, i) => (i === 7 ? 1 : value * 2 ** -20),
};

test('integers give exact integers wherever the type can hold the sums', () => {
  const shape = fc.constantFrom(...Object.values(SHAPES));
  const share = fc.nat(100);
  const cases = fc.record({ ...kinds, shapes: fc.tuple(shape, shape), shares: fc.tuple(share, share) });
  let checked = 0;
  const property = fc.property(cases, ({ m, n, seed, Floats, complex, mode, shapes, shares }) => {
    const bits = Floats === Float32Array ? 24 : 53;
    const [a, b] = [m, n].map((length, i) => {
      const peak = 2 ** ((bits * (i ? ((110 - shares[0]) * shares[1]) / 110 : shares[0])) / 100) - 1;
      const toIntegers = (part) => part.map((value, k) => Math.round(peak * shapes[i](value, k)));
      return mapParts(randomSignal(length, seed + 2 * i, Floats, complex[i]), toIntegers);
    });
    const actual = listed(convolve(a, b, { mode })).flatMap((part) => [...part]);
    const exact = sums(a, b, BigInt).flatMap((part) => inMode(part, mode, m, n));
    // A complex sum is the difference of two real ones, and those must fit as well.
    const most = 2n ** BigInt(bits);
    const sizes = complex.every(Boolean) && sums(...[a, b].map((x) => mapParts(x, (part) => part.map(Math.abs))));
    if (sizes && Math.max(...sizes[1]) > 2 ** 52) return;
    const held = [...exact.keys()].filter((k) => exact[k] <= most && exact[k] >= -most);
    expect(held.filter((k) => !Object.is(actual[k], Number(exact[k])))).toEqual([]);
    checked += held.length;
  });
  fc.assert(property, { seed: 11, numRuns: 200 });
  expect(checked).toBeGreaterThan(50000);
});

test('long runs of 16-bit integers are exact, at full scale', () => {
  const box = new Int16Array(50001).fill(-32768);
  const result = convolve(box, box);
  expect(result.every((value, k) => value === 2 ** 30 * (50001 - Math.abs(k - 50000)))).toBe(true);
});

test('a sum is exact even where its partial sums would not be', () => {
  const x = Float32Array.of(2 ** 24, 1, -(2 ** 24), 1, 2 ** 24);
  expect([...convolve(x, ones(3, Float32Array), { mode: 'valid' })]).toEqual([1, 2 - 2 ** 24, 1]);
});

test('one fraction among integers is not rounded away', () => {
  const result = convolve(ones(5000).with(3001, 1.25), ones(40), { mode: 'valid' });
  expect(errorOf(result, sums(ones(5000).with(3001, 1.25), ones(40))[0].slice(39, 5000))).toBeLessThan(1e-15);
});

test.each([
  [Float32Array, -126, 0],
  [Float32Array, -126, 40],
  [Float32Array, 20, -140],
  [Float32Array, -62, -62],
  [Float32Array, 122, 0],
  [Float32Array, 127, -120],
  [Float64Array, -1022, 0],
  [Float64Array, -1060, 600],
  [Float64Array, 1018, 0],
  [Float64Array, 510, 508],
])('%o keeps its digits at levels of 2^%i and 2^%i', (Floats, ...exponents) => {
  for (const method of ['auto', 'fft'] as const) {
    const [a, b] = [3000, 100].map((length, i) => Floats.from(noise(length, i), (value) => value * 2 ** exponents[i]));
    const atUnitLevel = (values, exponent) => Float64Array.from(values, (value) => value / 2 ** exponent);
    const [expected] = sums(atUnitLevel(a, exponents[0]), atUnitLevel(b, exponents[1]));
    const actual = atUnitLevel(convolve(a, b, { method }), exponents[0] + exponents[1]);
    expect(errorOf(actual, expected)).toBeLessThan(Floats === Float32Array ? 3e-7 : 1e-15);
  }
});
