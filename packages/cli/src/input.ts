// Opens the file that the user named, and finds the part that was asked for.
import { basename } from 'node:path';
import { DsplibError } from '@dsplib/core';
import { type OpenOptions, openSignal, type Signal } from '@dsplib/io';
import type { ReaderFlags } from './flags.js';
import { inCommandTerms, warn } from './terminal.js';
import { baseFrequencyUnit, showDuration } from './units.js';

export interface Channel {
  /** From 1. */
  number: number;
  /** Its column's name, or its number in words. No two channels have the same. */
  name: string;
  /** The unit of its values, or ''. */
  unit: string;
}

export interface Input {
  signal: Signal;
  /** What the signal was opened with. */
  source: { file: string; options: OpenOptions };
  /** For messages. */
  path: string;
  /** The files that are read; - is standard input. */
  files: readonly string[];
  /** For headings: the file, and a lone channel if there is a choice or a name. */
  title: string;
  /** One channel, or with `all` every one. */
  channels: Channel[];
  all: boolean;
  /** 1 where the rate is unknown. */
  rate: number;
  /** What is added to each frequency. */
  center: number;
  start: number;
  /** Undefined if it runs to the end. */
  count: number | undefined;
  /** The command's own warnings, which follow the reader's. */
  notes: string[];
}

/** Each has an estimator of its own, and a place in the picture. */
const MOST_CHANNELS = 256;

function describeChannel({ columns }: Signal, number: number): Channel {
  const { name = '', unit = '' } = columns[number - 1] ?? {};
  const shared = columns.some((other, i) => other.name === name && i !== number - 1);
  return { number, unit, name: name && shared ? `${name} (channel ${number})` : name || `channel ${number}` };
}

function wantsAll(signal: Signal, path: string, { channel }: ReaderFlags, notes: string[]): boolean {
  if (channel?.toLowerCase() !== 'all') return false;
  if (signal.columns.some(({ name }) => name.toLowerCase() === 'all')) {
    notes.push(`${path}: a column is named "all", so --channel all reads that column alone.`);
    return false;
  }
  if (signal.channels > MOST_CHANNELS) {
    throw new DsplibError(
      `${path}: it has ${signal.channels} channels, and --channel all takes up to ${MOST_CHANNELS}. Name one.`,
    );
  }
  return true;
}

function select(signal: Signal, source: Input['source'], flags: ReaderFlags, notes: string[]): Input {
  const { file } = source;
  const path = file === '-' ? 'the input' : file;
  if (flags.iq === false && signal.complex) notes.push(`${path}: its samples are complex, so --no-iq changes nothing.`);
  const all = wantsAll(signal, path, flags, notes);
  const numbers = all
    ? Array.from({ length: signal.channels }, (_, i) => i + 1)
    : [flags.column === undefined ? signal.channelNumber(flags.channel) : signal.columnNumber(flags.column)];
  const channels = numbers.map((number) => describeChannel(signal, number));
  const named = channels.length === 1 && (signal.channels > 1 || signal.columns[0]?.name);
  const title = `${file === '-' ? 'standard input' : basename(file)}${named ? `, ${channels[0].name}` : ''}`;
  const rate = signal.sampleRate ?? 1;
  const toSamples = (time: number): number => Math.min(Math.round(time * rate), 2 ** 52);
  const start = toSamples(flags.start ?? 0);
  const count = flags.duration === undefined ? undefined : toSamples(flags.duration);
  if (count === 0)
    throw new DsplibError(`--duration is less than one sample, ${showDuration(1 / rate, signal.timeUnit)}.`);
  const center = signal.timeUnit === 'second' ? (signal.centerFrequency ?? 0) : 0;
  const files = file === '-' ? [file] : signal.files;
  const input = { signal, source, path, files, title, channels, all, rate, center, start, count, notes };
  if (start > 0 && selectedSamples(input) === 0) refuseEmpty(input);
  return input;
}

/** Undefined for a stream that has not been read to its end. */
export function selectedSamples({ signal, start, count = Number.POSITIVE_INFINITY }: Input): number | undefined {
  return signal.samples === undefined ? undefined : Math.max(0, Math.min(count, signal.samples - start));
}

export function refuseEmpty({ signal, path, rate, start }: Input): never {
  if (start === 0) throw new DsplibError(`${path}: it holds no samples.`);
  const length =
    signal.samples === undefined ? '' : `, which is at ${showDuration(signal.samples / rate, signal.timeUnit)}`;
  throw new DsplibError(`${path}: --start is past the end${length}.`);
}

/** Runs `work` on the open file, and then gives the warnings that reading it raised. */
export async function withInput(
  file: string,
  flags: ReaderFlags,
  work: (input: Input) => Promise<void>,
): Promise<void> {
  if (file === '-' && process.stdin.isTTY) throw new DsplibError('- reads standard input, but nothing is piped to it.');
  const { format, iq, fillGaps, timeColumn, delimiter, decimal, dateOrder, encoding, skipRows, sheet } = flags;
  const table = { timeColumn, delimiter, decimal, dateOrder, encoding, skipRows, sheet };
  const options = { format, iq, fillGaps, ...table, sampleRate: flags.rate, centerFrequency: flags.center };
  const signal = await openSignal(file === '-' ? process.stdin : file, options);
  const notes: string[] = [];
  try {
    await work(select(signal, { file, options }, flags, notes));
  } finally {
    warn([...signal.warnings, ...notes]);
    await signal.close();
  }
}

export function warningsOf({ signal, notes }: Input): string[] {
  return [...signal.warnings, ...notes].map(inCommandTerms);
}

/** How a message begins that is about one channel. */
export function subjectOf({ path, signal }: Input, { name }: Channel): string {
  if (signal.channels === 1 && !signal.columns[0]?.name) return `${path}: the signal`;
  return `${path}: ${/^channel \d+$/.test(name) ? name : `column ${JSON.stringify(name)}`}`;
}

/** What the JSON of every command holds. */
export function basicFacts({ signal, channels: [{ number: channel }] }: Input, samples: number) {
  const { format, sampleRate = null, timeUnit, channels, complex, centerFrequency = null } = signal;
  const frequencyUnit = baseFrequencyUnit(timeUnit);
  return { format, sampleRate, timeUnit, frequencyUnit, samples, channels, channel, complex, centerFrequency };
}
