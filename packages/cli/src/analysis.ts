// From the analysis flags to an estimator's options.
import { DsplibError } from '@dsplib/core';
import type { AnalysisFlags } from './flags.js';
import type { Input } from './input.js';
import { warn } from './terminal.js';
import { showFrequency, showRate } from './units.js';

export interface Analysis {
  sampleRate: number;
  segment: number;
  overlap: number;
  window: { name: AnalysisFlags['window']; alpha?: number; beta?: number };
  detrend: AnalysisFlags['detrend'];
}

export interface Defaults {
  segment: number;
  hop(segment: number): number;
}

export function powerOfTwoBelow(value: number): number {
  return 2 ** Math.floor(Math.log2(value));
}

function overlapOf({ overlap }: AnalysisFlags, asked: number, segment: number): number | undefined {
  if (overlap === undefined) return undefined;
  if ('share' in overlap) return Math.floor(overlap.share * segment);
  if (overlap.samples >= asked) {
    throw new DsplibError(
      `--overlap ${overlap.samples} must be less than the segment, ${asked}. Lower it, or raise --segment.`,
    );
  }
  return Math.min(overlap.samples, segment - 1);
}

export function planAnalysis(
  input: Input,
  flags: AnalysisFlags,
  samples: number | undefined,
  defaults: Defaults,
): Analysis {
  const { path, signal, rate } = input;
  if (samples === 1) throw new DsplibError(`${path}: one sample has no spectrum. At least two are needed.`);
  const asked = flags.segment ?? defaults.segment;
  const segment = Math.min(asked, samples ?? asked);
  if (flags.segment && segment < asked)
    warn([`${path}: it is shorter than --segment, so it is one segment of ${segment}.`]);
  if (signal.sampleRate === undefined) {
    warn([
      `${path}: the sample rate is unknown, so frequencies are in cycles a sample. Give --rate to have them in Hz.`,
    ]);
  }
  const overlap = overlapOf(flags, asked, segment) ?? segment - defaults.hop(segment);
  const window = { name: flags.window, alpha: flags.alpha, beta: flags.beta };
  return { sampleRate: rate, segment, overlap, window, detrend: flags.detrend };
}

export function passesOf({ segment, overlap }: Analysis): number {
  return segment / (segment - overlap);
}

export function describeAnalysis(
  { sampleRate, segment, overlap, window, detrend }: Analysis,
  { signal }: Input,
): string {
  const key = window.beta === undefined ? 'alpha' : 'beta';
  const shape = `${window.name} window${window[key] === undefined ? '' : ` (${key} ${window[key]})`}`;
  const bins = showFrequency(Number((sampleRate / segment).toPrecision(4)), signal.timeUnit);
  return `${shape}, segment ${segment}, overlap ${overlap}, detrend ${detrend}, bins of ${bins}`;
}

/** A picture's subtitle, in phrases that may be put on separate lines. */
export function describeForPicture(analysis: Analysis, input: Input): string[] {
  const { sampleRate, timeUnit, resampling } = input.signal;
  const rate =
    sampleRate && (sampleRate < 1e6 ? showRate(sampleRate, timeUnit) : showFrequency(sampleRate, timeUnit, 1));
  return [
    `sample rate ${rate ?? 'unknown'}`,
    ...(resampling ? [resampling] : []),
    ...(input.center ? [`centre ${showFrequency(input.center, timeUnit, 1)}`] : []),
    ...describeAnalysis(analysis, input).split(', '),
  ];
}

export function refuseOverflow({ path }: Input): never {
  throw new DsplibError(`${path}: the samples are too large to square. Check the --format, or scale them down.`);
}
