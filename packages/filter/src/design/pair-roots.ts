// Groups zeros and poles into second-order sections, in the order that SciPy's zpk2sos gives by default.
import type { Roots } from './bilinear.js';
import { type Complex, conjugate, minus, real, size, times } from './complex.js';

type Distance = (root: Complex) => number;

/** Removes the nearest root from the list. */
function takeNearest(roots: Complex[], distance: Distance): Complex {
  const distances = roots.map(distance);
  return roots.splice(distances.indexOf(Math.min(...distances)), 1)[0];
}

/** A complex root goes with its conjugate, and a real one with the next nearest that is real. */
function takePair(roots: Complex[], distance: Distance): [Complex, Complex] {
  const first = takeNearest(roots, distance);
  if (first.im !== 0) return [first, conjugate(first)];
  return [first, takeNearest(roots, (root) => (root.im === 0 ? distance(root) : Number.POSITIVE_INFINITY))];
}

/** Adding zero turns −0 into 0. */
const quadratic = ([a, b]: [Complex, Complex]): number[] => [1, 0 - (a.re + b.re), times(a, b).re + 0];

/** A root at the origin changes only the delay, and evens out an odd number. */
function paired(roots: Complex[]): Complex[] {
  return roots.filter(({ im }) => im === 0).length % 2 ? [...roots, real(0)] : [...roots];
}

/** The poles nearest the unit circle ring most, so they take their nearest zeros, and come last. */
export function pairRoots(roots: Roots): Float64Array {
  const [zeros, poles] = [paired(roots.zeros), paired(roots.poles)];
  const sections: number[] = [];
  while (poles.length > 0) {
    const polePair = takePair(poles, (pole) => Math.abs(1 - size(pole)));
    const zeroPair = takePair(zeros, (zero) => size(minus(zero, polePair[0])));
    sections.unshift(...quadratic(zeroPair), ...quadratic(polePair));
  }
  return Float64Array.from(sections, (value, i) => (i < 3 ? value * roots.gain : value));
}
