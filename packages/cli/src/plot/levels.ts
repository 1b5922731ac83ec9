import { decibels } from '../units.js';

const LEAST_RANGE = 20;
const SAMPLE_SIZE = 20_000;

/** The decibels to show: from the peak down to the noise, where a share `quiet` of the values lie lower still. */
export function levelRange(peak: number, power: Float64Array[], quiet: number, most: number, asked?: number): number[] {
  if (peak === 0) return [-(asked ?? most), 0];
  const noise = power.map((values) => {
    const sample = new Float64Array(Math.min(values.length, SAMPLE_SIZE));
    for (let i = 0; i < sample.length; i++) sample[i] = values[Math.floor((i * values.length) / sample.length)];
    return sample.sort()[Math.floor(quiet * sample.length)];
  });
  const top = decibels(peak);
  const spread = top - decibels(Math.min(...noise));
  return [top - (asked ?? Math.min(most, Math.max(LEAST_RANGE, spread))), top];
}

/** NaN if any is. */
export function largest(values: Float64Array): number {
  let peak = 0;
  for (let i = 0; i < values.length; i++) peak = Math.max(peak, values[i]);
  return peak;
}
