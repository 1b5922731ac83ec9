import * as filter from '@dsplib/filter';
import { getWindow } from '@dsplib/window';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { errorOf, tables } from './reference.ts';

const { butter, cheby1, firwin, frequencyResponse, iirnotch, sosfilt } = filter;
const sampleRate = 48000;

function gains(design, frequencies) {
  const { re, im } = frequencyResponse(design, frequencies, { sampleRate });
  return re.map((_, k) => Math.hypot(re[k], im[k]));
}

test.each(tables.designs)('%s %j %j agrees with SciPy', (name, given, options, expected) => {
  const actual = Reflect.get(filter, name)(...given, { sampleRate, ...options });
  expect(actual).toBeInstanceOf(Float64Array);
  expect(errorOf(actual, expected)).toBeLessThan(2e-15);
  // The first section holds the gain, which may be tiny.
  if (name !== 'firwin') expect(errorOf(actual.slice(0, 3), expected.slice(0, 3))).toBeLessThan(1e-13);
});

/** The prototype's frequency that a filter's frequency stands for. */
function prototypeFrequency(type, cutoff, frequency) {
  const [w, low, high] = [frequency, ...cutoff].map((f) => Math.tan((Math.PI * f) / sampleRate));
  const ratio = type.startsWith('band') ? Math.abs(w * w - low * high) / (w * (high - low)) : w / low;
  return ['lowpass', 'bandpass'].includes(type) ? ratio : 1 / ratio;
}

const chebyshev = (n, w) => (w <= 1 ? Math.cos(n * Math.acos(w)) : Math.cosh(n * Math.acosh(w)));

test('every design has the gain of its closed form', () => {
  const types = fc.constantFrom('lowpass', 'highpass', 'bandpass', 'bandstop');
  const [orders, lows, widths] = [
    [1, 20],
    [100, 11000],
    [100, 12000],
  ].map(([min, max]) => fc.integer({ min, max }));
  const property = fc.property(
    types,
    orders,
    lows,
    widths,
    fc.constantFrom(0.01, 1, 6),
    (type, order, low, width, ripple) => {
      const cutoff = type.startsWith('band') ? [low, low + width] : [low + width];
      const frequencies = [...cutoff, 3, 47, 470, 4700, 12001, 23999];
      const at = frequencies.map((frequency) => prototypeFrequency(type, cutoff, frequency));
      const flat = at.map((w) => (1 + w ** (2 * order)) ** -0.5);
      const rippling = at.map((w) => (1 + (10 ** (ripple / 10) - 1) * chebyshev(order, w) ** 2) ** -0.5);
      expect(errorOf(gains({ sos: butter(order, cutoff, { sampleRate, type }) }, frequencies), flat)).toBeLessThan(
        1e-10,
      );
      expect(
        errorOf(gains({ sos: cheby1(order, ripple, cutoff, { sampleRate, type }) }, frequencies), rippling),
      ).toBeLessThan(1e-9);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([10, 24, 64])('a low-pass of order %i at 20 Hz of 48 kHz is sound', (order) => {
  const sos = butter(order, 20, { sampleRate });
  const frequencies = [0, 5, 19, 20, 21, 40, 1000];
  const expected = frequencies.map((f) => 1 / Math.hypot(1, prototypeFrequency('lowpass', [20], f) ** order));
  for (const [k, gain] of gains({ sos }, frequencies).entries()) expect(gain / expected[k]).toBeCloseTo(1, 8);
  expect(sosfilt(sos, new Float64Array(400_000).fill(1)).at(-1)).toBeCloseTo(1, 8);
});

test('a notch removes its frequency, and is as wide as q says', () => {
  const sos = iirnotch(12000, 10, { sampleRate });
  expect(errorOf(gains({ sos }, [0, 11400, 12000, 12600, 24000]), [1, Math.SQRT1_2, 0, Math.SQRT1_2, 1])).toBeLessThan(
    1e-14,
  );
});

test("firwin takes a window's weights, and leaves them alone", () => {
  const window = getWindow('hann', 31, { symmetric: true });
  expect(firwin(31, 900, { sampleRate, window })).toEqual(firwin(31, 900, { sampleRate, window: 'hann' }));
  expect(window[15]).toBe(1);
});

test('a response is the transform of the impulse response, at any frequency', () => {
  const sos = cheby1(3, 1, [6000, 15000], { sampleRate, type: 'bandstop' });
  const taps = sosfilt(sos, new Float64Array(600).with(0, 1));
  const frequencies = [0, 1, 5000, 12000, 17000, 24000, -5000, 53000];
  const sum = (wave) =>
    frequencies.map((f) => taps.reduce((total, tap, k) => total + tap * wave((-2 * Math.PI * f * k) / sampleRate), 0));
  for (const design of [{ sos }, { taps }]) {
    const { re, im } = frequencyResponse(design, frequencies, { sampleRate });
    expect(errorOf([...re, ...im], [...sum(Math.cos), ...sum(Math.sin)])).toBeLessThan(1e-14);
  }
});
