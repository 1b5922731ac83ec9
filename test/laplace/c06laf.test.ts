import { DsplibError } from '@dsplib/core';
import { C06LAF } from '@dsplib/laplace';
import { describe, expect, test, vi } from 'vitest';
import { inv, mul, pairs, plus, sine, transform, trueError } from './pairs.ts';

const decay = transform((p) => inv(plus(p, 0.5)));

/** The documented example's last call, with some arguments changed. */
function call(changes = {}) {
  const example = { FUN: decay, T: [1, 2, 3, 4, 5], RELERR: 1e-3, ALPHAB: -0.5, TFAC: 0.8, MXTERM: 200, IFAIL: 1 };
  const { FUN, T, N = T.length, RELERR, ALPHAB, TFAC, MXTERM, IFAIL } = { ...example, ...changes };
  const [values, errors] = [0, 1].map(() => new Float64Array(T.length + 1).fill(7));
  const result = C06LAF(FUN, N, Float64Array.from(T), values, errors, RELERR, ALPHAB, TFAC, MXTERM, null, IFAIL);
  expect([values.at(-1), errors.at(-1)]).toEqual([7, 7]);
  return { ...result, values: [...values.slice(0, -1)], errors: [...errors.slice(0, -1)] };
}

describe('the documented example', () => {
  test('gives its five values, its range of a, and at most twice its 43 evaluations', () => {
    const FUN = vi.fn(decay);
    const { values, errors, ...result } = call({ FUN });
    expect(values.map((value) => value.toFixed(3))).toEqual(['0.607', '0.368', '0.223', '0.135', '0.082']);
    for (const [j, value] of values.entries()) {
      expect(Math.abs(value * Math.exp((j + 1) / 2) - 1)).toBeLessThan(errors[j]);
      expect(errors[j]).toBeLessThan(1e-3);
    }
    expect([result.alow.toFixed(2), result.ahigh.toFixed(2), result.na, result.ifail]).toEqual(['0.65', '0.90', 2, 0]);
    expect(result.nfeval).toBe(FUN.mock.calls.length);
    expect(result.nfeval).toBeLessThanOrEqual(86);
  });

  test('tests ALPHAB from -0.04 to 6.51', () => {
    const near = call({ T: [1], RELERR: 0.01, TFAC: 7.5 });
    const far = call({ T: [1] });
    expect([near.ifail, far.ifail, near.alow.toFixed(2), far.ahigh.toFixed(2)]).toEqual([0, 0, '-0.04', '6.51']);
    for (const { values } of [near, far]) expect(values[0].toFixed(3)).toBe('0.607');
  });
});

test('the times share their values of F', () => {
  const many = call({ T: Array.from({ length: 401 }, (_, j) => 1 + j / 100) });
  expect(many.ifail).toBe(0);
  expect(many.nfeval).toBeLessThan(1.5 * call().nfeval);
});

test('more values of a are used where the first two disagree', () => {
  const { na, alow, ahigh, values, ifail } = call({ FUN: transform((p) => inv(mul(mul(p, p), mul(p, p)))), ALPHAB: 0 });
  expect(ifail).toBe(0);
  expect(na).toBeGreaterThan(2);
  expect(ahigh).toBeCloseTo(alow + (na - 1) / 4, 12);
  expect(6 * values[0]).toBeCloseTo(1, 3);
});

describe('RELERR = 0', () => {
  const trueErrors = (T, values) => values.map((value, j) => Math.abs(value * Math.exp(T[j] / 2) - 1));

  test.each([
    [[1], 7.5, 1e-12, 1e-13],
    [[1], 0.8, 1e-7, 2e-9],
    [[1, 2, 3, 4, 5], 0.8, 1e-7, 2e-9],
    [[1, 2, 3, 4, 5], 0.55, 1e-5, 2e-7],
  ])('chooses a tolerance that is met at %j with TFAC = %d', (T, TFAC, loosest, largestError) => {
    const FUN = vi.fn(decay);
    const { values, errors, ifail, alow, nfeval } = call({ FUN, T, TFAC, RELERR: 0 });
    expect([ifail, nfeval]).toEqual([0, FUN.mock.calls.length]);
    const chosen = 10 * Math.exp(-2 * TFAC * T.at(-1) * (alow + 0.5));
    expect(chosen).toBeLessThan(1.01 * loosest);
    expect(Math.max(...errors)).toBeLessThan(1.01 * chosen);
    for (const [j, error] of trueErrors(T, values).entries()) {
      expect(error).toBeLessThan(Math.min(errors[j], largestError));
    }
  });

  test.each([1e-300, Number.EPSILON, 1e-13])('is what %d means too', (RELERR) => {
    expect(call({ RELERR })).toEqual(call({ RELERR: 0 }));
  });

  test('still fails where no tolerance can be met, and keeps each value from its best attempt', () => {
    const T = [0.001, 2, 5];
    const { values, errors, ifail } = call({ T, RELERR: 0, MXTERM: 100 });
    expect([ifail, errors[0] > 1e-4]).toEqual([5, true]);
    expect(trueErrors(T, values)[1]).toBeLessThan(1e-11);
  });

  test.each(pairs)('is met for $name, with estimates that cover the errors', ({ F, f, alpha }) => {
    const { values, errors, ifail } = call({ FUN: F, ALPHAB: alpha, RELERR: 0 });
    expect(ifail).toBe(0);
    for (const [j, value] of values.entries()) {
      expect(trueError(value, f(j + 1), 1e-9)).toBeLessThan(Math.min(errors[j], 1e-8));
    }
  });
});

test('t = 0 alone has τ = TFAC/100', () => {
  const origin = call({ T: [0] });
  expect(origin.values[0]).toBeCloseTo(1, 12);
  expect([origin.ifail, origin.na]).toEqual([0, 2]);
  expect(origin.alow).toBeCloseTo(-0.5 - Math.log(1e-4) / 0.016, 9);
});

test('the estimate is absolute where the value is below RELERR', () => {
  const { values, errors, ifail } = call({ FUN: transform((p) => sine(p, 1)), ALPHAB: 0, T: [Math.PI] });
  expect(ifail).toBe(0);
  expect(Math.abs(values[0])).toBeLessThan(errors[0]);
});

describe('IFAIL', () => {
  test.each([
    [1, { N: 0 }],
    [1, { N: 2.5 }],
    [1, { MXTERM: 0 }],
    [1, { RELERR: -1e-3 }],
    [1, { RELERR: 1 }],
    [1, { RELERR: Number.NaN }],
    [1, { TFAC: 0.5 }],
    [1, { ALPHAB: Number.NaN }],
    [2, { T: [-1, 1] }],
    [2, { T: [1, 1] }],
    [2, { T: [1, Number.NaN] }],
    [3, { T: [1, 1000], ALPHAB: 1 }],
    [3, { T: [1, Number.POSITIVE_INFINITY] }],
  ])('is %d for %o, with nothing written', (code, changes) => {
    const { ifail, nfeval, values, errors } = call(changes);
    expect([ifail, nfeval, new Set([...values, ...errors])]).toEqual([code, 0, new Set([7])]);
  });

  test.each([0.3, 0.8, 2, 5])('is 4 for a pole at %d, right of ALPHAB', (pole) => {
    const { ifail, errors } = call({ FUN: transform((p) => inv(plus(p, -pole))), ALPHAB: -1.5 });
    expect(ifail).toBe(4);
    expect(Math.min(...errors)).toBeGreaterThan(1e-3);
  });

  test('is 4 at once when FUN returns NaN', () => {
    const FUN = (pr, pi) => (pi > 3 ? [Number.NaN, 0] : decay(pr, pi));
    const { ifail, nfeval, errors } = call({ FUN });
    expect([ifail, errors[0]]).toEqual([4, Number.POSITIVE_INFINITY]);
    expect(nfeval).toBeLessThan(10);
    expect(() => call({ FUN, IFAIL: 0 })).toThrow(/C06LAF: FUN\(.*returned \[NaN, 0\]/);
  });

  test('is 5 when the terms run out, with the good values marked', () => {
    const { ifail, nterms, values, errors } = call({ T: [0.01, 5], MXTERM: 40 });
    expect([ifail, nterms, errors[0] > 1e-3, errors[1] < 1e-3]).toEqual([5, 40, true, true]);
    expect(values[1]).toBeCloseTo(Math.exp(-2.5), 4);
  });

  test.each([1, 2, 3, 7])('is 5 for MXTERM = %d', (MXTERM) => {
    expect(call({ MXTERM })).toMatchObject({ ifail: 5, nterms: MXTERM });
  });

  test('is 6 when rounding stands in the way, with every value computed', () => {
    const { ifail, values, errors } = call({ T: [2, 30], RELERR: 1e-8, ALPHAB: 0 });
    expect([ifail, errors[0] < 1e-8, errors[1] > 1e-8]).toEqual([6, true, true]);
    expect(Math.abs(values[1] * Math.exp(15) - 1)).toBeLessThan(Math.min(errors[1], 1e-3));
  });

  test('on entry chooses between throwing, warning and silence', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(() => C06LAF(decay, 1, [-1], [0], [0], 1e-3, 0, 0.8, 100)).toThrow(expect.objectContaining({ ifail: 2 }));
    expect(call({ TFAC: 0 }).ifail).toBe(1);
    expect(warn).not.toHaveBeenCalled();
    expect(call({ TFAC: 0, IFAIL: -1 }).ifail).toBe(1);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/^C06LAF: TFAC is 0\..*IFAIL = 1/));
    expect(() => call({ IFAIL: 2 })).toThrow(/IFAIL is 2/);
    warn.mockRestore();
  });
});

test('a wrong array or callback throws, whatever IFAIL is', () => {
  const shared = new Float64Array(3);
  expect(() => call({ N: 6 })).toThrow(/T\(N\) needs 6 elements, but the array has 5/);
  expect(() => C06LAF(decay, 2, [1, 2], shared, shared.subarray(1), 1e-3, 0, 0.8, 100, null, 1)).toThrow(
    /share memory/,
  );
  expect(() => call({ FUN: null })).toThrow(DsplibError);
  expect(() => call({ FUN: () => ({ re: 1, im: 0 }) })).toThrow(/must return two numbers/);
});

test("FUN's own exception passes through", () => {
  const own = new RangeError('mine');
  const FUN = () => {
    throw own;
  };
  expect(() => call({ FUN })).toThrow(own);
});
