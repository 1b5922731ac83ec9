import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { erfcProblem, exponentialKernel, largestError, linear, linearKernel, solveProblem } from './problems.ts';

const errorOf = (problem, order, steps, scale = undefined) =>
  largestError(problem, solveProblem(problem, { order, steps }).y, scale);
const stepsOf = (order, m) => 2 ** m + 2 * order - 2;

test.each([
  [4, 64, 1.5e-6],
  [4, 256, 1.5e-8],
  [5, 64, 8.5e-8],
  [5, 256, 7.5e-10],
  [6, 64, 7.5e-8],
  [6, 256, 3.5e-11],
])('a kernel that varies has the error in the manual, at order %d with %d steps', (order, steps, bound) => {
  expect(errorOf(linearKernel, order, steps)).toBeLessThan(bound);
});

describe('the erfc problem', () => {
  test.each([
    [4, [7.2e-7, 1.0e-7, 1.2e-8, 1.1e-9]],
    [5, [4.0e-8, 4.0e-9, 2.7e-10, 1.5e-11]],
    [6, [2.3e-9, 1.6e-10]],
  ])('has at order %d the errors of exact weights', (order, errors) => {
    for (const [i, error] of errors.entries()) {
      const ratio = errorOf(erfcProblem, order, stepsOf(order, 5 + i)) / error;
      expect(ratio).toBeGreaterThan(0.8);
      expect(ratio).toBeLessThan(1.05);
    }
  });

  // The order is approached from below, and rounding takes over before orders 5 and 6 get there.
  test.each([
    [4, 2048, 3.7],
    [5, 256, 4.3],
    [6, 50, 4.5],
  ])('converges at order %d', (order, steps, observed) => {
    expect(Math.log2(errorOf(erfcProblem, order, steps) / errorOf(erfcProblem, order, 2 * steps))).toBeGreaterThan(
      observed,
    );
  });

  test.each([
    [4, 1e-14],
    [5, 1e-14],
    [6, 1e-12],
  ])('never gets worse on a finer mesh at order %d, until rounding at %d', (order, floor) => {
    const errors = [3, 6, 8, 10, 12, 14, 16].map((m) => errorOf(erfcProblem, order, stepsOf(order, m)));
    for (let i = 1; i < errors.length; i++) expect(errors[i]).toBeLessThan(Math.max(errors[i - 1], floor));
    expect(errors.at(-1)).toBeLessThan(5e-14);
  });

  test('is solved to rounding with 65536 steps', () => {
    expect(errorOf(erfcProblem, 4, 65536)).toBeLessThan(1e-14);
  });
});

describe.each([4, 5, 6])('order %d', (order) => {
  test('solves a nonlinear equation whose kernel is not constant', () => {
    expect(errorOf(linearKernel, order, 1000)).toBeLessThan(order === 4 ? 1e-10 : 5e-12);
  });

  test('keeps its relative accuracy under a kernel that grows by 26 decades', () => {
    const problem = exponentialKernel(3, 20);
    expect(errorOf(problem, order, 5000, problem.exact)).toBeLessThan(2e-11);
  });

  test('follows a solution that grows by 43 decades', () => {
    const problem = linear(5, 4);
    expect(errorOf(problem, order, 4000, problem.exact)).toBeLessThan(1e-5);
  });

  test('is exact for each power of √t in its basis, on any mesh', () => {
    const property = fc.property(
      fc.integer({ min: 0, max: 2 * order - 2 }),
      fc.integer({ min: 2 * order - 2, max: 1500 }),
      (q, steps) => {
        let factor = q % 2 ? Math.sqrt(Math.PI) / 2 : 2 / Math.sqrt(Math.PI);
        for (let i = q; i >= 2; i -= 2) factor *= i / (i + 1);
        const exact = (t) => factor * t ** ((q + 1) / 2);
        const problem = { kernel: () => 1, forcing: () => 0, g: (s) => s ** (q / 2), end: 1, exact };
        expect(errorOf(problem, order, steps)).toBeLessThan([2e-14, 5e-13, 2e-11][order - 4]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('refuses a mesh too coarse for a growing solution, or is within a fifth of it', () => {
    for (const problem of [linear(2, 4), linear(5, 4)]) {
      for (const steps of [10, 14, 20, 40, 70, 140, 270, 400]) {
        let outcome: string;
        try {
          outcome = errorOf(problem, order, steps, problem.exact) < 0.2 ? 'close' : 'wrong';
        } catch (error) {
          outcome = error.message;
        }
        expect(outcome).toMatch(/close|more steps/);
      }
    }
  });
});
