import { istft, stft } from '@dsplib/spectral';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.js';
import { noise } from '../support/random.js';
import { errorOf, frameBins, hann, mapParts, partsOf, randomSignal } from './reference.js';

test.each([256, 255, 1009])('5119 samples come back as 5119 with segment %i', (segment) => {
  const x = noise(5119, segment);
  const back = istft(stft(x, { segment }));
  expect(back.length).toBe(5119);
  expect(errorOf(back, x)).toBeLessThan(1e-15);
});

test.each([1, 2, 7, 64, 70, 127, 270])(
  'rows of segment %i are unscaled, and centred on multiples of the hop',
  (segment) => {
    for (const complex of [false, true]) {
      const x = randomSignal(3 * segment + 2, segment, Float64Array, complex);
      const result = stft(x, { segment });
      const hop = Math.ceil(segment / 2);
      const bins = [...Array(result.frames).keys()].flatMap((m) =>
        frameBins(x, m * hop - (segment >> 1), hann(segment)),
      );
      expect(errorOf(result, { re: bins.map(([re]) => re), im: bins.map(([, im]) => im) })).toBeLessThan(2e-15);
    }
  },
);

test('the number of frames is that of scipy.signal.stft', () => {
  expect([1024, 1025].map((length) => stft(new Float32Array(length)).frames)).toEqual([9, 10]);
  expect([1024, 1025, 1026].map((length) => stft(new Float32Array(length), { segment: 255 }).frames)).toEqual([
    9, 9, 10,
  ]);
});

test('round trips keep the length, the kind and the values', () => {
  const cases = fc.record({
    length: fc.oneof(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 50000 })),
    segment: fc.integer({ min: 1, max: 400 }),
    share: fc.constantFrom(0.1, 0.5, 0.75, 1),
    Floats: fc.constantFrom(Float32Array, Float64Array),
    complex: fc.boolean(),
  });
  const property = fc.property(cases, ({ length, segment, share, Floats, complex }) => {
    const x = randomSignal(length, segment, Floats, complex);
    const back = istft(stft(x, { segment, hop: Math.ceil(share * segment), window: 'hamming' }));
    expect(partsOf(back)[0]).toBeInstanceOf(Floats);
    expect(errorOf(back, x, 1)).toBeLessThan(Floats === Float32Array ? 1e-6 : 3e-15);
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});

test('istft takes changed rows, and leaves them alone', () => {
  const x = noise(999, 1);
  const result = stft({ re: x, im: x }, { segment: 33 });
  const turned = { ...result, re: result.im.map((value) => -value), im: result.re };
  const before = structuredClone(turned);
  expect(errorOf(istft(turned), { re: x.map((value) => -value), im: x })).toBeLessThan(1e-15);
  expect(turned).toEqual(before);
});

test('the frames of torch.stft follow their definition', () => {
  const cases = fc.record({
    length: fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 300 })),
    segment: fc.integer({ min: 1, max: 70 }),
    padding: fc.constantFrom(0, 1, 2, 7, 30),
    hop: fc.integer({ min: 3, max: 90 }),
    edges: fc.constantFrom('zeros', 'reflect', 'none'),
    complex: fc.boolean(),
  });
  const property = fc.property(cases, ({ length, segment, padding, hop, edges, complex }) => {
    const fftLength = segment + padding;
    fc.pre(edges !== 'none' || length >= fftLength);
    const x = randomSignal(length, segment, Float64Array, complex);
    const margin = edges === 'none' ? 0 : fftLength >> 1;
    const mirrored = (t) => (length === 1 ? 0 : t < 0 ? mirrored(-t) : t < length ? t : mirrored(2 * length - 2 - t));
    const padded = mapParts(x, (part) =>
      Array.from(
        { length: length + 2 * margin },
        (_, i) => part[edges === 'reflect' ? mirrored(i - margin) : i - margin] ?? 0,
      ),
    );
    const weights = hann(segment);
    const window = Array.from({ length: fftLength }, (_, k) => weights[k - (padding >> 1)] ?? 0);
    const bins = [];
    for (let at = 0; at + fftLength <= length + 2 * margin; at += hop) bins.push(...frameBins(padded, at, window));
    const expected = { re: bins.map(([re]) => re), im: bins.map(([, im]) => im) };
    expect(errorOf(stft(x, { segment, fftLength, hop, edges }), expected, 1e-3)).toBeLessThan(3e-15);
  });
  fc.assert(property, { seed: 9, numRuns: 120 });
});

test.each(['cover', 'zeros', 'reflect'] as const)('padded frames with edges of %s are inverted', (edges) => {
  for (const [length, segment, fftLength, complex] of [
    [1, 8, 8, false],
    [70001, 400, 512, false],
    [999, 25, 32, true],
    [1000, 20, 33, false],
  ] as const) {
    const x = randomSignal(length, 3, Float64Array, complex);
    const back = istft(stft(x, { segment, fftLength, overlap: Math.ceil(0.6 * segment), edges }));
    expect(errorOf(back, x)).toBeLessThan(1e-15);
  }
});

test('istft takes the 7 centred frames of 1000 samples, however they are described', () => {
  const x = noise(1000, 4);
  const { edges, fftLength, ...rest } = stft(x, { segment: 400, hop: 160, edges: 'reflect' });
  expect([rest.frames, fftLength]).toEqual([7, 400]);
  const { re, im } = rest;
  expect(errorOf(istft(rest), x)).toBeLessThan(1e-15);
  expect(errorOf(istft({ re: [...re], im: [...im], segment: 400, overlap: 240, length: 1000 }), x)).toBeLessThan(1e-15);
  expect(errorOf(istft({ re, im, segment: 400, hop: 160, edges }), x.subarray(0, 960))).toBeLessThan(1e-15);
});

test.each([
  [2048, Float32Array, 0.1],
  [2048, Float64Array, 1e-9],
  [16384, Float64Array, 1e-7],
])('a last sample under the tail of a window of %i comes back in %o', (segment, Floats, tolerance) => {
  const x = Floats.from(noise(segment - 1, 6));
  for (const edges of ['zeros', 'reflect'] as const) {
    const y = istft(stft(x, { segment, edges }));
    expect(Math.abs(y[segment - 2] - x[segment - 2])).toBeLessThan(tolerance);
  }
});

test('uncentred frames are inverted where every sample has a weight, and otherwise istft says why not', () => {
  const x = noise(96, 5);
  const options = { segment: 32, hop: 16, edges: 'none', window: 'hamming' } as const;
  expect(errorOf(istft(stft(x, options)), x)).toBeLessThan(2e-15);
  expectRefusal(() => istft(stft(x, { ...options, window: 'hann' })), /edges: 'none'.*sample 0 no weight/);
  expectRefusal(() => istft(stft(x, { ...options, fftLength: 48 })), /sample 0 no weight/);
  expectRefusal(() => istft(stft(x, { ...options, hop: 20 })), /samples from 92 on no weight/);
  expectRefusal(() => istft(stft(x, { ...options, hop: 64 })), /sample 32 no weight/);
});

test('a change to the returned window does not reach later calls', () => {
  const x = noise(300, 6);
  const before = structuredClone(stft(x));
  stft(x).window.fill(0);
  expect(stft(x)).toEqual(before);
});

test("istft's second argument may repeat the framing, but not change it", () => {
  const [x, options] = [noise(100, 2), { segment: 16, hop: 4, window: 'hamming' }];
  const transform = stft(x, options);
  expect(istft(transform, options)).toEqual(istft(transform));
  expect([transform].map(istft)).toEqual([istft(transform)]);
  for (const other of [{ length: 90 }, { hop: 8 }, { edges: 'zeros' }])
    expectRefusal(() => istft(transform, other), /no second argument; pass \{ \.\.\.transform, (length|hop|edges) \}/);
});

test('refusals', () => {
  const x = noise(100, 2);
  expectRefusal(() => stft(x, { segment: 8, hop: 9 }), /stft: hop is 9; use a whole number of samples from 1 to 8/);
  expectRefusal(() => stft(x, { center: false }), /no option 'center'; use 'edges'/);
  expectRefusal(() => stft(x, { edges: 'wrap' }), /edges is the string "wrap"/);
  expectRefusal(() => stft(x, { segment: 64, fftLength: 101, edges: 'none' }), /100 samples.*one frame needs 101/);
  expectRefusal(() => istft({ ...stft(x), fftLength: 512 }), /rows of 257 bins, and re has 258 values/);
  expectRefusal(() => istft({ ...stft(x), frames: 3 }), /frames is 3/);
  expectRefusal(() => istft({ ...stft(x), bins: 86 }), /bins is 86/);
  expectRefusal(() => istft(stft(x, { segment: 8, hop: 8 })), /give sample 4 no weight.*smaller hop/);
  expectRefusal(() => istft({ re: x, im: x }), /the whole object that stft returned/);
  expectRefusal(() => istft({ ...stft(x), length: 1e12 }), /but re has 258/);
});
