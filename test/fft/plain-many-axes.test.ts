import * as transforms from '@dsplib/fft';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.ts';
import { errorInU, exactPlain, inputFor, KINDS, NORMS, partsOf, sizeOf, widenData } from '../support/plain.ts';

const { rfftn, irfftn, dctn } = transforms;

const CASES = [
  [[7], undefined],
  [[6, 10], undefined],
  [[4, 11], undefined],
  [[3, 4, 5], undefined],
  [
    [5, 2, 6],
    [-1, 0],
  ],
  [[3, 8, 2], [1]],
];

const listOf = (shape, axes) => (axes ?? [...shape.keys()]).map((axis) => (axis + shape.length) % shape.length);

function expectExact(name, size, options, exactOf) {
  const exact = exactOf(widenData(inputFor(name.slice(0, -1), Float64Array, size)));
  for (const Kind of KINDS) {
    const x = inputFor(name.slice(0, -1), Kind, size);
    const result = Reflect.get(transforms, name)(x, options);
    expect(partsOf(result)[0]).toBeInstanceOf(Kind);
    expect(errorInU(result, exact), `${name} ${JSON.stringify(options)}`).toBeLessThan(6);
    expect(x).toEqual(inputFor(name.slice(0, -1), Kind, size));
  }
}

describe.each(CASES)('shape %j, axes %j', (shape, axes) => {
  const others = listOf(shape, axes);
  const last = others.pop();
  const bins = shape.with(last, (shape[last] >> 1) + 1);
  const alongOthers = (name, x, norm) =>
    others.reduce((z, axis) => exactPlain(name, z, { shape: bins, axis, norm }), x);

  test.each(NORMS)('rfftn and irfftn halve the last axis listed, with norm %s', (norm) => {
    const options = { shape, axes, norm };
    expectExact('rfftn', sizeOf(shape), options, (x) =>
      alongOthers('fft', exactPlain('rfft', x, { shape, axis: last, norm }), norm),
    );
    expectExact('irfftn', sizeOf(bins), options, (z) =>
      exactPlain('irfft', alongOthers('ifft', z, norm), { shape: bins, axis: last, norm, n: shape[last] }),
    );
  });

  test.each(['dct', 'idct', 'dst', 'idst'])('%sn is the transform along each axis', (name) => {
    for (const [type, norm] of [
      [undefined, undefined],
      [1, 'ortho'],
      [3, 'forward'],
      [4, 'backward'],
    ]) {
      expectExact(`${name}n`, sizeOf(shape), { shape, axes, type, norm }, (x) =>
        listOf(shape, axes).reduce((y, axis) => exactPlain(name, y, { shape, axis, type, norm }), x),
      );
    }
  });
});

test.each([[[300, 200]], [[40_000]]])('out may share the memory of an input of shape %j', (shape) => {
  const x = inputFor('rfft', Float64Array, sizeOf(shape));
  const expected = rfftn(x, { shape });
  const { length } = expected.re;
  const room = new Float64Array(2 * length);
  const [signal, out] = [room.subarray(0, x.length), { re: room.subarray(0, length), im: room.subarray(length) }];
  signal.set(x);
  expect(rfftn(signal, { shape, out })).toBe(out);
  expect(errorInU(out, widenData(expected))).toBe(0);
  expect(irfftn(out, { shape, out: signal })).toBe(signal);
  expect(errorInU(signal, widenData(x))).toBeLessThan(8);
});

test('irfftn takes real bins, and without a shape is irfft', () => {
  expect(irfftn([4, 0, 0, 0], { shape: [2, 2] })).toEqual(Float64Array.of(1, 1, 1, 1));
  expect(irfftn([1, 2, 3])).toEqual(transforms.irfft([1, 2, 3]));
});

test.each([
  [() => rfftn({ re: [1], im: [1] }), /^rfftn: x is complex.*use fftn/],
  [() => rfftn([1, 2, 3], { shape: [2, 2] }), /holds 4 values/],
  [
    () => irfftn(new Float64Array(12), { shape: [4, 3] }),
    /comes from 4 × 2 bins, but x has 12; give the shape of the real result/,
  ],
  [() => irfftn([1, 2], { shape: [2, 0] }), /shape\[1\] is 0/],
  [() => irfftn([1]), /pass { shape: \[1\] }/],
  [() => dctn([1, 2], { shape: [1, 2], type: 1 }), /^dctn: type 1 is not defined for one point/],
  [() => dctn([1, 2], { axes: [0, 0] }), /twice/],
])('refusal %# names its cause', (action, message) => {
  expectRefusal(action, message);
});
