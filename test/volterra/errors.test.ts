// solveAbel's estimates, against solutions in closed form.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cubicExample, erfcProblem, erfcx, exponentialKernel, linear, linearKernel, solveProblem } from './problems.ts';

/** Rounding at order 6 reaches this share of the solution's size, and the estimate does not always cover it. */
const ROUNDING = 2e-12;

function expectCovered(problem, order, steps) {
  const { t, y, errors } = solveProblem(problem, { order, steps });
  const actual = y.map((value, n) => Math.abs(value - problem.exact(t[n])));
  expect([errors.length, errors[0]]).toEqual([steps + 1, 0]);
  expect(actual.findIndex((error, n) => !(error <= errors[n] + ROUNDING * Math.max(1, y[n])))).toBe(-1);
  return { worst: Math.max(...actual), estimate: Math.max(...errors) };
}

const delayed = {
  ...linear(-1, 1),
  forcing: (t) => (t < 0.3137 ? 0 : 1),
  exact: (t) => (t < 0.3137 ? 0 : erfcx(Math.sqrt(t - 0.3137))),
};

describe.each([
  ['a decay', erfcProblem],
  ['a nonlinear equation', linearKernel],
  ['a solution for which the rule is exact', cubicExample],
  ['a shrinking kernel', exponentialKernel(-3, 4)],
  ['a growing solution', linear(2, 2)],
  ['a jump in the forcing', delayed],
])('the estimate for %s', (_name, problem) => {
  test.each([4, 5, 6])('covers the error at every point, and is near it, at order %d', (order) => {
    // The last two are compared with a coarser mesh, and one of them is odd.
    for (const [steps, slack] of [
      [70, 10],
      [501, 10],
      [2500, 3 * 2 ** order],
      [3003, 3 * 2 ** order],
    ]) {
      const { worst, estimate } = expectCovered(problem, order, steps);
      expect(estimate).toBeLessThan(slack * (worst + ROUNDING));
    }
  });
});

test('the estimate covers the error at any stiffness', () => {
  const cases = [fc.integer({ min: 0, max: 40 }), fc.integer({ min: 4, max: 6 }), fc.integer({ min: 10, max: 300 })];
  const property = fc.property(...cases, (decibels, order, steps) => {
    expectCovered(linear(-(10 ** (decibels / 10)), 1), order, steps);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('the estimate covers the first step of a long mesh that is all but stiff', () => {
  expectCovered(linear(-100, 1), 5, 3000);
});

test('the estimate shows an oscillation that the mesh cannot see', () => {
  // The forcing is 1 at every mesh point, but its mean from t = 1 on is 0. That raises y(4) by about 0.7.
  const forcing = (t) => (t < 1 ? 1 : Math.cos(50 * Math.PI * t));
  const { y, errors } = solveProblem(erfcProblem, { forcing, steps: 100 });
  expect(y[100]).toBeCloseTo(erfcx(2), 6);
  expect(errors[100]).toBeGreaterThan(0.7);
});

test('the estimate is near the error for a kernel that is not smooth at 0', () => {
  const problem = { ...linear(-1, 2), kernel: (t) => -Math.sqrt(Math.PI * t), exact: (t) => Math.exp(-t) };
  const { worst, estimate } = expectCovered(problem, 4, 200);
  expect(estimate).toBeLessThan(5 * worst);
});

test('the estimate is infinite from where a finer mesh fails', () => {
  const forcing = (t) => (t === 2.125 ? Number.NaN : 1);
  const { errors } = solveProblem(erfcProblem, { forcing, steps: 16 });
  expect([errors[1] < 1e-4, errors[16]]).toEqual([true, Number.POSITIVE_INFINITY]);
});
