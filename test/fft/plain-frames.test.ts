// One row with `out` takes a shorter way through the library, and when repeated a shorter one still.
import { Dap } from '@dsplib/core';
import { dct, dst, fft, idct, ifft, irfft, rfft } from '@dsplib/fft';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.js';
import { noise } from '../support/random.js';

const like = (result) => (result.re ? { re: like(result.re), im: like(result.im) } : result.map(() => Number.NaN));

describe.each([Float32Array, Float64Array])('%o', (Floats) => {
  const real = (n, seed) => Floats.from(noise(n, seed));
  const complex = (n, seed) => ({ re: real(n, seed), im: real(n, seed + 99) });
  const calls = [
    [fft, complex, {}],
    [fft, real, { norm: 'ortho' }],
    [ifft, complex, {}],
    [rfft, real, {}],
    [rfft, real, { n: 100 }],
    [irfft, complex, {}],
    [dct, real, {}],
    [dct, real, { type: 4 }],
    [idct, real, { norm: 'ortho' }],
    [dst, real, { type: 1 }],
  ] as const;

  test('calls that take turns, between growths of the memory, give the bits of calls without `out`', () => {
    for (let round = 0; round < 3; round++) {
      for (const n of [2, 9, 64, 100, 257, 480, 1024]) {
        for (const [transform, make, options] of calls) {
          const inputs = [1, 2, 3].map((seed) => make(n, seed + round));
          const expected = inputs.map((x) => transform(x, options));
          expect(inputs.map((x, i) => transform(x, { ...options, out: like(expected[i]) }))).toEqual(expected);
        }
      }
      new Dap().array('R8', 1024 << round);
    }
  });

  test.each([0, 1, 5, 200])('the result may overlap the input, %i places on', (shift) => {
    for (const seed of [1, 2, 3]) {
      const all = real(1024, seed);
      const expected = rfft(all.slice(0, 512));
      const out = { re: all.subarray(shift, shift + 257), im: all.subarray(shift + 257, shift + 514) };
      expect(rfft(all.subarray(0, 512), { out })).toEqual(expected);
    }
  });

  test('a repeated call is still checked, and a refused one changes nothing', () => {
    const [x, out] = [real(64, 1), complex(33, 2)];
    for (let i = 0; i < 3; i++) rfft(x, { out });
    const shared = new Floats(66).fill(1);
    for (const [a, b] of [
      [0, 0],
      [0, 32],
      [32, 0],
    ]) {
      const overlapping = { re: shared.subarray(a, a + 33), im: shared.subarray(b, b + 33) };
      expectRefusal(() => rfft(x, { out: overlapping }), /share memory/);
    }
    expect([...shared]).toEqual(Array(66).fill(1));
    expectRefusal(() => rfft(x, { out: { re: out.re, im: real(32, 1) } }), /out\.im has length 32/);
    expectRefusal(() => rfft(x, { out, nfft: 64 }), /use 'n'/);
    expectRefusal(() => rfft(x, { out, norm: 'unit' }), /norm/);
    expectRefusal(() => rfft({ re: x, im: x }, { out }), /complex/);
    structuredClone(out.im, { transfer: [out.im.buffer] });
    expectRefusal(() => rfft(x, { out }), /out\.im has length 0/);
  });

  test('a shape of one row changes nothing, and any other shape still counts', () => {
    const x = real(64, 1);
    for (const shape of [[64], [1, 64], [64, 1], [2, 32], [1, 1, 64]])
      for (let i = 0; i < 3; i++) expect(dct(x, { shape, out: real(64, 2) })).toEqual(dct(x, { shape }));
    for (const shape of [[1, 63], ['64'], [undefined], [], 64, null])
      expectRefusal(() => dct(x, { shape, out: real(64, 2) }), /shape/);
  });

  test('a getter that takes the input away is noticed', () => {
    const [x, out] = [real(64, 1), complex(33, 2)];
    for (let i = 0; i < 3; i++) rfft(x, { out });
    const meddling = {
      re: out.re,
      get im() {
        if (x.length > 0) structuredClone(x, { transfer: [x.buffer] });
        return out.im;
      },
    };
    expectRefusal(() => rfft(x, { out: meddling }), /rfft: /);
  });

  test("a subclass's own methods are not run", () => {
    class Meddling extends Floats {
      set() {
        throw new Error('set was called');
      }
    }
    const x = real(256, 1);
    for (let i = 0; i < 3; i++) expect([...dct(Meddling.from(x), { out: new Meddling(256) })]).toEqual([...dct(x)]);
  });
});

test('a large result is an array of its own, written in full', () => {
  const x = new Float32Array(2 ** 16).fill(3);
  for (let i = 0; i < 20; i++) {
    const { re, im } = rfft(x, { shape: [256, 256] });
    expect([re.byteOffset, re.buffer.byteLength]).toEqual([0, 4 * 256 * 129]);
    expect(re.every((value, k) => value === (k % 129 ? 0 : 768)) && im.every((value) => value === 0)).toBe(true);
    for (const part of [re, im]) part.fill(Number.NaN);
  }
});
