// A very short transform is quickest as one product with its matrix.
import { MATRIX_ROWS_AT_ONCE } from '../../../packages/fft/src/engine/plan-layout.js';
import type { FloatArithmetic } from '../arithmetic/index.js';
import { type Cursor, cursorOver, type Kernel, kernel, store, variable, walk } from '../language.js';
import { spaced } from './passes.js';
import { eachVector, range } from './transposes.js';

/**
 * Multiplies the `n` points in each lane by a square matrix, a few rows at a time; the last few step back to end with
 * it. The table has the matrix column by column. `to` may be `from`.
 */
export function matrixKernel({ laneBytes, load, loadSplat, mulAdd, constant }: FloatArithmetic): Kernel {
  const parameters = { from: 'operand', to: 'operand', work: 'operand', table: 'table', n: 'int' } as const;
  return kernel(parameters, ({ from, to, work, table, n }) => {
    walk(n, [cursorOver(work), cursorOver(from)], (copy, source) => store(copy, 0, load(source)));
    eachVector(n, MATRIX_ROWS_AT_ONCE, (row) => {
      const sums = range(MATRIX_ROWS_AT_ONCE).map(() => variable(constant(0)));
      const cursors: Cursor[] = [cursorOver(work), [table.plus(row.times(laneBytes)), n.times(laneBytes)]];
      walk(n, cursors, (point, column) => {
        const value = load(point);
        for (const [i, sum] of sums.entries()) sum.set(mulAdd(value, loadSplat(column, i * laneBytes), sum.get()));
      });
      const targets = spaced(to.at.plus(row.times(to.stride)), to.stride, MATRIX_ROWS_AT_ONCE);
      for (const [i, sum] of sums.entries()) store(targets[i], 0, sum.get());
    });
  });
}
