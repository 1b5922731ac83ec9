// From the times of a table's rows to its sample rate and its grid, or to an account of why it has none.
import { quote, refuse } from '../../messages.js';
import type { Context, Recording } from '../../recording.js';
import { DAY, YEAR } from '../cells/dates.js';
import { title } from '../columns/columns.js';
import type { Table } from '../inspect.js';
import type { Scan } from '../scan.js';
import type { Clock } from './clocks.js';
import { joinRestarts, undoOverflows, unwrap } from './counter.js';
import { type Decision, decideRate, type TimedRate } from './rate.js';
import { measureSpacing, type Spacing, simplestRate } from './spacing.js';
import type { TimeLog } from './time-log.js';
import { MOST_GROWTH, type Reading, settleUneven, type Unevenness, warnOfStraying } from './uneven.js';

type Rate = Pick<Recording, 'sampleRate' | 'timeUnit'>;

export interface Timing extends Rate, Unevenness {
  /** Whether the newest row comes first. */
  reversed?: boolean;
  timeSpan?: number;
}

const UNIT_SECONDS = { second: 1, sample: 1, day: DAY, year: YEAR };
/** A longer wait than this many samples take is a pause, and not the wait for a packet. */
const LONGEST_BURST = 128;

function readingOf(times: Float64Array, log: TimeLog, clock: Clock, { statedRate }: Table, { warn }: Context): Reading {
  const { role } = clock.columns[0];
  const where = title(clock.columns[0]);
  const wrap = clock.timed ? undefined : unwrap(times);
  // Counters wrap at a power of two. Any other may be that of two recordings in one file.
  if (wrap && !role && !Number.isInteger(Math.log2(wrap.period))) {
    warn(
      `${where} starts again at row ${log.rowOf(wrap.at)}. It is taken as a counter that wraps, and the rows as one recording.`,
    );
  }
  const overflow = clock.timed && clock.scale && !role ? undoOverflows(times, clock.scale) : 0;
  if (overflow > 0) warn(`${where} starts again at row ${log.rowOf(overflow)}. It is taken as a timer that overflows.`);
  const restart = role === 'segment time' && statedRate ? joinRestarts(times, 1 / statedRate.hertz) : 0;
  if (restart > 0) warn(`${where} starts again at row ${log.rowOf(restart)}. The segments are joined end to end.`);

  const reversed = times[times.length - 1] < times[0];
  if (reversed) times.reverse();
  const spacing = measureSpacing(times);
  if (role === 'adaptive time' && spacing.fault) {
    // A simulator takes tiny steps at each edge, which may print as none at all.
    const meanStep = (times[times.length - 1] - times[0]) / times.length;
    spacing.stalls = !(meanStep > 0) || times.some((time, i) => time < times[i - 1]);
    spacing.step = Math.max(spacing.step, (2 * meanStep) / MOST_GROWTH);
  }
  const rowOf = (frame: number): number => log.rowOf(reversed ? times.length - frame : frame);
  return { clock, times, reversed, spacing, rowOf, wraps: wrap !== undefined };
}

/** Where the day or the month could come first, this takes the order that spaces the dates evenly. */
function chooseReading([a, b]: Reading[], { options }: Context): Reading {
  if (!b || options.sampleRate || Math.abs(a.spacing.step / b.spacing.step - 1) < 1e-9) {
    return b && a.spacing.fault ? b : a;
  }
  const even = [a, b].filter(({ spacing }) => !spacing.fault);
  if (even.length === 1) return even[0];
  const [column] = a.clock.columns;
  refuse(
    `a date such as ${quote(column.sample[1])} in ${title(column)} may have the day or the month first. ` +
      'Set `dateOrder` to dmy or mdy.',
  );
}

/** Cycles a second mean little for a series that is slower than a sample an hour. */
function rateOf({ step, doubt }: Pick<Spacing, 'step' | 'doubt'>): Rate {
  const timeUnit = step < 3599 ? 'second' : step < 1.5 * DAY ? 'day' : 'year';
  const sampleRate = simplestRate(step / UNIT_SECONDS[timeUnit], doubt);
  return sampleRate > 0 && Number.isFinite(sampleRate) ? { timeUnit, sampleRate } : {};
}

function timedRate(clock: Clock, { sampleRate, timeUnit = 'second' }: Rate, doubt: number): TimedRate | undefined {
  if (sampleRate === undefined) return undefined;
  return { hertz: sampleRate / UNIT_SECONDS[timeUnit], doubt, where: title(clock.columns[0]), assumed: !!clock.caveat };
}

/** Arrival times show the rate only on average, and only as well as their longest wait allows. */
function arrivalRate(
  { arrivals, clock }: Table,
  { arrivalLog, frames }: Scan,
  { warn }: Context,
): TimedRate | undefined {
  const times = arrivalLog?.readings[0];
  if (!arrivals || !arrivalLog || !times || times.length < frames) return undefined;
  const span = times[frames - 1] - times[0];
  let [longest, wait] = [0, 0];
  for (let i = 1; i < frames; i++) if (times[i] - times[i - 1] > wait) [longest, wait] = [i, times[i] - times[i - 1]];
  if (!(span > 0)) return undefined;
  if (!clock || !arrivals.columns[0].role) {
    warn(
      `${title(arrivals.columns[0])} is uneven, as times of arrival are, and waits longest at row ${arrivalLog.rowOf(longest)}. ` +
        'The rows are taken as even.',
    );
  }
  const usualWait = Math.min(wait, (LONGEST_BURST * span) / frames);
  return timedRate(arrivals, { sampleRate: (frames - 1) / span }, (2 * usualWait) / span);
}

/** The step of the even grid, in the clock's own measure. It is that of the rate that is reported. */
function gridStep({ clock, spacing }: Reading, decision: Decision | undefined): number {
  const ratio = clock.timed && decision ? decision.hertz * spacing.step : 0;
  // A rate that is far from that of the times says that their unit is not what it seemed.
  return ratio > 1 / MOST_GROWTH && ratio < MOST_GROWTH ? spacing.step / ratio : spacing.step;
}

export function timeTable(table: Table, scan: Scan, context: Context): Timing {
  const { clock, statedRate } = table;
  const { log, frames } = scan;
  const readings =
    clock && log && frames > 1 ? log.readings.map((times) => readingOf(times, log, clock, table, context)) : [];
  const reading = readings.length > 0 ? chooseReading(readings, context) : undefined;
  const own = reading?.clock.timed ? rateOf(reading.spacing) : {};
  const timed = reading && timedRate(reading.clock, own, reading.spacing.doubt);
  const decision = decideRate(statedRate, timed ?? arrivalRate(table, scan, context), context);
  const rate: Rate = decision?.source === 'times' && timed ? own : { sampleRate: decision?.hertz };
  if (!reading) return rate;

  const { reversed, spacing, times } = reading;
  const { options, warn } = context;
  const settled = timed ? decision?.source !== 'times' : options.sampleRate !== undefined;
  if (clock?.caveat && !settled) warn(clock.caveat);
  if (reversed)
    warn(`${title(reading.clock.columns[0])} runs backwards, so the rows are read from the last to the first.`);
  if (!spacing.fault && !(spacing.drifts && options.fillGaps)) {
    warnOfStraying(reading, context);
    return { ...rate, reversed };
  }
  const step = gridStep(reading, decision);
  const steps = (times[times.length - 1] - times[0]) / step;
  const uneven = settleUneven(reading, step, context);
  const spanned = timed && rate.sampleRate && !spacing.stalls && (uneven.fault || uneven.positions);
  return { ...rate, ...uneven, reversed, timeSpan: spanned ? steps / (rate.sampleRate as number) : undefined };
}
