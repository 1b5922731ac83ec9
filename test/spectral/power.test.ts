import { spectrogram, welch } from '@dsplib/spectral';
import { getWindow } from '@dsplib/window';
import { expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.js';
import { noise } from '../support/random.js';
import { errorOf, powerRows, randomSignal, tone } from './reference.js';

const strongest = ({ frequencies, power }) => frequencies[power.indexOf(Math.max(...power))];

test('the one-segment density of seven samples', () => {
  const { power } = welch([0, 1, 2, 3, 1, 2, 1], { window: 'rectangular', detrend: 'none' });
  expect([...power].map((value) => value.toFixed(4))).toEqual(['14.2857', '3.2274', '1.3894', '1.0975']);
});

test.each([8, 15, 64, 100, 256, 441, 1009, 4096, 2 ** 18])(
  'a sine of amplitude 3 reads 4.5 at segment %i',
  (segment) => {
    const bin = segment >> 2;
    const x = tone(2 * segment, bin / segment, 3);
    expect(welch(x, { segment, scaling: 'spectrum' }).power[bin]).toBeCloseTo(4.5, 11);
    expect(welch(Float32Array.from(x), { segment, scaling: 'spectrum' }).power[bin]).toBeCloseTo(4.5, 5);
  },
);

test.each([8000, 44100, 250000])('a 1 kHz tone reads 1 kHz at %i Hz', (sampleRate) => {
  const x = Float32Array.from(tone(sampleRate, 1000 / sampleRate));
  expect(strongest(welch(x, { sampleRate, segment: sampleRate / 10 }))).toBe(1000);
  expect(Math.abs(strongest(welch(x, { sampleRate })) - 1000)).toBeLessThan(sampleRate / 512);
});

test.each([1, 2, 3, 6, 31, 64, 65, 66, 70, 75, 127, 210, 256, 257, 258, 270, 315])(
  'segment %i follows the definition',
  (segment) => {
    for (const [Floats, tolerance] of [[Float32Array, 5e-7] as const, [Float64Array, 4e-15] as const]) {
      for (const complex of [false, true]) {
        for (const detrend of ['none', 'constant', 'linear'] as const) {
          const x = randomSignal(4 * segment + 3, segment, Floats, complex);
          const scaling = detrend === 'none' ? 'spectrum' : 'density';
          const options = { segment, overlap: Math.floor(segment / 3), detrend, scaling, sampleRate: 50 } as const;
          const rows = powerRows(x, options);
          const mean = rows[0].map((_, k) => rows.reduce((sum, row) => sum + row[k], 0) / rows.length);
          expect(errorOf(spectrogram(x, options).power, rows.flat(), 1e-9)).toBeLessThan(tolerance);
          expect(errorOf(welch(x, options).power, mean, 1e-9)).toBeLessThan(tolerance);
        }
      }
    }
  },
);

test('the defaults, and the axes', () => {
  const x = noise(700, 1);
  const { frequencies, times, power } = spectrogram(x);
  expect(errorOf(power, powerRows(x, { segment: 256, overlap: 128, detrend: 'constant' }).flat())).toBeLessThan(4e-15);
  expect([...times]).toEqual([128, 256, 384, 512]);
  expect([frequencies.length, frequencies[1], frequencies[128]]).toEqual([129, 1 / 256, 0.5]);
});

test('complex input has its negative frequencies first', () => {
  const x = { re: [1, 0, -1, 0], im: [0, -1, 0, 1] };
  const { frequencies, power } = welch(x, { sampleRate: 4, window: 'rectangular', scaling: 'spectrum' });
  expect([[...frequencies], [...power]]).toEqual([
    [-2, -1, 0, 1],
    [0, 1, 0, 0],
  ]);
  expect([...welch({ re: [1, 2, 3], im: [0, 0, 0] }, { sampleRate: 3 }).frequencies]).toEqual([-1, 0, 1]);
});

test('a signal shorter than the segment is one shorter segment', () => {
  const x = noise(100, 2);
  expect(spectrogram(x, { segment: 4096, overlap: 4000 })).toEqual(spectrogram(x, { segment: 100 }));
  expect([...welch([3], { detrend: 'none' }).power]).toEqual([9]);
});

test('a window is a name, a name with alpha, or weights at any scale', () => {
  const x = noise(500, 3);
  const named = welch(x, { segment: 90, window: { name: 'kaiser', alpha: 2 } });
  const weights = getWindow('kaiser', 90, { alpha: 2 });
  expect(welch(x, { window: weights })).toEqual(named);
  expect(welch(x, { window: [...weights].map((weight) => weight * 2 ** 600) })).toEqual(named);
});

test.each(['constant', 'linear'] as const)('a large %s trend in single precision hides nothing', (detrend) => {
  const slope = detrend === 'linear' ? 700 : 0;
  const x = Float32Array.from(tone(512, 0.11, 4), (value, i) => 1e7 + slope * i + value);
  const options = { segment: 256, overlap: 0, detrend };
  expect(errorOf(spectrogram(x, options).power, powerRows(x, options).flat())).toBeLessThan(5e-7);
});

test('a constant detrends to exactly nothing', () => {
  expect(Math.max(...welch(new Float64Array(1000).fill(0.1), { segment: 300 }).power)).toBe(0);
});

test.each([
  [Float32Array, 126],
  [Float32Array, -140],
  [Float64Array, 505],
  [Float64Array, -490],
])('levels far from 1 only scale the result (%#)', (Floats, exponent) => {
  const x = Floats.from(tone(4096, 1 / 16), (value) => Math.round(64 * value) / 64);
  const options = { segment: 2048, scaling: 'spectrum' } as const;
  const { power } = welch(
    x.map((value) => value * 2 ** exponent),
    options,
  );
  expect(
    errorOf(
      power.map((value) => value / 4 ** exponent),
      welch(x, options).power,
    ),
  ).toBeLessThan(1e-15);
});

test('the mean of a million equal frames is that frame', () => {
  const x = new Float32Array(2e6).map((_, i) => (i % 2 ? 0.3 : -0.7));
  expect(errorOf(welch(x, { segment: 4 }).power, welch(x.subarray(0, 4)).power)).toBeLessThan(1e-13);
});

test.each([16, 256])('a NaN spoils only its own frame or pooled row, at segment %i', (segment) => {
  const x = Float32Array.from(noise(8 * segment, 4));
  x[4 * segment + 1] = Number.NaN;
  for (const [pool, spoiled] of [
    [1, 4],
    [2, 2],
    [3, 1],
  ]) {
    const { power, frequencies } = spectrogram(x, { segment, overlap: 0, pool });
    expect([...power].map(Number.isNaN)).toEqual(
      [...power].map((_, i) => Math.floor(i / frequencies.length) === spoiled),
    );
  }
});

test.each([1, 15, 16, 17, 33, 2100])('the mean and the median of %i frames are those of the rows', (frames) => {
  for (const segment of [6, 256]) {
    const x = noise((frames + 1) * (segment / 2), frames);
    const { power, frequencies } = spectrogram(x, { segment });
    const columns = [...frequencies].map((_, k) => power.filter((_, i) => i % frequencies.length === k).sort());
    const means = columns.map((column) => column.reduce((sum, value) => sum + value) / frames);
    expect(errorOf(welch(x, { segment }).power, means)).toBeLessThan(2e-15);
    // The expected median of an odd number of unit exponentials is the alternating harmonic sum.
    let bias = 0;
    for (let k = 1; k <= frames; k++) bias += k % 2 ? 1 / k : k < frames ? -1 / k : 0;
    const medians = columns.map((column) => (column[(frames - 1) >> 1] + column[frames >> 1]) / 2 / bias);
    expect(errorOf(welch(x, { segment, average: 'median' }).power, medians)).toBeLessThan(1e-14);
  }
});

test('the median ignores a burst, but not a NaN', () => {
  const x = tone(4096, 1 / 8, 3);
  const options = { scaling: 'spectrum', average: 'median' } as const;
  const before = welch(x, options).power[32];
  expect(welch(x.with(2000, 1e6), options).power[32]).toBeCloseTo(before, 12);
  expect(welch(x.with(2000, Number.NaN), options).power.every(Number.isNaN)).toBe(true);
});

test.each([
  [12, 36],
  [100, 400],
  [127, 381],
])('padding %i samples to %i puts new bins between the old ones', (segment, fftLength) => {
  for (const complex of [false, true]) {
    const x = randomSignal(20 * segment, segment, Float64Array, complex);
    const [plain, padded] = [segment, fftLength].map((length) => welch(x, { segment, fftLength: length }));
    const shared = [...plain.frequencies].map((f) => padded.frequencies.findIndex((g) => Math.abs(f - g) < 1e-9));
    const powers = shared.map((k) => padded.power[k]);
    expect(errorOf(powers, plain.power)).toBeLessThan(2e-15);
  }
});

test.each([
  [{ segment: 0 }, /welch: segment is 0; use a whole number/],
  [{ segment: 2 ** 24 + 1 }, /to 16777216/],
  [{ overlap: 0.5 }, /overlap is 0.5; use a whole number of samples from 0 to 255/],
  [{ segment: 8, overlap: 8 }, /overlap is 8/],
  [{ sampleRate: 0 }, /sampleRate is 0/],
  [{ sampleRate: '8000' }, /sampleRate is the string/],
  [{ detrend: false }, /detrend is false; use one of 'none'/],
  [{ scaling: 'psd' }, /scaling is the string "psd"/],
  [{ window: 'hanning' }, /welch: the window's name is the string "hanning"; use one of/],
  [{ window: { name: 'kaiser', alpha: -1 } }, /the window's alpha is -1/],
  [{ window: [1, 1], segment: 3 }, /2 weights, but segment is 3/],
  [{ window: Array(9).fill(1) }, /9 weights, but the signal has only 4/],
  [{ window: [0, 0] }, /sum to zero/],
  [{ window: [1, -1], scaling: 'spectrum' }, /sum to zero/],
  [{ window: [1, Number.NaN] }, /window\[1\] is NaN/],
  [{ fs: 8000 }, /no option 'fs'; use 'sampleRate'/],
  [{ hop: 257 }, /hop is 257; use a whole number of samples from 1 to 256/],
  [{ hop: 2, overlap: 2 }, /hop is 2; an overlap of 2 in a segment of 256 means 254/],
  [{ fftLength: 128 }, /fftLength is 128; it must hold the segment of 256/],
  [{ fftLength: 2 ** 25 }, /fftLength is 33554432/],
  [{ nfft: 512 }, /no option 'nfft'; use 'fftLength'/],
  [{ average: 'mode' }, /average is the string "mode"/],
  [8000, /options is 8000/],
])('refuses %j', (options, message) => {
  expectRefusal(() => welch([1, 2, 3, 4], options), message);
});

test('refuses what is not a signal', () => {
  expectRefusal(() => welch([]), /x is empty/);
  expectRefusal(() => spectrogram('voice.wav'), /spectrogram: x is the string/);
  expectRefusal(() => spectrogram([1], { pool: 0 }), /pool is 0/);
});
