import { remainder } from './epsilon.js';
import type { Line } from './line.js';
import { NotFinite } from './transform.js';

/** Each p is this many times as far from alpha as the last. With MOST_STEPS, they span 28 decades. */
const RATIO = 4;
const MOST_STEPS = 48;
/** The most steps in the epsilon table. */
const TABLE_DEPTH = 10;
/** A step counts as shrinking if it is at most this share of the last. All later steps then add up to less than 20 of it. */
const SHRINKING = 0.95;
/**
 * The sequence has settled once a step is this small a share of the value. If the steps then grow again, that is the
 * noise of a formula that cancels, such as log(1 + 1/p).
 */
const SETTLED = 1e-6;

/**
 * f(0+), as the limit of pF(p) along the real axis. Durbin's series cannot give it, because its sum jumps at t = 0.
 * With p growing geometrically, the values of pF(p) converge geometrically, which suits the epsilon algorithm.
 */
export function initialValue({ transform, a }: Line, alpha: number): { value: number; error: number } {
  const steps: number[] = [];
  let best = { value: Number.NaN, error: Number.POSITIVE_INFINITY };
  let limits: number[] = [];
  let [last, largest, settled] = [0, 0, false];

  for (let j = 0; j < MOST_STEPS; j++) {
    const p = alpha + (a - alpha) * RATIO ** (j - 4);
    const value = transform.at(p, 0);
    if (!Number.isFinite(value[0]) && j === 0) throw new NotFinite(p, 0, value);
    const product = (p - alpha) * value[0];
    // A sudden 0 means that the formula has lost all its digits.
    const cancelled = product === 0 && j > 2 && Math.abs(last) > 0.01 * largest;
    if (!Number.isFinite(product) || cancelled) break;
    const step = product - last;
    last = product;
    largest = Math.max(largest, Math.abs(product));
    const rounding = 8 * Number.EPSILON * Math.abs(product);

    // The algorithm finds a "limit" for a divergent sequence too, so only a run of shrinking steps counts.
    if (j === 0 || Math.abs(step) > SHRINKING * Math.abs(steps[j - 1]) + 8 * Number.EPSILON * largest) {
      if (settled) break;
      best = { value: product, error: Number.POSITIVE_INFINITY };
      limits = [];
    }
    steps.push(step);
    const run = steps.slice(-Math.min(TABLE_DEPTH, limits.length + 1));
    const limit = product + remainder(run, new Array(run.length).fill(0))[0];
    limits.push(limit);
    if (limits.length < 4) continue;

    // The limit lies within this of the last value. An earlier estimate that lies further off was wrong.
    const bound = 20 * Math.abs(step) + rounding;
    if (!settled && (Math.abs(best.value - product) > bound || bound < best.error))
      best = { value: product, error: bound };
    const error = 4 * Math.max(...limits.slice(-3).map((other) => Math.abs(other - limit))) + rounding;
    if (Math.abs(limit - product) <= bound && error < best.error) best = { value: limit, error };
    settled ||= largest > 0 && Math.abs(step) <= SETTLED * Math.abs(product);
    if (settled && best.error <= 100 * rounding) break;
  }
  return best;
}
