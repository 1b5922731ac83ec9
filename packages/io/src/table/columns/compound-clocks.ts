// Clocks that take several columns: year, month and day; a date and a time of day; seconds and their fraction.
import { DAY, parseStamp, type Stamp } from '../cells/dates.js';
import { share } from '../cells/kinds.js';
import { fold } from '../cells/units.js';
import type { Row } from '../sheet.js';
import {
  type Clock,
  calendarClock,
  combinedClock,
  countingClock,
  holdsPackedDates,
  numbersOf,
  type Part,
  partsClock,
  statedUnit,
} from '../time/clocks.js';
import type { Column } from './columns.js';
import { steps } from './trends.js';

const CALENDAR_PARTS = [/^(year|yr|yyyy|yy)$/, /^(month|mo|mm)$/, /^(day|dy|dd)$/];
const DAY_OF_YEAR = /^(doy|yday|jday|(julian.?day)|day.?of.?(the.?)?year)$/;
const SHORT_UNITS = new Map(Object.entries({ hh: 3600, mm: 60, mn: 60, ss: 1 }));

function stampOf({ kind, sample }: Column): Stamp | undefined {
  return kind === 'stamp' ? (parseStamp(sample[0], 'dmy') ?? parseStamp(sample[0], 'mdy')) : undefined;
}

/** Neighbouring columns that are named by these letters. One letter alone could name anything. */
function lettered(columns: Column[], letters: string): Column[] | undefined {
  const initials = columns.map(({ kind, name }) => (kind === 'number' && /^[a-z]$/i.test(name) ? fold(name) : ' '));
  const at = initials.join('').indexOf(letters);
  return at < 0 ? undefined : columns.slice(at, at + letters.length);
}

/** Columns in ever finer units below `coarsest` seconds, each of which stays within one of the unit before. */
function finerParts(columns: Column[], coarsest: number): Part[] {
  const parts: Part[] = [];
  let limit = coarsest;
  const minutes = lettered(columns, 'hms')?.[1];
  const timed = columns.flatMap((column): Part[] => {
    if (column === minutes) return [{ column, seconds: 60 }];
    const seconds = column.kind === 'number' && (SHORT_UNITS.get(fold(column.name)) ?? statedUnit(column));
    return seconds && seconds <= DAY ? [{ column, seconds }] : [];
  });
  for (const { column, seconds } of timed.sort((a, b) => b.seconds - a.seconds)) {
    const values = numbersOf(column);
    // Hours may run from 1 to 24, and a minute may have a leap second.
    if (seconds >= limit || values.some((value) => value < 0 || value * seconds > limit)) continue;
    parts.push({ column, seconds });
    if (!values.every(Number.isInteger)) break;
    limit = seconds;
  }
  return parts;
}

/** Of the clocks that ever more of these parts make, the longest that runs one way. A signal may be named "min" or "s". */
function longestSteady(parts: Part[], least: number, make: (parts: Part[]) => Clock, rows: Row[]): Clock | undefined {
  for (let count = parts.length; count >= least; count--) {
    const clock = make(parts.slice(0, count));
    const moves = steps(rows.map(clock.reader('dmy')).filter(Number.isFinite));
    const [ahead, back] = [share(moves, (move) => move > 0), share(moves, (move) => move < 0)];
    if (Math.min(ahead, back) <= 0.1 * Math.max(ahead, back) && ahead + back > 0) return clock;
  }
  return undefined;
}

export function compoundClocks(columns: Column[], singles: Clock[], rows: Row[]): Clock[] {
  const named = (name: RegExp): Column | undefined =>
    columns.find((column) => column.kind === 'number' && name.test(fold(column.name)));
  const [year, month, day] = lettered(columns, 'ymd') ?? CALENDAR_PARTS.map(named);
  const dayOfYear = named(DAY_OF_YEAR);
  const isDate = (column: Column): boolean =>
    column.kind === 'stamp' ? stampOf(column)?.seconds === undefined : holdsPackedDates(column);
  let date = singles.find((clock) => isDate(clock.columns[0]));
  if (year && dayOfYear && !(month && day)) date = calendarClock(year, undefined, dayOfYear);
  else if (year && month) date = calendarClock(year, month, day);

  const labels = date ? [year, month, day, dayOfYear].filter((part) => part !== undefined) : [];
  const timeOfDay = date && columns.find((column) => column.kind === 'stamp' && stampOf(column)?.day === undefined);
  const stamp = singles.find((clock) => stampOf(clock.columns[0])?.seconds !== undefined);
  const base = date && timeOfDay ? combinedClock(date, [{ column: timeOfDay, seconds: 1 }]) : (date ?? stamp);
  const free = columns.filter((column) => !labels.includes(column) && !base?.columns.includes(column));

  if (!base) return [longestSteady(finerParts(free, Number.POSITIVE_INFINITY), 2, partsClock, rows) ?? []].flat();
  const parts = finerParts(free, base === date ? DAY : 1);
  const finer = longestSteady(parts, 1, (some) => combinedClock(base, some), rows);
  const clock = finer ?? base;
  const spare = labels.filter((part) => !clock.columns.includes(part));
  return [...(singles.includes(clock) ? [] : [clock]), ...spare.map((part) => countingClock(part))];
}
