// The first pass would wait for memory, while the middle ones use none of it. So those prefetch the next tile's source.
import { type Int, prefetch, type Tile } from '../language.js';

/** Where the next butterfly prefetches, how far on the imaginary parts are, and how far each butterfly moves. */
export type ReadAhead = [at: Int, toImaginary: Int, step: Int];

/** `sixteenths` is how much of a point each butterfly moves on. With no next tile, all stay on this one's first point. */
export function startReadingAhead(re: Tile, im: Tile, sixteenths: Int): ReadAhead {
  const toNext = re.toNext();
  const step = re.stride.times(sixteenths).shiftRight(4).times(toNext.differsFrom(0));
  const next = re.at.plus(toNext);
  return [next, im.at.plus(im.toNext()).minus(next), step];
}

export function readAhead(at: Int, toImaginary: Int): void {
  prefetch(at);
  prefetch(at.plus(toImaginary));
}
