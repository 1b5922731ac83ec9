// Equations whose solution falls within the first step.
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.ts';
import { decayedValue, largestError, linear, solveProblem } from './problems.ts';

test('kernel -1e4 gives erfcx(1e4) = 5.64e-5 at the end, and is positive throughout', () => {
  const { y, errors } = solveProblem(linear(-1e4, 1), { steps: 100 });
  expect(y[100]).toBeCloseTo(5.6418958e-5, 11);
  expect(Math.abs(y[100] - 5.6418958e-5)).toBeLessThan(errors[100]);
  expect(Math.min(...y)).toBe(y[100]);
});

test('kernel -100 with g = y² decays to 0.0734', () => {
  const { y } = solveProblem(linear(-100, 1), { g: (_s, value) => value * value, steps: 100 });
  expect(y[100].toFixed(4)).toBe('0.0734');
});

test.each([-300, -1e4, -1e8])('kernel %d keeps its relative accuracy at every point, order and mesh', (rate) => {
  const problem = linear(rate, 1);
  for (const [order, steps] of [
    [4, 6],
    [5, 100],
    [6, 333],
  ]) {
    expect(largestError(problem, solveProblem(problem, { order, steps }).y, problem.exact)).toBeLessThan(2e-4);
  }
});

test('a long mesh is as accurate in its first steps as a short one', () => {
  const problem = linear(-1e4, 1);
  expect(largestError(problem, solveProblem(problem, { steps: 70_000 }).y, problem.exact)).toBeLessThan(2e-4);
});

describe.each([
  ['y², which turns back at 0', (_s, y) => y * y],
  ['y⁴', (_s, y) => y ** 4],
  ['y^1.5, which is NaN below 0', (_s, y) => y ** 1.5],
  ['y/(0.1 + y), which has a pole below 0', (_s, y) => y / (0.1 + y)],
  ['exp(y) − 1', (_s, y) => Math.expm1(y)],
])('g = %s', (_name, g) => {
  test.each([-100, -3000])('agrees with another method at kernel %d', (rate) => {
    const expected = decayedValue(rate, g);
    for (const order of [4, 6]) {
      const { y } = solveProblem(linear(rate, 1), { g, order, steps: 100 });
      expect(Math.abs(y[100] / expected - 1)).toBeLessThan(1e-5);
    }
  });
});

test.each([
  [/forcing\(0\.50\d*\) returned NaN/, (t) => (t > 0.5 ? Number.NaN : 1)],
  // Once the forcing drives y below 0, −y² drives it on to −∞.
  [/no solution at t = 0\.[345].*blow up/, (t) => 1 - 2 * t],
])('a failure after a stiff start has its own cause and time: %s', (message, forcing) => {
  expectRefusal(() => solveProblem(linear(-100, 1), { g: (_s, y) => y * y, forcing, steps: 100 }), message);
});
