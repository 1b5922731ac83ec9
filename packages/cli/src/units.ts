// Numbers with their units, in words.
import type { TimeUnit } from '@dsplib/io';

const PREFIXES = ['f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];

/** A unit to show values in, and its size in the signal's own unit. */
export interface ShownUnit {
  name: string;
  size: number;
}

function prefixed(unit: string, magnitude: number): ShownUnit {
  const power = magnitude > 0 ? Math.min(4, Math.max(-5, Math.floor(Math.log10(magnitude) / 3 + 1e-9))) : 0;
  return { name: PREFIXES[power + 5] + unit, size: 1000 ** power };
}

export function baseFrequencyUnit(timeUnit: TimeUnit): string {
  return timeUnit === 'second' ? 'Hz' : `cycles/${timeUnit}`;
}

export function frequencyUnit(timeUnit: TimeUnit, magnitude: number): ShownUnit {
  return timeUnit === 'second' ? prefixed('Hz', magnitude) : { name: baseFrequencyUnit(timeUnit), size: 1 };
}

export function durationUnit(timeUnit: TimeUnit, magnitude: number): ShownUnit {
  if (timeUnit !== 'second') return { name: `${timeUnit}s`, size: 1 };
  if (magnitude >= 3 * 3600) return { name: 'h', size: 3600 };
  return magnitude >= 600 ? { name: 'min', size: 60 } : prefixed('s', magnitude);
}

export function significant(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

export function showDuration(duration: number, timeUnit: TimeUnit, digits = 4): string {
  const { name, size } = durationUnit(timeUnit, duration);
  return `${significant(duration / size, digits)} ${name}`;
}

/** A frequency, with the digits that tell it from one `resolution` away. */
export function showFrequency(frequency: number, timeUnit: TimeUnit, resolution = frequency): string {
  const magnitude = Math.abs(frequency);
  const { name, size } = frequencyUnit(timeUnit, magnitude < 1e6 ? 1 : 1e6);
  const digits = Math.min(
    15,
    Math.max(timeUnit === 'second' ? 6 : 4, Math.ceil(Math.log10(magnitude / resolution)) + 2 || 0),
  );
  return `${significant(frequency / size, digits)} ${name}`;
}

/** An estimate, without the digits that its uncertainty leaves unknown. */
export function showEstimate(frequency: number, timeUnit: TimeUnit, uncertainty: number): string {
  const place = 10 ** Math.floor(Math.log10(3 * uncertainty));
  const rounded = Math.round(frequency / place) * place;
  // In a smaller unit, zeros would stand for digits that are not known.
  const magnitude = Math.abs(rounded) >= 1e6 ? 1e6 : Math.abs(rounded) >= 1e3 && place > 1 ? 1e3 : 1;
  const { name, size } = frequencyUnit(timeUnit, magnitude);
  // Zeros at the end are kept, because they too are known.
  const decimals = Math.min(20, Math.max(0, Math.round(Math.log10(size / place))));
  return `${(rounded / size).toFixed(decimals).replace(/^-/, '−')} ${name}`;
}

export function showRate(rate: number, timeUnit: TimeUnit): string {
  return timeUnit === 'second' ? `${significant(rate, 10)} Hz` : `${significant(rate)} a ${timeUnit}`;
}

export function decibels(power: number): number {
  return 10 * Math.log10(power);
}
