import { Dap, DsplibError, defaultDap, describeIfail } from '@dsplib/core';
import * as exported from '@dsplib/window';
import { describe, expect, test } from 'vitest';
import { ALL_PRECISIONS, arrayOf, INTEGERS, largestOf, mostNegativeOf } from '../support/precisions.js';
import { BAD_LENGTHS, expectUntouched, expectWrongArraysRefused, marked } from '../support/untouched.js';

const routines = { ...exported };

const { IN_WIN1_I1, IN_WIN1_R4, IN_WIN1_R8, WIN1_I1, WIN1_R4, WIN1_R8 } = routines;
const { NaN: NOT_A_NUMBER, POSITIVE_INFINITY: INFINITE } = Number;

const HANN = [2, 2, 0];
const hundreds = (dap, precision, depth) => arrayOf(dap, precision, depth, () => 100);

const REFUSED_PARAMETERS = [
  ...[2, 3, 4, 7].flatMap((func) => [0, -1, NOT_A_NUMBER, INFINITE, '3'].map((alpha) => [2, func, alpha, 0])),
  ...[2, 3.5, 5].map((alpha) => [2, 6, alpha, 0]),
  ...[NOT_A_NUMBER, INFINITE, undefined].map((beta) => [3, 1, 0, beta]),
  ...[0, 8, -1, 1.5, NOT_A_NUMBER, '1'].map((func) => [4, func, -1, 0]),
  ...[228, 1e300].map((alpha) => [5, 7, alpha, 0]),
  ...[309, 1e300].map((alpha) => [5, 4, alpha, 0]),
  // Where several codes apply, the lowest.
  [2, 7, -1, NOT_A_NUMBER],
  [3, 9, 1, NOT_A_NUMBER],
  [3, 7, 1e300, NOT_A_NUMBER],
];

describe.each(ALL_PRECISIONS)('%s', (precision) => {
  const [initialise, apply] = [routines[`IN_WIN1_${precision}`], routines[`WIN1_${precision}`]];

  test('a refused IN_WIN1 gives its code, and the Dap keeps its window', () => {
    const dap = new Dap({ batch: 1 });
    initialise(...HANN, 4, dap);
    for (const N of BAD_LENGTHS.with(BAD_LENGTHS.indexOf(16), 2 ** 25)) expect(initialise(9, 0, 0, N, dap)).toBe(1);
    for (const [ifail, ...parameters] of REFUSED_PARAMETERS) {
      expect(initialise(...parameters, 8, dap), `${parameters}`).toBe(ifail);
    }
    expect(() => initialise(1, 0, 0, 8, {})).toThrow(`IN_WIN1_${precision}: dap is an object`);
    const X = hundreds(dap, precision, 6);
    expect(apply(X, 4)).toBe(0);
    expect(Array.from(X.toArray(), Number)).toEqual([0, 50, 100, 50, 100, 100]);
  });

  test('WIN1 gives 1 for a bad N, or one that is not the window’s', () => {
    const X = marked(new Dap({ batch: 3 }), precision);
    initialise(...HANN, 8, X.dap);
    expectUntouched([X], () => {
      for (const N of [...BAD_LENGTHS, 4]) expect(apply(X, N)).toBe(1);
      initialise(...HANN, 16, X.dap);
      expect(apply(X, 16)).toBe(1);
    });
  });

  test('WIN1 throws for a wrong array, and without a window of its own Dap and precision', () => {
    expectWrongArraysRefused(`WIN1_${precision}`, 1, ([X]) => apply(X, 8));
    const X = marked(new Dap({ batch: 3 }), precision);
    initialise(...HANN, 8, new Dap({ batch: 3 }));
    (precision === 'R8' ? IN_WIN1_R4 : IN_WIN1_R8)(...HANN, 8, X.dap);
    expectUntouched([X], () => {
      expect(() => apply(X, 8)).toThrow(DsplibError);
      expect(() => apply(X, 8)).toThrow(`Call IN_WIN1_${precision}(`);
    });
  });

  test('the entry point of the precision has the same two routines', async () => {
    const specifier = `@dsplib/window/${precision.toLowerCase()}`;
    expect(Object.values(await import(specifier))).toEqual([initialise, apply]);
  });
});

test.each(INTEGERS)('the peak of every %s window passes the extreme values exactly', (precision) => {
  const extremes = [largestOf(precision), mostNegativeOf(precision)];
  const dap = new Dap({ batch: 2 });
  for (let func = 1; func <= 7; func++) {
    const X = arrayOf(dap, precision, 16, (pe) => extremes[pe]);
    routines[`IN_WIN1_${precision}`](func, 3, 0, 16, dap);
    routines[`WIN1_${precision}`](X, 16);
    expect([X.get(0, 8), X.get(1, 8)]).toEqual(extremes);
  }
});

test('an integer result is x·round(w·P)/P, rounded', () => {
  const X = arrayOf(new Dap({ batch: 256 }), 'I1', 32, (pe) => pe - 128);
  IN_WIN1_I1(1, 0, 0, 32, X.dap);
  WIN1_I1(X, 32);
  const table = (k) => Math.round(127 * (0.54 - 0.46 * Math.cos((Math.PI * k) / 16)));
  expect(X.toArray()).toEqual(arrayOf(X.dap, 'I1', 32, (pe, k) => Math.round(((pe - 128) * table(k)) / 127)).toArray());
});

test('without a Dap, IN_WIN1 sets the default one', () => {
  const X = hundreds(defaultDap(), 'R4', 4);
  expect([IN_WIN1_R4(...HANN, 4), WIN1_R4(X, 4), X.get(X.batch - 1, 1)]).toEqual([0, 0, 50]);
});

test('a new ALPHA replaces the window, and an unused one may be anything', () => {
  const dap = new Dap({ batch: 1 });
  const secondPoint = (func, alpha) => {
    const X = hundreds(dap, 'R8', 4);
    expect([IN_WIN1_R8(func, alpha, 0, 4, dap), WIN1_R8(X, 4)]).toEqual([0, 0]);
    return X.get(0, 1);
  };
  expect([secondPoint(2, 2), secondPoint(2, 4), secondPoint(1, NOT_A_NUMBER)]).toEqual(
    [50, 25, 54].map((value) => expect.closeTo(value, 12)),
  );
});

test('a window outlives the tables of many later ones', () => {
  const [X, other] = [hundreds(new Dap({ batch: 1 }), 'R4', 4), new Dap({ batch: 1 })];
  IN_WIN1_R4(...HANN, 4, X.dap);
  for (let i = 1; i < 1200; i++) IN_WIN1_R4(3, i, 0, 4, other);
  WIN1_R4(X, 4);
  expect([...X.toArray()]).toEqual([0, 50, 100, 50]);
});

test('memoryMB bounds N, and a window that no memory could hold is refused at once', () => {
  expect([256, 512].map((N) => IN_WIN1_R4(...HANN, N, new Dap({ memoryMB: 4 })))).toEqual([0, 1]);
  expect(IN_WIN1_R4(...HANN, 2 ** 32, new Dap({ memoryMB: 1e9 }))).toBe(
    IN_WIN1_R4(...HANN, 512, new Dap({ memoryMB: 1 })),
  );
});

test('a NaN stays in its own point', () => {
  const X = hundreds(new Dap({ batch: 2 }), 'R4', 4);
  X.set(0, 1, NOT_A_NUMBER);
  IN_WIN1_R4(...HANN, 4, X.dap);
  WIN1_R4(X, 4);
  expect([...X.toArray()]).toEqual([0, NOT_A_NUMBER, 100, 50, 0, 50, 100, 50]);
});

test('describeIfail knows the codes', () => {
  expect(describeIfail('IN_WIN1_I3', 4)).toMatch(/^FUNC/);
  expect(describeIfail('WIN1_R5', 1)).toMatch(/initialised/);
});
