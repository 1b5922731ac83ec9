import { decibels } from '../units.js';

const LEAST_RANGE = 20;
const SAMPLE_SIZE = 4000;

/** Of `count` values, about the one that a `share` of them lie below. */
export function quantile(count: number, valueAt: (i: number) => number, share: number): number {
  // Steps of the golden ratio fall evenly, and keep time with no pattern in the values.
  const place = (i: number): number => (count > SAMPLE_SIZE ? Math.floor(((i * 0.6180339887) % 1) * count) : i);
  const sample = new Float64Array(Math.min(count, SAMPLE_SIZE)).map((_, i) => valueAt(place(i)));
  return sample.sort()[Math.floor(share * sample.length)];
}

/** The decibels to show: from the peak down to the lowest of the channels' noise, or as far as was `asked`. */
export function levelRange(peak: number, noise: number[], most: number, asked: number | undefined): number[] {
  if (peak === 0) return [-(asked ?? most), 0];
  const top = decibels(peak);
  const spread = top - decibels(Math.min(...noise));
  return [top - (asked ?? Math.min(most, Math.max(LEAST_RANGE, spread))), top];
}
