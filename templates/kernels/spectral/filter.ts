import type { FloatArithmetic } from '../arithmetic/index.js';
import { type Kernel, kernel, VECTOR_BYTES, variable, walk } from '../language.js';

/** Enough independent sums to hide the time that an addition takes. */
export const SUMS = 8;
const FILTER_GROUP_BYTES = SUMS * VECTOR_BYTES;

/** to[i] = base[i] + Σ taps[j] · signal[i + length − 1 − j], for `groups` groups of outputs. */
export function filterKernel(real: FloatArithmetic): Kernel {
  const { lanes, laneBytes, load, store, mulAdd, loadCoefficient } = real;
  return kernel(
    { signal: 'operand', base: 'operand', to: 'operand', taps: 'table', length: 'int', groups: 'int' },
    ({ signal, base, to, taps, length, groups }) => {
      const newest = signal.at.plus(length.minus(1).times(laneBytes));
      const baseStep = base.stride.times(lanes);
      walk(
        groups,
        [
          [to.at, FILTER_GROUP_BYTES],
          [newest, FILTER_GROUP_BYTES],
          [base.at, baseStep.times(SUMS)],
        ],
        (target, samples, start) => {
          const sums = Array.from({ length: SUMS }, (_, i) => variable(load(start.plus(baseStep.times(i)))));
          walk(
            length,
            [
              [taps, laneBytes],
              [samples, -laneBytes],
            ],
            (tapAt, at) => {
              const tap = loadCoefficient(tapAt);
              for (const [i, sum] of sums.entries()) sum.set(mulAdd(tap, load(at, i * VECTOR_BYTES), sum.get()));
            },
          );
          for (const [i, sum] of sums.entries()) store(target, i * VECTOR_BYTES, sum.get());
        },
      );
    },
  );
}
