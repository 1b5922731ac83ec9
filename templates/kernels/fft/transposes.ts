// The kernels that exchange rows and lanes.
import type { FloatArithmetic } from '../arithmetic/index.js';
import {
  type Cursor,
  type Int,
  type Kernel,
  kernel,
  store,
  subroutine,
  transpose,
  VECTOR_BYTES,
  walk,
  when,
} from '../language.js';
import { ComplexNumbers } from './complex.js';
import { spaced } from './passes.js';

export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** Visits `count` points, at least `lanes` of them, a vector at a time. The last visit steps back to end with them. */
export function eachVector(
  count: Int,
  lanes: number,
  body: (first: Int, ...positions: Int[]) => void,
  ...cursors: Cursor[]
): void {
  const last = count.minus(lanes);
  const turns = count.plus(lanes - 1).shiftRight(Math.log2(lanes));
  walk(turns, [[0, lanes], ...cursors], (first, ...positions) => body(first.atMost(last), ...positions));
}

/** Gives each lane one row, or the reverse. A tile is `lanes` rows of `count` numbers, which begin `rowBytes` apart. */
export function transposeKernel(
  { lanes, laneBytes, load, loadSplat }: FloatArithmetic,
  direction: 'in' | 'out',
): Kernel {
  const bySquares = subroutine((rows: Int, rowBytes: Int, tile: Int, count: Int) => {
    eachVector(count, lanes, (first) => {
      const rowsAt = spaced(rows.plus(first.times(laneBytes)), rowBytes, lanes);
      const point = tile.plus(first.times(VECTOR_BYTES));
      const loaded = range(lanes).map((i) => (direction === 'in' ? load(rowsAt[i]) : load(point, i * VECTOR_BYTES)));
      for (const [i, vector] of transpose(loaded).entries()) {
        if (direction === 'in') store(point, i * VECTOR_BYTES, vector);
        else store(rowsAt[i], 0, vector);
      }
    });
  });
  const byNumbers = (rows: Int, rowBytes: Int, tile: Int, count: Int) => {
    walk(
      count,
      [
        [rows, laneBytes],
        [tile, VECTOR_BYTES],
      ],
      (row, point) => {
        walk(
          lanes,
          [
            [point, laneBytes],
            [row, rowBytes],
          ],
          (inTile, inRow) => {
            const [from, to] = direction === 'in' ? [inRow, inTile] : [inTile, inRow];
            store(to, 0, loadSplat(from), laneBytes);
          },
        );
      },
    );
  };
  return kernel(
    { rows: 'operand', tile: 'operand', count: 'int', rowBytes: 'int' },
    ({ rows, tile, count, rowBytes }) => {
      when(
        count.below(lanes),
        () => byNumbers(rows.at, rowBytes, tile.at, count),
        () => bySquares(rows.at, rowBytes, tile.at, count),
      );
    },
  );
}

/**
 * The middle of a four-step transform: multiplies a grid of `height` rows of `width` points by its twiddles, and
 * transposes it. For each square in turn, the table has a real and an imaginary vector for each row.
 */
export function twiddleGridKernel(real: FloatArithmetic): Kernel {
  const { lanes, laneBytes } = real;
  const c = new ComplexNumbers(real);
  const parts = { fromRe: 'operand', fromIm: 'operand', toRe: 'operand', toIm: 'operand' } as const;
  return kernel({ ...parts, table: 'table', height: 'int', width: 'int' }, (given) => {
    const { fromRe, fromIm, toRe, toIm, height, width } = given;
    const [fromGap, toGap] = [fromIm.at.minus(fromRe.at), toIm.at.minus(toRe.at)];
    const bandBytes = width
      .plus(lanes - 1)
      .and(-lanes)
      .times(c.pointBytes);
    const turnSquare = (row: Int, column: Int, twiddles: Int) => {
      const sources = spaced(
        fromRe.at.plus(row.times(width).plus(column).times(laneBytes)),
        width.times(laneBytes),
        lanes,
      );
      const targets = spaced(
        toRe.at.plus(column.times(height).plus(row).times(laneBytes)),
        height.times(laneBytes),
        lanes,
      );
      const rows = sources.map((at, i) =>
        c.mul({ re: real.load(at), im: real.load(at.plus(fromGap)) }, c.load(twiddles, i * c.pointBytes)),
      );
      for (const [i, vector] of transpose(rows.map((z) => z.re)).entries()) store(targets[i], 0, vector);
      for (const [i, vector] of transpose(rows.map((z) => z.im)).entries()) store(targets[i].plus(toGap), 0, vector);
    };
    const turnBand = (row: Int, band: Int) =>
      eachVector(width, lanes, (column, twiddles) => turnSquare(row, column, twiddles), [band, lanes * c.pointBytes]);
    eachVector(height, lanes, turnBand, [given.table, bandBytes]);
  });
}
