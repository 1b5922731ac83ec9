// The routines' scales and layouts differ from those of the functions on plain arrays. Each is built from the same
// steps with its own gain and order, so that the data is passed over only once.
import {
  addTrigonometric,
  checkLength,
  type LineKind,
  type LineTransform,
  readyCall,
  trigonometricCost,
} from '@dsplib/fft/internal';
import type { Data } from './arrays.js';

/** Transforms m sequences in place. `data` holds whole sequences, with any spare points; `n` is the routine's N. */
export type SequenceTransform = (routine: string, data: Data, m: number, n: number) => void;

/** `line` says what is done to one sequence. It reads and writes every point. */
export function sequenceTransform(line: (n: number) => LineTransform): SequenceTransform {
  const kind: LineKind = {
    complexResult: false,
    line: (_, { n }) => line(n as number),
  };
  return (routine, data, m, n) => {
    checkLength(routine, n);
    const { plan } = readyCall(kind, 1, data.length / m, m, data instanceof Float32Array ? 'f32' : 'f64', 1, { n });
    const parts = [data];
    plan.run(routine, parts, parts);
  };
}

/** SciPy's unscaled DCT or DST of n points, times `gain`. */
export function trigonometric(sine: boolean, type: number, n: number, gain: number): LineTransform {
  const transform = { sine, type, n, orthogonal: false, gain };
  return {
    reads: n,
    writes: n,
    cost: (layout) => trigonometricCost(layout, transform),
    addSteps: (route, [from], [to]) => addTrigonometric(route, transform, from, to),
  };
}
