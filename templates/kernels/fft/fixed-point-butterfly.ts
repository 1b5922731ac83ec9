// A radix-4 butterfly on 16-bit points, which divides by 2^shift. Dividing by a power of two often gives a tie, and ties
// that all went one way would add up to a bias, so they go to the odd integer, which is quicker than the even one. A product with a twiddle almost never ties.
import { TWIDDLE_BITS, TWIDDLE_BYTES } from '../../../packages/fft/src/dap/fixed-point-layout.js';
import { withUnfused } from '../arithmetic/index.js';
import {
  bits,
  type Int,
  i16,
  i32,
  interleaveInGroups,
  loadSplat,
  narrowInGroups,
  store,
  VECTOR_BYTES,
  type Vector,
} from '../language.js';
import { type Complex, ComplexNumbers } from './complex.js';

export type Point = Complex<Vector>;
export type SumAndDifference = [Point, Point];

/** Constants have 15 fraction bits. The limit on the input's magnitude keeps every sum in range. */
export const shorts = new ComplexNumbers(
  withUnfused<Vector>({
    ...i16,
    bytes: VECTOR_BYTES,
    store,
    coefficientBytes: 2,
    loadCoefficient: i16.loadSplat,
    constant: (value) => i16.constant(Math.round(2 ** 15 * (typeof value === 'number' ? value : value[0]))),
    mul: i16.mulQ15,
    gainKind: 'single',
    scale: (value) => value,
  }),
);

const eachPart = <T>(make: (part: 're' | 'im') => T): Complex<T> => ({ re: make('re'), im: make('im') });

/** Divides by 1, 2 or 4, to nearest. */
function shrink(z: Point, shift: number): Point {
  if (shift === 0) return z;
  return eachPart((part) => {
    const below = i16.shiftRight(z[part], shift);
    if (shift === 1) return bits.or(below, bits.and(z[part], i16.constant(1)));
    // This adds 2 where the integer below is even, and 1 where it is odd.
    return i16.shiftRight(i16.sub(z[part], bits.or(below, i16.constant(-2))), 2);
  });
}

/** The factors whose dot products with (re, im) are the two parts of a complex product. */
type Twiddle = Complex<Vector>;

/** Gives the twiddle of input 1, 2 or 3. */
export type Twiddles = (input: number) => Twiddle;

export function twiddlesIn(row: Int): Twiddles {
  return (input) => eachPart((part) => loadSplat('i16', row, (input - 1) * TWIDDLE_BYTES + (part === 'im' ? 4 : 0), 4));
}

/** Each part of an exact product takes two vectors of 32-bit lanes. */
type Product = Complex<Vector[]>;

function product({ re, im }: Point, twiddle: Twiddle): Product {
  const halves = interleaveInGroups(re, im);
  return eachPart((part) => halves.map((half) => i16.dotPairs(half, twiddle[part])));
}

function plusHalf(z: Product, shift: number): Product {
  return eachPart((part) => z[part].map((sum) => i32.add(sum, i32.constant(2 ** (TWIDDLE_BITS + shift - 1)))));
}

function roundDown(z: Product, shift: number): Point {
  return eachPart((part) => {
    const [low, high] = z[part].map((sum) => i32.shiftRight(sum, TWIDDLE_BITS + shift));
    return narrowInGroups(low, high);
  });
}

/** a ± b, or a ∓ ib. Before a pass that divides by less than 4 there is room to add first, which saves a rounding. */
function joinWhole(a: Point, b: Point, shift: number, byMinusI = false): SumAndDifference {
  const before = shift === 2 ? shift : 0;
  const [x, y] = [shrink(a, before), shrink(b, before)];
  const both = byMinusI ? [shorts.subTimesI(x, y), shorts.addTimesI(x, y)] : [shorts.add(x, y), shorts.sub(x, y)];
  return both.map((z) => shrink(z, shift - before)) as SumAndDifference;
}

/** Which twiddles a butterfly has: all are 1 at k = 0, and the second is −i at k = span/2. */
export type Kind = 'first' | 'halfway' | 'general';

export function joinEvenInputs(a: Point, c: Point, twiddles: Twiddles, shift: number, kind: Kind): SumAndDifference {
  if (kind !== 'general') return joinWhole(a, c, shift, kind === 'halfway');
  const [x, y] = [shrink(a, shift), roundDown(plusHalf(product(c, twiddles(2)), shift), shift)];
  return [shorts.add(x, y), shorts.sub(x, y)];
}

/** The two products are added before they are rounded. */
export function joinOddInputs(b: Point, d: Point, twiddles: Twiddles, shift: number, kind: Kind): SumAndDifference {
  if (kind === 'first') return joinWhole(b, d, shift);
  const [x, y] = [plusHalf(product(b, twiddles(1)), shift), product(d, twiddles(3))];
  const join = (operation: typeof i32.add) =>
    roundDown(
      eachPart((part) => x[part].map((half, i) => operation(half, y[part][i]))),
      shift,
    );
  return [join(i32.add), join(i32.sub)];
}

export function outputsOf([evenSum, even]: SumAndDifference, [oddSum, odd]: SumAndDifference): Point[] {
  return [
    shorts.add(evenSum, oddSum),
    shorts.subTimesI(even, odd),
    shorts.sub(evenSum, oddSum),
    shorts.addTimesI(even, odd),
  ];
}
