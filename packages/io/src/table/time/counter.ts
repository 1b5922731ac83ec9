// Counters that start again, as one of eight bits does after 255.
export interface Wrap {
  /** The first reading after a wrap. */
  at: number;
  /** How far it counts before it starts again. */
  period: number;
}

const LEAST_TIMER_PERIOD = 256;

/** Makes the readings count on past each wrap, in place. A fall by less than half of their range is no wrap. */
export function unwrap(counts: Float64Array): Wrap | undefined {
  let [low, high, step] = [counts[0], counts[0], Number.POSITIVE_INFINITY];
  for (let i = 1; i < counts.length; i++) {
    low = Math.min(low, counts[i]);
    high = Math.max(high, counts[i]);
    if (counts[i] > counts[i - 1]) step = Math.min(step, counts[i] - counts[i - 1]);
  }
  if (!Number.isFinite(step)) return undefined;
  const period = high - low + step;
  let [at, offset] = [0, 0];
  for (let i = 1; i < counts.length; i++) {
    if (counts[i] + offset <= counts[i - 1] - period / 2) {
      offset += period;
      at ||= i;
    }
    counts[i] += offset;
  }
  return at > 0 ? { at, period } : undefined;
}

/**
 * Makes the times of a timer that overflows, as one of 16 bits does after 65,535 ticks, run on, in place. A fall is an
 * overflow only if a power of two turns it into an ordinary step.
 *
 * @returns The first reading after an overflow, or 0.
 */
export function undoOverflows(times: Float64Array, tick: number): number {
  let [at, offset] = [0, 0];
  for (let i = 2; i < times.length; i++) {
    const fall = (times[i - 1] - offset - times[i]) / tick;
    if (fall > 0) {
      const step = (times[i - 1] - times[0]) / (i - 1) / tick;
      const period = 2 ** Math.round(Math.log2(fall + step));
      const fits = times[i] >= 0 && Math.round((times[i - 1] - offset) / tick) < period;
      if (fits && period >= LEAST_TIMER_PERIOD && Math.abs(period - fall - step) < step / 2) {
        offset += period * tick;
        at ||= i;
      }
    }
    times[i] += offset;
  }
  return at;
}

/** Makes times that go back to their first value run on instead, in place. Gives the first that did, or 0. */
export function joinRestarts(times: Float64Array, step: number): number {
  let [at, offset] = [0, 0];
  for (let i = 1; i < times.length; i++) {
    if (times[i] === times[0] && times[i] + offset < times[i - 1]) {
      offset = times[i - 1] + step - times[0];
      at ||= i;
    }
    times[i] += offset;
  }
  return at;
}
