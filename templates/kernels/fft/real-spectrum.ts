// A real signal of 2h points is transformed as h complex ones: its even points, plus i times its odd points.
// These kernels go between that packed spectrum and bins 0 to h of the true one.
import { type Cursor, type Int, int, type Kernel, kernel, type Points, walk } from '../language.js';
import { type Complex, ComplexNumbers } from './complex.js';
import { eachPoint, type Layout } from './layout.js';
import { type PairFormula, packPair, unpackByCorrection, unpackPair } from './real-pairs.js';

const PARAMETERS = {
  fromRe: 'operand',
  fromIm: 'operand',
  toRe: 'operand',
  toIm: 'operand',
  half: 'int',
  cosines: 'table',
  sines: 'table',
} as const;

interface Given {
  fromRe: Points;
  fromIm: Points;
  toRe: Points;
  toIm: Points;
  half: Int;
  /** The parts of exp(-2πik / 2h), from k = 1. */
  cosines: Int;
  sines: Int;
}

const pointOf = ({ at, stride }: Points, k: Int) => at.plus(stride.times(k));

/** Does bins k and h - k together, for k from 1 to the middle. `mirrored` writes the conjugates above h too. */
function pairs<T>({ real, width, reverse }: Layout<T>, given: Given, inverse: boolean, mirrored: boolean): void {
  const { fromRe, fromIm, toRe, toIm, half } = given;
  const c = new ComplexNumbers(real);
  const rising = (points: Points): Cursor => [points.at.plus(points.stride), points.stride.times(width)];
  const falling = (points: Points): Cursor => [
    pointOf(points, half.minus(width)),
    int(0).minus(points.stride.times(width)),
  ];
  const [fromGap, toGap] = [fromIm.at.minus(fromRe.at), toIm.at.minus(toRe.at)];
  const sineGap = given.sines.minus(given.cosines);
  const halfBytes = toRe.stride.times(half);
  const put = (at: Int, z: Complex<T>) => {
    real.store(at, 0, z.re);
    real.store(at.plus(toGap), 0, z.im);
  };
  const count = half
    .shiftRight(1)
    .plus(width - 1)
    .shiftRight(Math.log2(width));
  const table: Cursor = [given.cosines, width * real.coefficientBytes];
  const cursors = [table, rising(fromRe), falling(fromRe), rising(toRe), falling(toRe)];
  const loop = (first: Int, end: Int, formula: PairFormula) => {
    const moved = cursors.map(([start, step]): Cursor => [first.times(step).plus(start), step]);
    walk(end.minus(first), moved, (root, low, high, lowTo, highTo) => {
      const a = { re: real.load(low), im: real.load(low.plus(fromGap)) };
      const b = { re: reverse(real.load(high)), im: reverse(real.load(high.plus(fromGap))) };
      const w = { re: real.loadCoefficient(root), im: real.loadCoefficient(root.plus(sineGap)) };
      const [lower, upperConjugate] = formula(c, a, b, w);
      const upper = c.conjugate(upperConjugate);
      put(lowTo, lower);
      put(highTo, { re: reverse(upper.re), im: reverse(upper.im) });
      if (!mirrored) return;
      put(lowTo.plus(halfBytes), upperConjugate);
      put(highTo.plus(halfBytes), c.conjugate(lower));
    });
  };
  // RF_FFT1, which mirrors, has the tighter promise, so each of its bins takes the formula that rounds least.
  const change = mirrored ? count.shiftRight(2) : count;
  loop(int(0), change, inverse ? packPair : unpackPair);
  if (mirrored) loop(change, count, unpackByCorrection);
}

/** From the packed spectrum to twice the true one. */
export function unpackKernel<T>(layout: Layout<T>, mirrored: boolean): Kernel {
  const { load, store, add, sub, constant } = layout.onePoint.real;
  return kernel(PARAMETERS, (given) => {
    const { fromRe, fromIm, toRe, toIm, half } = given;
    const [even, odd] = [load(fromRe.at), load(fromIm.at)].map((part) => add(part, part));
    store(toRe.at, 0, add(even, odd));
    store(toIm.at, 0, constant(0));
    store(pointOf(toRe, half), 0, sub(even, odd));
    store(pointOf(toIm, half), 0, constant(0));
    pairs(layout, given, false, mirrored);
  });
}

/** From the true spectrum to twice the packed one. It does not read the imaginary parts of bins 0 and h. */
export function packKernel<T>(layout: Layout<T>): Kernel {
  const { load, store, add, sub } = layout.onePoint.real;
  return kernel(PARAMETERS, (given) => {
    const [first, last] = [load(given.fromRe.at), load(pointOf(given.fromRe, given.half))];
    store(given.toRe.at, 0, add(first, last));
    store(given.toIm.at, 0, sub(first, last));
    pairs(layout, given, true, false);
  });
}

/**
 * A four-step transform of real points computes only the first `(length + 1) / 2` of each `length` consecutive bins.
 * This lays `rows` such runs out as the lower half of the spectrum, and fills each gap from the run that mirrors it.
 * The imaginary parts take a `mirrorGain` of −1.
 */
export function mirrorRunsKernel<T>(layout: Layout<T>): Kernel {
  const { gainKind, scale } = layout.real;
  return kernel({ from: 'operand', to: 'operand', rows: 'int', length: 'int', mirrorGain: gainKind }, (given) => {
    const { from, to, rows, length } = given;
    const { stride } = from;
    const gap = length.shiftRight(1);
    const [runBytes, lengthBytes] = [gap.plus(1).times(stride), length.times(stride)];
    const lower: Cursor[] = [
      [from.at, runBytes],
      [to.at, lengthBytes],
    ];
    walk(rows.plus(1).shiftRight(1), lower, (run, target) => {
      eachPoint(
        layout,
        gap.plus(1),
        [
          [{ at: run, stride }, 'rising'],
          [{ at: target, stride }, 'rising'],
        ],
        (_, source, place) => place.put(source.get()),
      );
    });
    const upper: Cursor[] = [
      [from.at.plus(rows.minus(1).times(runBytes)).plus(stride), int(0).minus(runBytes)],
      [to.at.plus(lengthBytes).minus(stride), lengthBytes],
    ];
    walk(rows.shiftRight(1), upper, (run, target) => {
      eachPoint(
        layout,
        gap,
        [
          [{ at: run, stride }, 'rising'],
          [{ at: target, stride }, 'falling'],
        ],
        (_, source, place) => place.put(scale(source.get(), given.mirrorGain)),
      );
    });
  });
}
