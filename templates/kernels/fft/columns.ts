// A column's points lie far apart, each on a cache line that it shares with its neighbours. So a band of columns is
// copied into scratch, line by line, where each vector of columns has its points side by side.
import type { FloatArithmetic } from '../arithmetic/index.js';
import {
  type Cursor,
  cursorOver,
  type Int,
  type Kernel,
  kernel,
  prefetch,
  store,
  TARGET,
  VECTOR_BYTES,
  walk,
} from '../language.js';

/** A processor does not itself foresee accesses that lie a page or more apart. */
const ROWS_AHEAD = 4;

/** Copies `height` rows of `width` numbers in or out. In scratch, each vector of columns begins `pitch` bytes on. */
export function bandKernel({ lanes, laneBytes, load, loadSplat }: FloatArithmetic, direction: 'in' | 'out'): Kernel {
  const ends = (inBand: Int, inScratch: Int) => (direction === 'in' ? [inBand, inScratch] : [inScratch, inBand]);
  const parameters = { band: 'operand', scratch: 'operand', height: 'int', width: 'int', pitch: 'int' } as const;
  return kernel(parameters, ({ band, scratch, height, width, pitch }) => {
    const vectors = width.shiftRight(Math.log2(lanes));
    const ahead = band.stride.times(ROWS_AHEAD);
    walk(height, [cursorOver(scratch), cursorOver(band)], (point, row) => {
      const whole: Cursor[] = [
        [row, VECTOR_BYTES],
        [point, pitch],
      ];
      walk(vectors, whole, (...places) => {
        const [from, to] = ends(places[0], places[1]);
        store(to, 0, load(from));
        if (TARGET.native) prefetch(places[0].plus(ahead));
      });
      const rest: Cursor[] = [
        [row.plus(vectors.times(VECTOR_BYTES)), laneBytes],
        [point.plus(vectors.times(pitch)), laneBytes],
      ];
      walk(width.and(lanes - 1), rest, (...places) => {
        const [from, to] = ends(places[0], places[1]);
        store(to, 0, loadSplat(from), laneBytes);
      });
    });
  });
}
