// Decides which columns are time, which only count the rows, and which are channels.
import { quote, refuse } from '../../messages.js';
import type { Context } from '../../recording.js';
import { share } from '../cells/kinds.js';
import { fold, wordsOf } from '../cells/units.js';
import type { StatedRate } from '../layouts/layout.js';
import type { Row } from '../sheet.js';
import {
  type Clock,
  countdownClock,
  countingClock,
  holdsPackedDates,
  isUnixTime,
  numbersOf,
  numericClock,
  stampClock,
  statedUnit,
} from '../time/clocks.js';
import { type Column, title } from './columns.js';
import { compoundClocks } from './compound-clocks.js';
import { countingOf, followsLine, onlyRises, risesEvenly, runsOneWay, steps, withoutOverflows } from './trends.js';

export interface Roles {
  /** What shows whether the rows are evenly spaced. */
  clock: Clock | undefined;
  /** Times that cannot show it, because the samples came in bursts. */
  arrivals?: Clock;
  channels: Column[];
}

const TIME_WORD =
  /^(time|timestamps?|datetime|date|elapsed|epoch|utc|zeit|datum|temps|tiempo|fecha|tempo|tijd|tid|czas|время|дата|时间|時間|時刻|日期|日付)$/;
const TIME_HINT = /^(t|ts|clock|stamp|(up|run|unix|wall|sys)time)$/;
const INDEX_NAME =
  /^(|#|[xnik]|index|idx|id|no\.?|nr\.?|row|seq|sequence|(sample|point|frame|record|scan)s?\W?(n\w*|index|#)?|unnamed.*)$/;
const COUNTER_WORD =
  /^(count|counter|cnt|ctr|index|idx|seq|seqno|sequence|number|num|no|nr|packets?|pkt|package|ticks?|frame|sample)$/;
const LABEL_NAME = /(^|[ _])id$|^gps.?week$/;
const AXIS_NAME = /^(x|x.axis|x.value|)$/;
/** A shorter sawtooth is a signal, unless it is named as a counter. */
const LEAST_UNNAMED_PERIOD = 16;

function isTime(column: Column, values: number[]): boolean {
  const words = wordsOf(column.labels[1] ?? '');
  if (words.length > 0 && words.every((word) => TIME_WORD.test(word))) return true;
  const hinted = column.labels.some((label) =>
    wordsOf(label).some((word) => TIME_WORD.test(word) || TIME_HINT.test(word)),
  );
  const plainUnit = statedUnit(column) !== undefined && (column.unit !== '' || column.name.length > 1);
  if (!hinted && !plainUnit && !(holdsPackedDates(column) && values[0] > 1e7)) return false;
  // "T" may be a temperature, and "response time" a signal.
  const certain = column.index === 0 && column.name !== 'T';
  const named = words.some((word) => TIME_WORD.test(word) || (word !== 't' && TIME_HINT.test(word)));
  if (named && values.length >= 20 && runsOneWay(values) && steps(values).every((step) => step >= 0)) return true;
  return runsOneWay(values) && (certain || risesEvenly(values.toSorted((a, b) => a - b)) || followsLine(values));
}

/** What a column of numbers is, if it is not a channel. It is `leading` if no channel comes before it. */
function numericRole(column: Column, place: 'first' | 'leading' | 'later' | 'alone'): Clock | undefined {
  const values = numbersOf(column);
  if (isTime(column, withoutOverflows(values))) return numericClock(column);
  if (place === 'alone') return undefined;
  const [name, first] = [fold(column.name), place === 'first'];
  const plain = INDEX_NAME.test(name);
  const counting = countingOf(values);
  const wraps = Number.isFinite(counting?.period);
  if (plain && counting?.step === 1 && (wraps ? name !== '' || place !== 'later' : risesEvenly(values, 1))) {
    if (!wraps || name.length > 1 || counting.period >= LEAST_UNNAMED_PERIOD) return countingClock(column);
  }
  if (wordsOf(column.name).some((word) => COUNTER_WORD.test(word))) {
    if (counting) return countingClock(column);
    if (countingOf(values.map((value) => -value))?.step === 1) return countdownClock(column);
  }
  if (AXIS_NAME.test(name)) {
    const rises = first && (followsLine(values) || onlyRises(values));
    return risesEvenly(values) || rises ? numericClock(column) : undefined;
  }
  if (place !== 'later' && values.every(isUnixTime) && followsLine(values)) return numericClock(column);

  const counts = place !== 'later' && counting?.step === 1 && counting.period >= LEAST_UNNAMED_PERIOD;
  if (!counts && !((first || plain) && risesEvenly(values))) return undefined;
  const cure = 'If it is time in seconds, name it as the `timeColumn`; if it is a signal, set that to none.';
  return countingClock(column, plain ? undefined : `${title(column)} rises evenly, so it is not a channel. ${cure}`);
}

/** The clock of each column that is one by itself. */
function singleClocks(columns: Column[]): Clock[] {
  const valued = columns.filter(({ kind, role }) => role !== 'unused' && (kind === 'number' || kind === 'stamp'));
  const numeric = valued.filter(({ kind }) => kind === 'number');
  const clocks: Clock[] = [];
  for (const [i, column] of valued.entries()) {
    const { kind, role } = column;
    if (role === 'channel') continue;
    // The last column stays a channel when there is no other, even if it is a ramp.
    const leading = clocks.length === i && column !== numeric[numeric.length - 1];
    const place = numeric.length === 1 ? 'alone' : i === 0 ? 'first' : leading ? 'leading' : 'later';
    if (kind === 'stamp') clocks.push(stampClock(column));
    else if (role) clocks.push(role === 'counter' ? countingClock(column) : numericClock(column));
    else clocks.push(...[numericRole(column, place) ?? []].flat());
  }
  return clocks;
}

function stepsOf(clock: Clock, rows: Row[]): number[] {
  return steps(rows.map(clock.reader('dmy')).filter(Number.isFinite));
}

/** Lost rows make only long steps. Samples that arrive in bursts make short ones too. */
function comesInBursts(clock: Clock, rows: Row[], stated: StatedRate | undefined): boolean {
  const { role } = clock.columns[0];
  if (role) return role === 'arrival';
  const moves = stepsOf(clock, rows);
  if (!stated || stated.vague || moves.length < 20) return false;
  const mean = moves.reduce((sum, move) => sum + move, 0) / moves.length;
  const median = moves.toSorted((a, b) => a - b)[moves.length >> 1];
  // A pause inflates the mean, and bursts deflate the median.
  const usual = Math.min(mean, Math.max(median, 1 / stated.hertz));
  const short = moves.filter((move) => move >= 0 && move < 0.6 * usual).length;
  return short > Math.max(2, 0.02 * moves.length);
}

function chosenClock(columns: Column[], wanted: string | number): Clock {
  const column =
    columns.find(
      ({ index, labels }) => String(index + 1) === String(wanted) || labels.map(fold).includes(fold(`${wanted}`)),
    ) ??
    refuse(`there is no \`timeColumn\` ${quote(`${wanted}`)}. It has ${columns.slice(0, 12).map(title).join(', ')}.`);
  if (column.kind === 'stamp') return stampClock(column);
  if (column.kind === 'number') return { ...numericClock(column), caveat: undefined };
  refuse(`${title(column)} holds neither numbers nor dates, so it cannot be the \`timeColumn\`.`);
}

export function assignRoles(
  columns: Column[],
  body: Row[],
  stated: StatedRate | undefined,
  { options, warn }: Context,
): Roles {
  const { timeColumn } = options;
  const numeric = columns.filter(({ kind }) => kind === 'number');
  if (timeColumn === 'none') return { clock: undefined, channels: numeric };
  const rows = body.slice(0, 500);
  const singles = singleClocks(columns);
  const chosen = timeColumn === undefined ? [] : [chosenClock(columns, timeColumn)];
  const compound = columns.some(({ role }) => role) ? [] : compoundClocks(columns, singles, rows);
  const clocks = [...chosen, ...compound, ...singles];
  const timed = clocks.filter((clock) => clock.timed);
  const ticks = (clock: Clock): boolean => share(stepsOf(clock, rows), (step) => step !== 0) >= 0.9;
  const sure = timed.filter((clock) => !clock.caveat);
  const best: Clock | undefined = chosen[0] ?? [...sure, ...timed].find(ticks) ?? timed[0] ?? clocks[0];
  const arrivals = best?.timed && !chosen[0] && comesInBursts(best, rows, stated) ? best : undefined;
  const clock = arrivals ? singles.find((each) => !each.timed) : best;

  // A column that only looks like time stays a channel when another is the clock.
  const first = columns.find(({ kind }) => kind === 'number' || kind === 'stamp');
  const taken = clocks.filter(
    (each) => each === best || !each.caveat || each.columns[0] === first || each.columns[0].name,
  );
  for (const each of taken.slice(0, 8)) if (each !== clock && !each.timed && each.caveat) warn(each.caveat);
  const ofClocks = new Set(taken.flatMap((each) => each.columns));
  const isChannel = ({ role, name }: Column): boolean => (role ? role === 'channel' : !LABEL_NAME.test(fold(name)));
  const channels = numeric.filter((column) => isChannel(column) && !ofClocks.has(column));
  if (!best && channels.length > 1 && !channels[0].role && onlyRises(numbersOf(channels[0]))) {
    warn(
      `${title(channels[0])} only rises in the first rows. If it is time, and not a signal, name it as the \`timeColumn\`.`,
    );
  }
  return { clock, arrivals, channels };
}
