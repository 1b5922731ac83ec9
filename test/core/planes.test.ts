import { Dap } from '@dsplib/core';
import { expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.js';
import { ALL_PRECISIONS } from '../support/precisions.js';

test.each(ALL_PRECISIONS)('a plane of %s is one point of every data set', (precision) => {
  const X = new Dap({ batch: 37 }).array(precision, 3);
  const values = Array.from({ length: 37 }, (_, pe) => pe - 9);
  expect(X.setPlane(1, values)).toBe(X);
  expect(Array.from(X.toArray('by-set'), Number)).toEqual(values.flatMap((value) => [0, value, 0]));
  X.set(36, 2, 5);
  expect(Array.from(X.getPlane(1), Number)).toEqual(values);
  const out = X.getPlane(0);
  expect(X.getPlane(2, out)).toBe(out);
  expect(Array.from(out, Number)).toEqual([...Array(36).fill(0), 5]);
});

test('a bad plane is refused, and nothing is stored', () => {
  const X = new Dap({ batch: 2 }).array('I1', 2);
  for (const k of [-1, 2, 0.5]) expectRefusal(() => X.getPlane(k), /MatrixArray\.getPlane: k is/);
  expectRefusal(() => X.setPlane(0, [1, 2, 3]), /MatrixArray\.setPlane: .*3/);
  expectRefusal(() => X.setPlane(0, [1, 200]), /MatrixArray\.setPlane: .*200/);
  expect([...X.toArray()]).toEqual([0, 0, 0, 0]);
});
