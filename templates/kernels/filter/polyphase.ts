// Each output of a resampler is the dot product of one row of taps and a run of the signal.
import { ENTRY, ENTRY_CELLS, GROUP, TASK } from '../../../packages/filter/src/resampling/polyphase-layout.js';
import type { FloatArithmetic } from '../arithmetic/index.js';
import {
  deinterleave,
  type Int,
  type Kernel,
  kernel,
  loadInt,
  store,
  VECTOR_BYTES,
  type Vector,
  variable,
  walk,
} from '../language.js';

const ENTRY_BYTES = 4 * ENTRY_CELLS;

/** The sum of each vector's lanes, side by side. All are added in one order, so an output's place never changes its bits. */
function totals({ add, lanes }: FloatArithmetic, sums: Vector[]): Vector[] {
  let partial = sums;
  for (let terms = lanes; terms > 1; terms /= 2) {
    const before = partial;
    partial = before.flatMap((vector, i) => (i % 2 ? [] : add(...deinterleave(vector, before[i + 1] ?? vector))));
  }
  return partial;
}

/** A row of `taps` is `vectors` vectors long. */
export function polyphaseKernel(real: FloatArithmetic): Kernel {
  const { laneBytes, load, mulAdd, constant } = real;
  return kernel(
    { signal: 'operand', task: 'operand', to: 'operand', taps: 'table', schedule: 'table', vectors: 'int' },
    ({ signal, task, to, taps, schedule, vectors }) => {
      const field = (name: keyof typeof TASK) => loadInt(task.at, 4 * TASK[name]);
      const firstEntry = schedule.plus(field('entry').times(ENTRY_BYTES));
      const origin = signal.at.plus(field('signal')).minus(loadInt(firstEntry, 4 * ENTRY.signal));
      const computeGroup = (entries: Int, target: Int) => {
        const outputs = Array.from({ length: GROUP }, (_, i) => ({
          row: taps.plus(loadInt(entries, i * ENTRY_BYTES + 4 * ENTRY.taps)),
          samples: origin.plus(loadInt(entries, i * ENTRY_BYTES + 4 * ENTRY.signal)),
          sum: variable(constant(0)),
        }));
        walk(vectors, [[0, VECTOR_BYTES]], (offset) => {
          for (const { row, samples, sum } of outputs)
            sum.set(mulAdd(load(row.plus(offset)), load(samples.plus(offset)), sum.get()));
        });
        const sums = outputs.map(({ sum }) => sum.get());
        for (const [i, vector] of totals(real, sums).entries())
          store(target, i * VECTOR_BYTES, vector, Math.min(VECTOR_BYTES, GROUP * laneBytes));
      };
      walk(
        field('groups'),
        [
          [firstEntry, GROUP * ENTRY_BYTES],
          [to.at, GROUP * laneBytes],
        ],
        computeGroup,
      );
    },
  );
}
