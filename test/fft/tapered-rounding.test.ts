// How the S routines round: with no bias, and within a bound that no input can pass.
import { describe, expect, test } from 'vitest';
import { library } from '../support/routines.js';
import { ALL_TAPERED, exactTapered, nameOf, noiseSignals, PRINTED, promiseOf, runTapered } from '../support/tapered.js';
import { largestPossibleError } from '../support/tapered-bound.js';
import { widen, worstError } from '../support/wide.js';

const WIDEST = ALL_TAPERED.filter(({ n, len, m }) => len === 'S' && m === PRINTED[n].mMax);

const filled = (n, valueAt) => Array.from({ length: n }, (_, k) => valueAt(k));

/** Real ramps and impulses, whose sums tie often. */
function tyingSignals({ n }) {
  return filled(64, (i) => [
    [filled(n, (k) => Math.trunc((15 * i * k) / n)), filled(n, () => 0)],
    [filled(n, (k) => (k === i % Math.min(n, 5) ? i : 0)), filled(n, () => 0)],
  ]).flat();
}

describe.each(WIDEST.map((routine) => [nameOf(routine), routine]))('%s', (name, routine) => {
  const { n } = routine;
  const run = (signals) => runTapered(library[name], routine, signals);

  test('no output of noise has a bias', () => {
    const signals = noiseSignals(routine, 600);
    const means = new Float64Array(2 * n);
    run(signals).forEach((output, pe) => {
      const exact = exactTapered(routine, signals[pe]);
      for (let i = 0; i < 2 * n; i++) means[i] += (output[i % 2][i >> 1] - exact[2 * i]) / signals.length;
    });
    // One mean has a standard deviation of about 0.03. Taking every tie upwards would give 0.5 to 1.
    expect(Math.max(...means.map(Math.abs))).toBeLessThan(0.13);
  });

  test('the errors of a signal and of its negative cancel, and lie within the bound', () => {
    const signals = tyingSignals(routine);
    const negatives = run(signals.map((parts) => parts.map((part) => part.map((value) => 0 - value))));
    const bound = largestPossibleError(n);
    let uneven = 0;
    run(signals).forEach((output, pe) => {
      uneven += output.flatMap((part, i) => part.filter((value, k) => value !== -negatives[pe][i][k])).length;
      expect(worstError(widen(...output), exactTapered(routine, signals[pe]))).toBeLessThanOrEqual(bound);
    });
    // A product with a twiddle ties about once in 2^14.
    expect(uneven / (2 * n * signals.length)).toBeLessThan(1e-3);
    expect(bound).toBeLessThan(promiseOf(routine));
  });
});

test('the ramp trunc(438j/512) has Im Z(1) = 2230.69', () => {
  const routine = { direction: 'forward', n: 512, len: 'S', m: 11 } as const;
  const ramp = [filled(512, (j) => Math.trunc((438 * j) / 512)), filled(512, () => 0)];
  const [[, im]] = runTapered(library.CF_FFT_T_512_S_IN_11, routine, [ramp]);
  expect(Math.abs(im[1] - 2230.69)).toBeLessThan(2);
});
