// From an analogue low-pass prototype to a digital filter. Roots are never multiplied out into one polynomial, whose
// coefficients could not hold them.
import type { Band } from './band.js';
import { type Complex, minus, over, plus, real, scaled, size, squareRoot, times } from './complex.js';

/** A filter without zeros, whose cutoff is 1 radian a second. */
export interface Prototype {
  poles: Complex[];
  gainAtZero: number;
}

/** There are as many zeros as poles. A root that is not real stands for its conjugate too, and lies above the axis. */
export interface Roots {
  zeros: Complex[];
  poles: Complex[];
  gain: number;
}

/** The substitution S(s) that moves a prototype to its band. */
interface Substitution {
  /** The values of s at which S is this pole. */
  solve(pole: Complex): Complex[];
  /** S(1), which is its value where z is infinite. */
  atOne: number;
  /** The values of z at which S is infinite. */
  zeros: Complex[];
}

/** The bilinear transform. */
const toDigital = (s: Complex): Complex => over(plus(real(1), s), minus(real(1), s));

/** The roots of s² − 2·half·s + product. The smaller comes by division, which cancels nothing. */
function quadraticRoots(half: Complex, product: number): Complex[] {
  const root = squareRoot(minus(times(half, half), real(product)));
  const larger = minus(half, root);
  return [larger, over(real(product), larger)];
}

function substitutionFor({ type, edges }: Band): Substitution {
  const [low, high] = edges.map((edge) => Math.tan(Math.PI * edge));
  if (type === 'lowpass') return { solve: (pole) => [scaled(pole, low)], atOne: 1 / low, zeros: [real(-1)] };
  if (type === 'highpass') return { solve: (pole) => [over(real(low), pole)], atOne: low, zeros: [real(1)] };
  const [width, centreSquared] = [high - low, low * high];
  if (type === 'bandpass') {
    const solve = (pole: Complex) => quadraticRoots(scaled(pole, width / 2), centreSquared);
    return { solve, atOne: (1 + centreSquared) / width, zeros: [real(-1), real(1)] };
  }
  const solve = (pole: Complex) => quadraticRoots(over(real(width / 2), pole), centreSquared);
  return { solve, atOne: width / (1 + centreSquared), zeros: [toDigital({ re: 0, im: Math.sqrt(centreSquared) })] };
}

export function digitalRoots({ poles, gainAtZero }: Prototype, band: Band): Roots {
  const { solve, atOne, zeros } = substitutionFor(band);
  return {
    zeros: poles.flatMap(() => zeros),
    poles: poles
      .flatMap(solve)
      .map(toDigital)
      .filter(({ im }) => im >= 0),
    gain: poles.reduce((gain, pole) => (gain * size(pole)) / size(minus(real(atOne), pole)), gainAtZero),
  };
}
