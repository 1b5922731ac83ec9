// Looks for singularities of F beyond the terms that a sum has taken.
//
// The epsilon algorithm assumes that the terms it has not seen go on like those it has. A singularity further up the line
// breaks that: the sums seem to converge, but leave out a whole oscillation of f. So F is probed at geometrically spaced
// points. Wherever it is rough, which means that no polynomial follows it, the probes close in until they are a few terms apart.
//
// Places and distances are counted in terms: term k is the point a + ikπ/τ.
import type { Line } from './line.js';
import { isFiniteComplex } from './transform.js';

export interface SurveyPlan {
  /** The exponential order of f. */
  alpha: number;
  /** The relative error wanted, which also sets how close the first probes lie. */
  tolerance: number;
  /** The term that the probes reach at least. They go on while pF(p) shows no sign of settling. */
  reach: number;
}

/** The stretch of the line between two probes. */
export interface Interval {
  centre: number;
  width: number;
  /** How rough F is there, as the residue of a pole that would make it so. */
  residue: number;
}

/** Roughness counts if it measures above `residue` in an interval no wider than `width`. */
export interface Significance {
  residue: number;
  width: number;
}

/** The probes end here even if pF(p) never settles. Further up, a double could hardly place the probes that measure noise. */
const FARTHEST_TERM = 2 ** 40;
/** An interval this narrow is not split, since a third of it would bring probes within about one term of each other. */
const NARROWEST_INTERVAL = 4;
/** The probes on each side of a split interval. Twelve in all cancel any polynomial up to degree 10. */
const PROBES_EACH_SIDE = 6;
/** The most intervals of an octave to follow at once. It is enough for a few singularities, so more suggests a delay. */
const MOST_ROUGH_INTERVALS = 100;
/** Each place costs a pair of sums for every time, so only this many in an octave are reported. */
const MOST_PLACES_AN_OCTAVE = 3;
/** Rough intervals within this many terms of each other are taken for one singularity. */
const SAME_PLACE = 32;
/** The rounding error of a divided difference, as a share of the sum of its terms' sizes. */
const ROUNDING = 8 * Number.EPSILON;

/** pF(p) is still growing if it grows like p to this power. Below a singularity the power is at least 1; past the last, at most 0. */
const GROWTH_POWER = 0.75;

/** Formulas lose digits only far up the line, so roughness below this term is never put down to noise. */
const FIRST_NOISY_TERM = 100;
/** The step, in terms, over which noise is measured. A pole one term away then adds only about 1e-7 of its size. */
const NOISE_STEP = 0.003;
/** Roughness is noise if it is less than this many times the noise, which a divided difference can magnify so far. */
const NOISE_MARGIN = 1000;

/**
 * Measures an interval by the divided difference of F over the probes around it. That is near 0 for a smooth F. For a
 * pole of residue r it is r/Π(probe − pole), so multiplying by the probes' distances from a pole beside the interval gives r.
 */
function measure(line: Line, alpha: number, probes: number[], centre: number, width: number): Interval {
  // The pole is taken to lie as far right as it can, at Re p = alpha.
  const offLine = ((line.a - alpha) * line.tau) / Math.PI;
  const distances = probes.map((k) => Math.sqrt((k - centre) ** 2 + offLine ** 2));
  let [re, im, size] = [0, 0, 0];
  for (let j = 0; j < probes.length; j++) {
    let weight = (distances[j] * Math.PI) / line.tau;
    for (let i = 0; i < probes.length; i++) if (i !== j) weight *= distances[i] / (probes[j] - probes[i]);
    const value = line.probe(probes[j]);
    re += weight * value[0];
    im += weight * value[1];
    size += Math.abs(weight) * (Math.abs(value[0]) + Math.abs(value[1]));
  }
  return { centre, width, residue: Math.hypot(re, im) - ROUNDING * size };
}

/** Whether pF(p), or its change, still grows over three probes. Past the last singularity it settles towards f(0). */
function isUnsettled(line: Line, alpha: number, probes: number[]): boolean {
  const [first, second, third] = probes.map((k) => {
    const [[re, im], x, y] = [line.probe(k), line.a - alpha, (k * Math.PI) / line.tau];
    return [re * x - im * y, re * y + im * x];
  });
  const growth = (probes[2] / probes[1]) ** GROWTH_POWER;
  const change = (from: number[], to: number[]) => Math.hypot(to[0] - from[0], to[1] - from[1]);
  const [before, after] = [Math.hypot(...second), Math.hypot(...third)];
  return after > growth * before || change(second, third) > growth * change(first, second) + 2 * ROUNDING * after;
}

/**
 * How many of the first probes lie in each factor e of k. Each interval is measured with as many on either side.
 *
 * Most transforms have a singularity near the origin, which the sum has already passed. With n probes each side it still
 * measures about exp(−2n) of its residue, and that must stay far below the tolerance. So n grows with −ln(tolerance): the
 * slope 0.9 makes exp(−2n) fall like tolerance^1.8. The offset keeps loose tolerances cheap, and the floor keeps at least
 * four probes on each side. Together they give 5 at a tolerance of 1e-3, and 15 at 1e-8.
 */
function probeDensity(tolerance: number): number {
  return Math.max(3.5, -0.9 * Math.log(tolerance) - 1.24);
}

/** Measures geometrically growing intervals, from term `from` on. */
function firstIntervals(line: Line, { alpha, tolerance, reach }: SurveyPlan, from: number): Interval[] {
  const density = probeDensity(tolerance);
  const [spacing, side] = [1 / density, Math.round(density)];
  const probes: number[] = [];
  const intervals: Interval[] = [];
  for (let k = 1; k < FARTHEST_TERM; k = Math.max(k + 1, Math.round(k * Math.exp(spacing)))) {
    // The first interval needs only `side` probes below it.
    if (k * Math.exp(spacing * (side + 1)) < from) continue;
    if (!isFiniteComplex(line.probe(k))) break;
    probes.push(k);
    if (probes.length < 2 * side) continue;
    // The interval in the middle of the last 2·side probes.
    const [low, high] = [probes[probes.length - side - 1], probes[probes.length - side]];
    if (high > from) intervals.push(measure(line, alpha, probes.slice(-2 * side), (low + high) / 2, high - low));
    if (high > reach && !isUnsettled(line, alpha, probes.slice(-side - 2, 1 - side))) break;
  }
  return intervals;
}

/** Measures the middle third of an interval, and `neighbours` such thirds on each side. They share most of their probes. */
function split(line: Line, alpha: number, { centre, width }: Interval, neighbours: number): Interval[] {
  const third = width / 3;
  return Array.from({ length: 2 * neighbours + 1 }, (_, i) => {
    const probe = (j: number) => Math.round(centre + (i - neighbours + j + 0.5 - PROBES_EACH_SIDE) * third);
    const probes = Array.from({ length: 2 * PROBES_EACH_SIDE }, (_, j) => probe(j));
    return measure(line, alpha, probes, centre + (i - neighbours) * third, third);
  });
}

/** Far up the line, a formula that cancels is rough at every scale. That is its rounding, and no part of f. */
function isNoise(line: Line, { centre, residue }: Interval): boolean {
  // This is the size of the pole's F at one term's distance.
  const poleSize = (residue * line.tau) / Math.PI;
  return centre > FIRST_NOISY_TERM && NOISE_MARGIN * line.noise(Math.round(centre), NOISE_STEP) > poleSize;
}

const roughestFirst = (a: Interval, b: Interval): number => b.residue - a.residue;

/** Splits an octave's rough intervals again and again, and returns the places that stay rough. */
function closeIn(line: Line, alpha: number, octave: Interval[], { residue, width }: Significance): Interval[] {
  const rough = (all: Interval[]) => all.filter((interval) => interval.residue > residue).sort(roughestFirst);
  const isWide = (interval: Interval) => interval.width > NARROWEST_INTERVAL;
  let intervals = rough(octave);
  const roughestOfEachRound: Interval[] = [];
  let roughEverywhere = false;
  while (intervals.some(isWide)) {
    // When a single interval is followed, look a whole width to each side of it too.
    const neighbours = roughEverywhere ? 4 : 1;
    const finer = rough(intervals.flatMap((each) => (isWide(each) ? split(line, alpha, each, neighbours) : each)));
    // A damped oscillation's singularity lies some way off the line. It fades once the probes are closer together than
    // that, so it must be kept from an earlier round.
    if (intervals[0].width <= width) roughestOfEachRound.unshift(intervals[0]);
    // A delay, exp(−cp), makes F rough everywhere. Only the roughest interval is then followed.
    roughEverywhere ||= finer.length > MOST_ROUGH_INTERVALS;
    intervals = roughEverywhere ? finer.slice(0, 1) : finer;
  }
  const places: Interval[] = [];
  for (const interval of [...intervals.slice(0, 1), ...roughestOfEachRound, ...intervals]) {
    if (places.every((place) => Math.abs(place.centre - interval.centre) > SAME_PLACE)) places.push(interval);
  }
  return places.slice(0, MOST_PLACES_AN_OCTAVE).filter((place) => !isNoise(line, place));
}

/** The places past term `from` near which F may have a singularity that matters. */
export function findRoughPlaces(line: Line, plan: SurveyPlan, from: number, significance: Significance): Interval[] {
  // Each octave is searched apart, so that a strong singularity cannot hide a weak one far from it.
  const octaves: Interval[][] = [];
  for (const interval of firstIntervals(line, plan, from)) {
    const octave = Math.max(0, Math.floor(Math.log2(interval.centre / from)));
    octaves[octave] = [...(octaves[octave] ?? []), interval];
  }
  return octaves.flatMap((intervals) => closeIn(line, plan.alpha, intervals, significance));
}
