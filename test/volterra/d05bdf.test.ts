import { D05BDF } from '@dsplib/volterra';
import { describe, expect, test, vi } from 'vitest';
import { expectRefusal } from '../support/errors.ts';
import { cubicExample, erfcProblem, exponentialExample, largestError, linear } from './problems.ts';

const workSize = (order, points) => (2 * order + 6) * points + 8 * order ** 2 - 16 * order + 1;

function call({ kernel, forcing, g, end }, changes = {}) {
  const { INITWT = 'Initial', IORDER = 4, TLIM = end, TOLNL = 2 ** -26.5, WORK = null, IFAIL = 1 } = changes;
  const { NMESH = 63 + 2 * IORDER, LWK = WORK?.length ?? 0, size = NMESH } = changes;
  const YN = new Float64Array(size).fill(7);
  return { ifail: D05BDF(kernel, forcing, g, INITWT, IORDER, TLIM, TOLNL, NMESH, YN, WORK, LWK, null, IFAIL), YN };
}

describe('the documented examples', () => {
  test.each([4, 5, 6])('are within their published errors at order %d, the second with kept weights', (IORDER) => {
    const WORK = new Float64Array(workSize(IORDER, 63 + 2 * IORDER));
    const first = call(cubicExample, { IORDER, WORK });
    const second = call(exponentialExample, { IORDER, WORK, INITWT: 'subsequent' });
    expect([first.ifail, second.ifail]).toEqual([0, 0]);
    const bound = [1e-13, 5e-12, 2e-9][IORDER - 4];
    expect(largestError(cubicExample, first.YN)).toBeLessThan(Math.min(bound, 0.93e-8));
    expect(largestError(exponentialExample, second.YN)).toBeLessThan(Math.min(bound, 0.46e-7));
    expect(second.YN).toEqual(call(exponentialExample, { IORDER }).YN);
  });

  test.each([
    [
      cubicExample,
      5,
      [0, 7071, 10000, 12247, 14142, 15811, 17321, 18708, 20000, 21213, 22361, 23452, 24495, 25495, 26458],
    ],
    [exponentialExample, 7, [0, 3536, 0, -6124, -14142, -23717, -34641, -46771, -60000, -74246, -89443]],
  ])('give the published table %#, in units of 0.0001', (problem, stride, table) => {
    const printed = [...call(problem).YN].filter((_, n) => n % stride === 0).map((y) => Math.round(1e4 * y) + 0);
    expect(printed).toEqual(table);
  });

  test.each([4, 5, 6])('find the right starting values on every mesh at order %d', (IORDER) => {
    for (let m = 1; m <= 9; m++) {
      for (const problem of [cubicExample, exponentialExample]) {
        const { YN } = call(problem, { IORDER, NMESH: 2 ** m + 2 * IORDER - 1, IFAIL: 0 });
        expect(largestError(problem, YN)).toBeLessThan(1e-8);
      }
    }
  });
});

test('a stiff equation is solved, with a kernel that is undefined left of 0', () => {
  const problem = { ...linear(-1e4, 1), kernel: (t) => (t < 0 ? Number.NaN : -1e4) };
  const { ifail, YN } = call(problem);
  expect(ifail).toBe(0);
  expect(largestError(problem, YN, problem.exact)).toBeLessThan(2e-4);
});

describe('WORK', () => {
  const filled = () => {
    const WORK = new Float64Array(workSize(4, 135));
    call(erfcProblem, { WORK });
    return WORK;
  };

  test('holds the weights, which begin as published', () => {
    const omega = [0, 1, 2, 3, 4, 5].map((n) => filled()[8 * n].toFixed(4));
    expect(omega).toEqual(['0.6928', '0.6651', '0.4589', '0.3175', '0.2622', '0.2451']);
  });

  test('serves after a trip through JSON', () => {
    const WORK = JSON.parse(JSON.stringify([...filled()]));
    expect(call(erfcProblem, { INITWT: 'S', WORK })).toEqual(call(erfcProblem));
  });

  test.each([
    ['missing', () => ({ WORK: null })],
    ['never filled', () => ({ WORK: new Float64Array(2000) })],
    ['for another mesh', () => ({ WORK: filled(), NMESH: 39 })],
    ['for another order', () => ({ WORK: filled(), IORDER: 5 })],
    ['changed since', () => ({ WORK: filled().fill(0.5, 200, 201) })],
  ])("gives IFAIL 1 with 'S' when %s", (_name, changes) => {
    expect(call(erfcProblem, { INITWT: 'S', ...changes() }).ifail).toBe(1);
  });
});

describe('IFAIL', () => {
  test.each([
    { IORDER: 3 },
    { IORDER: 7 },
    { IORDER: 4.5, NMESH: 72 },
    { TLIM: 1e-15 },
    { TLIM: Number.POSITIVE_INFINITY },
    { TOLNL: 1e-15 },
    { TOLNL: Number.NaN },
    { INITWT: 'R' },
    { INITWT: '' },
    { NMESH: 70 },
    { NMESH: 8 },
    { NMESH: Number.NaN, size: 9 },
    { WORK: new Float64Array(2000), LWK: workSize(4, 71) - 1 },
  ])('is 1 for bad argument %#, with nothing written', (changes) => {
    const { ifail, YN } = call(erfcProblem, changes);
    expect([ifail, new Set(YN), changes.WORK?.some(Boolean) ?? false]).toEqual([1, new Set([7]), false]);
  });

  test.each([
    ['g is NaN', { g: () => Number.NaN }],
    ['the forcing is NaN', { forcing: () => Number.NaN }],
    ['the kernel is NaN', { kernel: () => Number.NaN }],
    ['the solution blows up in the first steps', { kernel: () => 1, g: (_s, y) => y * y }],
  ])('is 2 when %s', (_name, changes) => {
    const { ifail, YN } = call({ ...erfcProblem, ...changes });
    expect([ifail, YN.every(Number.isNaN)]).toEqual([2, true]);
  });

  test.each([
    ['g', { g: (s, y) => (s > 2.01 ? Number.NaN : y) }],
    ['the forcing', { forcing: (t) => (t > 2.01 ? Number.NaN : 1) }],
  ])('is 3 when %s turns NaN later, with the earlier values kept', (_name, changes) => {
    const { ifail, YN } = call({ ...erfcProblem, ...changes });
    expect([ifail, YN.slice(36).every(Number.isNaN)]).toEqual([3, true]);
    expect(YN.slice(0, 36)).toEqual(call(erfcProblem).YN.slice(0, 36));
  });

  test('is 3 at a blow-up, after few calls of g', () => {
    const g = vi.fn((_s, y) => y * y);
    const { ifail, YN } = call({ kernel: () => 1, forcing: () => 1, g, end: 0.25 }, { NMESH: 263 });
    expect(ifail).toBe(3);
    expect((0.25 * YN.findIndex(Number.isNaN)) / 262).toBeCloseTo(0.175, 2);
    expect(g.mock.calls.length).toBeLessThan(5000);
  });

  test('is 0 for a noisy g once TOLNL allows for the noise', () => {
    const noisy = { ...erfcProblem, g: (_s, y) => Math.fround(y) };
    expect(call(noisy, { TOLNL: 1e-13 }).ifail).toBe(2);
    const { ifail, YN } = call(noisy, { TOLNL: 1e-5 });
    expect(ifail).toBe(0);
    expect(largestError(erfcProblem, YN)).toBeLessThan(1e-6);
  });

  test('on entry defaults to throwing', () => {
    const run = () => D05BDF(Math.cos, Math.cos, Math.max, 'I', 4, 1, 1e-8, 10, new Float64Array(10), null, 0, null);
    expect(expectRefusal(run, /^D05BDF: NMESH is 10\. It must be 2\^m \+ 7/).ifail).toBe(1);
  });
});

test('a short array or a mesh past the limit throws, whatever IFAIL is', () => {
  expectRefusal(() => call(erfcProblem, { size: 70 }), /YN\(NMESH\) needs 71 elements/);
  expectRefusal(() => call(erfcProblem, { WORK: new Float64Array(100), LWK: 2000 }), /WORK\(LWK\) needs 2000/);
  expectRefusal(() => call(erfcProblem, { NMESH: 2 ** 23 + 7, size: 1 }), /limit is 2\^22 \+ 7/);
});
