import { DsplibError } from '@dsplib/core';
import { checkOptions, describeValue, type OptionKeys, requireFunction } from '@dsplib/core/internal';
import { Crump, isInRange, type Settings } from './crump.js';
import { betterOf, type Estimate, reportedError } from './estimate.js';
import { type LaplaceTransform, NotFinite, Transform } from './transform.js';

/**
 * The options of {@link invertLaplace}.
 *
 * @example
 * ```ts
 * import { invertLaplace } from 'dsplib';
 *
 * // F(p) = 1/(p - 2) has its pole at 2.
 * const F = (pr, pi) => [pr - 2, -pi].map((part) => part / ((pr - 2) ** 2 + pi ** 2));
 * console.log(invertLaplace(F, [1], { alpha: 2, tolerance: 1e-10 }).values);
 * ```
 */
export interface InvertLaplaceOptions {
  /** An upper bound on the real parts of F's singularities, so that f grows no faster than exp(alpha·t). Default 0. */
  alpha?: number;
  /** The relative error wanted, above 0 and below 1. Default 1e-8. */
  tolerance?: number;
  /**
   * An absolute error that is good enough too, from 0. The default is `tolerance` times the largest result's size. By
   * default a value also passes if both it and its error are below `tolerance`.
   */
  absoluteTolerance?: number;
}

/**
 * What {@link invertLaplace} returns, in the order of its times.
 *
 * @example
 * ```ts
 * import { invertLaplace } from 'dsplib';
 *
 * const F = (pr, pi) => [pr, -pi].map((part) => part / (pr ** 2 + pi ** 2));
 * const { values, errors, converged } = invertLaplace(F, [1, 10]);
 * console.log(values, errors, converged);
 * ```
 */
export interface LaplaceInverse {
  /** f at each time. */
  values: Float64Array;
  /** Each value's estimated error: relative, but absolute where the value is smaller than the tolerance. */
  errors: Float64Array;
  /** Whether every value meets `tolerance` or `absoluteTolerance`. */
  converged: boolean;
}

const INVERSION_KEYS: OptionKeys = {
  takes: ['alpha', 'tolerance', 'absoluteTolerance'],
  settings: [
    { names: ['alpha', 'ALPHAB', 'sigma', 'abscissa'] },
    { names: ['tolerance', 'RELERR', 'rtol', 'relTol', 'epsrel', 'relativeTolerance'] },
    { names: ['absoluteTolerance', 'atol', 'epsabs', 'abserr'] },
    {
      names: ['method', 'degree', 'TFAC', 'MXTERM'],
      lacking: "it sets up Crump's method itself; C06LAF lets you do so",
    },
  ],
  example: '{ alpha, tolerance }',
};

/** The times of one range, which share their values of F, lie within this factor. */
const RANGE = 4;
/**
 * τ as a multiple of the range's last time. Times that miss the tolerance are tried again with the second, which has less
 * rounding error but takes more terms.
 */
const PERIOD_FACTORS = [1.9, 7.3];

function refuse(name: string, value: unknown, rule: string): never {
  throw new DsplibError(`invertLaplace: ${name} is ${describeValue(value)}. It must be ${rule}.`);
}

function readTimes(times: ArrayLike<number>): number[] {
  if (typeof times !== 'object' || !Number.isInteger(times?.length)) refuse('times', times, 'an array of numbers');
  return Array.from(times, (t, j) => {
    if (t === 0 || (typeof t === 'number' && t >= 1e-100 && t <= 1e100)) return t;
    return refuse(`times[${j}]`, t, '0, or a number from 1e-100 to 1e100');
  });
}

/** Cuts falling times into ranges. */
function groupIntoRanges(times: number[]): number[][] {
  const ranges: number[][] = [];
  for (const t of times) {
    const range = ranges.at(-1);
    if (range && t * RANGE >= range[0]) range.push(t);
    else ranges.push([t]);
  }
  return ranges;
}

/** The options, with those defaults that are known before the results. */
type Request = Pick<Settings, 'alpha' | 'tolerance' | 'absoluteTolerance'>;

function readOptions(options: InvertLaplaceOptions): Request {
  checkOptions('invertLaplace', options, INVERSION_KEYS);
  const { alpha = 0, tolerance = 1e-8, absoluteTolerance } = options;
  if (!Number.isFinite(alpha)) refuse('alpha', alpha, 'a finite number');
  if (!(Number.isFinite(tolerance) && tolerance > 0 && tolerance < 1)) {
    refuse('tolerance', tolerance, 'between 0 and 1');
  }
  if (absoluteTolerance !== undefined && !(Number.isFinite(absoluteTolerance) && absoluteTolerance >= 0)) {
    refuse('absoluteTolerance', absoluteTolerance, 'a finite number from 0');
  }
  return { alpha, tolerance, absoluteTolerance };
}

function meets(estimate: Estimate, { tolerance, absoluteTolerance }: Request): boolean {
  if (absoluteTolerance === undefined) return reportedError(estimate, tolerance) <= tolerance;
  const { value, error } = estimate;
  return Number.isFinite(value) && error <= Math.max(tolerance * Math.abs(value), absoluteTolerance);
}

/** The largest result's size, less its error, so that a wild value cannot loosen the test of the others. */
function largestSize(estimates: Iterable<Estimate>): number {
  let largest = 0;
  for (const { value, error } of estimates) {
    if (Number.isFinite(value) && Math.abs(value) - error > largest) largest = Math.abs(value) - error;
  }
  return largest;
}

function invertRange(transform: Transform, range: number[], request: Request, factor: number): Estimate[] {
  const { alpha, tolerance, absoluteTolerance } = request;
  const last = range[0];
  const settings: Settings = {
    // Below this, exp(alpha·t) would underflow. Any higher bound is still a bound.
    alpha: Math.max(alpha, -700 / last),
    tolerance: Math.max(tolerance, 1e-15),
    absoluteTolerance,
    tau: factor * (last || 1),
    mostTerms: 2 ** 18,
    mostExtrapolated: 2 ** 12,
    reach: 2 ** 24,
  };
  if (!isInRange(settings, last)) {
    throw new DsplibError(
      `invertLaplace: exp(alpha·t) overflows for alpha = ${alpha} at t = ${last}. ` +
        'Invert F(p + alpha) instead, which gives exp(-alpha·t)·f(t).',
    );
  }
  const crump = new Crump(transform, settings);
  const estimates = crump.invert(range);
  // A singularity far right of alpha shows only at negative times close to 0, so the check is repeated with a shorter τ.
  const shorter = [1, 12].map(
    (scale) => new Crump(transform, { ...settings, tolerance: 1e-8, tau: settings.tau / scale }),
  );
  if (crump.isCausal(0) && shorter.every((check) => check.isCausal(48))) return estimates;
  return estimates.map((estimate) => ({ ...estimate, error: Number.POSITIVE_INFINITY }));
}

/**
 * Finds f(t) from its Laplace transform F(p) = ∫ exp(−pt)·f(t) dt, with an estimate of each value's error. The times
 * may come in any order and span many decades: they are grouped into ranges, each inverted by Crump's method.
 *
 * @param FUN - The transform of a real function: `(pr, pi) => [fr, fi]`. It is called only right of `alpha`.
 * @param times - The times, from 0. At 0 the result is the limit from the right.
 * @param options - `alpha`, which a growing f needs, `tolerance` and `absoluteTolerance`.
 * @throws `DsplibError` for a bad argument, or if FUN returns a value that is not finite.
 *
 * @example
 * ```ts
 * import { invertLaplace } from 'dsplib';
 *
 * // F(p) = 1/(p² + 1), so f(t) = sin t.
 * const F = (pr, pi) => {
 *   const [re, im] = [pr * pr - pi * pi + 1, 2 * pr * pi];
 *   return [re / (re * re + im * im), -im / (re * re + im * im)];
 * };
 * const { values, converged } = invertLaplace(F, [0.01, 1, 100]);
 * console.log(values, converged);
 * ```
 */
export function invertLaplace(
  FUN: LaplaceTransform,
  times: ArrayLike<number>,
  options: InvertLaplaceOptions = {},
): LaplaceInverse {
  requireFunction('invertLaplace', 'FUN', FUN, '(pr, pi) => [fr, fi]');
  const request = readOptions(options);
  const { tolerance } = request;
  const asked = readTimes(times);

  const transform = new Transform('invertLaplace', FUN);
  const found = new Map<number, Estimate>();
  const estimateAt = (t: number) => found.get(t) as Estimate;
  let missed = [...new Set(asked)].sort((a, b) => b - a);
  try {
    for (const factor of PERIOD_FACTORS) {
      for (const range of groupIntoRanges(missed)) {
        for (const [j, estimate] of invertRange(transform, range, request, factor).entries()) {
          found.set(range[j], betterOf(found.get(range[j]), estimate));
        }
      }
      missed = missed.filter((t) => !meets(estimateAt(t), request));
    }
  } catch (error) {
    throw error instanceof NotFinite ? new DsplibError(`invertLaplace: ${error.message}`) : error;
  }
  // The default applies only now, so that small values have had every chance of their relative accuracy.
  const absoluteTolerance = request.absoluteTolerance ?? tolerance * largestSize(found.values());
  return {
    values: Float64Array.from(asked, (t) => estimateAt(t).value),
    errors: Float64Array.from(asked, (t) => reportedError(estimateAt(t), tolerance)),
    converged: missed.every((t) => meets(estimateAt(t), { ...request, absoluteTolerance })),
  };
}
