import { melFilters, melSpectrogram, mfcc, stft } from '@dsplib/spectral';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { expectRefusal } from '../support/errors.js';
import { noise } from '../support/random.js';
import { errorOf, tone } from './reference.js';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
afterEach(() => void warn.mockClear());

const SPEECH = { sampleRate: 16000, segment: 400, hop: 160, bands: 80 };

const rowsOf = (values, width) =>
  Array.from({ length: values.length / width }, (_, i) => values.slice(i * width, (i + 1) * width));
const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);

test("below 1 kHz, Slaney's bands are evenly spaced triangles", () => {
  const weights = melFilters({ sampleRate: 800, fftLength: 16, bands: 3, norm: 'none' });
  const expected = [0, 1, 2].flatMap((band) =>
    [...Array(9).keys()].map((k) => Math.max(0, 1 - Math.abs(k / 2 - band - 1))),
  );
  expect(errorOf(weights, expected)).toBeLessThan(1e-15);
});

test.each(['slaney', 'htk'] as const)('on the %s scale, bands have unit area, or else sum to one', (scale) => {
  const options = { sampleRate: 16000, fftLength: 16000, bands: 40, scale };
  for (const band of rowsOf(melFilters(options), 8001)) expect(band.reduce((a, b) => a + b)).toBeCloseTo(1, 3);
  const bands = rowsOf(melFilters({ ...options, norm: 'none' }), 8001);
  for (const bin of [100, 999, 1000, 1001, 7000])
    expect(bands.reduce((sum, band) => sum + band[bin], 0)).toBeCloseTo(1, 14);
});

test('a mel spectrogram is the filters times the squares of stft', () => {
  const cases = fc.record({
    length: fc.integer({ min: 600, max: 4000 }),
    segment: fc.constantFrom(1, 2, 5, 16, 63, 127, 256, 400),
    padding: fc.constantFrom(0, 0, 3, 112),
    hop: fc.integer({ min: 40, max: 500 }),
    edges: fc.constantFrom('zeros', 'reflect', 'none'),
    bands: fc.integer({ min: 1, max: 90 }),
    scale: fc.constantFrom('slaney', 'htk'),
    Floats: fc.constantFrom(Float32Array, Float64Array),
  });
  const property = fc.property(cases, ({ length, padding, Floats, ...rest }) => {
    const options = { ...rest, sampleRate: 16000, fftLength: rest.segment + padding };
    const x = Floats.from(noise(length, length));
    const { re, im, bins, frames } = stft(Float64Array.from(x), options);
    const filters = rowsOf(melFilters(options), bins);
    const squares = re.map((value, i) => value ** 2 + im[i] ** 2);
    const expected = rowsOf(squares, bins).flatMap((row) => filters.map((weights) => dot(weights, row)));
    const result = melSpectrogram(x, options);
    expect(result).toMatchObject({ frames, bands: rest.bands, power: expect.any(Floats) });
    expect(errorOf(result.power, expected)).toBeLessThan(Floats === Float32Array ? 5e-7 : 2e-15);
  });
  fc.assert(property, { seed: 12, numRuns: 80 });
});

test('a signal of many batches gives the rows of its parts', () => {
  const x = Float32Array.from(noise(200000, 1));
  const options = { ...SPEECH, edges: 'none' } as const;
  const tail = melSpectrogram(x.subarray(160 * 1201), options).power;
  expect(melSpectrogram(x, options).power.subarray(80 * 1201)).toEqual(tail);
});

test('silence has the coefficients of −100 dB in every band', () => {
  const { frames, coefficients, values } = mfcc(new Float64Array(500), SPEECH);
  expect([frames, coefficients]).toEqual([4, 20]);
  const expected = values.map((_, i) => (i % 20 ? 0 : -100 * Math.sqrt(80)));
  expect(errorOf(values, expected)).toBeLessThan(1e-15);
});

test.each([30, 80.005, 200])('levels stop 80 dB below the greatest, in any frame, when that is %d dB', (level) => {
  const burst = tone(4000, 0.1).fill(0, 1000);
  const gain = Math.sqrt(10 ** (level / 10) / Math.max(...melSpectrogram(burst, SPEECH).power));
  const x = burst.map((value) => gain * value);
  expect(mfcc(x, { ...SPEECH, coefficients: 1 }).values.at(-1)).toBeCloseTo((level - 80) * Math.sqrt(80), 10);
});

test.each([Number.NaN, 1 / 0])('%d spoils only the frames that hold it', (fault) => {
  const x = Float32Array.from(noise(3200, 2)).with(1600, fault);
  for (const rows of [rowsOf(melSpectrogram(x, SPEECH).power, 80), rowsOf(mfcc(x, SPEECH).values, 20)])
    expect([...rows.keys()].filter((frame) => !rows[frame].every(Number.isFinite))).toEqual([9, 10, 11]);
});

test('bands that hold no bin are zero, with one warning', () => {
  const options = { sampleRate: 48000, fftLength: 64, bands: 33 };
  expect([...melSpectrogram(noise(100, 3), options).power.subarray(0, 3)]).toEqual([0, 0, 0]);
  melFilters(options);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/\d+ of the 33 mel bands fall between the bins/)]]);
});

test.each([
  [{ sampleRate: undefined }, /mfcc: sampleRate is undefined/],
  [{ bands: 0 }, /bands is 0/],
  [{ bands: 1e9 }, /from 1 to 65536/],
  [{ maxFrequency: 8001 }, /up to half the sample rate, 8000/],
  [{ minFrequency: -1 }, /minFrequency is -1/],
  [{ minFrequency: 300, maxFrequency: 300 }, /below the highest, 300/],
  [{ scale: 'bark' }, /use one of 'slaney', 'htk'/],
  [{ norm: null }, /use one of 'slaney', 'none'/],
  [{ coefficients: 81 }, /to the number of bands, 80/],
])('refuses %j', (options, message) => {
  expectRefusal(() => mfcc([1, 2], { ...SPEECH, ...options }), message);
});

test('refuses a complex signal, and missing options', () => {
  expectRefusal(() => melSpectrogram({ re: [1], im: [1] }, SPEECH), /pass a real signal/);
  expectRefusal(() => melSpectrogram([1]), /pass an object such as \{ sampleRate: 16000/);
  expectRefusal(() => melFilters({ sampleRate: 16000 }), /fftLength is undefined/);
});
