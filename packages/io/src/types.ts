/** What a signal's `sampleRate` counts in: seconds, the days or years of a slow table, or samples if it has no rate. */
export type TimeUnit = 'second' | 'day' | 'year' | 'sample';

/** A run of samples from one channel. */
export type SampleBlock<T = Float64Array> = T | { re: T; im: T };

/** How {@link openSignal} reads a file. Each setting overrides what would be found from the file. */
export interface OpenOptions {
  /**
   * `wav`, `flac`, `mp3`, `ogg`, `sigmf`, `npy`, `csv` or `xlsx`; or for raw samples `cu8`, `cs8`, `cs16`, `cf32` or a
   * SigMF datatype. Default: from the file's contents or name.
   */
  format?: string;
  /** Samples a second. A table's time column is then not checked. Default: what the file says. */
  sampleRate?: number;
  /** The frequency in Hz that was tuned to zero. Default: what the file says. */
  centerFrequency?: number;
  /** Reads each pair of real channels as the I and Q of one complex channel. Default: where a WAV file says so. */
  iq?: boolean;
  /** Bridges empty cells, NaNs and unevenly spaced rows with straight lines. By default they are errors. */
  fillGaps?: boolean;
  /** A table's time column, by name or by position from 1, or `'none'`. Default: found from the table. */
  timeColumn?: string | number;
  /** The character between a table's cells. A space stands for any run of blanks. Default: found from the table. */
  delimiter?: string;
  /** A table's decimal mark. Default: found from the table. */
  decimal?: '.' | ',';
  /** Whether 01/02/2024 is in February (`'dmy'`) or January (`'mdy'`). Default: found from the dates. */
  dateOrder?: 'dmy' | 'mdy';
  /** A table's text encoding, such as `windows-1251` or `shift_jis`. Default: found from its bytes. */
  encoding?: string;
  /** How many of a table's first rows to pass over. Default: 0. */
  skipRows?: number;
  /** A workbook's sheet, by name. Default: the first that holds numbers. */
  sheet?: string;
}

/** Which samples to read. */
export interface Selection {
  /** A number from 1, or a column's name. Default: the first. */
  channel?: number | string;
  /** A table's column by its name alone, even if that is a number. It stands in place of `channel`. */
  column?: string;
  /** The first sample, from 0. Default: 0. */
  start?: number;
  /** The most samples to read. Default: to the end. */
  count?: number;
}

/** What is known of a signal. */
export interface SignalInfo {
  /** The kind of file, or `'ffmpeg'` for audio that ffmpeg decodes. */
  readonly format: 'wav' | 'sigmf' | 'raw' | 'npy' | 'csv' | 'xlsx' | 'flac' | 'mp3' | 'ogg' | 'ffmpeg';
  /** How the samples are stored, in words. */
  readonly storage: string;
  /** Samples for each `timeUnit`, where it is known. */
  readonly sampleRate: number | undefined;
  readonly timeUnit: TimeUnit;
  /** The number of frames. For a stream, or audio that ffmpeg reads, it is undefined until the end has been read. */
  readonly samples: number | undefined;
  /** How many channels there are. An I and Q pair counts as one. */
  readonly channels: number;
  /** Each channel's name and unit, if the file is a table. Either may be empty. */
  readonly columns: readonly { readonly name: string; readonly unit: string }[];
  /** Whether the samples are I and Q, which are read as `{ re, im }`. */
  readonly complex: boolean;
  /** The frequency in Hz that was tuned to zero, where it is known. */
  readonly centerFrequency: number | undefined;
  /** The bits of resolution in a stored sample. A `Float32Array` holds up to 24. */
  readonly bits: number;
  /** How the samples were resampled, in words, if they were. */
  readonly resampling?: string;
  /** The time from a table's first row to its last, in `timeUnit`s, if the rows are unevenly spaced. */
  readonly timeSpan?: number;
  /** The paths of the files that are read. */
  readonly files: readonly string[];
  /** What was repaired or assumed. Reading may add to it. */
  readonly warnings: readonly string[];
  /** A table's empty cells and uneven steps, which stop a read unless `fillGaps` is set. */
  readonly gaps: readonly string[];
}

/** An open file or stream. */
export interface Signal extends SignalInfo {
  /**
   * Reads one channel in blocks. A file can be read many times, a stream once. With `reuse`, each block is
   * overwritten by the next, which saves time and memory.
   */
  blocks(options?: Selection & { precision?: 'double'; reuse?: boolean }): AsyncGenerator<SampleBlock>;
  blocks(options: Selection & { precision: 'single'; reuse?: boolean }): AsyncGenerator<SampleBlock<Float32Array>>;
  /** Reads every channel at once, as `blocks` reads one. Each step gives a block for each channel. */
  allBlocks(
    options?: Pick<Selection, 'start' | 'count'> & { precision?: 'double'; reuse?: boolean },
  ): AsyncGenerator<SampleBlock[]>;
  allBlocks(
    options: Pick<Selection, 'start' | 'count'> & { precision: 'single'; reuse?: boolean },
  ): AsyncGenerator<SampleBlock<Float32Array>[]>;
  /** The number from 1 of a channel that is given as in {@link Selection}. */
  channelNumber(channel?: number | string): number;
  /** The number from 1 of the channel whose column has this name. */
  columnNumber(name: string): number;
  /** Closes the file, or ends the stream. */
  close(): Promise<void>;
}
