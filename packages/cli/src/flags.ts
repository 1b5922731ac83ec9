// The flags that several commands share.
import type { OpenOptions } from '@dsplib/io';
import type { WindowName } from '@dsplib/window';
import { type Command, Option } from 'commander';
import { ENGINES, type EngineChoice } from './engine.js';
import * as parse from './parse-value.js';

export interface ReaderFlags extends Omit<OpenOptions, 'sampleRate' | 'centerFrequency'> {
  rate?: number;
  center?: number;
  channel?: string;
  column?: string;
  start?: number;
  duration?: number;
}

const DETRENDS = ['none', 'constant', 'linear'] as const;
const SCALINGS = ['density', 'spectrum', 'amplitude'] as const;

export interface AnalysisFlags {
  segment?: number;
  overlap?: parse.Overlap;
  window: WindowName;
  alpha?: number;
  beta?: number;
  detrend: (typeof DETRENDS)[number];
  scaling: (typeof SCALINGS)[number];
  threads?: number;
  engine: EngineChoice;
}

export interface PictureFlags {
  width: number;
  height?: number;
  minFrequency?: number;
  maxFrequency?: number;
  logFrequency?: boolean;
  range?: number;
  title?: string;
}

const WINDOWS: WindowName[] = [
  'hann',
  'hamming',
  'blackman',
  'blackman-harris',
  'nuttall',
  'flat-top',
  'kaiser',
  'gaussian',
  'chebyshev',
  'tukey',
  'bartlett',
  'rectangular',
];
const LONGEST_SEGMENT = 2 ** 24;

export function addReaderFlags(command: Command): void {
  command
    .argument('<file>', 'audio, a SigMF or raw IQ recording, a .npy array or a table, or - for standard input')
    .optionsGroup('Reading:')
    .option('--rate <hz>', 'the sample rate, where the file has none or a wrong one', parse.positive)
    .option('--format <name>', 'wav, flac, mp3, ogg, sigmf, npy, csv, xlsx, cu8, cs8, cs16, cf32, or a SigMF datatype')
    .option('--channel <n|name>', "a channel from 1, a column's name, or all (default: the first)")
    .option('--start <seconds>', 'where to begin (in samples if there is no rate)', parse.notNegative)
    .option('--duration <seconds>', 'how much to read (default: to the end)', parse.positive)
    .option('--iq', 'read two channels as I and Q')
    .option('--no-iq', 'read real channels, though the file declares I and Q')
    .option('--center <hz>', 'the centre frequency, for an absolute axis', parse.anyNumber)
    .option('--fill-gaps', 'bridge empty cells, NaNs and uneven rows with straight lines')
    .optionsGroup('Tables, where the file leaves doubt:')
    .addOption(new Option('--column <name>', 'a column by its name alone, even a number').conflicts('channel'))
    .option('--sheet <name>', "a workbook's sheet (default: the first that holds numbers)")
    .option('--skip-rows <n>', 'how many of the first rows to pass over', parse.whole(0, 1e9))
    .option('--time-column <n|name>', 'the column that holds the time, or none')
    .option('--delimiter <char>', 'what separates the cells: a character, tab or space', parse.delimiter)
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['.', ',']))
    .addOption(new Option('--date-order <order>', 'day or month first').choices(['dmy', 'mdy']))
    .option('--encoding <name>', 'the text encoding, such as windows-1251');
}

export function addAnalysisFlags(command: Command): void {
  command
    .optionsGroup('Analysis:')
    .option('--segment <samples>', 'the transform length (default: to suit the file)', parse.whole(2, LONGEST_SEGMENT))
    .option('--overlap <samples>', 'what neighbouring segments share; or a share, such as 75%', parse.overlap)
    .addOption(new Option('--window <name>', 'the window').choices(WINDOWS).default('hann'))
    .option('--alpha <number>', "the window's parameter", parse.notNegative)
    .addOption(
      new Option('--beta <number>', "the Kaiser window's, as in SciPy").argParser(parse.notNegative).conflicts('alpha'),
    )
    .addOption(
      new Option('--detrend <kind>', 'what is taken out of each segment').choices(DETRENDS).default('constant'),
    )
    .addOption(
      new Option('--scaling <kind>', "power in each hertz, a tone's power, or a tone's peak value")
        .choices(SCALINGS)
        .default('density'),
    )
    .addOption(
      new Option('--engine <name>', 'what computes; auto is native on long work, if it is built')
        .choices(ENGINES)
        .default('auto'),
    )
    .option('--threads <n>', 'how many to use (default: one a core, on long work)', parse.whole(1, 256));
}

export function addPictureFlags(command: Command): void {
  command
    .optionsGroup('Picture:')
    .option('--min-frequency <hz>', 'the lowest frequency shown', parse.anyNumber)
    .option('--max-frequency <hz>', 'the highest frequency shown', parse.anyNumber)
    .option('--log-frequency', 'use a logarithmic frequency axis')
    .option('--range <db>', 'how far below the peak to show', parse.positive)
    .option('--width <pixels>', 'the width', parse.whole(400, 4096), 1200)
    .option('--height <pixels>', 'the height (default: 640, or more for many channels)', parse.whole(240, 4096))
    .option('--title <text>', "the title (default: the file's name)");
}
