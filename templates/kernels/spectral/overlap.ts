// The two steps that make a signal from its frames. The sums, the window and the weights are doubles.
import type { FloatArithmetic } from '../arithmetic/index.js';
import { type Cursor, f64, type Kernel, kernel, walk } from '../language.js';
import { eachPoint, type Row } from './doubles.js';

const { div, mulAdd } = f64;

/** Adds each of `count` frames, times the window, to the sums, each a hop on from the last. */
export function overlapKernel({ laneBytes }: FloatArithmetic): Kernel {
  return kernel(
    { frames: 'table', window: 'table', sums: 'table', count: 'int', pitch: 'int', segment: 'int', hop: 'int' },
    ({ frames, window, sums, count, pitch, segment, hop }) => {
      const cursors: Cursor[] = [
        [frames, pitch.times(laneBytes)],
        [sums, hop.times(8)],
      ];
      walk(count, cursors, (frame, start) => {
        const rows: Row[] = [[start, 8] as const, [window, 8] as const, [frame, laneBytes] as const];
        eachPoint(segment, rows, (group, target, weightsAt, source) => {
          const [held, weights] = [group.load(8, target), group.load(8, weightsAt)];
          const added = group.load(laneBytes, source).map((value, i) => mulAdd(value, weights[i], held[i]));
          group.store(8, target, added);
        });
      });
    },
  );
}

/** Divides each of `count` hops of sums by the same weights. */
export function divideKernel({ laneBytes }: FloatArithmetic): Kernel {
  return kernel(
    { sums: 'table', weights: 'table', to: 'table', count: 'int', hop: 'int' },
    ({ sums, weights, to, count, hop }) => {
      const cursors: Cursor[] = [
        [to, hop.times(laneBytes)],
        [sums, hop.times(8)],
      ];
      walk(count, cursors, (samples, start) => {
        const rows: Row[] = [[start, 8] as const, [weights, 8] as const, [samples, laneBytes] as const];
        eachPoint(hop, rows, (group, source, weightsAt, target) => {
          const divisors = group.load(8, weightsAt);
          const quotients = group.load(8, source).map((sum, i) => div(sum, divisors[i]));
          group.store(laneBytes, target, quotients);
        });
      });
    },
  );
}
