import { describe, expect, test, vi } from 'vitest';
import { expectRefusal } from '../support/errors.ts';
import { erfcProblem, largestError, linearKernel, solveProblem } from './problems.ts';

const solve = (changes) => solveProblem(erfcProblem, { steps: 100, ...changes });

test('takes any number of steps, and ends exactly at the end', () => {
  for (let steps = 6; steps <= 280; steps++) {
    const within = (t) => (t < 0 || t > 0.7 ? Number.NaN : 1);
    const { t, y } = solve({ end: 0.7, steps, forcing: within, kernel: (x) => -within(x) });
    expect([t.length, y.length, t[0], t[steps], y[0]]).toEqual([steps + 1, steps + 1, 0, 0.7, 1]);
    expect(t[1] * steps).toBeCloseTo(0.7, 14);
    expect(largestError({ ...erfcProblem, end: 0.7 }, y)).toBeLessThan(3e-4 / steps ** 3);
  }
});

describe.each([4, 5, 6])('at order %d', (order) => {
  test.each([
    ['NaN', () => Number.NaN],
    ['zero', () => 0],
    ['mirrored', (t) => linearKernel.kernel(-t)],
  ])('a kernel that is %s left of 0 gives the same solution', (_name, left) => {
    const kernel = vi.fn((t) => (t < 0 ? left(t) : linearKernel.kernel(t)));
    for (const steps of [2 * order - 2, 64]) {
      expect(solveProblem(linearKernel, { kernel, order, steps })).toEqual(
        solveProblem(linearKernel, { order, steps }),
      );
    }
    expect(Math.min(...kernel.mock.calls.flat())).toBe(0);
  });

  test('a polynomial kernel is integrated exactly', () => {
    const forcing = (t) => 1 + (2 * Math.sqrt(t) + (2 / 3) * t ** 1.5 + 0.4 * t ** 2.5) / Math.sqrt(Math.PI);
    const problem = { kernel: (t) => -1 - t - t * t, forcing, g: (_s, y) => y ** 3, end: 1, exact: () => 1 };
    expect(largestError(problem, solveProblem(problem, { order, steps: 10 }).y)).toBeLessThan(10 ** (2 * order - 21));
  });

  test('a kernel that is 0 at 0 and changes sign is integrated exactly', () => {
    // With g = 1, the integral of t − t² is (2/3·t^1.5 − 2/5·t^2.5)/√π.
    const forcing = (t) => Math.exp(t) - ((2 / 3) * t ** 1.5 - 0.4 * t ** 2.5) / Math.sqrt(Math.PI);
    const problem = { kernel: (t) => t - t * t, forcing, g: (s, y) => y * Math.exp(-s), end: 2, exact: Math.exp };
    expect(largestError(problem, solveProblem(problem, { order, steps: 40 }).y)).toBeLessThan(1e-11);
  });
});

test.each([1e-200, 1e200])('solves an equation scaled by %d', (size) => {
  const { y } = solve({ forcing: () => size });
  expect(
    largestError(
      erfcProblem,
      y.map((value) => value / size),
    ),
  ).toBeLessThan(1e-7);
});

test.each([
  ['is zero by cancellation', { forcing: (t) => 2 * Math.sqrt(t / Math.PI), g: (_s, y) => Math.cos(y) }, 0],
  ['is zero throughout', { forcing: () => 0 }, 0],
  ['underflows', { kernel: (t) => -Math.exp(-t), forcing: (t) => Math.exp(-t), end: 900, steps: 2000 }, 0],
  [
    'starts at the edge of the domain of g',
    { forcing: (t) => t * (1 + Math.sqrt(Math.PI) / 2), g: (_s, y) => Math.sqrt(y) },
    4,
  ],
])('finds a solution that %s', (_name, changes, last) => {
  expect(solve(changes).y.at(-1)).toBeCloseTo(last, 13);
});

test('converges for a forcing that is flat at 0', () => {
  const last = (steps) => solve({ forcing: (t) => Math.exp(-1 / t), steps, order: 5 }).y[steps];
  expect(last(640)).toBeCloseTo(last(2560), 9);
});

test('a callback may solve another equation', () => {
  const { y } = solve({ steps: 300, forcing: () => solve({ steps: 6 }).y[0] });
  expect(y).toEqual(solve({ steps: 300 }).y);
});

// Each time is where meshes of thousands of steps agree that the solution ends.
describe.each([
  ['y²', (_s, y) => y * y, 1, 0.1762],
  ['y³, which has another root past the blow-up', (_s, y) => y ** 3, 1, 0.05377],
  ['exp y', (_s, y) => Math.exp(y), 0, 0.277],
  ['1/(1 − y), which changes sign at its pole', (_s, y) => 1 / (1 - y), 0, 0.09863],
])('g = %s', (_name, g, start, time) => {
  test.each([4, 5, 6])('is solved before its blow-up, and refused after it on any mesh, at order %d', (order) => {
    const problem = { kernel: () => 1, forcing: () => start, g, order };
    expect(solve({ ...problem, end: 0.8 * time }).y.every(Number.isFinite)).toBe(true);
    for (const factor of [1.01, 1.2, 2, 10, 1e4]) {
      for (const steps of [10, 13, 32, 300])
        expectRefusal(() => solve({ ...problem, end: factor * time, steps }), /more steps/);
    }
  });
});

test.each([
  [/order is 3/, { order: 3 }],
  [/end is 0/, { end: 0 }],
  [/end is undefined/, { end: undefined }],
  [/steps is 9\. It must be a whole number from 10/, { steps: 9, order: 6 }],
  [/steps is 10\.5/, { steps: 10.5 }],
  [/steps is 1000000000/, { steps: 1e9 }],
  [/kernel is -1\. Pass a function/, { kernel: -1 }],
  [/g\(0, 1\) returned undefined/, { g: () => {} }],
  [/forcing\(0\) returned the string/, { forcing: () => '1' }],
  [/g\(0, 1\) is NaN/, { g: () => Number.NaN }],
  [/kernel\(0\) returned Infinity/, { kernel: (t) => 1 / t }],
  [/blow up/, { kernel: () => 20, steps: 20_000 }],
])('refuses with %s', (message, changes) => {
  expectRefusal(() => solve(changes), message);
});

test.each(['kernel', 'forcing', 'g'])("the %s's own exception passes through", (name) => {
  const own = new RangeError('mine');
  const failing = (t, y) => {
    if (t > 1) throw own;
    return erfcProblem[name](t, y);
  };
  expect(() => solve({ [name]: failing })).toThrow(own);
});
