import { invertLaplace } from '@dsplib/laplace';
import { describe, expect, test, vi } from 'vitest';
import { expectRefusal } from '../support/errors.ts';
import { add, inv, plus, sine, sqrt, times, transform } from './pairs.ts';

const inverseRoot = transform((p) => inv(sqrt(p)));

test('takes times in any order, repeated, and over many decades', () => {
  const at = Object.freeze([1e6, 1e-9, 3, 1e-40, 3, 1e12, 0.02, 1e40]);
  const { values, converged } = invertLaplace(inverseRoot, at);
  expect(converged).toBe(true);
  for (const [j, t] of at.entries()) expect(values[j] * Math.sqrt(Math.PI * t)).toBeCloseTo(1, 8);
});

test('gives empty results for no times', () => {
  const none = new Float64Array(0);
  expect(invertLaplace(inverseRoot, [])).toEqual({ values: none, errors: none, converged: true });
});

test('calls F only right of alpha, and little more for a thousand times than for two', () => {
  const calls = (at) => {
    const F = vi.fn(transform((p) => inv(plus(p, -1))));
    expect(invertLaplace(F, at, { alpha: 1 }).converged).toBe(true);
    expect(F.mock.calls.every(([pr]) => pr > 1)).toBe(true);
    return F.mock.calls.length;
  };
  expect(calls(Float32Array.from({ length: 1000 }, (_, j) => 1 + j / 500))).toBeLessThan(1.5 * calls([1, 3]));
});

test.each([1e-30, 1e200])('keeps the digits of a function of size %d', (size) => {
  const { values, converged } = invertLaplace(
    transform((p) => times(sine(p, 1), size)),
    [2, 50],
  );
  expect(converged).toBe(true);
  expect(values[0] / size).toBeCloseTo(Math.sin(2), 8);
  expect(values[1] / size).toBeCloseTo(Math.sin(50), 8);
});

test('inverts zero, and a decay that underflows', () => {
  expect(invertLaplace(() => [0, 0], [0, 1])).toMatchObject({ values: Float64Array.of(0, 0), converged: true });
  const { values, converged } = invertLaplace(
    transform((p) => inv(plus(p, 1))),
    [1e4, 1e20],
    { alpha: -1 },
  );
  expect(converged).toBe(true);
  expect(Math.max(...values.map(Math.abs))).toBeLessThan(1e-300);
});

test('meets a tolerance of 1e-12, and admits to missing 1e-17', () => {
  const { values, converged } = invertLaplace(inverseRoot, [1], { tolerance: 1e-12 });
  expect(converged).toBe(true);
  expect(Math.abs(values[0] * Math.sqrt(Math.PI) - 1)).toBeLessThan(1e-12);
  expect(invertLaplace(inverseRoot, [1], { tolerance: 1e-17 }).converged).toBe(false);
});

describe('absoluteTolerance', () => {
  const decay = transform((p) => inv(plus(p, 1)));
  const at = Array.from({ length: 101 }, (_, j) => j / 5);

  test.each([1, 1e12])('by default lets a decay from %d converge', (size) => {
    const { values, converged } = invertLaplace((pr, pi) => times(decay(pr, pi), size), at);
    expect(converged).toBe(true);
    for (const [j, t] of at.entries()) expect(Math.abs(values[j] / size - Math.exp(-t))).toBeLessThan(1e-10);
  });

  test('passes a value that meets either tolerance, and no other', () => {
    const passes = (t, absoluteTolerance) => invertLaplace(decay, [t], { absoluteTolerance }).converged;
    expect([passes(1, 0), passes(18, 1e-12)]).toEqual([true, true]);
    expect([passes(18, undefined), passes(18, 1e-20), passes(30, 0)]).toEqual([false, false, false]);
  });

  test('is aimed for where the value is smaller than the tolerance', () => {
    const { values, converged } = invertLaplace(decay, [30], { absoluteTolerance: 1e-13 });
    expect(converged).toBe(true);
    expect(Math.abs(values[0] - Math.exp(-30))).toBeLessThan(1e-14);
  });

  test('never passes a value whose error is unknown', () => {
    expect(invertLaplace(inverseRoot, [0, 1], { absoluteTolerance: 1e300 }).converged).toBe(false);
  });
});

test('allows for an F of single precision', () => {
  const F = transform((p) => inv(p).map(Math.fround));
  expect(invertLaplace(F, [1, 2, 3]).converged).toBe(false);
  const { values, converged } = invertLaplace(F, [1], { tolerance: 1e-4 });
  expect(converged).toBe(true);
  expect(values[0]).toBeCloseTo(1, 4);
});

test.each([
  ['exp(t)', (p) => inv(plus(p, -1)), Math.exp],
  ['a growing oscillation', (p) => add(inv(p), sine(p, 30, -1)), (t) => 1 + Math.exp(t) * Math.sin(30 * t)],
])('is right or says otherwise when alpha is left at 0 for %s', (_name, F, f) => {
  for (const t of [0.5, 2, 4, 6, 10, 20]) {
    const { values, converged } = invertLaplace(transform(F), [t]);
    expect(!converged || Math.abs(values[0] / f(t) - 1) < 1e-8, `t = ${t}`).toBe(true);
  }
});

test.each([
  [/FUN is undefined/, undefined, [1]],
  [/times is 1\./, inverseRoot, 1],
  [/times is the string/, inverseRoot, '12'],
  [/times\[1\] is -1/, inverseRoot, [1, -1]],
  [/times\[0\] is NaN/, inverseRoot, [Number.NaN]],
  [/times\[0\] is the string/, inverseRoot, ['1']],
  [/options is 0.5/, inverseRoot, [1], 0.5],
  [/alpha is NaN/, inverseRoot, [1], { alpha: Number.NaN }],
  [/tolerance is 0/, inverseRoot, [1], { tolerance: 0 }],
  [/absoluteTolerance is -1/, inverseRoot, [1], { absoluteTolerance: -1 }],
  [/absoluteTolerance is NaN/, inverseRoot, [1], { absoluteTolerance: Number.NaN }],
  [/overflows for alpha = 1 at t = 1000/, inverseRoot, [1000], { alpha: 1 }],
  [/returned \[NaN, NaN\]/, () => [Number.NaN, Number.NaN], [1]],
  [/returned \[NaN, NaN\]/, () => [Number.NaN, Number.NaN], [0]],
  [/returned 1\. It must return two numbers/, () => 1, [1]],
])('refuses with %s', (message, ...args) => {
  expectRefusal(() => invertLaplace(...args), message);
});

test("FUN's own exception passes through", () => {
  expect(() => invertLaplace(() => JSON.parse('{'), [1])).toThrow(SyntaxError);
});
