import { durbinSum, oscillation } from './durbin.js';
import type { Estimate } from './estimate.js';
import { initialValue } from './initial-value.js';
import { Line } from './line.js';
import type { Extent, Sum } from './series.js';
import { findRoughPlaces, type SurveyPlan } from './survey.js';
import type { Transform } from './transform.js';

export interface Settings extends SurveyPlan {
  /** Half the period of the Fourier series. */
  tau: number;
  /** The absolute error wanted of small values, if the user gave one. */
  absoluteTolerance?: number;
  /** The most terms of a series. */
  mostTerms: number;
  /** The most terms to extrapolate from. Those that are only added up, to get past F's singularities, do not count. */
  mostExtrapolated: number;
}

type SummedEstimate = Estimate & { terms: number };

/** By then aliasing has fallen by exp(−30), so lines that still disagree do so for another reason. */
const MOST_LINES = 16;
/** A sum of n terms accounts for the singularities up to this share of n. The extrapolation may miss those nearer its end. */
const SHARE_PASSED = 0.7;
/** A rough place below this term has too few terms below it to measure its oscillation. It counts as an undamped pole. */
const NEAREST_PLACE = 40;
/** The terms to sum each way from a rough place, when measuring its oscillation. */
const OUTWARD_TERMS = 160;
/** The share of the allowed error that each of its causes may take. */
const SHARE_OF_ERROR = 0.3;

const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b));
const amplitudeOf = (sum: Sum): number => Math.hypot(sum.re, sum.im) || 0;

type Placement = Pick<Settings, 'alpha' | 'tolerance' | 'tau'>;

/** The first value of a. On this line aliasing, the error from f's values at t + 2τ and on, is a tenth of the tolerance. */
function firstAbscissa({ alpha, tolerance, tau }: Placement): number {
  return alpha - Math.log(0.1 * tolerance) / (2 * tau);
}

/** Whether exp(at) stays finite up to `time`, and the values of a stay distinct from alpha. */
export function isInRange(settings: Placement, time: number): boolean {
  return firstAbscissa(settings) * time < 700 && Math.abs(settings.alpha) * settings.tau < 1e12;
}

/** Crump's method for times that share one τ, and so share the values of F. */
export class Crump {
  /** The lines Re p = a used so far, each 1/τ right of the last. */
  readonly lines: Line[] = [];
  /** The terms, past those summed, near which F is not smooth. survey.ts finds them. */
  private roughPlaces: number[] = [];
  private measuredPrecision: number | undefined;

  constructor(
    private readonly transform: Transform,
    private readonly settings: Settings,
  ) {}

  /**
   * Extrapolates from the first terms. If that misses an oscillation, it adds up the terms to half as far again as the
   * oscillation's own, and extrapolates from there.
   */
  invert(times: number[]): Estimate[] {
    // Leave some terms to extrapolate from.
    const lastStart = Math.floor(0.85 * this.settings.mostTerms) - 12;
    for (let start = 0; ; ) {
      const estimates = times.map((t) => this.estimate(t, start));
      const reachable = this.addMissedOscillations(times, estimates, start).filter((place) => place < lastStart);
      const next = Math.min(Math.ceil(1.5 * Math.max(0, ...reachable)), lastStart);
      if (next <= start) return estimates;
      start = next;
    }
  }

  /**
   * Adds to each error the amplitudes of the oscillations that its sum did not reach. Returns the terms at which those
   * lie that are too large to leave out.
   */
  private addMissedOscillations(times: number[], estimates: SummedEstimate[], start: number): number[] {
    const { alpha, tau } = this.settings;
    const targets = estimates
      .map((estimate, j) => {
        const allowed = SHARE_OF_ERROR * Math.max(estimate.error, this.allowed(times[j], estimate.value));
        return { t: times[j], estimate, allowed };
      })
      .filter(({ t, allowed }) => t > 0 && Number.isFinite(allowed));
    if (targets.length === 0) return [];
    const from = Math.max(start, SHARE_PASSED * least(targets.map(({ estimate }) => estimate.terms)));
    const intervals = findRoughPlaces(this.line(0), this.settings, from, {
      // A pole of residue r and its conjugate add at most 2r·exp(alpha·t) to f.
      residue: least(targets.map(({ t, allowed }) => allowed * Math.exp(-alpha * t))) / 2,
      // A singularity this many terms left of the line is smaller than one on it by exp(−3π) or more, at every time.
      width: Math.max(64, (3 * tau) / least(targets.map(({ t }) => t))),
    });
    this.roughPlaces = intervals.map(({ centre }) => Math.round(centre)).filter((place) => place >= NEAREST_PLACE);

    const places = new Set<number>();
    for (const { t, estimate, allowed } of targets) {
      const outwards = this.extent(16, OUTWARD_TERMS + 4 * (estimate.terms - start), () => allowed / 16);
      for (const { centre, residue } of intervals) {
        const place = Math.round(centre);
        if (place < SHARE_PASSED * estimate.terms) continue;
        // Both are doubled, as a margin.
        const amplitude =
          place < NEAREST_PLACE
            ? 4 * residue * Math.exp(alpha * t)
            : 2 * amplitudeOf(oscillation(this.line(0), t, place, outwards));
        estimate.error += amplitude;
        if (amplitude > allowed) {
          estimate.limit = 'terms';
          places.add(place);
        }
      }
    }
    return [...places];
  }

  /**
   * Whether the inverse is 0 at negative times, as it must be. This detects an alpha that is too small: the part of f
   * due to a singularity right of the lines appears at negative times, and is missing at positive ones. Comparing the
   * lines cannot show that, because they all miss the same part.
   */
  isCausal(fewestTerms: number): boolean {
    const lines = Array.from({ length: Math.max(2, this.lines.length) }, (_, index) => this.line(index));
    const most = Math.max(fewestTerms, Math.min(lines[0].length, lines[1].length));
    if (most === 0) return true;
    return [0.03, 0.1, 0.4].every((fraction) => {
      const t = -fraction * this.settings.tau;
      const negligible = this.settings.tolerance * this.size(t);
      // A value is really there if it is well above its own error.
      const standsOut = (low: Sum, high: Sum) =>
        Math.abs(high.re) > 4 * (Math.abs(high.re - low.re) + high.truncation + high.rounding) + negligible;
      const vanishes = (sums: Sum[]) => !sums.some((sum, index) => index > 0 && standsOut(sums[index - 1], sum));
      const near = this.extent(0, most, () => 0);
      const far = this.extent(16, OUTWARD_TERMS, () => negligible);
      return (
        vanishes(lines.map((line) => durbinSum(line, t, near))) &&
        this.roughPlaces.every((place) => vanishes(lines.slice(0, 2).map((line) => oscillation(line, t, place, far))))
      );
    });
  }

  private extent(fewest: number, most: number, goal: Extent['goal']): Extent {
    // A formula that cancels, or a quadrature, gives F to less than full precision. The third difference that measures
    // the noise also magnifies it about four times.
    const line = this.line(0);
    this.measuredPrecision ??= line.noise(1, 1e-5) / Math.hypot(...line.probe(1)) / 4 || 0;
    return { fewest, most, goal, precision: Math.min(1, Math.max(Number.EPSILON, this.measuredPrecision)) };
  }

  private line(index: number): Line {
    const { tau } = this.settings;
    this.lines[index] ??= new Line(this.transform, firstAbscissa(this.settings) + index / tau, tau);
    return this.lines[index];
  }

  /** The rough size of f near t, from the first term alone. */
  private size(t: number): number {
    const { alpha, tau } = this.settings;
    return (Math.exp(alpha * t) * Math.abs(this.line(0).term(0)[0])) / tau;
  }

  /** The absolute error to aim for. */
  private allowed(t: number, value: number): number {
    const { tolerance, absoluteTolerance = Number.POSITIVE_INFINITY } = this.settings;
    const magnitude = Math.abs(value);
    if (magnitude >= tolerance || t === 0) return tolerance * magnitude;
    // A value near 0 is judged by the size of f around it, so a function that is small throughout keeps its digits.
    return Math.max(tolerance * magnitude, Math.min(absoluteTolerance, tolerance * Math.min(1, this.size(t))));
  }

  /** f(t) from successive lines. Each has e² times less aliasing than the last, but more rounding. */
  private estimate(t: number, start: number): SummedEstimate {
    if (t === 0) {
      const [low, high] = [0, 1].map((index) => initialValue(this.line(index), this.settings.alpha));
      const error = high.error + Math.abs(high.value - low.value);
      return { value: high.value, error, limit: error < Number.POSITIVE_INFINITY ? 'rounding' : 'terms', terms: 0 };
    }
    const most = Math.min(this.settings.mostTerms, start + this.settings.mostExtrapolated);
    const extent = this.extent(start, most, (value) => SHARE_OF_ERROR * this.allowed(t, value));
    let low = durbinSum(this.line(0), t, extent);
    let best: SummedEstimate | undefined;
    for (let index = 1; ; index++) {
      const high = durbinSum(this.line(index), t, extent);
      const difference = Math.abs(high.re - low.re);
      // The higher line's aliasing is about a sixth of the difference. Half leaves a margin.
      const error = difference / 2 + high.truncation + high.rounding;
      const aliased = difference / 2 > high.truncation + high.rounding + low.truncation;
      const limit = aliased ? 'aliasing' : high.truncation > 100 * high.rounding ? 'terms' : 'rounding';
      if (!best || error < best.error || best.limit === 'aliasing') {
        best = { value: high.re, error, limit, terms: high.terms };
      }
      if (!aliased || error <= (1 - SHARE_OF_ERROR) * this.allowed(t, high.re) || index + 1 === MOST_LINES) return best;
      low = high;
    }
  }
}
