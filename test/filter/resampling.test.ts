import { firwin, ResampleStream, resamplePoly } from '@dsplib/filter';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { noise } from '../support/random.ts';
import {
  alongAxis,
  cuts,
  directResample,
  errorAgainstTable,
  errorOf,
  peakOf,
  sameBits,
  TABLE_SIGNAL,
  tables,
} from './reference.ts';

const KINDS = [Float32Array, Float64Array];
const toleranceOf = (Kind) => (Kind === Float32Array ? 5e-7 : 4e-15);
const divisor = (a, b) => (b ? divisor(b, a % b) : a);

function usualTaps(up, down) {
  const most = Math.max(up, down);
  return firwin(20 * most + 1, 1, { sampleRate: 2 * most, window: { name: 'kaiser', beta: 5 } });
}

test.each(tables.resampled)('%i/%i with %j agrees with SciPy', (up, down, options, expected) => {
  for (const Kind of KINDS) {
    const y = resamplePoly(Kind.from(TABLE_SIGNAL), up, down, options);
    expect(y).toBeInstanceOf(Kind);
    expect(errorAgainstTable(y, expected)).toBeLessThan(toleranceOf(Kind));
  }
});

test('any ratio, length and taps give the direct sums', () => {
  const [factors, lengths, counts] = [12, 300, 70].map((max) => fc.integer({ min: 1, max }));
  const property = fc.property(factors, factors, lengths, counts, (up, down, length, count) => {
    fc.pre(divisor(up, down) === 1 && up !== down);
    const [x, window] = [noise(length, up), noise(count, down)];
    expect(errorOf(resamplePoly(x, up, down, { window }), directResample(x, up, down, window))).toBeLessThan(4e-15);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  [160, 441, 20_000],
  [3, 2, 12_000],
  [1, 1000, 45_000],
  [9001, 1, 3],
  [4801, 4800, 9000],
  [1, 3, 1],
])('%i/%i of %i samples gives the direct sums', (up, down, length) => {
  const x = Float32Array.from(noise(length, 1), (value) => value + 1);
  const expected = directResample(x, up, down, usualTaps(up, down));
  for (const Kind of KINDS)
    expect(errorOf(resamplePoly(Kind.from(x), up, down), expected)).toBeLessThan(4 * toleranceOf(Kind));
});

test('the usual filter has the bands that the manual states', () => {
  const decibelsAt = (share) => {
    const x = new Float64Array(4410).map((_, k) => Math.cos((2 * Math.PI * share * 8000 * (k - 2205)) / 44100));
    return 20 * Math.log10(peakOf(resamplePoly(x, 16000, 44100).slice(100, -100)));
  };
  for (let share = 0; share < 0.845; share += 0.02) expect(Math.abs(decibelsAt(share))).toBeLessThan(0.02);
  for (let share = 1.16; share < 1.6; share += 0.01) expect(decibelsAt(share)).toBeLessThan(-53);
});

test('a ratio of 1 copies', () => {
  const x = Float32Array.of(1, Number.NaN, -0);
  expect(resamplePoly(x, 7, 7)).toEqual(x);
  expect(resamplePoly(x, 7, 7)).not.toBe(x);
  const stream = new ResampleStream(8000, 8000);
  expect([stream.push(x), stream.finish()]).toEqual([x, new Float32Array(0)]);
});

test.each([
  [[3, 50], 1],
  [[4000, 2], 0],
  [[2, 30, 3], 1],
])('each line of %j along axis %i has the bits that it has alone', (shape, axis) => {
  const x = noise(
    shape.reduce((size, n) => size * n),
    2,
  ).with(0, Number.NaN);
  const expected = alongAxis(x, shape, axis, (line) => resamplePoly(line, 5, 3));
  expect(sameBits(resamplePoly(x, 5, 3, { shape, axis }), expected)).toBe(true);
});

test('a NaN spoils only the outputs near it', () => {
  const y = resamplePoly(noise(1000, 3).with(500, Number.NaN), 1, 2);
  const spoilt = [...y.keys()].filter((k) => Number.isNaN(y[k]));
  expect(spoilt[0]).toBe(240);
  expect(spoilt.at(-1)).toBeLessThan(265);
});

describe('ResampleStream', () => {
  test.each([
    [160, 441, {}],
    [3, 1, {}],
    [1, 50, {}],
    [2, 7, { window: [0.5, 0.25] }],
  ])('%i/%i with %j gives the same bits however it is cut', (up, down, options) => {
    for (const Kind of KINDS) {
      for (const [length, sizes] of [
        [700, [1]],
        [2, [1]],
        [10_000, [128, 0, 3, 9000]],
      ]) {
        const x = Kind.from(noise(length, 4)).fill(Number.NaN, 300, 301);
        const stream = new ResampleStream(up, down, options);
        const out = new Kind(Math.ceil((Math.max(...sizes) * up) / down));
        const pieces = cuts(length, sizes).map(([from, to], i) => [
          ...stream.push(x.subarray(from, to), i % 3 ? out : undefined),
        ]);
        expect(sameBits(Kind.from([...pieces.flat(), ...stream.finish()]), resamplePoly(x, up, down, options))).toBe(
          true,
        );
      }
    }
  });

  test('gives the same few views of out', () => {
    const [stream, block, out] = [new ResampleStream(160, 441), new Float32Array(128), new Float32Array(47)];
    const results = new Set(Array.from({ length: 200 }, () => stream.push(block, out)));
    expect([...results].map(({ length, buffer }) => [length, buffer === out.buffer]).sort()).toEqual([
      [37, true],
      [46, true],
      [47, true],
    ]);
  });

  test('takes an out that holds the block', () => {
    const room = noise(20_000, 5);
    const expected = new ResampleStream(2, 1).push(room.slice(0, 10_000));
    expect(sameBits(new ResampleStream(2, 1).push(room.subarray(0, 10_000), room), expected)).toBe(true);
  });

  test('with no samples gives none', () => {
    expect(new ResampleStream(2, 3).finish()).toHaveLength(0);
  });
});
