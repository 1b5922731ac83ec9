import { heap } from '@dsplib/core/internal';
import { fft } from '@dsplib/fft';
import { SpectrogramStream, spectrogram, WelchStream, welch } from '@dsplib/spectral';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.js';
import { noise } from '../support/random.js';
import { mapParts, randomSignal } from './reference.js';

const bytesOf = (values) => Buffer.from(Float64Array.from(values).buffer);

function streamed(options, blocks, meanwhile = () => {}) {
  const power = [];
  let rowsSeen = 0;
  const rows = new SpectrogramStream(options, (values, firstRow, count) => {
    meanwhile();
    expect(firstRow).toBe(rowsSeen);
    rowsSeen += count;
    for (const value of values) power.push(value);
    values.fill(-1);
  });
  const mean = new WelchStream(options);
  for (const block of blocks) for (const stream of [rows, mean]) stream.push(block);
  return { ...rows.finish(), power, mean: mean.finish().power };
}

test('any cutting gives the bits of one piece', () => {
  const cases = fc.record({
    length: fc.integer({ min: 1, max: 6000 }),
    segment: fc.constantFrom(1, 4, 9, 64, 70, 127, 256, 270),
    share: fc.constantFrom(0, 0.5, 0.8),
    padding: fc.constantFrom(0, 0, 5),
    pool: fc.constantFrom(1, 2, 7, 300),
    detrend: fc.constantFrom('none', 'constant', 'linear'),
    Floats: fc.constantFrom(Float32Array, Float64Array),
    complex: fc.boolean(),
    sizes: fc.array(fc.oneof(fc.nat(9), fc.nat(2000)), { minLength: 1 }),
  });
  const property = fc.property(cases, ({ length, share, padding, Floats, complex, sizes, ...rest }) => {
    const options = { ...rest, overlap: Math.floor(share * rest.segment), fftLength: rest.segment + padding };
    const x = randomSignal(length, length, Floats, complex);
    const blocks = [];
    for (let at = 0, size = 0; at < length; at += size) {
      size = [...sizes, 17][blocks.length % (sizes.length + 1)];
      blocks.push(mapParts(x, (part) => part.subarray(at, at + size)));
    }
    const [cut, whole] = [streamed(options, blocks), spectrogram(x, options)];
    for (const key of ['power', 'times', 'frequencies'])
      expect(bytesOf(cut[key]).equals(bytesOf(whole[key]))).toBe(true);
    expect(bytesOf(cut.mean).equals(bytesOf(welch(x, options).power))).toBe(true);
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
});

test.each([500, 21, 40000])('blocks of many pieces give those bits too, at segment %i', (segment) => {
  const x = Float32Array.from(noise(300000, 7));
  const options = { segment, hop: Math.ceil(0.666 * segment), pool: 7 };
  const cut = streamed(options, [x.subarray(0, 100), x.subarray(100, 170000), x.subarray(170000)]);
  expect(bytesOf(cut.power).equals(bytesOf(spectrogram(x, options).power))).toBe(true);
  expect(cut.mean).toEqual(welch(x, options).power);
  const short = Array.from({ length: 10 }, (_, i) => x.subarray(30000 * i, 30000 * (i + 1)));
  expect(bytesOf(streamed(options, short).power).equals(bytesOf(cut.power))).toBe(true);
});

test('a stream has its frequencies from its first block, and in its callback', () => {
  const options = { sampleRate: 8, segment: 3, fftLength: 4 };
  const seen = [];
  const rows = new SpectrogramStream(options, () => seen.push(...rows.frequencies));
  const mean = new WelchStream(options);
  expect([rows.frequencies, mean.frequencies]).toEqual([undefined, undefined]);
  rows.push([1, 2, 3]);
  mean.push({ re: [1], im: [2] });
  expect([seen, [...mean.frequencies]]).toEqual([
    [0, 2, 4],
    [-4, -2, 0, 2],
  ]);
  expectRefusal(() => new WelchStream({ average: 'median' }), /needs every frame at once/);
});

test('the callback may give its buffer away', () => {
  const x = noise(1000, 8);
  const kept = [];
  const stream = new SpectrogramStream({}, (power) =>
    kept.push(...structuredClone(power, { transfer: [power.buffer] })),
  );
  for (let at = 0; at < x.length; at += 100) stream.push(x.subarray(at, at + 100));
  expect(kept).toEqual([...spectrogram(x).power]);
});

test('a pooled row is the maximum of its frames, at the mean of their times', () => {
  const x = noise(60000, 1);
  const [plain, pooled] = [1, 200].map((pool) => spectrogram(x, { pool, sampleRate: 4 }));
  const groups = [0, 200, 400].map((first) => [...plain.times.keys()].slice(first, first + 200));
  const maxima = groups.flatMap((rows) =>
    [...plain.frequencies].map((_, k) => Math.max(...rows.map((row) => plain.power[129 * row + k]))),
  );
  expect([...pooled.power]).toEqual(maxima);
  expect([...pooled.times]).toEqual(
    groups.map((rows) => rows.reduce((sum, row) => sum + plain.times[row], 0) / rows.length),
  );
});

test('the array memory does not grow with the input', () => {
  const stream = new WelchStream();
  const block = Float32Array.from(noise(50000, 2));
  stream.push(block);
  const { bytes } = heap();
  for (let i = 0; i < 100; i++) stream.push(block);
  stream.push(new Float32Array(4e6));
  expect(heap().bytes).toBe(bytes);
});

test('the callback may use the library, even to grow the memory', () => {
  const x = noise(40000, 3);
  let size = 2 ** 16;
  const { power } = streamed({ pool: 3 }, [x], () => {
    welch(noise(3000, 4), { segment: 1000 });
    size = Math.min(2 * size, 2 ** 20);
    fft(new Float32Array(size));
  });
  expect(power).toEqual([...spectrogram(x, { pool: 3 }).power]);
});

test('a refused block leaves the stream as it was', () => {
  const x = Float32Array.from(noise(600, 5));
  const stream = new WelchStream();
  expectRefusal(() => stream.finish(), /the signal is empty/);
  stream.push(x.subarray(0, 300));
  expectRefusal(() => stream.push({ re: x, im: x }), /this block is complex, but the first was real/);
  expectRefusal(() => stream.push([1, 2]), /double precision, but the first was a Float32Array/);
  expectRefusal(() => stream.push(null), /WelchStream: block is null/);
  stream.push(x.subarray(300));
  expect(stream.finish()).toEqual(welch(x));
  expectRefusal(() => stream.push(x), /has finished/);
  expectRefusal(() => stream.finish(), /has finished/);
});

test('a callback that re-enters or throws ends its stream', () => {
  const stream = new SpectrogramStream({}, () => stream.push([1]));
  expectRefusal(() => stream.push(noise(600, 6)), /from its own callback/);
  expectRefusal(() => stream.finish(), /frames are missing/);
  expectRefusal(() => new SpectrogramStream({}), /onRows is undefined/);
});
