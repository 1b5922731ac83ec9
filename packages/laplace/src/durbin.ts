import type { Line } from './line.js';
import { type Extent, type Sum, sumSeries } from './series.js';
import type { Complex } from './transform.js';

/** Sums terms of Durbin's series, up or down the line, with the goal and the result in the units of f. */
function sumAtTime(line: Line, t: number, term: (k: number) => Complex, direction: 1 | -1, extent: Extent): Sum {
  const factor = Math.exp(line.a * t);
  const scaled = (x: number) => (x === Number.POSITIVE_INFINITY ? x : (x / line.tau) * factor);
  const goal = (re: number) => (factor === 0 ? Number.MAX_VALUE : (extent.goal(scaled(re)) / factor) * line.tau);
  const sum = sumSeries(term, (direction * Math.PI * t) / line.tau, { ...extent, goal });
  const re = scaled(sum.re);
  const rounding = scaled(sum.rounding) + Number.EPSILON * Math.abs(re * line.a * t);
  return { re, im: scaled(sum.im), truncation: scaled(sum.truncation), rounding, terms: sum.terms };
}

/** Durbin's series on one line. Its real part is f(t), plus the aliases exp(−2naτ)·f(t + 2nτ). */
export function durbinSum(line: Line, t: number, extent: Extent): Sum {
  return sumAtTime(line, t, (k) => line.term(k), 1, extent);
}

/**
 * The complex amplitude at t of the oscillation due to a singularity near term `place`.
 *
 * The series is summed from there upwards, and from there downwards, and both sums are extrapolated. Without a
 * singularity they cancel. They also cancel where F is rough only because f jumps at some other time.
 */
export function oscillation(line: Line, t: number, place: number, extent: Extent): Sum {
  const outwards = { ...extent, most: Math.min(extent.most, place) };
  const up = sumAtTime(line, t, (k) => line.probe(place + k), 1, outwards);
  const down = sumAtTime(line, t, (k) => (k === 0 ? [0, 0] : line.probe(place - k)), -1, outwards);
  return {
    re: up.re + down.re,
    im: up.im + down.im,
    truncation: up.truncation + down.truncation,
    rounding: up.rounding + down.rounding,
    terms: up.terms + down.terms,
  };
}
