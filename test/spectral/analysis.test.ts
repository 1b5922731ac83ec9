// Closed forms for csd, coherence, hilbert and findPeaks.
import { coherence, csd, findPeaks, hilbert, spectrogram, welch } from '@dsplib/spectral';
import { expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.js';
import { noise } from '../support/random.js';
import { errorOf, mapParts, randomSignal, tone } from './reference.js';

test.each([5, 64, 127, 300])('at segment %i, the cross spectrum of a signal with itself is its power', (segment) => {
  for (const Floats of [Float32Array, Float64Array]) {
    for (const complex of [false, true]) {
      const x = randomSignal(21 * segment, segment, Floats, complex);
      const { frequencies, re, im } = csd(x, x, { segment });
      expect({ frequencies, power: re }).toEqual(welch(x, { segment }));
      expect(im.every((value) => value === 0)).toBe(true);
    }
  }
});

test('a lag is a negative phase, and the size is half the product of the amplitudes', () => {
  const wave = (amplitude, phase) =>
    Array.from({ length: 2048 }, (_, i) => amplitude * Math.cos((Math.PI * i) / 8 + phase));
  const { re, im } = csd(wave(2, 0), wave(3, -0.7), { scaling: 'spectrum' });
  expect(Math.hypot(re[16], im[16])).toBeCloseTo(3, 12);
  expect(Math.atan2(im[16], re[16])).toBeCloseTo(-0.7, 12);
});

test('added noise of the same power halves the coherence', () => {
  const [x, hiss] = [noise(200000, 1), noise(200000, 2)];
  const y = x.map((value, i) => value + hiss[i]);
  for (const value of coherence(x, y, { segment: 16 }).coherence) expect(Math.abs(value - 0.5)).toBeLessThan(0.02);
});

test('coherence does not depend on the levels, and is NaN for silence', () => {
  const [x, y] = [noise(3000, 3), noise(3000, 4)];
  const faint = [x, y].map((signal) => mapParts(signal, (part) => part.map((value) => value * 2 ** -400)));
  expect(coherence(faint[0], faint[1])).toEqual(coherence(x, y));
  expect(coherence(x, new Float64Array(3000)).coherence.every(Number.isNaN)).toBe(true);
});

test.each([8, 99, 1009, 4096])(
  'the analytic signal of a modulated cosine of %i points is its envelope, turning',
  (n) => {
    const envelope = (i) => 2 + Math.cos((2 * Math.PI * i) / n);
    const [re, im] = [Math.cos, Math.sin].map((f) =>
      Float64Array.from({ length: n }, (_, i) => envelope(i) * f((2 * Math.PI * ((i * (n >> 2)) % n)) / n)),
    );
    expect(hilbert(re).re).toEqual(re);
    expect(errorOf(hilbert(re), { re, im })).toBeLessThan(2e-15);
    expect(hilbert(Float32Array.from(re)).im).toBeInstanceOf(Float32Array);
    expect(errorOf(hilbert(Float32Array.from(re)), { re, im })).toBeLessThan(4e-7);
  },
);

test('peaks come strongest first, with the frequency and the level of each tone', () => {
  const [loud, soft] = [tone(80000, 1010 / 8000, 3), tone(80000, 2222 / 8000, 0.01)];
  const x = loud.map((value, i) => value + soft[i]);
  const spectrum = welch(x, { sampleRate: 8000, segment: 1024 });
  const [first, second] = findPeaks(spectrum);
  expect([first.frequency, first.power]).toEqual([1007.8125, Math.max(...spectrum.power)]);
  for (const [peak, frequency, amplitude] of [[first, 1010, 3] as const, [second, 2222, 0.01] as const]) {
    expect(Math.abs(peak.centroid - frequency)).toBeLessThan(Math.min(peak.uncertainty, 0.001));
    expect((Math.SQRT2 * peak.rms) / amplitude).toBeCloseTo(1, 5);
  }
  expect(findPeaks(spectrum, { count: 1, minFrequency: 1020 })).toEqual([second]);
  expect(findPeaks(spectrum, { count: 1, maxFrequency: 1007.8125 })).toEqual([first]);
});

test.each(['hann', 'blackman-harris', 'flat-top'] as const)('padding keeps the level of a peak under %s', (window) => {
  const x = tone(4000, 1010 / 8000, 3);
  for (const fftLength of [256, 700, 1024, 4096, 50000]) {
    const [peak] = findPeaks(welch(x, { sampleRate: 8000, window, fftLength }));
    expect((Math.SQRT2 * peak.rms) / 3).toBeCloseTo(1, 2);
    expect(Math.abs(peak.centroid - 1010)).toBeLessThan(peak.uncertainty);
  }
});

test('a ripple on a slope is no peak, a plateau is one, and five is the usual count', () => {
  const tops = (power, options = {}) =>
    findPeaks({ frequencies: [...power.keys()], power }, options).map((peak) => peak.frequency);
  expect(tops([0, 9, 7, 8, 1, 3, 3, 1, 2])).toEqual([1, 5, 8]);
  expect([tops([0, 0, 0]), tops([4])]).toEqual([[], [0]]);
  const comb = Array.from({ length: 20 }, (_, k) => (k % 2) * k);
  expect(tops(comb)).toEqual([19, 17, 15, 13, 11]);
  expect(tops(comb, { count: 1 / 0 })).toHaveLength(10);
});

test('a symmetric centroid is not pulled aside by a notch', () => {
  const spectrum = { frequencies: [0, 1, 2, 3, 4, 5, 6], power: [0, 3, 2, 9, 2, 1, 1] };
  const centroids = [false, true].map((symmetric) => findPeaks(spectrum, { symmetric })[0].centroid);
  expect(centroids).toEqual([3 + 5 / 15, 3]);
});

test('refusals', () => {
  const x = noise(1000, 5);
  expectRefusal(() => csd(x, []), /csd: y is empty/);
  expectRefusal(() => coherence(x, x, { average: 'median' }), /defined by means/);
  expectRefusal(() => hilbert({ re: x, im: x }), /pass a real signal/);
  expectRefusal(() => hilbert(x, { shape: [3, 3] }), /^hilbert: .*shape/);
  expectRefusal(() => findPeaks(x), /pass \{ frequencies, power \}/);
  expectRefusal(() => findPeaks(spectrogram(x)), /129 frequencies and 774 powers/);
  expectRefusal(() => findPeaks({ frequencies: [0, 1], power: [-3, -20] }), /not decibels/);
  expectRefusal(() => findPeaks({ frequencies: [0, -1], power: [3, 2] }), /they must rise/);
  expectRefusal(() => findPeaks(welch(x), { count: 0 }), /count is 0/);
  expectRefusal(() => findPeaks(welch(x), { minFrequency: 2, maxFrequency: 1 }), /above maxFrequency/);
});
