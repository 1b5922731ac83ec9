// Filtering and resampling, straight from their definitions.
import { ddAdd, ddMul } from '@dsplib/core/internal';
import tables from './scipy-tables.json';

export { tables };

/** The signal of write-scipy-tables.py. */
export const TABLE_SIGNAL = Float64Array.from({ length: 120 }, (_, k) => ((k * k * 7 + k * 3) % 23) - 9);

export const peakOf = (values) => values.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);

/** The worst difference, as a share of the expected peak. */
export function errorOf(actual, expected): number {
  if (actual.length !== expected.length) return Number.POSITIVE_INFINITY;
  return peakOf(Array.from(expected, (value: number, k) => actual[k] - value)) / (peakOf(expected) || 1);
}

export function errorAgainstTable(actual, { length, places, values }): number {
  return actual.length === length
    ? errorOf(
        places.map((k) => actual[k]),
        values,
      )
    : Number.POSITIVE_INFINITY;
}

/** The difference equations, in double-double. */
export function exactSosfilt(sos, x): number[] {
  let signal = Array.from(x, (value) => [value, 0]);
  for (let at = 0; at < sos.length; at += 6) {
    const [b0, b1, b2, , a1, a2] = sos.slice(at, at + 6);
    const y = [];
    for (let k = 0; k < signal.length; k++) {
      const past = [signal[k], signal[k - 1], signal[k - 2], y[k - 1], y[k - 2]];
      y.push(
        [b0, b1, b2, -a1, -a2].reduce((sum, c, i) => (past[i] ? ddAdd(sum, ddMul([c, 0], past[i])) : sum), [0, 0]),
      );
    }
    signal = y;
  }
  return signal.map(([high]) => high);
}

/** Puts zeros between the samples, filters about the middle tap, and keeps every `down`th value. */
export function directResample(x, up: number, down: number, taps): number[] {
  return Array.from({ length: Math.ceil((x.length * up) / down) }, (_, m) => {
    const centre = m * down + Math.floor((taps.length - 1) / 2);
    let sum = 0;
    for (let tap = centre % up; tap < taps.length; tap += up) sum += taps[tap] * (x[(centre - tap) / up] ?? 0);
    return up * sum;
  });
}

/** Applies `change` to each line along an axis. */
export function alongAxis(x, shape: number[], axis: number, change) {
  const length = shape[axis];
  const inner = shape.slice(axis + 1).reduce((size, n) => size * n, 1);
  const place = (line, k, n) => (Math.floor(line / inner) * n + k) * inner + (line % inner);
  let result: Float64Array;
  for (let line = 0; line < x.length / length; line++) {
    const values = change(new x.constructor(length).map((_, k) => x[place(line, k, length)]));
    result ??= new x.constructor((x.length / length) * values.length);
    for (let k = 0; k < values.length; k++) result[place(line, k, values.length)] = values[k];
  }
  return result;
}

export const sameBits = (a, b): boolean =>
  a.constructor === b.constructor && a.length === b.length && a.every((value, k) => Object.is(value, b[k]));

/** Cuts 0 … length into pieces whose lengths go round `sizes`. */
export function cuts(length: number, sizes: number[]): [number, number][] {
  const pieces = [];
  for (let from = 0, i = 0; from < length; from += sizes[i++ % sizes.length])
    pieces.push([from, Math.min(length, from + sizes[i % sizes.length])]);
  return pieces;
}
