// What is known of an input's values, and what follows for the rounding of its sums.
import type { Samples } from '@dsplib/core/internal';
import type { View } from '@dsplib/fft/internal';

export interface Facts {
  /** The largest size, or after a mere glance a bound on it. It may miss some values if one is NaN. */
  peak: number;
  finite: boolean;
  /** False only if some finite value has a fraction. */
  integers: boolean;
}

export function noFacts(): Facts {
  return { peak: 0, finite: true, integers: true };
}

function hasFraction(part: Samples, step: number): boolean {
  for (let i = 0; i < part.length; i += step) if (part[i] - Math.floor(part[i]) > 0) return true;
  return false;
}

/** With the sum of the sizes, and the root of the sum of their squares. */
export interface FullFacts extends Facts {
  total: number;
  norm: number;
}

export function factsOf(parts: Samples[]): FullFacts {
  let peak = 0;
  let total = 0;
  let squares = 0;
  for (const part of parts) {
    for (let i = 0; i < part.length; i++) {
      const size = Math.abs(part[i]);
      if (size > peak) peak = size;
      total += size;
      squares += size * size;
    }
  }
  const finite = !Number.isNaN(total) && peak < Number.POSITIVE_INFINITY;
  return { peak, finite, integers: !parts.some((part) => hasFraction(part, 1)), total, norm: Math.sqrt(squares) };
}

/** No value of arrays of these kinds is larger. */
export function greatestByKind(parts: Samples[]): number {
  const isFloat = (part: Samples) => part instanceof Float32Array || part instanceof Float64Array;
  return Math.max(...parts.map((part) => (isFloat(part) ? Number.POSITIVE_INFINITY : 256 ** part.BYTES_PER_ELEMENT)));
}

const PROBES = 64;

/** Looks at a few values throughout the signal, which is enough to show that most signals are not integers. */
export function showsFractions(parts: Samples[]): boolean {
  return parts.some((part) => hasFraction(part, Math.ceil(part.length / PROBES)));
}

export const FORMATS = {
  f32: { bits: 24, least: 2 ** -96, most: 2 ** 126 },
  f64: { bits: 53, least: 2 ** -960, most: 2 ** 1022 },
} satisfies Record<View, object>;

/**
 * The largest integer samples for which transforms of n points err by less than a half. The error of a convolution is at
 * most a small multiple of u · log n · ‖signal‖ · ‖taps‖ (Percival, Mathematics of Computation 72, 2003).
 */
export function largestExactByTransform(view: View, n: number, tapsNorm: number): number {
  return 2 ** FORMATS[view].bits / (16 * Math.log2(n) * Math.sqrt(2 * n) * tapsNorm);
}

/** Whether transforms of n points could overflow. */
export function isTooLarge(view: View, n: number, signalPeak: number, tapsPeak: number): boolean {
  return Math.max(signalPeak, tapsPeak, signalPeak * tapsPeak) * 4 * n * n > FORMATS[view].most;
}

/** Whether they could lose digits among the subnormal numbers. */
export function isTooSmall(view: View, signalPeak: number, tapsPeak: number): boolean {
  return signalPeak > 0 && tapsPeak > 0 && Math.min(signalPeak, tapsPeak, signalPeak * tapsPeak) < FORMATS[view].least;
}
