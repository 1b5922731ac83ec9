// Filters forwards and then backwards, with SciPy's treatment of the ends.
import { DsplibError } from '@dsplib/core';
import { type FloatArray, newFloats, type Samples } from '@dsplib/core/internal';
import { SECTION } from '../sections.js';
import { type Lines, startOf } from '../signals.js';
import { Cascade } from './cascade.js';

/** Three times the length that the filter would have as one ratio of polynomials. */
function paddingOf(sos: Float64Array): number {
  const zerosAt = (place: number) => sos.filter((value, i) => i % SECTION === place && value === 0).length;
  return 3 * ((2 * sos.length) / SECTION + 1 - Math.min(zerosAt(2), zerosAt(5)));
}

/** The state in which an input that has always been 1 leaves the sections. */
function steadyState(sos: Float64Array): number[] {
  const state: number[] = [];
  for (let at = 0, x = 1; at < sos.length; at += SECTION) {
    const [b0, b1, b2, , a1, a2] = sos.subarray(at, at + SECTION);
    const y = (x * (b0 + b1 + b2)) / (1 + a1 + a2);
    state.push(x, x, y, y);
    x = y;
  }
  return state;
}

/** A row for each line: its `padding` points before the start and after the end, by odd reflection in the end points. */
function extensions(caller: string, x: Samples, { outer, length, inner }: Lines, padding: number): Float64Array[] {
  const [before, after] = [0, 1].map(() => newFloats(caller, 'f64', outer * inner * padding) as Float64Array);
  for (let line = 0; line < outer * inner; line++) {
    const first = startOf(line, length, inner);
    const last = first + (length - 1) * inner;
    for (let k = 1; k <= padding; k++) {
      before[(line + 1) * padding - k] = 2 * x[first] - x[first + k * inner];
      after[line * padding + k - 1] = 2 * x[last] - x[last - k * inner];
    }
  }
  return [before, after];
}

export function filterBothWays(caller: string, sos: Float64Array, x: Samples, y: FloatArray, lines: Lines): void {
  const padding = paddingOf(sos);
  if (lines.length <= padding) {
    throw new DsplibError(
      `${caller}: the signal is too short: it has ${lines.length} samples along the axis, and this filter needs more than ` +
        `${padding} to extend its ends. Use a longer signal, a lower order, or sosfilt.`,
    );
  }
  const cascade = new Cascade(caller, sos);
  const steady = steadyState(sos);
  const rows = { outer: lines.outer * lines.inner, length: padding, inner: 1 };
  const [before, after] = extensions(caller, x, lines, padding);
  const state = newFloats(caller, 'f64', rows.outer * steady.length) as Float64Array;
  const runFromSteady = (extension: Float64Array, backward: boolean) => {
    for (let line = 0, i = 0; line < rows.outer; line++) {
      const level = extension[line * padding + (backward ? padding - 1 : 0)];
      for (const value of steady) state[i++] = level * value;
    }
    cascade.run(extension, extension, { ...rows, state, backward });
  };
  runFromSteady(before, false);
  cascade.run(x, y, { ...lines, state });
  cascade.run(after, after, { ...rows, state });
  runFromSteady(after, true);
  cascade.run(y, y, { ...lines, state, backward: true });
}
