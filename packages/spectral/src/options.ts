// Checks the options that the functions share.
import { DsplibError } from '@dsplib/core';
import { refuse } from '@dsplib/core/internal';
import { checkWindow, sampleWindow } from '@dsplib/window/internal';
import type { WindowChoice } from './types.js';

export { checkWeights } from '@dsplib/window/internal';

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

export function framingOf(caller: string, chosen: number | undefined, window: WindowChoice = 'hann'): Framing {
  const checked = (usual: number) => checkInteger(caller, 'segment', chosen ?? usual, 1, LONGEST_SEGMENT);
  const weights = checkWindow(caller, window);
  if ('name' in weights) return { segment: checked(256), windowOf: (length) => sampleWindow(caller, weights, length) };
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
