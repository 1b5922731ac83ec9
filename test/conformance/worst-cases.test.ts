// The worst inputs that `npm run accuracy` has found, and some that broke earlier promises.
import { Dap } from '@dsplib/core';
import { CSINE_R4 } from '@dsplib/generate';
import { expect, test } from 'vitest';
import { transformError } from '../support/fft-error.js';
import { errorInU, exactPlain, KINDS } from '../support/plain.js';
import { library } from '../support/routines.js';
import { widen } from '../support/wide.js';
import { replay, search } from './search/search.js';
import { loadTargets, readWorstCases } from './search/targets.js';

const targets = await loadTargets();
const cases = readWorstCases();
const spaceOf = (target) => targets.find(({ name }) => name === target).space;

/** A change that takes more of a promise than this has left it no margin. */
const MOST_OF_PROMISE = 0.9;

test.each([...new Set(cases.map(({ target }) => target))])('%s keeps a margin on its worst inputs', (name) => {
  for (const { settings } of cases.filter(({ target }) => target === name)) {
    for (const { quantity, error, promise } of replay(spaceOf(name), settings))
      expect(error, `${quantity} with ${JSON.stringify(settings)}`).toBeLessThanOrEqual(MOST_OF_PROMISE * promise);
  }
});

test('every family that is searched has its worst inputs', () => {
  const familiesOf = (some) => new Set(some.map(({ family }) => family));
  const found = targets.filter(({ name }) => cases.some(({ target }) => target === name));
  expect(familiesOf(found)).toEqual(familiesOf(targets.filter(({ space }) => space)));
});

test('a short search finds errors well above those of noise', () => {
  const [worst] = search(spaceOf('RF_FFT1_R4'), [], 0.05, 1);
  const [ofNoise] = replay(spaceOf('RF_FFT1_R4'), { ...worst.settings, shape: 'noise' });
  expect(worst.error).toBeGreaterThan(1.2 * ofNoise.error);
  expect(worst.error).toBeLessThanOrEqual(worst.promise);
});

test("RF_FFT1_R4 of CSINE's tone of 39 cycles in 256 points is within 5u", () => {
  const X = new Dap({ batch: 1 }).array('R4', 256);
  CSINE_R4(X, 39, 1.145, 256);
  const trial = { family: 'RF_FFT1', precision: 'R4', N: 256, batch: 1, valueAt: (_, k) => X.get(0, k) } as const;
  expect(transformError(library.RF_FFT1_R4, trial)).toBeLessThanOrEqual(5);
});

// Summed one after another, a large radix's equal terms would all round the same way.
test.each([61, 59 * 61, 61 * 61])('constants of %i points are within 5u', (n) => {
  for (const Floats of KINDS) {
    for (let level = 1; level < 2; level += 0.0917) {
      const x = new Floats(n).fill(level);
      for (const name of ['fft', 'rfft'])
        expect(errorInU(library[name](x), exactPlain(name, widen(x)))).toBeLessThan(5);
    }
  }
});
