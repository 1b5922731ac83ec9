import { convolve, correlate } from '@dsplib/spectral';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.js';
import { errorOf, partsOf, randomSignal } from './reference.js';

function bySum(a, b, mode, correlating) {
  const [[aRe, aIm], [bRe, bIm]] = [a, b].map(partsOf);
  const [m, n] = [aRe.length, bRe.length];
  const [re, im] = [0, 1].map(() => new Float64Array(m + n - 1));
  const sign = correlating ? -1 : 1;
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) {
      const k = correlating ? i - j + n - 1 : i + j;
      re[k] += aRe[i] * bRe[j] - sign * aIm[i] * bIm[j];
      im[k] += aIm[i] * bRe[j] + sign * aRe[i] * bIm[j];
    }
  }
  const length = { full: m + n - 1, same: m, valid: Math.abs(m - n) + 1 }[mode];
  const middle = (part) => part.subarray((part.length - length) >> 1).subarray(0, length);
  return { re: middle(re), im: middle(im) };
}

test('small integers are exact', () => {
  expect([...convolve([-1, 2, 3, -2, 0, 1, 2], [2, 4, -1, 1], { mode: 'same' })]).toEqual([0, 15, 5, -9, 7, 6, 7]);
  expect([...convolve([1, 2], [1, 10, 100, 1000], { mode: 'same' })]).toEqual([12, 120]);
  expect([...correlate(Int16Array.of(1, 2, 3), [0, 1, 0.5])]).toEqual([0.5, 2, 3.5, 3, 0]);
  expect(correlate({ re: [0], im: [2] }, { re: [0], im: [3] })).toEqual({
    re: Float64Array.of(6),
    im: Float64Array.of(0),
  });
});

test('every mode, kind and method agrees with the sum', () => {
  const length = fc.oneof(
    ...[
      [1, 9],
      [30, 36],
      [1, 1500],
    ].map(([min, max]) => fc.integer({ min, max })),
  );
  const input = fc.tuple(length, fc.nat(), fc.constantFrom(Float32Array, Float64Array), fc.boolean());
  const modes = fc.constantFrom('full', 'same', 'valid');
  const methods = fc.constantFrom('auto', 'auto', 'direct', 'fft');
  const property = fc.property(
    input,
    input,
    modes,
    methods,
    fc.boolean(),
    (first, second, mode, method, correlating) => {
      const [a, b] = [randomSignal(...first), randomSignal(...second)];
      const result = (correlating ? correlate : convolve)(a, b, { mode, method });
      const single = first[2] === Float32Array && second[2] === Float32Array;
      expect('re' in result).toBe(first[3] || second[3]);
      expect(partsOf(result)[0]).toBeInstanceOf(single ? Float32Array : Float64Array);
      const typical = Math.sqrt(Math.min(first[0], second[0]));
      expect(errorOf(result, bySum(a, b, mode, correlating), typical)).toBeLessThan(single ? 5e-7 : 3e-15);
    },
  );
  fc.assert(property, { seed: 8, numRuns: 300 });
});

test.each([5, 200])('a signal of many batches, with %i taps', (taps) => {
  const [a, b] = [randomSignal(70001, 1, Float32Array, true), randomSignal(taps, 3, Float32Array, false)];
  expect(errorOf(convolve(a, b), bySum(a, b, 'full', false))).toBeLessThan(4e-7);
});

test('two long boxes make a triangle', () => {
  const box = new Float64Array(100003).fill(1);
  const triangle = new Float64Array(200005).map((_, k) => 100003 - Math.abs(k - 100002));
  expect(errorOf(convolve(box, box), triangle)).toBeLessThan(1e-15);
});

test('refusals', () => {
  expectRefusal(() => convolve([], [1]), /convolve: a is empty/);
  expectRefusal(() => correlate([1], [1], 'same'), /options is the string "same"; pass an object such as \{ mode/);
  expectRefusal(() => correlate([1], [1], { mode: 'circular' }), /use one of 'full', 'same', 'valid'/);
  expectRefusal(() => convolve([1], [1], { method: 'fast' }), /use one of 'auto', 'direct', 'fft'/);
  const long = new Uint8Array(2 ** 23 + 1);
  expectRefusal(() => convolve(long, long), /past the limit of 2\^23/);
});
