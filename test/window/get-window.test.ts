import { DsplibError } from '@dsplib/core';
import { getWindow } from '@dsplib/window';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { exactWindow } from '../support/exact-windows.js';
import { distance } from '../support/fixed-point.js';
import { worstOf } from '../support/point-error.js';

const NAMES = [
  'rectangular',
  'hamming',
  'hann',
  'gaussian',
  'chebyshev',
  'blackman',
  'blackman-harris',
  'kaiser',
  'bartlett',
  'flat-top',
  'nuttall',
  'tukey',
];

// The first four of seven points, from scipy.signal.windows.
const SCIPY = [
  ['hamming', { symmetric: false }, [0.08, 0.253194691145, 0.6423596296199, 0.9544456792351]],
  ['hamming', { symmetric: true }, [0.08, 0.31, 0.77, 1.0]],
  ['hann', { symmetric: false }, [0.0, 0.1882550990706, 0.6112604669782, 0.9504844339512]],
  ['hann', { symmetric: true }, [0.0, 0.25, 0.75, 1.0]],
  ['gaussian', { symmetric: false }, [0.0111089965382, 0.1006688997729, 0.4375647377003, 0.9122540768285]],
  ['gaussian', { symmetric: true }, [0.0111089965382, 0.1353352832366, 0.6065306597126, 1.0]],
  ['chebyshev', { symmetric: false }, [0.068475554164, 0.3032191616552, 0.6868466207739, 1.0]],
  ['chebyshev', { symmetric: true }, [0.0870626259232, 0.380025263042, 0.7947244494572, 1.0]],
  ['chebyshev', { symmetric: false, alpha: 0.5 }, [1.0, 0.451924762287, 0.5102779025065, 0.5413381318321]],
  ['chebyshev', { symmetric: true, alpha: 0.5 }, [1.0, 0.5190521247589, 0.586405901813, 0.6101519801307]],
  ['blackman', { symmetric: false }, [0.0, 0.0904534243541, 0.459182957546, 0.9203636180999]],
  ['blackman', { symmetric: true }, [0.0, 0.13, 0.63, 1.0]],
  ['blackman-harris', { symmetric: false }, [6e-5, 0.0333917234782, 0.3328335042986, 0.8893697722233]],
  ['blackman-harris', { symmetric: true }, [6e-5, 0.055645, 0.520575, 1.0]],
  ['kaiser', { symmetric: false }, [0.0006123359278, 0.0710957277829, 0.4244039918175, 0.9126920026585]],
  ['kaiser', { symmetric: true }, [0.0006123359278, 0.1056349131301, 0.6013044806154, 1.0]],
  ['bartlett', { symmetric: false }, [0.0, 0.2857142857143, 0.5714285714286, 0.8571428571429]],
  ['bartlett', { symmetric: true }, [0.0, 0.3333333333333, 0.6666666666667, 1.0]],
  ['flat-top', { symmetric: false }, [-0.000421051, -0.0368407811549, 0.0107037167162, 0.7808739149388]],
  ['flat-top', { symmetric: true }, [-0.000421051, -0.051263156, 0.19821053, 1.000000003]],
  ['nuttall', { symmetric: false }, [0.0003628, 0.0377757689535, 0.3427276199688, 0.8918518610777]],
  ['nuttall', { symmetric: true }, [0.0003628, 0.0613345, 0.5292298, 1.0]],
  ['tukey', { symmetric: false }, [0.0, 0.6112604669782, 1.0, 1.0]],
  ['tukey', { symmetric: true }, [0.0, 0.75, 1.0, 1.0]],
  ['tukey', { symmetric: false, alpha: 0.9 }, [0.0, 0.2287268680671, 0.7056435515653, 0.9944154131126]],
  ['tukey', { symmetric: true, alpha: 0.9 }, [0.0, 0.3019601169804, 0.8431208189344, 1.0]],
  ['kaiser', { symmetric: false, beta: 8.6 }, [0.0013325139979, 0.0911365129283, 0.4596437745934, 0.9204615832582]],
  ['kaiser', { symmetric: true, beta: 8.6 }, [0.0013325139979, 0.1304019465417, 0.6304119273359, 1.0]],
];

describe('getWindow', () => {
  test.each(SCIPY)('%s %j agrees with SciPy', (name, options, expected) => {
    const window = getWindow(name, 7, options);
    for (const [k, value] of expected.entries()) expect(window[k]).toBeCloseTo(value, 12);
  });

  test('is periodic by default, and exact at the ends, the quarters and the peak', () => {
    expect(getWindow('hann', 4)).toEqual(Float64Array.of(0, 0.5, 1, 0.5));
    expect(getWindow('blackman', 4)).toEqual(Float64Array.of(0, 0.34, 1, 0.34));
    expect(getWindow('rectangular', 3)).toEqual(Float64Array.of(1, 1, 1));
  });

  test('the ends of the ranges of Tukey and Kaiser are other windows', () => {
    for (const n of [2, 9, 64]) {
      expect(getWindow('tukey', n, { alpha: 0 })).toEqual(getWindow('rectangular', n));
      expect(getWindow('kaiser', n, { beta: 0 })).toEqual(getWindow('rectangular', n));
      expect(getWindow('kaiser', n, { beta: 2 * Math.PI })).toEqual(getWindow('kaiser', n, { alpha: 2 }));
      const hann = getWindow('hann', n);
      for (const [k, value] of getWindow('tukey', n, { alpha: 1 }).entries()) expect(value).toBeCloseTo(hann[k], 15);
    }
  });

  test.each(NAMES)('%s of one point is 1', (name) => {
    expect([...getWindow(name, 1), ...getWindow(name, 1, { symmetric: true })]).toEqual([1, 1]);
  });

  test('the periodic form is the next longer symmetric one without its last point', () => {
    const property = fc.property(fc.constantFrom(...NAMES), fc.integer({ min: 2, max: 300 }), (name, n) => {
      const symmetric = getWindow(name, n + 1, { symmetric: true });
      expect(getWindow(name, n)).toEqual(symmetric.slice(0, n));
      expect(symmetric.toReversed()).toEqual(symmetric);
      if (name !== 'flat-top') expect(symmetric.every((value) => value >= 0 && value <= 1)).toBe(true);
    });
    fc.assert(property, { seed: 1 });
  });

  test.each([
    [['hanning', 8], /name is the string "hanning"; use one of .*'hann'/],
    [['toString', 8], /name is/],
    [['hann', 0], /n is 0/],
    [['hann', 2.5], /n is 2.5/],
    [['hann', Number.NaN], /n is NaN/],
    [['hann', 2 ** 24 + 1], /from 1 to 16777216/],
    [['hann', 8, 3], /options is 3/],
    [['hann', 8, { alpha: 0 }], /alpha is 0; 'hann' needs a positive number/],
    [['gaussian', 8, { alpha: '3' }], /alpha is the string/],
    [['blackman-harris', 8, { alpha: 5 }], /3 or 4/],
    [['kaiser', 8, { alpha: 228 }], /overflows/],
    [['kaiser', 8, { alpha: 1e300 }], /overflows/],
    [['chebyshev', 8, { alpha: 309 }], /overflows/],
    [['tukey', 8, { alpha: 1.5 }], /from 0 to 1/],
    [['kaiser', 8, { beta: -1 }], /beta is -1/],
    [['kaiser', 8, { beta: 720 }], /beta is 720; .* overflows/],
    [['kaiser', 8, { alpha: 2, beta: 6 }], /not both/],
    [['hann', 8, { beta: 6 }], /only 'kaiser'/],
    [['hann', 8, { symmetric: 'yes' }], /symmetric is/],
  ])('refuses %j', (args, message) => {
    expect(() => getWindow(...args)).toThrow(DsplibError);
    expect(() => getWindow(...args)).toThrow(message);
  });

  test.each([
    ['kaiser', 227],
    ['chebyshev', 308],
  ])('%s takes its largest stated alpha', (name, alpha) => {
    for (const n of [2, 64, 2048]) expect(getWindow(name, n, { alpha })[n / 2]).toBe(1);
  });

  test('a long Chebyshev window is within 2^-48 where its end point rivals its centre', () => {
    const [n, alpha] = [16384, 3.4];
    const window = getWindow('chebyshev', n, { alpha });
    const exact = exactWindow(4, alpha, n);
    const errors = exact.slice(1).map((value, i) => distance(window[i + 1] / (2 * window[0]), value));
    expect(worstOf(errors)).toBeLessThan(2 ** -48);
  });
});

test("a generalised Hamming window's alpha is not dropped without a word", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const alpha of [0.54, 3, 0.75, 0.75])
    expect(getWindow('hamming', 4, { alpha })).toEqual(getWindow('hamming', 4));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('0.75 is ignored')]]);
  warn.mockRestore();
});
