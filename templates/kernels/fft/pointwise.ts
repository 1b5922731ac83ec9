// Steps that take each point by itself. A falling operand is read or written from its point 0 downwards.
import { type Kernel, kernel } from '../language.js';
import { ComplexNumbers } from './complex.js';
import { type Direction, eachPoint, type Layout } from './layout.js';

export function copyKernel<T>(layout: Layout<T>, written: Direction = 'rising'): Kernel {
  const { gainKind, scale } = layout.real;
  return kernel({ from: 'operand', to: 'operand', count: 'int', gain: gainKind }, ({ from, to, count, gain }) => {
    eachPoint(
      layout,
      count,
      [
        [to, written],
        [from, 'rising'],
      ],
      (_, target, source) => target.put(scale(source.get(), gain)),
    );
  });
}

/** Multiplies each point by its own complex factor. The real parts may be read or written falling. */
export function multiplyKernel<T>(
  layout: Layout<T>,
  read: Direction = 'rising',
  written: Direction = 'rising',
): Kernel {
  const parts = { fromRe: 'operand', fromIm: 'operand', toRe: 'operand', toIm: 'operand' } as const;
  return kernel({ ...parts, factorRe: 'operand', factorIm: 'operand', count: 'int' }, (given) => {
    const operands: Parameters<typeof eachPoint>[2] = [
      [given.toIm, 'rising'],
      [given.toRe, written],
      [given.fromRe, read],
      [given.fromIm, 'rising'],
      [given.factorRe, 'rising'],
      [given.factorIm, 'rising'],
    ];
    eachPoint(layout, given.count, operands, ({ real }, toIm, toRe, re, im, factorRe, factorIm) => {
      const factor = { re: real.loadCoefficient(factorRe.at), im: real.loadCoefficient(factorIm.at) };
      const product = new ComplexNumbers(real).mul({ re: re.get(), im: im.get() }, factor);
      toRe.put(product.re);
      toIm.put(product.im);
    });
  });
}

const SPLIT_ROW = { row: 'operand', even: 'operand', odd: 'operand', count: 'int' } as const;

/** Parts a row into its `count` even points and its `count` odd ones, which it multiplies by `oddGain`. */
export function unzipKernel<T>(layout: Layout<T>, oddDirection: Direction): Kernel {
  const { gainKind, scale } = layout.real;
  return kernel({ ...SPLIT_ROW, oddGain: gainKind }, ({ row, even, odd, count, oddGain }) => {
    eachPoint(
      layout,
      count,
      [
        [even, 'rising'],
        [odd, oddDirection],
        [row, 'paired'],
      ],
      (run, evenTo, oddTo, from) => {
        const [evens, odds] = run.loadPairs(from);
        evenTo.put(evens);
        oddTo.put(scale(odds, oddGain));
      },
    );
  });
}

export function zipKernel<T>(layout: Layout<T>, oddDirection: Direction): Kernel {
  const { gainKind, scale } = layout.real;
  return kernel({ ...SPLIT_ROW, oddGain: gainKind }, ({ row, even, odd, count, oddGain }) => {
    eachPoint(
      layout,
      count,
      [
        [row, 'paired'],
        [even, 'rising'],
        [odd, oddDirection],
      ],
      (run, to, evens, odds) => run.storePairs(to, evens.get(), scale(odds.get(), oddGain)),
    );
  });
}
