import { Dap } from '@dsplib/core';
import { getWindow, IN_WIN1_R8, WIN1_R8 } from '@dsplib/window';
import { expect, test } from 'vitest';

const N = 256;

function windowOf(func, alpha) {
  const X = new Dap({ batch: 1 }).array('R8', N).load(new Array(N).fill(1));
  expect([IN_WIN1_R8(func, alpha, 0, N, X.dap), WIN1_R8(X, N)]).toEqual([0, 0]);
  return X.toArray();
}

/** In dB, from the response at 32 frequencies in each bin. */
function highestSidelobe(window) {
  const response = Array.from({ length: 16 * window.length + 1 }, (_, i) => {
    const step = (Math.PI * i) / (16 * window.length);
    const [re, im] = [Math.cos, Math.sin].map((wave) => window.reduce((sum, w, k) => sum + w * wave(step * k), 0));
    return Math.hypot(re, im);
  });
  const firstNull = response.findIndex((level, i) => level < response[0] / 2 && response[i + 1] > level);
  return 20 * Math.log10(Math.max(...response.slice(firstNull)) / response[0]);
}

function expectFigures(window, sidelobe, gain, bandwidth) {
  const sum = window.reduce((total, w) => total + w);
  expect(Math.abs(highestSidelobe(window) - sidelobe)).toBeLessThan(0.2);
  expect(sum / N).toBeCloseTo(gain, 3);
  expect((N * window.reduce((total, w) => total + w * w, 0)) / sum ** 2).toBeCloseTo(bandwidth, 3);
}

test.each([
  ['Hamming', 1, 0, -42.7, 0.54, 1.363],
  ['Hann', 2, 2, -31.5, 0.5, 1.5],
  ['Gaussian', 3, 3, -56.1, 0.417, 1.702],
  ['Dolph-Chebyshev', 4, 3, -56.5, 0.479, 1.516],
  ['Blackman', 5, 0, -58.1, 0.42, 1.727],
  ['Blackman-Harris 3', 6, 3, -70.9, 0.423, 1.709],
  ['Blackman-Harris 4', 6, 4, -92.0, 0.359, 2.004],
  ['Kaiser', 7, 3, -69.7, 0.403, 1.795],
])('%s has its sidelobe level, coherent gain and noise bandwidth', (_, func, alpha, ...figures) => {
  expectFigures(windowOf(func, alpha), ...figures);
});

test.each([
  ['tukey', -15.1, 0.75, 1.222],
  ['bartlett', -26.5, 0.5, 1.333],
  ['flat-top', -92.7, 0.216, 3.77],
  ['nuttall', -97.7, 0.364, 1.976],
])('%s has its sidelobe level, coherent gain and noise bandwidth', (name, ...figures) => {
  expectFigures(getWindow(name, N), ...figures);
});

test.each([
  [31, 2],
  [64, 3],
  [100, 7.5],
])('the symmetric Chebyshev window of %i points has its sidelobes at -20 × %f dB', (n, alpha) => {
  expect(highestSidelobe(getWindow('chebyshev', n, { alpha, symmetric: true }))).toBeCloseTo(-20 * alpha, 2);
});

test.each([
  ['hamming', 1, 0],
  ['hann', 2, 1.5],
  ['gaussian', 3, 2.5],
  ['blackman', 5, 0],
  ['blackman-harris', 6, 3],
  ['kaiser', 7, 2],
])('getWindow(%s) is FUNC %i', (name, func, alpha) => {
  expect(getWindow(name, N, { alpha })).toEqual(windowOf(func, alpha));
});

test("FUNC 4 is getWindow's Chebyshev with the first point doubled", () => {
  const plain = getWindow('chebyshev', N);
  expect(windowOf(4, 3)).toEqual(plain.with(0, 2 * plain[0]));
});
