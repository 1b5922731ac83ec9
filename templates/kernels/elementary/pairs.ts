import { type Arithmetic, doubleDouble, type Pair } from '../arithmetic/index.js';
import { f64, type Vector } from '../language.js';

export const asPair = (value: Vector): Pair => ({ hi: value, lo: f64.constant(0) });

export const rounded = ({ hi, lo }: Pair): Vector => f64.add(hi, lo);

/** x² + y², for parts whose squares neither overflow nor underflow. */
export function squaredLength<T>({ add, mul }: Arithmetic<T>, x: T, y: T): T {
  return add(mul(x, x), mul(y, y));
}

/** The length of a point with whole coordinates: a double's square root, and one step of Newton's method. */
export function wholeLength(x: Pair, y: Pair): Pair {
  const square = squaredLength(doubleDouble, x, y);
  const root = f64.sqrt(square.hi);
  const residual = rounded(doubleDouble.sub(square, doubleDouble.mul(asPair(root), asPair(root))));
  return { hi: root, lo: f64.div(residual, f64.max(f64.add(root, root), f64.constant(1))) };
}

export function pairQuotient(a: Pair, b: Pair): Pair {
  const hi = f64.div(a.hi, b.hi);
  return { hi, lo: f64.div(rounded(doubleDouble.sub(a, doubleDouble.mul(b, asPair(hi)))), b.hi) };
}
