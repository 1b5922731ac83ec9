import { Dap } from '@dsplib/core';
import { describe, expect, test } from 'vitest';
import { isChecked } from '../engines/checked.js';
import {
  errorOf,
  exactTransform,
  noiseAmplitude,
  promiseOf,
  TRANSFORMS,
  transformError,
} from '../support/fft-error.js';
import { ALL_PRECISIONS, isInteger, valueNear } from '../support/precisions.js';
import { seededRandom } from '../support/random.js';
import { fftRoutine } from '../support/routines.js';
import { widen } from '../support/wide.js';

function noiseSource(family, precision, N) {
  const random = seededRandom(N);
  const amplitude = noiseAmplitude(family, precision, N);
  return () => valueNear(precision, amplitude * (2 * random() - 1), random);
}

/** Fills and checks only some data sets of a large batch, which leaves time for long transforms. */
function sampledError(family, precision, N, batch) {
  const dap = new Dap({ batch, overflow: 'saturate' });
  const arrays = [dap.array(precision, N), dap.array(precision, N)];
  const next = noiseSource(family, precision, N);
  const read = (pe) => arrays.map((array) => Array.from({ length: N }, (_, k) => array.get(pe, k)));
  const samples = [0, batch / 2 + 1, batch - 1].map((pe) => {
    for (const array of arrays) for (let k = 0; k < N; k++) array.set(pe, k, next());
    return { pe, exact: exactTransform(family, ...read(pe)) };
  });
  expect(fftRoutine(family, precision)(...arrays, N, Math.log2(N))).toBe(0);
  const errors = samples.map(({ pe, exact }) => errorOf(precision, widen(...read(pe)), exact));
  expect(read(batch - 2).every((values) => values.every((value) => Number(value) === 0))).toBe(true);
  for (const array of arrays) array.free();
  return Math.max(...errors);
}

describe.each(ALL_PRECISIONS)('%s', (precision) => {
  function expectAccurate(family, N, batch) {
    const trial = { family, precision, N, batch, valueAt: noiseSource(family, precision, N) };
    const error = transformError(fftRoutine(family, precision), trial);
    expect(error, `N = ${N}, batch of ${batch}`).toBeLessThanOrEqual(promiseOf(precision));
  }

  test.each(TRANSFORMS)('%s at every N from 2 to 65536', (family) => {
    for (let N = 2; N <= 65536; N *= 2) expectAccurate(family, N, 1);
    for (let N = 2; N <= 1024; N *= 2) expectAccurate(family, N, 3);
  });

  test.each(TRANSFORMS)('%s in batches of 1024 and 4096', (family) => {
    expectAccurate(family, 8, 1024);
    expectAccurate(family, 2, 4096);
    const points = isInteger(precision) ? 2 ** 16 : 2 ** 18;
    for (const batch of [1024, 4096]) {
      for (let N = 2; N * batch <= points; N *= 2) {
        const error = sampledError(family, precision, N, batch);
        expect(error, `N = ${N}, batch of ${batch}`).toBeLessThanOrEqual(promiseOf(precision));
      }
    }
  });
});

test.skipIf(isChecked()).each([
  ['CF_FFT1', 'R4', 65536, 1024],
  ['RF_FFT1', 'R4', 4096, 4096],
  ['CI_FFT1', 'R8', 4096, 1024],
  ['RI_FFT1', 'I2', 8192, 1024],
])('%s_%s on %i points in a batch of %i', (family, precision, N, batch) => {
  expect(sampledError(family, precision, N, batch)).toBeLessThanOrEqual(promiseOf(precision));
});
