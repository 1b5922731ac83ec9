// Checks the options that the functions share.
import { DsplibError } from '@dsplib/core';
import { checkOptions, refuse } from '@dsplib/core/internal';
import { partsOf } from '@dsplib/fft/internal';
import { getWindow, type WindowName } from '@dsplib/window';
import { WINDOW_CHOICE_KEYS } from './option-keys.js';
import type { WindowChoice } from './types.js';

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

/** The length of a frame, and its window. A signal shorter than the segment asks for a shorter window. */
export interface Framing {
  segment: number;
  windowOf(length: number): Float64Array;
}

function namedWindow(caller: string, name: WindowName, alpha: number | undefined, length: number): Float64Array {
  try {
    return getWindow(name, length, { alpha });
  } catch (cause) {
    if (!(cause instanceof DsplibError)) throw cause;
    throw new DsplibError(cause.message.replace('getWindow:', `${caller}: the window's`), { cause });
  }
}

export function checkWeights(caller: string, window: unknown): Float64Array {
  const [values, imaginary] = partsOf(caller, window, 'window');
  if (imaginary) refuse(caller, 'window', window, 'a window must be real');
  const weights = Float64Array.from(values);
  const bad = weights.findIndex((weight) => !Number.isFinite(weight));
  if (bad >= 0) refuse(caller, `window[${bad}]`, weights[bad], 'every weight must be finite');
  return weights;
}

export function framingOf(caller: string, chosen: number | undefined, window: WindowChoice = 'hann'): Framing {
  const checked = (usual: number) => checkInteger(caller, 'segment', chosen ?? usual, 1, LONGEST_SEGMENT);
  if (!Array.isArray(window) && !ArrayBuffer.isView(window)) {
    const choice = typeof window === 'object' && window ? window : { name: window };
    checkOptions(`${caller}'s window`, choice, WINDOW_CHOICE_KEYS);
    const { name, alpha } = choice as { name: WindowName; alpha?: number };
    // A wrong name or alpha should not wait for the first frame.
    namedWindow(caller, name, alpha, 2);
    return { segment: checked(256), windowOf: (length) => namedWindow(caller, name, alpha, length) };
  }
  const weights = checkWeights(caller, window);
  const segment = checked(weights.length);
  const windowOf = (length: number) => {
    if (length === weights.length) return weights;
    const [subject, cure] =
      length === segment
        ? ['segment is', 'make them match']
        : ['the signal has only', 'name the window instead, and it will be made to fit'];
    throw new DsplibError(
      `${caller}: window has ${weights.length} weights, but ${subject} ${length} samples; ${cure}.`,
    );
  };
  windowOf(segment);
  return { segment, windowOf };
}

export function peakOf(values: Float64Array): number {
  let peak = 0;
  for (let i = 0; i < values.length; i++) peak = Math.max(peak, Math.abs(values[i]));
  return peak;
}
