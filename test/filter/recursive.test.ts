import { heap } from '@dsplib/core/internal';
import * as filter from '@dsplib/filter';
import { describe, expect, test } from 'vitest';
import { noise } from '../support/random.ts';
import {
  alongAxis,
  cuts,
  errorAgainstTable,
  errorOf,
  exactSosfilt,
  sameBits,
  TABLE_SIGNAL,
  tables,
} from './reference.ts';

const { butter, cheby1, FilterStream, sosfilt, sosfiltfilt } = filter;
const sampleRate = 48000;
const sos = cheby1(5, 1, 6000, { sampleRate });

test.each(tables.filtered)('%s through design %i agrees with SciPy', (name, design, expected) => {
  expect(errorAgainstTable(Reflect.get(filter, name)(tables.designs[design][3], TABLE_SIGNAL), expected)).toBeLessThan(
    5e-13,
  );
});

test.each([
  [1, 6000, 'lowpass', 1e-15],
  [4, 6000, 'highpass', 5e-15],
  [6, 6000, 'lowpass', 5e-15],
  [8, 1000, 'lowpass', 1e-13],
  [7, [300, 3400], 'bandpass', 1e-12],
  [10, 20, 'lowpass', 1e-10],
  [10, 20, 'highpass', 1e-10],
])('order %i at %j Hz, %s, is within %d of the exact recursion', (order, cutoff, type, tolerance) => {
  const sections = butter(order, cutoff, { sampleRate, type });
  const tone = (k) => Math.sin((2 * Math.PI * [cutoff].flat()[0] * k) / sampleRate);
  const [step, random] = [() => 0.7, noise(6000, 1)];
  for (const x of [random, random.map((_, k) => tone(k)), random.map(step)])
    expect(errorOf(sosfilt(sections, x), exactSosfilt(sections, x))).toBeLessThan(tolerance);
});

test('single precision is the double result, rounded once', () => {
  const slow = butter(10, 20, { sampleRate });
  const x = Float32Array.from(noise(9000, 2));
  expect(sameBits(sosfilt(slow, x), Float32Array.from(sosfilt(slow, Float64Array.from(x))))).toBe(true);
  expect(errorOf(sosfiltfilt(slow, x), sosfiltfilt(slow, Float64Array.from(x)))).toBeLessThan(2e-7);
});

test('sections may be rows, or scaled, and samples any array of numbers', () => {
  const expected = sosfilt(sos, TABLE_SIGNAL);
  const rows = [0, 6, 12].map((at) => [...sos.slice(at, at + 6)]);
  expect(sosfilt(rows, Int16Array.from(TABLE_SIGNAL))).toEqual(expected);
  expect(
    sosfilt(
      sos.map((value) => 4 * value),
      [...TABLE_SIGNAL],
    ),
  ).toEqual(expected);
});

describe.each([sosfilt, sosfiltfilt])('$name', (run) => {
  // One block; many short lines; lines in pieces; and columns in bands.
  test.each([
    [[3, 40], 1],
    [[40, 3], 0],
    [[5, 31, 7], 1],
    [[1100, 20], 1],
    [[3, 45001], 1],
    [[45001, 3], 0],
    [[2, 260, 259], 1],
  ])('gives each line of %j along axis %i the bits that it has alone', (shape, axis) => {
    const x = noise(
      shape.reduce((size, n) => size * n),
      3,
    );
    const expected = alongAxis(x, shape, axis, (line) => run(sos, line));
    expect(sameBits(run(sos, x, { shape, axis }), expected)).toBe(true);
  });

  test('fills an out that is the input, or overlaps it', () => {
    const x = noise(140_001, 4);
    const expected = run(sos, x.subarray(0, -1));
    for (const shift of [0, 1]) {
      const copy = x.slice();
      const out = copy.subarray(shift, shift + expected.length);
      expect(run(sos, copy.subarray(0, -1), { out })).toBe(out);
      expect(sameBits(out, expected)).toBe(true);
    }
  });

  test('keeps a NaN to its own line', () => {
    const x = noise(300, 5);
    const [clean, spoilt] = [x, x.with(150, Number.NaN)].map((values) => run(sos, values, { shape: [3, 100] }));
    expect([spoilt.slice(0, 100), spoilt[199], spoilt.slice(200)]).toEqual([
      clean.slice(0, 100),
      Number.NaN,
      clean.slice(200),
    ]);
  });
});

test('sosfiltfilt squares the gain and adds no delay, over many blocks', () => {
  const x = new Float64Array(140_000).map((_, k) => Math.sin((2 * Math.PI * (k % 48)) / 48));
  const y = sosfiltfilt(butter(6, 1000, { sampleRate }), x);
  expect(
    errorOf(
      y.slice(2000, -2000),
      x.slice(2000, -2000).map((value) => value / 2),
    ),
  ).toBeLessThan(1e-13);
});

test.each([
  ['slow', butter(8, 500, { sampleRate })],
  ['ringing', filter.iirnotch(1000, 3, { sampleRate })],
])('a %s tail reaches zero without a subnormal number', (_, sections) => {
  const y = sosfilt(sections, new Float64Array(70_000).with(0, 1));
  expect(y.some((value) => value !== 0 && Math.abs(value) < 2 ** -1022)).toBe(false);
  expect(y.slice(-1000).every((value) => value === 0)).toBe(true);
});

test('a tiny signal is not mistaken for a tail', () => {
  const x = noise(2000, 6);
  const scaled = (values) => values.map((value) => value * 2 ** -800);
  expect(sosfilt(sos, scaled(x))).toEqual(scaled(sosfilt(sos, x)));
});

describe('FilterStream', () => {
  // The silence takes the state through its clearing.
  const signal = (Kind, length, seed) => Kind.from(noise(length, seed)).fill(0, 500, length - 500);
  const quick = butter(5, 9000, { sampleRate });

  test.each([[[1]], [[128]], [[255, 0, 2, 700]], [[9000]]])('gives the same bits in blocks of %j', (sizes) => {
    for (const Kind of [Float32Array, Float64Array]) {
      const x = signal(Kind, 5000, 7);
      const [stream, y] = [new FilterStream(quick), new Kind(x.length)];
      for (const [from, to] of cuts(x.length, sizes)) y.set(stream.push(x.subarray(from, to)), from);
      expect(sameBits(y, sosfilt(quick, x))).toBe(true);
    }
  });

  test.each([
    [3, 5000, false],
    [3, 5000, true],
    [1030, 40, false],
    [1030, 40, true],
  ])('keeps %i channels of %i apart, interleaved: %s', (channels, length, interleaved) => {
    const x = noise(channels * length, 8);
    const [shape, axis] = interleaved ? [[length, channels], 0] : [[channels, length], 1];
    const expected = sosfilt(quick, x, { shape, axis });
    const stream = new FilterStream(quick, { channels, interleaved });
    for (const [from, to] of cuts(length, [1, 29, 3000])) {
      const part = (values) => alongAxis(values, shape, axis, (line) => line.slice(from, to));
      const block = part(x);
      expect(stream.push(block, block)).toBe(block);
      expect(sameBits(block, part(expected))).toBe(true);
    }
  });

  test('is not disturbed by other calls, and does not grow', () => {
    const x = noise(128, 9);
    const [first, second] = [new FilterStream(sos), new FilterStream(sos)];
    const step = () => {
      const y = first.push(x);
      sosfilt(quick, x);
      return sameBits(second.push(x), y);
    };
    step();
    const before = heap().bytes;
    expect(Array.from({ length: 300 }, step)).not.toContain(false);
    expect(heap().bytes).toBe(before);
  });
});
