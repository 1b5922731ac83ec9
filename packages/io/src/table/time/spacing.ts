// Whether rising times are evenly spaced, allowing for rounding and a little jitter.
export interface Spacing {
  step: number;
  /** The relative error that the times leave in the step. */
  doubt: number;
  /** How far a time strays from the even grid, in steps. */
  stray: number;
  /** If they are uneven: the first time that is out of step with the one before. */
  fault?: { at: number; steps: number };
  /** Whether a time fails to rise. */
  stalls?: boolean;
  /** Whether they are uneven only because small errors add up. */
  drifts?: boolean;
}

const MOST_JITTER = 0.25;
/** How far the rate of a drifting clock may wander from its mean. */
const MOST_DRIFT = 0.02;
const LEAST_ROUNDED_STEPS = 8;

/** The least-squares line through the times, as its slope and the spread of the times about it. */
function fitLine(times: Float64Array): { slope: number; spread: number } {
  const n = times.length;
  const chord = (times[n - 1] - times[0]) / (n - 1);
  let moment = 0;
  for (let i = 0; i < n; i++) moment += (i - (n - 1) / 2) * (times[i] - times[0] - i * chord);
  const slope = chord + (12 * moment) / (n * (n * n - 1));
  let [low, high] = [0, 0];
  for (let i = 0; i < n; i++) {
    const off = times[i] - times[0] - i * slope;
    if (off < low) low = off;
    if (off > high) high = off;
  }
  return { slope, spread: high - low };
}

/** Times that are printed with too few digits take steps of two neighbouring sizes, and keep to a line. */
function isRounding(steps: Float64Array, spread: number): boolean {
  const [least, most] = [steps[0], steps[steps.length - 1]];
  const quantum = most - least;
  const whole = Math.abs(least / quantum - Math.round(least / quantum)) < 0.01;
  const recurs =
    steps[LEAST_ROUNDED_STEPS - 1] < least + quantum / 4 &&
    steps[steps.length - LEAST_ROUNDED_STEPS] > most - quantum / 4;
  return least >= 0 && whole && recurs && spread <= 1.2 * quantum;
}

/** Whether each eighth of the times keeps close to this step. */
function keepsPace(times: Float64Array, step: number): boolean {
  const length = Math.ceil((times.length - 1) / 8);
  for (let i = length; i < times.length; i += length) {
    if (Math.abs((times[i] - times[i - length]) / (length * step) - 1) > MOST_DRIFT) return false;
  }
  return true;
}

export function measureSpacing(times: Float64Array): Spacing {
  const n = times.length;
  const { slope, spread } = fitLine(times);
  const even = { step: slope, doubt: spread / (slope * n), stray: spread / (2 * slope) };
  if (slope > 0 && even.stray < 0.01) return even;

  const stepAt = (i: number): number => times[i] - times[i - 1];
  const steps = times
    .subarray(1)
    .map((_, i) => stepAt(i + 1))
    .sort();
  const smooth = steps[0] > 0.6 * slope && steps[n - 2] < 1.5 * steps[(n - 2) >> 1];
  if (slope > 0 && ((smooth && even.stray <= MOST_JITTER) || isRounding(steps, spread))) return even;
  if (slope > 0 && smooth && keepsPace(times, slope)) return { ...even, drifts: true };

  const between = (low: number, high: number): Float64Array =>
    steps.subarray(steps.findLastIndex((step) => step <= low) + 1, steps.findLastIndex((step) => step < high) + 1);
  const rising = between(0, Number.POSITIVE_INFINITY);
  const median = rising[(rising.length - 1) >> 1] ?? 0;
  const usual = between(0.6 * median, 1.4 * median);
  const step = usual.reduce((sum, each) => sum + each, 0) / usual.length;
  const stalls = !(steps[0] > 0);
  const off = (i: number): number => Math.abs(stepAt(i) / step - 1);
  let at = 1;
  for (let i = 2; i < n && (stalls ? stepAt(at) > 0 : off(at) < 0.4); i++)
    if (stepAt(i) <= 0 || off(i) > off(at) || stalls) at = i;
  const doubt = (usual[usual.length - 1] - usual[0]) / (step * usual.length);
  return { step, doubt, stray: even.stray, fault: { at, steps: stepAt(at) / step }, stalls };
}

/** The rate with the fewest digits, or whose step has the fewest, that the times cannot tell from 1 / step. */
export function simplestRate(step: number, doubt: number): number {
  const near = (rate: number): boolean => Math.abs(rate * step - 1) <= doubt + 1e-13;
  for (let digits = 1; digits <= 10; digits++) {
    const rates = [
      Number((1 / step).toPrecision(digits)),
      Number((1 / Number(step.toPrecision(digits))).toPrecision(15)),
    ];
    const rate = rates.find(near);
    if (rate) return rate;
  }
  return 1 / step;
}
