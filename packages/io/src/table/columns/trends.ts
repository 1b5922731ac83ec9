// How the values in a column's first rows move.
import { commonest, share } from '../cells/kinds.js';
import { undoOverflows, unwrap } from '../time/counter.js';

export const steps = (values: number[]): number[] => values.slice(1).map((value, i) => value - values[i]);

export function withoutOverflows(values: number[]): number[] {
  const times = Float64Array.from(values);
  undoOverflows(times, 1);
  return Array.from(times);
}

export function runsOneWay(values: number[]): boolean {
  const direction = Math.sign(values[values.length - 1] - values[0]);
  return direction !== 0 && share(steps(values), (step) => step * direction >= 0) >= 0.9;
}

export function onlyRises(values: number[]): boolean {
  return values.length >= 20 && steps(values).every((step) => step > 0);
}

export function risesEvenly(values: number[], step?: number): boolean {
  const all = steps(values);
  const usual = step ?? all.toSorted((a, b) => a - b)[all.length >> 1];
  return all.length >= 2 && usual > 0 && share(all, (each) => Math.abs(each - usual) <= 0.1 * usual) >= 0.8;
}

/** True also of times that are rounded coarsely, or that jitter. */
export function followsLine(values: number[]): boolean {
  const span = values[values.length - 1] - values[0];
  const near = (value: number, i: number) => Math.abs((value - values[0]) / span - i / (values.length - 1)) < 0.02;
  return values.length >= 10 && steps(values).every((step) => step >= 0) && values.every(near);
}

/** The step of whole numbers that count, and where they wrap. A count of packets may stand for several rows. */
export function countingOf(values: number[]): { step: number; period: number } | undefined {
  if (!values.every(Number.isInteger)) return undefined;
  const counts = Float64Array.from(values);
  const { period = Number.POSITIVE_INFINITY } = unwrap(counts) ?? {};
  const unwrapped = Array.from(counts);
  const moves = steps(unwrapped).filter((step) => step !== 0);
  const step = commonest(moves) ?? 0;
  const regular = risesEvenly(unwrapped) || (followsLine(unwrapped) && share(moves, (move) => move === step) >= 0.9);
  return regular ? { step, period } : undefined;
}
