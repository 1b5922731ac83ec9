import { fft, ifft, irfft, rfft } from '@dsplib/fft';
import { describe, expect, test } from 'vitest';
import { isChecked } from '../engines/checked.js';
import { directBins } from '../support/dft.js';
import { errorInU, exactPlain, FOURIER, inputFor, KINDS, widenData } from '../support/plain.js';
import { noise } from '../support/random.js';
import { rmsError, widen } from '../support/wide.js';
import { expectExact, NOISE_BOUND } from './expect-plain.js';

function expectLength(name, rows, n) {
  expectExact(name, [rows, name === 'irfft' ? (n >> 1) + 1 : n], name === 'irfft' ? { n } : {});
}

describe.each(FOURIER)('%s', (name) => {
  test('one row of every length to 512', () => {
    for (let n = 1; n <= 512; n++) expectLength(name, 1, n);
  });

  test('a batch of every length to 512', () => {
    for (let n = 1; n <= 512; n++) expectLength(name, n <= 64 ? 9 : 4, n);
  });

  test('batches on either side of a whole number of vectors', () => {
    for (const rows of [2, 3, 4, 5, 7, 8, 15, 16, 17, 33]) {
      for (const n of [1, 2, 6, 11, 35, 64, 74]) expectLength(name, rows, n);
    }
    for (const n of [3, 16, 20]) expectLength(name, 1027, n);
  });

  test.each([625, 960, 1009, 1024, 2018, 2187, 2401, 4096, 4099, 5040, 8192, 11 * 1024, 65536])('%i points', (n) => {
    expectLength(name, 1, n);
    if (n < 5000) expectLength(name, 5, n);
  });
});

test.each([256, 400, 1009, 4096, 4099])('tones, constants and impulses of %i points are within 12u', (n) => {
  const signals = [() => 1, (k) => Number(k === 3), (k) => Math.cos((2 * Math.PI * 37 * k) / n), (k) => 1000 + k];
  for (const Kind of KINDS) {
    for (const signal of signals) {
      const x = Kind.from({ length: n }, (_, k) => signal(k));
      expect(errorInU(fft(x), exactPlain('fft', widen(x)))).toBeLessThanOrEqual(12);
      expect(errorInU(rfft(x), exactPlain('rfft', widen(x)))).toBeLessThanOrEqual(12);
    }
  }
});

// A whole reference would be slow here. Some bins are summed directly, and the round trip covers the rest.
const longest = isChecked() ? [] : [2 ** 18, 999_983, 1_000_000];
test.each([30_030, 44_100, 65_537, 2 * 50_021, 3 ** 11, ...longest])('%i points', (n) => {
  const bins = [0, 1, n >> 1, ...noise(3, n).map((x) => Math.floor((Math.abs(x) * n) / 2))];
  const inputs = KINDS.map((Kind) => inputFor('fft', Kind, n));
  const [wide, wideReal] = [widenData(inputs[0]), widen(inputs[0].re)];
  const [exact, exactReal] = [directBins(wide, bins), directBins(wideReal, bins)];
  KINDS.forEach((Kind, index) => {
    const binError = ({ re, im }, expected) => {
      const sampled = widen(...[re, im].map((part) => bins.map((bin) => part[bin])));
      const typicalPart = Math.sqrt(n / 3);
      return (rmsError(sampled, expected) / typicalPart) * 2 ** (Kind === Float32Array ? 24 : 53);
    };
    const [spectrum, half] = [fft(inputs[index]), rfft(inputs[index].re)];
    expect(binError(spectrum, exact)).toBeLessThanOrEqual(NOISE_BOUND);
    expect(Math.SQRT2 * binError(half, exactReal)).toBeLessThanOrEqual(NOISE_BOUND);
    expect(errorInU(ifft(spectrum), wide)).toBeLessThanOrEqual(12);
    expect(errorInU(irfft(half, { n }), wideReal)).toBeLessThanOrEqual(12);
  });
});
