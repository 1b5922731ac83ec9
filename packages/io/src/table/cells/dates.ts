// Dates and times of day. Those without an offset are taken as they stand, whatever the machine's time zone.
export type DateOrder = 'dmy' | 'mdy';

export const DAY = 86400;
export const YEAR = 365.25 * DAY;

export interface Stamp {
  /** Days from 1970. */
  day?: number;
  /** Seconds into the day. */
  seconds?: number;
  /** The seconds after which a time with no date starts again. */
  wraps?: number;
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const TIME =
  /(?:^|[t ,_]+)(\d{1,3}):(\d\d)(?::(\d\d))?(?:[.,](\d+))? ?([ap]m)? ?(?:z|utc|gmt)?(?:([+-])(\d\d):?(\d\d)?)?$/;

/** Days from 1970, or NaN if there is no such date. */
export function dayOf(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / (1000 * DAY) : Number.NaN;
}

function fullYear(digits: string): number {
  return digits.length === 4 ? +digits : +digits + (+digits < 69 ? 2000 : 1900);
}

const month = (name: string): number => MONTHS.indexOf(name) + 1;

const DATES: [RegExp, (parts: string[], order: DateOrder) => number][] = [
  [/^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/, ([y, , m, d]) => dayOf(+y, +m, +d)],
  [
    /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/,
    ([a, , b, y], order) => (order === 'dmy' ? dayOf(fullYear(y), +b, +a) : dayOf(fullYear(y), +a, +b)),
  ],
  [/^(\d{4})[-/m](\d\d)$/, ([y, m]) => dayOf(+y, +m, 1)],
  [/^(\d{4})[- ]?q([1-4])$/, ([y, quarter]) => dayOf(+y, 3 * +quarter - 2, 1)],
  [/^(\d{4})(\d\d)(\d\d)$/, ([y, m, d]) => dayOf(+y, +m, +d)],
  [/^(\d{4})年(\d\d?)月(\d\d?)日$/, ([y, m, d]) => dayOf(+y, +m, +d)],
  [/^(\d\d?)[-/. ]+([a-z]{3})[a-z]*[-/., ]+(\d{4}|\d\d)$/, ([d, m, y]) => dayOf(fullYear(y), month(m), +d)],
  [/^([a-z]{3})[a-z]*[. ]+(\d\d?),? (\d{4})$/, ([m, d, y]) => dayOf(+y, month(m), +d)],
  [/^([a-z]{3})[a-z]*[- ](\d{4}|\d\d)$/, ([m, y]) => dayOf(fullYear(y), month(m), 1)],
];

function parseTime(parts: (string | undefined)[]): Stamp {
  const [, first, second, third, fraction, half, sign, zoneHours = 0, zoneMinutes = 0] = parts;
  const part = Number(`0.${fraction ?? 0}`);
  // A spreadsheet shows a time with a fraction as minutes and seconds.
  if (third === undefined && fraction) return { seconds: 60 * Number(first) + Number(second) + part, wraps: 3600 };
  const hour = half ? (Number(first) % 12) + (half === 'pm' ? 12 : 0) : Number(first);
  const zone = (sign === '-' ? -60 : 60) * (60 * Number(zoneHours) + Number(zoneMinutes));
  return { seconds: 3600 * hour + 60 * Number(second) + Number(third ?? 0) - zone + part, wraps: DAY };
}

/** Rewrites the rarer forms of a date and time as commoner ones. */
function respell(text: string): string {
  return (
    text
      // Phones put a colon before the milliseconds. Two digits there would count a video's frames.
      .replace(/(:\d\d:\d\d):(\d{3}|\d{6})$/, '$1.$2')
      .replace(/^(\d{8})[t_](\d\d)(\d\d)(\d\d)/, '$1 $2:$3:$4')
      .replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /, '')
      .replace(/^([a-z]{3}) +(\d\d?) ([\d:.]+) (\d{4})$/, '$1 $2 $4 $3')
  );
}

/** A length of time as pandas writes it. */
const DURATION = /^(\d+) days?,?$/;

export function parseStamp(cell: string, order: DateOrder): Stamp | undefined {
  if (cell.length > 64) return undefined;
  const text = respell(cell.trim().toLowerCase().replace(/\s/g, ' '));
  const time = TIME.exec(text);
  const date = time ? text.slice(0, time.index) : text;
  const stamp = time ? parseTime(time) : {};
  if (time && date === '') return stamp;
  if (time && DURATION.test(date)) return { day: Number.parseInt(date, 10), seconds: stamp.seconds };
  for (const [pattern, toDay] of DATES) {
    const match = pattern.exec(date);
    const day = match ? toDay(match.slice(1), order) : Number.NaN;
    if (!Number.isNaN(day)) return { day, seconds: stamp.seconds };
  }
  return undefined;
}

/** Seconds from 1970 for a number that spells YYYYMM, YYYYMMDD and so on to YYYYMMDDhhmmss; otherwise NaN. */
export function parsePackedDate(value: number): number {
  const digits = String(value);
  if (!/^(1[6-9]|2[01])(\d\d){2,6}$/.test(digits)) return Number.NaN;
  const [m, d = 1, hour = 0, minute = 0, second = 0] = (digits.slice(4).match(/../g) as string[]).map(Number);
  if (hour > 24 || minute > 59 || second > 59) return Number.NaN;
  return DAY * dayOf(+digits.slice(0, 4), m, d) + 3600 * hour + 60 * minute + second;
}
