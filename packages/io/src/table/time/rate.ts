// The one order that decides a table's rate: the option, what the file states, its times, and then its name.
import { basename } from 'node:path';
import type { Context } from '../../recording.js';
import type { StatedRate } from '../layouts/layout.js';

/** What a column of times says of the rate. */
export interface TimedRate {
  hertz: number;
  /** The relative error that the times leave in it. */
  doubt: number;
  /** The column's title. */
  where: string;
  /** Whether the times have no unit, so that one was assumed. */
  assumed: boolean;
}

export interface Decision {
  hertz: number;
  source: 'option' | 'header' | 'times' | 'name';
}

interface Claim extends Decision {
  doubt: number;
  says: string;
}

/** Clocks that are both right may differ by this much. */
const TOLERANCE = 0.005;

const show = (hertz: number): string => `${Number(hertz.toPrecision(7))} Hz`;

/** A bare "250Hz" may as well be a tone, so a name must say that it gives the rate: fs250, fs=1kHz, 500sps. */
function rateInName(path = ''): number | undefined {
  const number = String.raw`(\d+(?:\.\d+)?)([kM]?)`;
  const forms = `(?:fs|sr|samplerate)[=_-]?${number}(?:hz)?|${number}(?:sps|sa?ps)`;
  const match = new RegExp(String.raw`(?<![a-z\d]|\d[.,])(?:${forms})(?![a-z\d])`, 'i').exec(basename(path));
  if (!match) return undefined;
  const [digits, prefix] = match.slice(1).filter((part) => part !== undefined);
  const hertz = Number(`${digits}e${prefix === '' ? 0 : /k/i.test(prefix) ? 3 : 6}`);
  // "sr1" and "fs2" are more likely to number a file.
  return hertz > 0 && (hertz >= 10 || /hz|ps/i.test(match[0])) ? hertz : undefined;
}

function agree(a: Pick<Claim, 'hertz' | 'doubt'>, b: Pick<Claim, 'hertz' | 'doubt'>): boolean {
  return Math.abs(a.hertz / b.hertz - 1) <= TOLERANCE + a.doubt + b.doubt;
}

/** Whether the rates would agree if one of them had another prefix to its unit. */
function differByPrefix(hertz: number, times: TimedRate): boolean {
  const thousands = Math.round(Math.log10(hertz / times.hertz) / 3);
  return thousands !== 0 && agree({ hertz: hertz / 1000 ** thousands, doubt: 0 }, times);
}

/** Whether the times know better than a header that is unclear, or that has rounded the same rate. */
function timesPrevail({ hertz, doubt = 0, bare, vague }: StatedRate, times: TimedRate): boolean {
  if (vague) return true;
  if (bare && !times.assumed && differByPrefix(hertz, times)) return true;
  return times.doubt < doubt && Math.abs(hertz / times.hertz - 1) <= doubt + times.doubt;
}

export function decideRate(
  stated: StatedRate | undefined,
  times: TimedRate | undefined,
  context: Context,
): Decision | undefined {
  const { options, path, warn } = context;
  const claim = (source: Claim['source'], says: string, hertz?: number, doubt = 0): Claim[] =>
    hertz === undefined ? [] : [{ source, says, hertz, doubt }];
  const header = claim('header', 'its header says', stated?.hertz, stated?.doubt);
  const timed = claim('times', `${times?.where} gives`, times?.hertz, times?.doubt);
  const timesFirst = stated && times && (options.timeColumn !== undefined || timesPrevail(stated, times));
  const [first, ...others] = [
    ...claim('option', '`sampleRate` is', options.sampleRate),
    ...(timesFirst ? [...timed, ...header] : [...header, ...timed]),
    ...claim('name', 'its name says', rateInName(path)),
  ];
  if (!first) return undefined;
  if (first.source === 'name') warn(`the sample rate (${show(first.hertz)}) comes from its name.`);

  for (const other of others.filter((claim) => !agree(first, claim))) {
    // Another source is just what times without a unit need.
    const unitless = other.source === 'times' && times?.assumed;
    if (unitless && (first.source === 'option' || differByPrefix(first.hertz, times))) continue;
    const cure = first.source === 'option' ? '' : ' If that is wrong, give the `sampleRate`.';
    warn(`${first.says} ${show(first.hertz)}, but ${other.says} ${show(other.hertz)}. The first is used.${cure}`);
  }
  return first;
}
