// The ways in which a row can say when it was taken.
import { DAY, type DateOrder, dayOf, parsePackedDate, parseStamp, YEAR } from '../cells/dates.js';
import { parseLoneNumber } from '../cells/numbers.js';
import { secondsIn, wordsOf } from '../cells/units.js';
import { type Column, numberIn, title } from '../columns/columns.js';
import type { Row } from '../sheet.js';

/** Gives each row's time in seconds, or NaN. It is fed the rows in order. */
export type TimeReader = (row: Row) => number;

export interface Clock {
  columns: Column[];
  /** False for a count of rows, which shows a missing row but gives no rate. */
  timed: boolean;
  /** Whether its dates could have the day or the month first. */
  twoOrders?: boolean;
  reader(order: DateOrder): TimeReader;
  /** The time is this many times the number in its one column, if it is as simple as that. */
  scale?: number;
  /** What had to be assumed. */
  caveat?: string;
}

export function numbersOf(column: Column): number[] {
  return column.sample.map((cell) => numberIn(cell, column)).filter(Number.isFinite);
}

export function countingClock(column: Column, caveat?: string): Clock {
  return {
    columns: [column],
    timed: false,
    scale: 1,
    reader: () => (row) => numberIn(row[column.index], column),
    caveat,
  };
}

export function countdownClock(column: Column): Clock {
  return { columns: [column], timed: false, scale: -1, reader: () => (row) => -numberIn(row[column.index], column) };
}

export function stampClock(column: Column): Clock {
  const reader = (order: DateOrder): TimeReader => {
    // Counting from the first day keeps the microseconds.
    let firstDay: number | undefined;
    let [previous, laps] = [0, 0];
    return (row) => {
      const stamp = parseStamp(row[column.index] ?? '', order);
      if (!stamp) return Number.NaN;
      const { day, seconds = 0, wraps = 0 } = stamp;
      firstDay ??= day;
      if (day !== undefined) return DAY * (day - (firstDay as number)) + seconds;
      if (seconds < previous - wraps / 2) laps++;
      previous = seconds;
      return seconds + laps * wraps;
    };
  };
  const twoOrders = column.sample.some((cell) => /^\s*\d\d?[-/]\d\d?[-/]\d/.test(cell));
  return { columns: [column], timed: true, twoOrders, reader };
}

/** The seconds in the unit that the header gives the column. */
export function statedUnit({ unit, name }: Column): number | undefined {
  const stated = wordsOf(unit || name).filter((word) => word !== 'time');
  // "m/s" and "counts per second" are not times.
  if (/\/|\bper\b/i.test(unit || name.replace(/^(t|time)\s*\//i, ''))) return undefined;
  const seconds = secondsIn(stated[unit ? 0 : stated.length - 1] ?? '');
  // The unit may be a multiple of one, as in "0.004 sec".
  const multiple = /^\P{L}*\d\P{L}*/u.exec(unit)?.[0].replace(/^[×*]/, '') ?? '1';
  return (seconds ?? Number.NaN) * parseLoneNumber(multiple) || undefined;
}

export function holdsPackedDates(column: Column): boolean {
  const values = numbersOf(column);
  return values.length > 0 && values.every((value) => !Number.isNaN(parsePackedDate(value)));
}

/** Seconds, or thousandths of them and so on, from 1970 to a day between 2001 and 2039. */
export const isUnixTime = (value: number): boolean =>
  [1e9, 1e12, 1e15, 1e18].some((size) => value >= size && value < 2.2 * size);

/** A phone's sensors count nanoseconds from its start, and give from one to 10,000 samples a second. */
function isUptime(values: number[]): boolean {
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  const round = values.every((value) => value % 1000 === 0);
  return values[0] > 5e9 && values[0] < 1e17 && !isUnixTime(values[0]) && !round && step >= 1e5 && step <= 1e9;
}

/** The unit of times that have none, by their size, and what to say about it. */
function guessUnit(column: Column): [seconds: number, assumed?: string] {
  const values = numbersOf(column);
  const size = Math.abs(values[0]);
  if (isUptime(values)) return [1e-9, 'nanoseconds'];
  if (size >= 1e17) return [1e-9, 'nanoseconds from 1970'];
  if (size >= 1e14) return [1e-6, 'microseconds from 1970'];
  if (size >= 1e11) return [1e-3, 'milliseconds from 1970'];
  if (size >= 1e8) return [1, isUnixTime(size) ? undefined : 'time in seconds'];
  if (/date|datum|fecha/i.test(column.name) && size >= 1000) return size < 3000 ? [YEAR, 'years'] : [DAY, 'days'];
  const evident = /time|^t$/i.test(column.name) && !column.unit && size < 1000 && !values.every(Number.isInteger);
  return [1, evident ? undefined : 'time in seconds'];
}

export function numericClock(column: Column): Clock {
  const stated = statedUnit(column);
  const value = (row: Row): number => numberIn(row[column.index], column);
  if ((stated ?? DAY) >= DAY && holdsPackedDates(column) && (stated || numbersOf(column)[0] > 1e7 || column.name)) {
    return { columns: [column], timed: true, reader: () => (row) => parsePackedDate(value(row)) };
  }
  const [seconds, assumed] = stated ? [stated] : guessUnit(column);
  const caveat =
    assumed &&
    `${title(column)} is taken as ${assumed}. If it is not, give the \`sampleRate\`, or set \`timeColumn\` to none.`;
  return { columns: [column], timed: true, reader: () => (row) => seconds * value(row), scale: seconds, caveat };
}

/** A date in columns of its own. Without a month, the day is that of the year. */
export function calendarClock(year: Column, month: Column | undefined, day: Column | undefined): Clock {
  const reader = (): TimeReader => (row) => {
    const [y, m, d] = [year, month, day].map((column) => (column ? numberIn(row[column.index], column) : 1));
    return DAY * (month ? dayOf(y, m, d) : dayOf(y, 1, 1) + d - 1);
  };
  return { columns: [year, month, day].filter((column) => column !== undefined), timed: true, reader };
}

/** A column that holds a part of the time, and the seconds in its unit. */
export interface Part {
  column: Column;
  seconds: number;
}

/** A clock, made finer by further columns. */
export function combinedClock(coarse: Clock, parts: Part[]): Clock {
  const reader = (order: DateOrder): TimeReader => {
    const readCoarse = coarse.reader(order);
    const secondsOf = (row: Row, { column, seconds }: Part): number =>
      column.kind === 'stamp'
        ? (parseStamp(row[column.index] ?? '', order)?.seconds ?? Number.NaN)
        : numberIn(row[column.index], column) * seconds;
    // Counting from the first row keeps the nanoseconds.
    let origin = Number.NaN;
    return (row) => {
      const time = readCoarse(row);
      if (Number.isNaN(origin)) origin = time;
      return parts.reduce((sum, part) => sum + secondsOf(row, part), time - origin);
    };
  };
  return { ...coarse, columns: [...coarse.columns, ...parts.map(({ column }) => column)], reader, scale: undefined };
}

/** Hours, minutes and so on with no date, so that they start again at midnight. */
export function partsClock([{ column, seconds }, ...finer]: Part[]): Clock {
  const lap = seconds === 3600 ? 24 : 60;
  const reader = (): TimeReader => {
    let [previous, laps] = [0, 0];
    return (row) => {
      const value = numberIn(row[column.index], column);
      if (value === 0 && previous === lap - 1) laps++;
      previous = value;
      return seconds * (value + laps * lap);
    };
  };
  return combinedClock({ columns: [column], timed: true, reader }, finer);
}
