import type { FloatArithmetic } from '../arithmetic/index.js';
import {
  type Cursor,
  type Int,
  int,
  type Kernel,
  kernel,
  reverse,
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
 * subsequence but the first. A last, partial turn steps back to end with the last point.
 *
 * For a real row (`hermitian`), only the lower half of each spectrum is there. The outputs past the middle go,
 * conjugated, to the bins that mirror them.
 */
export function mergeKernel(real: FloatArithmetic, hermitian: boolean): Kernel {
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
  const merge = subroutine((turns: Int, work: Int, table: Int, re: Int, im: Int, span: Int, first: Int) => {
    const [gap, toImaginary] = [span.times(laneBytes), im.minus(re)];
    const cursors: Cursor[] = [
      [work, lanes * c.pointBytes],
      [table, turnBytes],
      [re.plus(first.times(laneBytes)), VECTOR_BYTES],
      [re.plus(gap).minus(first.plus(lanes - 1).times(laneBytes)), -VECTOR_BYTES],
    ];
    walkAhead(turns, cursors, fetch, (fetched, _, twiddles, to, mirror) => {
      const inputs = fetched.map((z, q) => (q > 0 && q < late ? twiddle(z, twiddles, q) : z));
      const direct = spaced(to, gap, hermitian ? lanes / 2 : lanes);
      const targets = [...direct, ...(hermitian ? spaced(mirror, gap, lanes / 2).reverse() : [])];
      for (const [q, output] of butterfly(c, inputs).entries()) {
        const z = q < direct.length ? output : c.conjugate({ re: reverse(output.re), im: reverse(output.im) });
        store(targets[q], 0, z.re);
        store(targets[q].plus(toImaginary), 0, z.im);
      }
    });
  });
  return kernel({ work: 'operand', toRe: 'operand', toIm: 'operand', table: 'table', span: 'int' }, (given) => {
    const { work, toRe, toIm, table, span } = given;
    const count = hermitian ? span.shiftRight(1).plus(1) : span;
    const whole = count.shiftRight(Math.log2(lanes));
    merge(whole, work.at, table, toRe.at, toIm.at, span, int(0));
    when(count.and(lanes - 1), () => {
      const first = count.minus(lanes);
      const twiddles = table.plus(whole.times(turnBytes));
      merge(int(1), work.at.plus(first.times(c.pointBytes)), twiddles, toRe.at, toIm.at, span, first);
    });
  });
}
