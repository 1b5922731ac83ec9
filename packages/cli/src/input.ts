// Opens the file that the user named, and finds the part that was asked for.
import { basename } from 'node:path';
import { DsplibError } from '@dsplib/core';
import { openSignal, type Signal } from '@dsplib/io';
import type { ReaderFlags } from './flags.js';
import { warn } from './terminal.js';
import { baseFrequencyUnit, showDuration } from './units.js';

export interface Input {
  signal: Signal;
  /** For messages. */
  path: string;
  /** The files that are read; - is standard input. */
  files: readonly string[];
  /** For headings: the file, and the channel if there is a choice or a name. */
  title: string;
  channel: number;
  /** The unit of the channel's values, or ''. */
  unit: string;
  /** 1 where the rate is unknown. */
  rate: number;
  /** What is added to each frequency. */
  center: number;
  start: number;
  /** Undefined if it runs to the end. */
  count: number | undefined;
}

function select(signal: Signal, file: string, flags: ReaderFlags): Input {
  const path = file === '-' ? 'the input' : file;
  const channel = flags.column === undefined ? signal.channelNumber(flags.channel) : signal.columnNumber(flags.column);
  const { name = '', unit = '' } = signal.columns[channel - 1] ?? {};
  const which = name || (signal.channels > 1 ? `channel ${channel}` : '');
  const title = [file === '-' ? 'standard input' : basename(file), which].filter(Boolean).join(', ');
  const rate = signal.sampleRate ?? 1;
  const toSamples = (time: number): number => Math.min(Math.round(time * rate), 2 ** 52);
  const start = toSamples(flags.start ?? 0);
  const count = flags.duration === undefined ? undefined : toSamples(flags.duration);
  if (count === 0)
    throw new DsplibError(`--duration is less than one sample, ${showDuration(1 / rate, signal.timeUnit)}.`);
  const center = signal.timeUnit === 'second' ? (signal.centerFrequency ?? 0) : 0;
  const files = file === '-' ? [file] : signal.files;
  const input = { signal, path, files, title, channel, unit, rate, center, start, count };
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
  const options = { format, iq, fillGaps, timeColumn, delimiter, decimal, dateOrder, encoding, skipRows, sheet };
  const source = file === '-' ? process.stdin : file;
  const signal = await openSignal(source, { ...options, sampleRate: flags.rate, centerFrequency: flags.center });
  try {
    await work(select(signal, file, flags));
  } finally {
    warn(signal.warnings);
    await signal.close();
  }
}

/** What the JSON of every command holds. */
export function basicFacts({ signal, channel }: Input, samples: number) {
  const { format, sampleRate = null, timeUnit, channels, complex, centerFrequency = null } = signal;
  const frequencyUnit = baseFrequencyUnit(timeUnit);
  return { format, sampleRate, timeUnit, frequencyUnit, samples, channels, channel, complex, centerFrequency };
}
