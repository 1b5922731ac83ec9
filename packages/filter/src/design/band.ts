// Checks the frequencies that a design is given.
import { DsplibError } from '@dsplib/core';
import { refuse } from '@dsplib/core/internal';
import type { DesignOptions, FilterType } from '../types.js';

const TYPES: readonly FilterType[] = ['lowpass', 'highpass', 'bandpass', 'bandstop'];

export interface Band {
  type: FilterType;
  /** The cutoffs, rising, in cycles a sample. */
  edges: number[];
}

export function checkPositive(caller: string, name: string, value: number, cure = 'use a positive number'): number {
  return Number.isFinite(value) && value > 0 ? value : refuse(caller, name, value, cure);
}

export function checkRate(caller: string, sampleRate: number): number {
  return checkPositive(caller, 'sampleRate', sampleRate, 'give the samples a second, as in { sampleRate: 48000 }');
}

/** Gives the frequency in cycles a sample. */
export function checkInBand(caller: string, name: string, frequency: number, sampleRate: number): number {
  if (typeof frequency === 'number' && frequency > 0 && frequency < sampleRate / 2) return frequency / sampleRate;
  refuse(caller, name, frequency, `it must be above 0 and below ${sampleRate / 2}, which is half the sample rate`);
}

export function checkBand(caller: string, cutoff: unknown, options: DesignOptions, manyBands = false): Band {
  const sampleRate = checkRate(caller, options.sampleRate);
  const { type = 'lowpass' } = options;
  if (!TYPES.includes(type)) refuse(caller, 'type', type, `use one of '${TYPES.join("', '")}'`);
  const listed = Array.isArray(cutoff) || ArrayBuffer.isView(cutoff);
  const cutoffs = listed ? Array.from(cutoff as number[]) : [cutoff as number];
  const { length } = cutoffs;
  const given = `${caller}: cutoff has ${length} ${length === 1 ? 'frequency' : 'frequencies'}, but a '${type}' filter`;
  if (!type.startsWith('band')) {
    if (length !== 1) throw new DsplibError(`${given} takes one; for a band, set type to 'bandpass' or 'bandstop'.`);
  } else if (length < 2 || (length > 2 && !manyBands)) throw new DsplibError(`${given} takes two; pass [low, high].`);
  const edges = cutoffs.map((each, i) => checkInBand(caller, listed ? `cutoff[${i}]` : 'cutoff', each, sampleRate));
  const fall = edges.findIndex((edge, i) => edge <= edges[i - 1]);
  if (fall > 0)
    refuse(
      caller,
      `cutoff[${fall}]`,
      cutoffs[fall],
      `the cutoffs must rise, and the one before is ${cutoffs[fall - 1]}`,
    );
  return { type, edges };
}
