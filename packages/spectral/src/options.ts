// Checks the options that the functions share.
import { DsplibError } from '@dsplib/core';
import { refuse, remembering } from '@dsplib/core/internal';
import { checkWindow, type NamedWindow, sampleWindow } from '@dsplib/window/internal';
import type { StftOptions } from './types.js';

export const LONGEST_SEGMENT = 16_777_216;

export function checkInteger(caller: string, name: string, value: number, least: number, most: number): number {
  if (!Number.isInteger(value) || value < least || value > most)
    refuse(caller, name, value, `use a whole number of samples from ${least} to ${most}`);
  return value;
}

export function checkChoice<T extends string>(caller: string, name: string, value: T, choices: readonly T[]): T {
  if (!choices.includes(value)) refuse(caller, name, value, `use one of '${choices.join("', '")}'`);
  return value;
}

export function checkSampleRate(caller: string, sampleRate: number): number {
  if (!Number.isFinite(sampleRate) || sampleRate <= 0)
    refuse(caller, 'sampleRate', sampleRate, 'use a positive number of samples a second');
  return sampleRate;
}

/** How a signal is cut into frames. */
export interface Framing {
  caller: string;
  segment: number;
  hop: number;
  /** Where none was asked for, the transform is as long as the frame. */
  fftLength: number | undefined;
  window: NamedWindow | Float64Array;
}

/** What a family of functions does where the options are silent. */
export interface FramingRules {
  segment(fftLength: number | undefined): number;
  hop(segment: number): number;
}

export const SCIPY_FRAMING: FramingRules = { segment: () => 256, hop: (segment) => Math.ceil(segment / 2) };

function hopOf(caller: string, { hop, overlap }: StftOptions, segment: number, longest: number): number | undefined {
  if (hop != null) checkInteger(caller, 'hop', hop, 1, longest);
  if (overlap == null) return hop;
  const rest = segment - checkInteger(caller, 'overlap', overlap, 0, segment - 1);
  if (hop != null && hop !== rest)
    refuse(caller, 'hop', hop, `an overlap of ${overlap} in a segment of ${segment} means ${rest}, so give only one`);
  return rest;
}

/** With `gaps`, the hop may be longer than the segment. */
export function framingOf(caller: string, options: StftOptions, rules: FramingRules, gaps = false): Framing {
  const window = checkWindow(caller, options.window ?? 'hann');
  const fftLength = options.fftLength ?? undefined;
  if (fftLength !== undefined) checkInteger(caller, 'fftLength', fftLength, 1, LONGEST_SEGMENT);
  const usual = 'name' in window ? rules.segment(fftLength) : window.length;
  const segment = checkInteger(caller, 'segment', options.segment ?? usual, 1, LONGEST_SEGMENT);
  if (!('name' in window) && segment !== window.length)
    refuseWeights(caller, window, 'segment is', segment, 'make them match');
  if (fftLength !== undefined && fftLength < segment)
    refuse(
      caller,
      'fftLength',
      fftLength,
      `it must hold the segment of ${segment} samples, so raise it or lower 'segment'`,
    );
  const hop = hopOf(caller, options, segment, gaps ? LONGEST_SEGMENT : segment) ?? rules.hop(segment);
  return { caller, segment, hop, fftLength, window };
}

function refuseWeights(caller: string, weights: Float64Array, subject: string, samples: number, cure: string): never {
  throw new DsplibError(`${caller}: window has ${weights.length} weights, but ${subject} ${samples} samples; ${cure}.`);
}

/** A short window takes longer to make than a few frames take to transform. A long one would hold too much memory. */
const LONGEST_KEPT_WINDOW = 16384;

const keptWindow = /* @__PURE__ */ remembering(
  (length: number, name: NamedWindow['name'], alpha: number | undefined, beta: number | undefined, caller: string) =>
    sampleWindow(caller, { name, alpha, beta }, length),
);

/** The weights, which may be shared and so must not be changed. A signal shorter than the segment asks for fewer. */
export function windowOf({ caller, window }: Framing, length: number): Float64Array {
  if ('name' in window) {
    return length > LONGEST_KEPT_WINDOW
      ? sampleWindow(caller, window, length)
      : keptWindow(length, window.name, window.alpha, window.beta, caller);
  }
  if (length !== window.length)
    refuseWeights(caller, window, 'the signal has only', length, 'name the window instead, and it will be made to fit');
  return window;
}

export function peakOf(values: Float64Array): number {
  let peak = 0;
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > peak) peak = Math.abs(values[i]);
  return peak;
}
