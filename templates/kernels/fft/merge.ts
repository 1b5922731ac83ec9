import type { FloatArithmetic } from '../arithmetic/index.js';
import {
  type Cursor,
  type Int,
  int,
  type Kernel,
  kernel,
  store,
  subroutine,
  transpose,
  VECTOR_BYTES,
  type Vector,
  walkAhead,
  when,
} from '../language.js';
import { butterfly } from './butterflies.js';
import { type Complex, ComplexNumbers } from './complex.js';
import { spaced } from './passes.js';
import { range } from './transposes.js';

/**
 * Finishes the transform of one row. Its interleaved subsequences, of `span` points, were transformed one in each lane.
 * For each turn, which does `lanes` points, the table has a real and an imaginary vector of twiddles for every
 * subsequence but the first. A last, partial turn steps back to end at `span`.
 */
export function mergeKernel(real: FloatArithmetic): Kernel {
  const { lanes, laneBytes } = real;
  const c = new ComplexNumbers(real);
  const turnBytes = (lanes - 1) * c.pointBytes;
  const late = lanes / 2 + 1;
  const twiddle = (z: Complex<Vector>, table: Int, q: number) => c.mul(z, c.load(table, (q - 1) * c.pointBytes));
  const fetch = (from: Int, table: Int) => {
    const [re, im] = [0, VECTOR_BYTES].map((part) =>
      transpose(range(lanes).map((k) => real.load(from, k * c.pointBytes + part))),
    );
    return range(lanes).map((q) => (q < late ? { re: re[q], im: im[q] } : twiddle({ re: re[q], im: im[q] }, table, q)));
  };
  const merge = subroutine((turns: Int, work: Int, table: Int, re: Int, im: Int, span: Int) => {
    const [gap, toImaginary] = [span.times(laneBytes), im.minus(re)];
    const cursors: Cursor[] = [
      [work, lanes * c.pointBytes],
      [table, turnBytes],
      [re, VECTOR_BYTES],
    ];
    walkAhead(turns, cursors, fetch, (fetched, _, twiddles, to) => {
      const inputs = fetched.map((z, q) => (q > 0 && q < late ? twiddle(z, twiddles, q) : z));
      const targets = spaced(to, gap, lanes);
      for (const [q, z] of butterfly(c, inputs).entries()) {
        store(targets[q], 0, z.re);
        store(targets[q].plus(toImaginary), 0, z.im);
      }
    });
  });
  return kernel({ work: 'operand', toRe: 'operand', toIm: 'operand', table: 'table', span: 'int' }, (given) => {
    const { work, toRe, toIm, table, span } = given;
    const whole = span.shiftRight(Math.log2(lanes));
    merge(whole, work.at, table, toRe.at, toIm.at, span);
    when(span.and(lanes - 1), () => {
      const first = span.minus(lanes);
      const [re, im] = [toRe, toIm].map(({ at }) => at.plus(first.times(laneBytes)));
      merge(int(1), work.at.plus(first.times(c.pointBytes)), table.plus(whole.times(turnBytes)), re, im, span);
    });
  });
}
