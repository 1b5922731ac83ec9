import { C06FRF, C06FXF, C06GCF, C06GQF, C06PPF } from '@dsplib/c06';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { noise } from '../support/random.ts';
import { routines, sequence } from './routines.ts';

const largestDifference = (a, b) => Math.max(...Array.from(a, (value, i) => Math.abs(value - b[i])));

/** The unitary transform, by its defining sum, of an array in Fortran's order along the dimensions marked. */
function directTransform(X, Y, dimensions, transformed) {
  const indices = [...X.keys()].map((i) =>
    dimensions.map((n, d) => Math.floor(i / dimensions.slice(0, d).reduce((a, b) => a * b, 1)) % n),
  );
  const norm = Math.sqrt(dimensions.reduce((size, n, d) => (transformed[d] ? size * n : size), 1));
  const bins = indices.map((k) => {
    let [re, im] = [0, 0];
    for (const [i, j] of indices.entries()) {
      if (j.some((index, d) => !transformed[d] && index !== k[d])) continue;
      const angle =
        -2 *
        Math.PI *
        dimensions.reduce((turns, n, d) => (transformed[d] ? turns + ((j[d] * k[d]) % n) / n : turns), 0);
      re += X[i] * Math.cos(angle) - Y[i] * Math.sin(angle);
      im += X[i] * Math.sin(angle) + Y[i] * Math.cos(angle);
    }
    return [re / norm, im / norm];
  });
  return [0, 1].flatMap((part) => bins.map((value) => value[part]));
}

describe.each([
  [Float64Array, 1e-14],
  [Float32Array, 2e-6],
])('in %o', (Type, tolerance) => {
  /** Noise inside a longer array, whose other elements must be left alone. */
  function padded(size, seed) {
    const whole = Type.of(9, ...noise(size, seed), 9, 9);
    const read = () => {
      expect([whole[0], ...whole.slice(size + 1)]).toEqual([9, 9, 9]);
      return whole.slice(1, size + 1);
    };
    return { array: whole.subarray(1), read };
  }

  test.each(routines)('$name gives its defining sum', ({ call, extra, expected }) => {
    const property = fc.property(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 70 }), (M, N) => {
      const X = padded(M * (N + extra), N);
      const before = X.read();
      expect(call(M, N, X.array, 'I', new Type(2 * N))).toBe(0);
      for (let p = 0; p < M; p++) {
        const x = sequence(before, M, p);
        expect(
          largestDifference(
            sequence(X.read(), M, p),
            x.map((_, k) => expected(x, N, k)),
          ),
        ).toBeLessThan(tolerance);
      }
    });
    fc.assert(property, {
      seed: 1,
      numRuns: 30,
      examples: [
        [1, 1],
        [3, 1],
        [2, 2],
        [5, 3],
        [1, 101],
        // Enough sequences to be transformed where they lie, and not a whole number of vectors.
        ...[2, 3, 11, 12, 15].map((N): [number, number] => [35, N]),
      ],
    });
  });

  function checkComplex(dimensions, transformed, call) {
    const [X, Y] = [1, 2].map((seed) =>
      padded(
        dimensions.reduce((a, b) => a * b),
        seed,
      ),
    );
    const expected = directTransform(X.read(), Y.read(), dimensions, transformed);
    expect(call(X.array, Y.array)).toBe(0);
    expect(largestDifference([...X.read(), ...Y.read()], expected)).toBeLessThan(tolerance);
  }

  test('C06FRF gives its defining sum', () => {
    const property = fc.property(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 40 }), (M, N) =>
      checkComplex([M, N], [false, true], (X, Y) => C06FRF(M, N, X, Y, 'I', new Type(2 * N))),
    );
    fc.assert(property, { seed: 1, numRuns: 30, examples: [[1, 1]] });
  });

  test('C06FXF gives its defining sum', () => {
    const side = fc.integer({ min: 1, max: 7 });
    const property = fc.property(side, side, side, (...sides) =>
      checkComplex(sides, [true, true, true], (X, Y) =>
        C06FXF(...sides, X, Y, 'I', ...sides.map((n) => new Type(2 * n))),
      ),
    );
    fc.assert(property, {
      seed: 1,
      numRuns: 20,
      examples: [
        [1, 1, 1],
        [11, 2, 3],
      ],
    });
  });

  test.each([
    ['C06GCF', (X) => C06GCF(X, 3), [-1, -2, -3, 4, 5, 6, 7, 8, 9]],
    ['C06GQF of an even length', (X) => C06GQF(2, 4, X), [1, 2, 3, 4, 5, 6, -7, -8, 9]],
    ['C06GQF of an odd length', (X) => C06GQF(2, 3, X), [1, 2, 3, 4, -5, -6, 7, 8, 9]],
    ['C06GQF of one point', (X) => C06GQF(2, 1, X), [1, 2, 3, 4, 5, 6, 7, 8, 9]],
  ])('%s negates the imaginary parts', (_name, call, expected) => {
    const X = Type.of(1, 2, 3, 4, 5, 6, 7, 8, 9);
    expect([call(X), [...X]]).toEqual([0, expected]);
  });
});

test.each(routines)('$name keeps a NaN within its own sequence', ({ call, extra }) => {
  const [clean, spoilt] = [0, 1].map(() => noise(3 * (12 + extra), 1));
  spoilt[1] = Number.NaN;
  for (const X of [clean, spoilt]) call(3, 12, X, 'I', new Float64Array(24));
  for (const p of [0, 2]) expect(sequence(spoilt, 3, p)).toEqual(sequence(clean, 3, p));
});

const SIZES = [1, 5, 35].flatMap((M) => [2, 15, 64, 225].map((N) => [M, N]));

test.each(routines)('$name is not affected by the NaNs of an earlier call', ({ call, extra }) => {
  for (const [M, N] of SIZES) {
    const [before, after] = [0, 1].map(() => noise(M * (N + extra), 1));
    for (const X of [before, before.map(() => Number.NaN), after]) call(M, N, X, 'I', new Float64Array(2 * N));
    expect(before.every(Number.isFinite)).toBe(true);
    expect(after).toEqual(before);
  }
});

test.each(SIZES)('C06PPF ignores the points that hold no part of the data, with M = %i and N = %i', (M, N) => {
  for (const [DIRECT, spare] of [
    ['F', [N, N + 1]],
    ['B', [1, N + 1]],
  ] as const) {
    const [clean, spoilt] = [0, 1].map(() => noise(M * (N + 2), 1));
    for (const point of spare) spoilt.fill(Number.NaN, M * point, M * (point + 1));
    for (const X of [clean, spoilt]) C06PPF(DIRECT, M, N, X);
    expect(spoilt).toEqual(clean);
  }
});
