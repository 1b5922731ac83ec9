import { remainder } from './epsilon.js';
import type { Complex } from './transform.js';

/** The sum of a series, with the error from stopping it and the error from rounding. */
export interface Sum {
  re: number;
  im: number;
  truncation: number;
  rounding: number;
  terms: number;
}

/** How many terms to take: at least `fewest`, and then until the truncation error is within `goal`, or `most`. */
export interface Extent {
  fewest: number;
  most: number;
  goal(re: number): number;
  /** The relative error of a term. */
  precision: number;
}

/** The most terms, or groups of terms, in the epsilon table. Its cost grows as the square of this. */
const TABLE_DEPTH = 48;
/** The first extrapolation uses this many terms, and each later one CHECKPOINT_RATIO times as many as the last. */
const FIRST_CHECKPOINT = 6;
const CHECKPOINT_RATIO = 1.3;
/**
 * The error is taken as this many times the drift, which is the change in the limit from one checkpoint to the next. The
 * worst case is beside a jump in f: the value errs by half the jump, and drifts by only ln(1.3)/π, a twelfth of it.
 */
const SAFETY = 8;

/** The numbers of terms at which to extrapolate. They grow geometrically, so that slow convergence shows as such. */
function checkpoints(fewest: number, most: number): number[] {
  const counts: number[] = [];
  for (
    let extra = FIRST_CHECKPOINT;
    fewest + extra * CHECKPOINT_RATIO <= most;
    extra = Math.ceil(extra * CHECKPOINT_RATIO)
  ) {
    counts.push(fewest + extra);
  }
  return [...counts, most];
}

/**
 * Sums term(k)·exp(ik·angle) over k from 0.
 *
 * Only the real part is wanted, but the complex series is extrapolated, for two reasons. It needs half as many terms.
 * And near a jump in f the real part seems to settle on a wrong value, while the imaginary part visibly diverges.
 */
export function sumSeries(term: (k: number) => Complex, angle: number, extent: Extent): Sum {
  const { fewest, most, goal, precision } = extent;
  const termsRe: number[] = [];
  const termsIm: number[] = [];
  const [stepCos, stepSin] = [Math.cos(angle), Math.sin(angle)];
  let [cos, sin, re, im, noise, scale] = [1, 0, 0, 0, 0, 0];
  let best: Sum | undefined;
  let previous: Complex | undefined;
  let previousDrift = Number.POSITIVE_INFINITY;
  let k = 0;

  for (const count of checkpoints(fewest, most)) {
    for (; k < count; k++) {
      // Rotating the last phase is quicker than a sine and a cosine, but gathers rounding, so it is often computed afresh.
      const turned = cos * stepCos - sin * stepSin;
      const afresh = k < 64 || k % 16 === 0;
      sin = afresh ? Math.sin(k * angle) : sin * stepCos + cos * stepSin;
      cos = afresh ? Math.cos(k * angle) : turned;
      const value = term(k);
      const termRe = value[0] * cos - value[1] * sin;
      const termIm = value[0] * sin + value[1] * cos;
      re += termRe;
      im += termIm;
      // A term's error comes from F and from its phase k·angle, whose rounding grows with k. The errors add as squares,
      // which are kept relative to the largest so that they cannot overflow.
      const size = (Math.abs(termRe) + Math.abs(termIm)) * (2 * precision + Number.EPSILON * k * Math.abs(angle));
      if (size > scale) [noise, scale] = [noise * (scale / size) ** 2, size];
      if (size > 0) noise += (size / scale) ** 2;
      if (k >= fewest) {
        termsRe.push(termRe);
        termsIm.push(termIm);
      }
    }
    const tail = remainder(...lastGroups(termsRe, termsIm, angle));
    const limit: Complex = [re + tail[0], im + tail[1]];
    const drift = previous ? Math.hypot(limit[0] - previous[0], limit[1] - previous[1]) : Number.POSITIVE_INFINITY;
    // Two limits can agree by chance, so the previous drift counts too. It counts for more past 24 terms, since a series
    // that needs so many is converging slowly.
    const recent = Math.max(SAFETY * drift, count - fewest > 24 ? 4 * previousDrift : previousDrift / SAFETY);
    // A slow drift goes with the ratio of the term counts. The first `fewest` terms bring that ratio nearer 1, so scale up.
    const truncation = (recent * count) / (count - fewest);
    const rounding = scale * Math.sqrt(noise);
    // An earlier limit is no better than its distance from this one.
    if (best) best.truncation = Math.max(best.truncation, Math.hypot(limit[0] - best.re, limit[1] - best.im));
    if (!best || truncation <= best.truncation) best = { re: limit[0], im: limit[1], truncation, rounding, terms: k };
    if (Number.isNaN(limit[0]) || best.truncation <= Math.max(goal(best.re), SAFETY * best.rounding)) break;
    [previous, previousDrift] = [limit, drift];
  }
  return best as Sum;
}

/**
 * The last terms, for the epsilon table. The algorithm works poorly when the phase turns little from term to term. So
 * neighbours are added in groups that turn by up to 1.5 radians, as long as that leaves 16 groups.
 */
function lastGroups(termsRe: number[], termsIm: number[], angle: number): [number[], number[]] {
  const count = termsRe.length;
  const size = Math.max(1, Math.floor(Math.min(count / 16, 1.5 / Math.abs(angle))));
  const groups = Math.min(TABLE_DEPTH, Math.floor(count / size));
  const gather = (terms: number[]) => {
    const sums: number[] = new Array(groups).fill(0);
    for (let i = 0; i < groups * size; i++) sums[Math.floor(i / size)] += terms[count - groups * size + i];
    return sums;
  };
  return [gather(termsRe), gather(termsIm)];
}
