// LabVIEW's .lvm. A file header is followed by segments, each with a header of tagged rows and a row of names. X_Columns
// is No, One or Multi, which that row shows: the first column is left empty, holds the times, or each channel has its own.
import { quote } from '../../messages.js';
import type { Context } from '../../recording.js';
import { isValue } from '../cells/kinds.js';
import { isBlank, type Row } from '../sheet.js';
import { isNamesRow, type Segment, segmentFilter, segmentOf, tagOf } from './labview-segments.js';
import type { Heading, Recognizer, Role, StatedRate } from './layout.js';

/** Text has its separators and line ends written as a backslash and two hexadecimal digits. */
function unescaped(text = ''): string {
  return text.replace(/\\(0[9AD]|[25]C)/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16))).trim();
}

/** The channels that hold samples at one rate: that of the first, or the one that was asked for. */
function chooseChannels({ channels, names }: Segment, { options, warn }: Context): Segment['channels'] {
  const filled = channels.filter(({ samples }) => samples !== 0);
  const asked = filled.find(({ step }) => Math.abs(step * (options.sampleRate ?? 0) - 1) < 0.01);
  const { step } = asked ?? filled[0] ?? {};
  const others = filled.filter((channel) => !Object.is(channel.step, step));
  if (others.length > 0 && !asked) {
    const rate = Number((1 / others[0].step).toPrecision(6));
    warn(
      `column ${quote(unescaped(names[others[0].index]))} has another rate, so it is not a channel. ` +
        `To read it, give the \`sampleRate\` ${rate}.`,
    );
  }
  return filled.filter((channel) => !others.includes(channel));
}

/** Delta_X is 1 where the program gave none, and means nothing between samples that were logged one at a time. */
function rateOf(
  { step, samples }: Segment['channels'][0],
  hasTimes: boolean,
  warn: Context['warn'],
): StatedRate | undefined {
  if (!(step > 0) || (hasTimes && (step === 1 || samples === 1))) return undefined;
  if (step === 1)
    warn('its Delta_X is 1, as it is when LabVIEW was given none. If that is wrong, give the `sampleRate`.');
  // A step has six decimals. A small one may have more digits, of which a spreadsheet keeps three.
  const digits = Number(step.toExponential().replace(/e.*|\./g, ''));
  const doubt = Math.min(5e-7 / step, 0.5 / digits);
  const looksExact = digits < (step < 1e-4 ? 10 : 100) || Number.isInteger(Number((1 / step).toPrecision(9)));
  if (!hasTimes && !looksExact && doubt > 2e-4) {
    warn(
      `its Delta_X is rounded, so the rate may be out by ${(100 * doubt).toPrecision(1)}%. Give the \`sampleRate\` if you know it.`,
    );
  }
  return { hertz: Number((1 / step).toPrecision(15)), doubt };
}

export const labview: Recognizer = ({ head }, context) => {
  const namesAt = head.findIndex(isNamesRow);
  const above = head.slice(0, Math.max(0, namesAt));
  if (!above.some((row) => /^\*\*\*End_of_Header/.test(tagOf(row)))) return undefined;

  const segment = segmentOf(above, head[namesAt]);
  const channels = chooseChannels(segment, context);
  if (channels.length === 0) return undefined;
  const [first] = channels;
  const { names } = segment;
  const firstRow: Row = head.slice(namesAt + 1).find((row) => !isBlank(row)) ?? [];
  const xIndex = names.findLastIndex((name, index) => name === 'X_Value' && index < first.index);
  // A single X column belongs to the first channel.
  const hasX = isValue(firstRow[xIndex]) && (xIndex > 0 || Object.is(first.step, segment.channels[0].step));
  const timedByHeaders = !hasX && first.samples === 1 && head.findLastIndex(isNamesRow) > namesAt;
  const overTime = /^(time|)$/i.test(first.dimension);
  if (!overTime) context.warn(`its X axis is ${quote(first.dimension)}, not time, so it gives no sample rate.`);
  const hasTimes = overTime && (hasX || timedByHeaders);
  const statedRate = overTime ? rateOf(first, hasTimes, context.warn) : undefined;

  const units = new Map(channels.map(({ index, unit }) => [index, unescaped(unit)]));
  const timeRole: Role = statedRate ? 'segment time' : 'time';
  const headings = names.map((name, index): Heading => {
    if (index === xIndex && hasTimes) return { name, unit: 's', role: timeRole };
    return { name: unescaped(name), unit: units.get(index) ?? '', role: units.has(index) ? 'channel' : 'unused' };
  });
  const timing = hasTimes ? (timedByHeaders ? 'headers' : 'column') : 'steps';
  const filter = () => segmentFilter(segment, first, timing, context.warn);
  return { name: 'LabVIEW', start: namesAt + 1, headings, statedRate, filter };
};
