// What the reader of each format is given, and what it gives back.
import type { OpenOptions, SignalInfo, TimeUnit } from './types.js';

export type Samples = Float32Array | Float64Array;

/** Gives the array for one lane of the next block. */
export type Allocate = (slot: number, length: number) => Samples;

export const BLOCK_FRAMES = 1 << 16;

export interface Context {
  /** Undefined for a stream. */
  path: string | undefined;
  options: OpenOptions;
  warn(message: string): void;
  /** Has a further file closed along with the signal. A program that is running has no path. */
  own(path: string | undefined, file: { close(): Promise<void> }): void;
}

/** A lane is one real number of each frame: a real channel, or the I or Q of a complex one. */
export interface Recording {
  format: SignalInfo['format'];
  storage: string;
  sampleRate?: number;
  timeUnit?: TimeUnit;
  centerFrequency?: number;
  frames: number | undefined;
  channels: number;
  complex: boolean;
  /** Whether the file declares each pair of its real channels to be I and Q. */
  iq?: boolean;
  /** How the samples were resampled before they were stored, if the file says. */
  resampling?: string;
  bits: number;
  /** Whether a sample can be NaN or infinite. */
  floating: boolean;
  columns?: { name: string; unit: string; labels: string[] }[];
  gaps?: string[];
  /** Where each frame lies, in steps from the first, if they are not evenly spaced. */
  positions?: Float64Array;
  timeSpan?: number;
  /** Reads frames `from` to `to`, or to the end, as one array for each of `lanes`. */
  read(lanes: number[], from: number, to: number, allocate: Allocate): AsyncGenerator<Samples[]>;
}

export function joined<T extends Samples>(parts: ArrayLike<number>[], Type: new (length: number) => T): T {
  const whole = new Type(parts.reduce((length, part) => length + part.length, 0));
  for (let i = 0, at = 0; i < parts.length; at += parts[i++].length) whole.set(parts[i], at);
  return whole;
}
