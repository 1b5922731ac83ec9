// A sample rate or interval that stands in the rows above the data.
import { commonestMark } from '../cells/kinds.js';
import { type Mark, parseLoneNumber } from '../cells/numbers.js';
import { bracketed, fold, secondsIn } from '../cells/units.js';
import { type Row, textOf } from '../sheet.js';
import type { StatedRate } from './layout.js';

const INTERVAL =
  /^(x?incr?(ement)?|tinc|dt|delta[tx]|timestep|interval|(sampl(e|ing)|time|x)(interval|period|increment))$/;
const RATE = /^(fs|srate|sfreq|rate|(sampl(e|ing)|scan)(rate|freq(uency)?)|samplespersecond|abtast(rate|frequenz))$/;
/** Keys that a heart rate or a pause between shots could have too. */
const VAGUE = /^(rate|interval|scanrate)$/;
const PREFIXES: Record<string, number> = { '': 1, k: 1e3, K: 1e3, M: 1e6, G: 1e9, m: 1e-3 };

function hertzIn(unit: string): number | undefined {
  const prefix = /^([kmg]?)(?:hz|hertz|sps|(?:s|sa|samples?)\/s(?:ec)?)$/i.exec(unit)?.[1];
  return prefix === undefined ? undefined : PREFIXES[prefix];
}

/** Half a unit of a number's last digit, as a share of it. A single digit is taken as exact. */
function roundingOf(number: string): number {
  const digits = Number(number.replace(/e.*|\D/gi, ''));
  return digits < 10 ? 0 : 0.5 / digits;
}

/** The rate that a key and its value give, if they give one. The unit may stand in the `next` cell. */
function rateFrom(
  key: string,
  value: string | undefined,
  next: string | undefined,
  mark: Mark,
): StatedRate | undefined {
  const name = fold(key.replace(/[([].*/, '')).replace(/\P{L}/gu, '');
  const isRate = RATE.test(name);
  if (!isRate && !INTERVAL.test(name)) return undefined;
  const [, digits, written] = /^([+.\d][\d.,]*(?:e[+-]?\d+)?)\s*(\S*)$/i.exec(value?.trim() ?? '') ?? [];
  if (!digits) return undefined;
  // A number in the next cell is the rest of one that a comma has split.
  if (!written && /^\d{3}\b/.test(next ?? '')) return undefined;
  const scaleOf = (unit: string): number | undefined => (isRate ? hertzIn(unit) : secondsIn(fold(unit)));
  const unit = written || bracketed(key.replace(/[:=]\s*$/, ''));
  const scale = scaleOf(unit || (next?.trim() ?? ''));
  const amount = parseLoneNumber(digits, mark) * (scale ?? (unit ? Number.NaN : 1));
  const hertz = Number((isRate ? amount : 1 / amount).toPrecision(15));
  if (!(hertz > 0 && Number.isFinite(hertz))) return undefined;
  return { hertz, doubt: isRate ? 0 : roundingOf(digits), bare: scale === undefined, vague: VAGUE.test(name) };
}

/** A key that can only mean the sampling, with any unit in brackets, its number, and the rest of the line. */
const PHRASE =
  /\b(sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?|interval|period)|fs(?= ?=)|srate|sfreq)( ?[([][^()[\]]*[)\]])?["' ]*(?:[:=]+|of|is)?["' ]*(\d+(?:[.,]\d+)*(?:e[+-]?\d+)?)(.*)/i;
/** A word before the key, as in "maximum sample rate", makes it another one. The value of an earlier setting does not. */
const QUALIFIER = /(?<![:=] ?|[\p{L}\d])\p{L}+ $/u;

/** Finds a rate among other settings, or with a remark after it. */
function rateInPhrase(line: string, mark: Mark): StatedRate | undefined {
  const match = PHRASE.exec(line.replace(/ per sec(ond)?\b/i, '/s'));
  if (!match || QUALIFIER.test(line.slice(0, match.index))) return undefined;
  const [, key, brackets = '', number, rest] = match;
  // What follows is the next setting, or else must be a unit.
  const ends = /^ ?($|[,;}"'](?! ?\d))|^ \p{L}[\p{L} _]*[:=]/u.test(rest);
  const unit = /^ ?([\p{L}/]+)(?=$|[ ,;.)}"'|])/u.exec(rest)?.[1];
  if (unit) return rateFrom(key + brackets, number + unit, undefined, mark);
  return ends ? rateFrom(key + brackets, number, undefined, mark) : undefined;
}

/** The value may stand in its key's cell, to its right, or below it. */
export function findStatedRate(above: Row[], body: Row[] = []): StatedRate | undefined {
  const mark = commonestMark(body.slice(0, 50).flatMap((row) => row.slice(0, 20))) ?? '.';
  const inText = (text: string, next?: string): StatedRate | undefined => {
    // In a file of one column, the commas of the header have parted nothing.
    const [key, value] = text.split(/[:=]/.test(text) ? /[:=]/ : /(?<=\p{L}),/u);
    return rateFrom(key, value, next, mark);
  };
  const found = above.flatMap((row, i) => {
    const inCells = row.map((cell, k) =>
      cell.length > 200
        ? undefined
        : (inText(cell, row[k + 1]) ??
          rateFrom(cell, row[k + 1], row[k + 2], mark) ??
          rateFrom(cell, above[i + 1]?.[k], undefined, mark)),
    );
    // Blanks may have cut "Sampling frequency: 1 kHz" into cells.
    return [inText(textOf(row)), ...inCells].filter((rate) => rate !== undefined);
  });
  const inPhrases = above.map((row) => rateInPhrase(textOf(row), mark));
  return found.find(({ vague }) => !vague) ?? inPhrases.find(Boolean) ?? found[0];
}
