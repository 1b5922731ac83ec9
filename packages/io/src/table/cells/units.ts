// What the words in a header say about time.
import { DAY, YEAR } from './dates.js';

const SECONDS: [RegExp, number][] = [
  [/^(s|secs?|seconds?|sek|sekunden?|с|秒)$/, 1],
  [/^(ms|msecs?|millis|millisec(ond)?s?|мс)$/, 1e-3],
  [/^([uμ]s|[uμ]secs?|micros|microsec(ond)?s?|мкс)$/, 1e-6],
  [/^(ns|nsecs?|nanos|nanosec(ond)?s?)$/, 1e-9],
  [/^(ps|picoseconds?)$/, 1e-12],
  [/^(fs|femtoseconds?)$/, 1e-15],
  [/^(mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?|m?jd)$/, DAY],
  [/^weeks?$/, 7 * DAY],
  [/^months?$/, YEAR / 12],
  [/^(yrs?|years?|jahr|année|año)$/, YEAR],
];

const OTHER_UNIT =
  /^([-–]+|[([].*[)\]]|[kmμun]?(v|a|w|g|m|pa|hz|ohms?)|volts?|amps?|amperes?|watts?|db\w*|deg\w*|°.?|%|ppm|counts?|sequence|m\/s.*)$/;

export function fold(label: string): string {
  return label.normalize('NFKC').trim().toLowerCase();
}

export function wordsOf(label: string): string[] {
  return fold(label.replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')).match(/\p{L}+/gu) ?? [];
}

/** The seconds in the unit that this word names. */
export function secondsIn(word: string): number | undefined {
  return SECONDS.find(([names]) => names.test(word))?.[1];
}

export function isUnit(label: string): boolean {
  // A unit of time may be a multiple of one, as in "0.004 sec".
  return OTHER_UNIT.test(fold(label)) || secondsIn(fold(label).replace(/^\d*\.\d+ /, '')) !== undefined;
}

/** The unit of a circuit simulator's probe, such as V(out) or Ic(Q1), whose brackets hold a node or a part. */
export function probeUnit(label: string): 'V' | 'A' | undefined {
  const [, letter, inside] = /^-?(v|i[a-z]?)\(([^()]+)\)$/i.exec(label) ?? [];
  if (!letter) return undefined;
  const [unit, written] = /v/i.test(letter[0])
    ? (['V', /^([kmμun]?v|volts?)$/] as const)
    : (['A', /^([kmμunp]?a|amps?)$/] as const);
  // V(mV) and I(A) do name their units.
  return written.test(fold(inside)) && inside !== 'a' ? undefined : unit;
}

/** What a label such as "Time (ms)" holds in brackets. */
export function bracketed(label: string): string {
  return /[([]([^()[\]]*)[)\]]\s*$/.exec(label)?.[1].trim() ?? '';
}
