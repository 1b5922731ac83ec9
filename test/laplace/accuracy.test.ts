import { C06LAF, invertLaplace } from '@dsplib/laplace';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { measureC06LAF, measureInvertLaplace } from './accuracy.ts';
import {
  add,
  delayed,
  inv,
  mul,
  pairs,
  plus,
  sine,
  sqrt,
  times,
  transform,
  treacherousPairs,
  trueError,
} from './pairs.ts';

describe.each(pairs)('$name', (pair) => {
  test('invertLaplace converges, and its estimates cover its errors', () => {
    const { converged, estimate, actual, errors } = measureInvertLaplace(pair);
    expect(converged).toBe(true);
    expect(estimate).toBeLessThanOrEqual(1e-8);
    for (const [j, error] of actual.entries()) expect(error).toBeLessThanOrEqual(errors[j]);
  });

  test('C06LAF converges, and its estimates cover its errors', () => {
    const { ifail, estimate, actual, errors } = measureC06LAF(pair);
    expect(ifail).toBe(0);
    expect(estimate).toBeLessThanOrEqual(1e-6);
    for (const [j, error] of actual.entries()) expect(error).toBeLessThanOrEqual(errors[j]);
  });
});

describe.each([...pairs, ...treacherousPairs])('no value of $name is both wrong and reported as good', (pair) => {
  const someTimes = fc
    .tuple(
      fc.integer({ min: -15, max: 17 }),
      fc.uniqueArray(fc.integer({ min: 50, max: 1000 }), { minLength: 1, maxLength: 4 }),
    )
    .map(([decibels, parts]) => parts.sort((a, b) => a - b).map((part) => (part / 997) * 10 ** (decibels / 10)));
  const someTolerance = fc.integer({ min: 2, max: 11 }).map((digits) => 10 ** -digits);
  const expectHonest = (at, values, errors, tolerance) => {
    for (const [j, t] of at.entries()) {
      const error = trueError(values[j], pair.f(t), tolerance);
      expect(errors[j] > tolerance || error <= tolerance, `t = ${t}: ${error}, estimated at ${errors[j]}`).toBe(true);
    }
  };

  test('by invertLaplace', () => {
    const property = fc.property(someTimes, someTolerance, (at, tolerance) => {
      const { values, errors, converged } = invertLaplace(pair.F, at, { alpha: pair.alpha, tolerance });
      const allowed = tolerance * Math.max(...at.map((t, j) => Math.max(Math.abs(pair.f(t)), Math.abs(values[j]))));
      const isClose = (t, j) => errors[j] <= tolerance || Math.abs(values[j] - pair.f(t)) <= allowed;
      if (converged) expect(at.every(isClose)).toBe(true);
      else expect(Math.max(...errors)).toBeGreaterThan(tolerance);
      expectHonest(at, values, errors, tolerance);
    });
    fc.assert(property, { seed: 1, numRuns: 6 });
  });

  test('by C06LAF', () => {
    const settings = [fc.constantFrom(0.55, 0.8, 2, 5), fc.constantFrom(5, 30, 200, 1000)];
    const property = fc.property(someTimes, someTolerance, ...settings, (at, tolerance, TFAC, MXTERM) => {
      const [values, errors] = [[...at], [...at]];
      const { ifail } = C06LAF(pair.F, at.length, at, values, errors, tolerance, pair.alpha, TFAC, MXTERM, null, 1);
      expect(ifail === 0).toBe(errors.every((error) => error <= tolerance));
      expectHonest(at, values, errors, tolerance);
    });
    fc.assert(property, { seed: 2, numRuns: 25 });
  });
});

describe('an oscillation far up the line', () => {
  const F = transform((p) => sine(p, 1));

  test.each([100, 1000, 30_000])('is found at t = %d', (t) => {
    const { values, converged } = invertLaplace(F, [t]);
    expect(converged).toBe(true);
    expect(values[0]).toBeCloseTo(Math.sin(t), 8);
  });

  test.each([1e6, 1e9])('is reported when it is out of reach, at t = %d', (t) => {
    expect(invertLaplace(F, [t]).converged).toBe(false);
    expect(C06LAF(F, 1, [t], [0], [0], 1e-4, 0, 0.8, 200, null, 1).ifail).toBe(5);
  });

  test('is found behind a delay', () => {
    const { values } = invertLaplace(
      transform((p) => delayed(p, 1.1, sine(p, 60))),
      [588.16],
      { tolerance: 1e-4 },
    );
    expect(values[0]).toBeCloseTo(Math.sin(60 * (588.16 - 1.1)), 4);
  });
});

describe('a jump', () => {
  const step = transform((p) => delayed(p, 1, inv(p)));

  test('is resolved from a hundredth of its time away', () => {
    const { values, converged } = invertLaplace(step, [0.99, 1.01]);
    expect(converged).toBe(true);
    expect(values[0]).toBeCloseTo(0, 8);
    expect(values[1]).toBeCloseTo(1, 8);
  });

  test('is not mistaken for its midpoint from closer by', () => {
    const values = [0, 0];
    const errors = [0, 0];
    expect(C06LAF(step, 2, [1, 1.00001], values, errors, 1e-2, 0, 0.8, 200, null, 1).ifail).toBe(5);
    expect(values[0]).toBeCloseTo(0.5, 1);
    expect(errors[1]).toBeGreaterThan(0.5);
  });
});

describe('t = 0', () => {
  test.each([
    ...[...pairs, ...treacherousPairs].filter((pair) => Number.isFinite(pair.f(0))),
    {
      name: 'J₁(t)/t, whose formula cancels',
      F: transform((p) => add(sqrt(plus(mul(p, p), 1)), times(p, -1))),
      f: () => 0.5,
    },
    { name: '1 + 2√(t/π)', F: transform((p) => add(inv(p), inv(mul(p, sqrt(p))))), f: () => 1 },
  ])('gives the limit of $name', ({ F, f, alpha = 0 }) => {
    for (const last of [1, 200]) {
      const [values, errors] = [
        [0, 0],
        [0, 0],
      ];
      C06LAF(F, 2, [0, last], values, errors, 1e-6, alpha, 5, 100, null, 1);
      expect(errors[0]).toBeLessThan(1e-6);
      expect(values[0]).toBeCloseTo(f(0), 6);
    }
  });

  test.each(pairs.filter((pair) => !Number.isFinite(pair.f(0))))('has no value for $name', ({ F }) => {
    const { errors, converged } = invertLaplace(F, [0, 1]);
    expect([converged, errors[0], errors[1] < 1e-8]).toEqual([false, Number.POSITIVE_INFINITY, true]);
  });
});
