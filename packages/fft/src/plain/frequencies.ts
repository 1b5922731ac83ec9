import { newFloats, positiveInteger, refuse } from '@dsplib/core/internal';
import { bestSmoothLength } from '../steps/lengths.js';

function frequencies(
  caller: string,
  n: number,
  spacing: number,
  count: number,
  bin: (k: number) => number,
): Float64Array {
  positiveInteger(caller, 'n', n);
  if (!Number.isFinite(spacing) || spacing === 0) refuse(caller, 'spacing', spacing, 'pass the time between samples');
  const result = newFloats(caller, 'f64', count) as Float64Array;
  for (let k = 0; k < count; k++) result[k] = bin(k) / (n * spacing);
  return result;
}

/**
 * The frequency of each bin of {@link fft}: 0, 1, …, then the negative ones up to −1, all over `n·spacing`.
 *
 * @param n - The length of the transform.
 * @param spacing - The time between samples: one over the sample rate.
 *
 * @example
 * ```ts
 * import { fftfreq } from 'dsplib';
 *
 * console.log(fftfreq(4, 1 / 8000)); // [0, 2000, -4000, -2000]
 * ```
 */
export function fftfreq(n: number, spacing = 1): Float64Array {
  return frequencies('fftfreq', n, spacing, n, (k) => (2 * k < n ? k : k - n));
}

/**
 * The frequency of each bin of {@link rfft}: 0, 1, …, ⌊n/2⌋, all over `n·spacing`.
 *
 * @param n - The length of the signal.
 * @param spacing - The time between samples: one over the sample rate.
 *
 * @example
 * ```ts
 * import { rfftfreq } from 'dsplib';
 *
 * console.log(rfftfreq(4, 1 / 8000)); // [0, 2000, 4000]
 * ```
 */
export function rfftfreq(n: number, spacing = 1): Float64Array {
  return frequencies('rfftfreq', n, spacing, Math.floor(n / 2) + 1, (k) => k);
}

/**
 * The smallest length from n up with no prime factor but 2, 3, 5 and 7. Other lengths take longer.
 *
 * @param n - The least length that will do.
 *
 * @example
 * ```ts
 * import { nextFastLength } from 'dsplib';
 *
 * console.log(nextFastLength(1009)); // 1024
 * ```
 */
export function nextFastLength(n: number): number {
  return bestSmoothLength(positiveInteger('nextFastLength', 'n', n), 1);
}
