/** A value of f, its absolute error, and what stopped that error from being smaller. */
export interface Estimate {
  value: number;
  error: number;
  limit: 'terms' | 'rounding' | 'aliasing';
}

/** The error as it is reported: relative, but absolute for a value smaller than the tolerance. */
export function reportedError({ value, error }: Estimate, tolerance: number): number {
  if (!Number.isFinite(value) || Number.isNaN(error)) return Number.POSITIVE_INFINITY;
  return Math.abs(value) < tolerance ? error : error / Math.abs(value);
}

/** Of two attempts at one value, that with the smaller error. */
export function betterOf(earlier: Estimate | undefined, later: Estimate): Estimate {
  return earlier && (earlier.error <= later.error || Number.isNaN(later.error)) ? earlier : later;
}
