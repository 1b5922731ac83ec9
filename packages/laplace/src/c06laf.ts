import {
  badArgument,
  checkCount,
  type Failure,
  type IfailMode,
  requireApart,
  requireArray,
  requireFunction,
  withIfail,
} from '@dsplib/core/internal';
import { Crump, isInRange, type Settings } from './crump.js';
import { betterOf, type Estimate, reportedError } from './estimate.js';
import { type LaplaceTransform, NotFinite, Transform } from './transform.js';

/**
 * The output arguments of {@link C06LAF}. All but `ifail` are 0 after codes 1 to 3. Where the routine chose RELERR,
 * `nfeval` counts every attempt and the others describe the last.
 *
 * @example
 * ```ts
 * import { C06LAF } from 'dsplib';
 *
 * const FUN = (pr, pi) => [pr / (pr * pr + pi * pi), -pi / (pr * pr + pi * pi)];
 * const { nfeval, ifail } = C06LAF(FUN, 1, [1], [0], [0], 1e-6, 0, 0.8, 200);
 * console.log(nfeval, ifail);
 * ```
 */
export interface C06LAFResult {
  /** The most terms used of any one series. */
  nterms: number;
  /** How many values of a were used. */
  na: number;
  /** The smallest value of a: ALPHAB − ln(0.1·RELERR)/(2τ). */
  alow: number;
  /** The largest value of a: ALOW + (NA − 1)/τ. */
  ahigh: number;
  /** How many times FUN was called. */
  nfeval: number;
  /** 0, or the code of the failure. */
  ifail: number;
}

/**
 * The tolerances to try in turn when RELERR is below the first. A tighter tolerance needs a larger a, and exp(a·t)
 * magnifies rounding, so the tightest that can be met depends on TFAC and on F.
 */
const AUTOMATIC_TOLERANCES = [1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4];
/** More terms than this are never taken, whatever MXTERM allows. */
const MOST_TERMS = 2 ** 20;

function checkScalars(N: number, RELERR: number, ALPHAB: number, TFAC: number, MXTERM: number): Failure | undefined {
  if (!(Number.isFinite(RELERR) && RELERR >= 0 && RELERR < 1)) {
    return badArgument(1, 'RELERR', RELERR, 'at least 0 and less than 1');
  }
  if (!Number.isFinite(ALPHAB)) return badArgument(1, 'ALPHAB', ALPHAB, 'a finite number');
  if (!(Number.isFinite(TFAC) && TFAC > 0.5)) return badArgument(1, 'TFAC', TFAC, 'a finite number above 0.5');
  return checkCount(1, 'N', N) ?? checkCount(1, 'MXTERM', MXTERM);
}

function checkTimes(times: number[]): Failure | undefined {
  const j = times.findIndex((t, i) => !(typeof t === 'number' && (i === 0 ? t >= 0 : t > times[i - 1])));
  if (j < 0) return undefined;
  return badArgument(2, `T(${j + 1})`, times[j], j === 0 ? 'at least 0' : `greater than T(${j}), ${times[j - 1]}`);
}

function settingsFor(alpha: number, tolerance: number, tau: number, MXTERM: number): Settings {
  const mostTerms = Math.min(MXTERM, MOST_TERMS);
  // A loose tolerance is meant to be cheap, so the survey goes less far for one.
  const reach = Math.max(30_000, 4 * mostTerms, Math.min(30 / tolerance, 2 ** 22));
  return { alpha, tolerance, tau, mostTerms, mostExtrapolated: mostTerms, reach };
}

/** The failure, if any estimate misses the tolerance. */
function judge(times: number[], estimates: Estimate[], tolerance: number): Failure | undefined {
  const missed = [...times.keys()].filter((j) => reportedError(estimates[j], tolerance) > tolerance);
  if (missed.length === 0) return undefined;
  const aliased = missed.find((j) => estimates[j].limit === 'aliasing');
  if (aliased === times.length - 1) {
    return { code: 4, reason: `no two values of a agree at t = ${times[aliased]}. Increase ALPHAB, TFAC or both.` };
  }
  const slow = missed.find((j) => estimates[j].limit === 'terms');
  if (slow !== undefined) {
    const cure = 'ERREST shows which values are good. Increase MXTERM, or narrow the range of T.';
    return { code: 5, reason: `the series did not converge at t = ${times[slow]}. ${cure}` };
  }
  const cure = 'See ERREST. Increase TFAC or RELERR, or narrow the range of T.';
  return { code: 6, reason: `${missed.length} of the ${times.length} values missed the accuracy asked for. ${cure}` };
}

/**
 * Inverts a Laplace transform at N times, by Crump's method. With τ = TFAC·max(0.01, T(N)), the series
 *
 * f(t) ≈ (exp(at)/τ) · [F(a)/2 + Σ Re(F(a + ikπ/τ)·exp(ikπt/τ))], k = 1, 2, …
 *
 * is extrapolated by the epsilon algorithm at two or more values of a. {@link invertLaplace} picks the settings itself.
 *
 * | IFAIL | Meaning |
 * |---|---|
 * | 1 | N, MXTERM, RELERR, ALPHAB or TFAC is out of its range. |
 * | 2 | T(1) is negative, or T is not strictly increasing. |
 * | 3 | T(N) is too large for this ALPHAB. |
 * | 4 | ALPHAB appears to be too small, or FUN returned a value that is not finite. |
 * | 5 | A series did not converge within MXTERM terms. ERREST shows which values are good. |
 * | 6 | Every value was computed, but not all to RELERR. ERREST shows which. |
 *
 * @param FUN - The transform: `(pr, pi) => [fr, fi]`.
 * @param N - The number of times.
 * @param T - The times, from 0 and strictly increasing.
 * @param VALINV - Receives f at each time.
 * @param ERREST - Receives each value's estimated error: relative, but absolute where the value is below RELERR.
 * @param RELERR - The relative error wanted, from 0 and below 1. Below 1e-12, as at 0, the routine takes the first of
 * 1e-12, 1e-11, … 1e-4 that it can meet.
 * @param ALPHAB - An upper bound on the real parts of F's singularities: the closer, the better.
 * @param TFAC - Sets τ. It must exceed 0.5; 0.8 is usual.
 * @param MXTERM - The most terms of a series; 100 or more is usual.
 * @param _WORK - Not used.
 * @param IFAIL - On failure, 0 throws a `DsplibError`, -1 warns and returns the code, and 1 only returns it.
 *
 * @example
 * ```ts
 * import { C06LAF } from 'dsplib';
 *
 * // F(p) = 1/(p + 1/2), so f(t) = exp(-t/2).
 * const FUN = (pr, pi) => {
 *   const norm = (pr + 0.5) ** 2 + pi ** 2;
 *   return [(pr + 0.5) / norm, -pi / norm];
 * };
 * const T = Float64Array.of(1, 2, 3, 4, 5);
 * const VALINV = new Float64Array(5);
 * const ERREST = new Float64Array(5);
 * const { alow, ahigh } = C06LAF(FUN, 5, T, VALINV, ERREST, 1e-3, -0.5, 0.8, 200);
 * console.log(VALINV, ERREST, alow, ahigh);
 * ```
 */
export function C06LAF(
  FUN: LaplaceTransform,
  N: number,
  T: Float64Array | readonly number[],
  VALINV: Float64Array | number[],
  ERREST: Float64Array | number[],
  RELERR: number,
  ALPHAB: number,
  TFAC: number,
  MXTERM: number,
  _WORK?: Float64Array | null,
  IFAIL: IfailMode = 0,
): C06LAFResult {
  requireFunction('C06LAF', 'FUN', FUN, '(pr, pi) => [fr, fi]');
  const transform = new Transform('C06LAF', FUN);
  let lines: Crump['lines'] = [];

  const ifail = withIfail('C06LAF', IFAIL, () => {
    const badScalar = checkScalars(N, RELERR, ALPHAB, TFAC, MXTERM);
    if (badScalar) return badScalar;
    for (const [name, array] of Object.entries({ T, VALINV, ERREST })) {
      requireArray('C06LAF', `${name}(N)`, array, N, ['Float64Array', 'Array']);
    }
    requireApart('C06LAF', 'VALINV and ERREST', VALINV, ERREST, N);
    const times = Array.from(T.slice(0, N));
    const badTime = checkTimes(times);
    if (badTime) return badTime;

    const tolerances = RELERR < AUTOMATIC_TOLERANCES[0] ? AUTOMATIC_TOLERANCES : [RELERR];
    const tau = TFAC * Math.max(0.01, times[N - 1]);
    if (!isInRange({ alpha: ALPHAB, tolerance: tolerances[0], tau }, times[N - 1])) {
      return { code: 3, reason: `T(N) = ${times[N - 1]} is too large for ALPHAB = ${ALPHAB}. Rescale or shift F.` };
    }

    const unusable = (reason: string): Failure => {
      VALINV.fill(Number.NaN, 0, N);
      ERREST.fill(Number.POSITIVE_INFINITY, 0, N);
      return { code: 4, reason };
    };
    try {
      let estimates: Estimate[] = [];
      let failure: Failure | undefined;
      for (const tolerance of tolerances) {
        const crump = new Crump(transform, settingsFor(ALPHAB, tolerance, tau, MXTERM));
        lines = crump.lines;
        estimates = crump.invert(times).map((estimate, j) => betterOf(estimates[j], estimate));
        if (!crump.isCausal(0)) {
          return unusable(`F seems to have a singularity right of ALPHAB = ${ALPHAB}. Increase it.`);
        }
        for (const [j, estimate] of estimates.entries()) {
          VALINV[j] = estimate.value;
          ERREST[j] = reportedError(estimate, tolerance);
        }
        failure = judge(times, estimates, tolerance);
        if (!failure) break;
      }
      return failure;
    } catch (error) {
      if (error instanceof NotFinite) return unusable(error.message);
      throw error;
    }
  });

  return {
    nterms: Math.max(0, ...lines.map((line) => line.length)),
    na: lines.length,
    alow: lines.at(0)?.a ?? 0,
    ahigh: lines.at(-1)?.a ?? 0,
    nfeval: transform.evaluations,
    ifail,
  };
}
