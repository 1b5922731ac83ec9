// What is done and said about rows whose times do not keep to an even grid.
import type { Context, Recording } from '../../recording.js';
import { DAY } from '../cells/dates.js';
import { title } from '../columns/columns.js';
import type { Clock } from './clocks.js';
import type { Spacing } from './spacing.js';

/** A clock's times, in rising order. */
export interface Reading {
  clock: Clock;
  times: Float64Array;
  reversed: boolean;
  /** Whether it is a counter that wrapped. */
  wraps: boolean;
  spacing: Spacing;
  rowOf(frame: number): number;
}

export interface Unevenness extends Pick<Recording, 'positions'> {
  /** Why the rows cannot be read as they are. */
  fault?: string;
}

/** Resampling makes at most this many samples for each row. */
export const MOST_GROWTH = 10;

export function warnOfStraying({ clock, spacing: { step, stray, drifts } }: Reading, { warn }: Context): void {
  const where = title(clock.columns[0]);
  const byMonths = step > 27 * DAY && stray < 0.1;
  if (drifts) {
    warn(
      `${where} drifts from an even grid by up to ${Number(stray.toPrecision(2))} steps. The rows are taken as even; \`fillGaps\` would resample them.`,
    );
  } else if (stray > 0.05 && !byMonths) {
    warn(`${where} is rounded or jitters, by up to ${stray.toPrecision(2)} of a step. The rows are taken as even.`);
  }
}

function describeFault({ clock, spacing: { fault, stalls }, rowOf }: Reading): string {
  const where = title(clock.columns[0]);
  if (!fault) return `${where} drifts from an even grid`;
  const stall = fault.steps < 0 ? 'goes back' : 'repeats';
  const move = stalls || !(fault.steps > 0) ? stall : `moves by ${Number(fault.steps.toPrecision(3))} usual steps`;
  return `${where} ${move} at row ${rowOf(fault.at)}`;
}

/** A row that lies on the grid but for rounding keeps its value exactly. */
function snap(position: number): number {
  return Math.abs(position - Math.round(position)) < 1e-6 ? Math.round(position) : position;
}

/** Resampling turns the reading's times into positions, in place. */
export function settleUneven(reading: Reading, step: number, { options, warn }: Context): Unevenness {
  const { clock, times, spacing, wraps } = reading;
  const account = `the rows are unevenly spaced: ${describeFault(reading)}.`;
  const [first] = times;
  const bridgeable = !spacing.stalls && (times[times.length - 1] - first) / step <= MOST_GROWTH * times.length;
  if (options.fillGaps && bridgeable) {
    warn(`${account} They are resampled evenly along straight lines.`);
    for (let i = 0; i < times.length; i++) times[i] = snap((times[i] - first) / step);
    return { positions: times };
  }
  if (options.sampleRate !== undefined) {
    warn(`${account} They are taken as even, at the rate given.`);
    return {};
  }
  // A counter of radio packets skips whenever one is lost, which is ordinary.
  if (wraps || (clock.columns[0].role === 'counter' && spacing.stalls)) {
    warn(`${account} They are taken as even${bridgeable ? '; `fillGaps` would bridge the lost ones' : ''}.`);
    return {};
  }
  const cure = bridgeable
    ? 'Set `fillGaps` to resample them'
    : spacing.stalls
      ? 'Sort or correct them'
      : 'Split the file there';
  return { fault: `${account} ${cure}, or give the \`sampleRate\` to take them as even.` };
}
