// Second-order sections in transposed direct form II, in double precision, with one line of the signal in each lane.
import {
  COEFFICIENTS,
  CONTROL,
  LANE,
  LANE_CELLS,
  NEGLIGIBLE,
  RUN,
} from '../../../packages/filter/src/recursive/cascade-layout.js';
import {
  bits,
  type Cursor,
  choose,
  f64,
  type Int,
  int,
  type Kernel,
  kernel,
  loadInt,
  loadSignedInt,
  store,
  subroutine,
  VECTOR_BYTES,
  variable,
  walk,
  when,
} from '../language.js';

const { lanes, laneBytes, load, loadSplat, add, mulAdd, subProduct, abs, less, constant } = f64;

/** A section must wait for its own last output. This many in one loop keep the processor busy meanwhile. */
const TOGETHER = 4;
const STATE_BYTES = 2 * VECTOR_BYTES;
const SECTION_BYTES = COEFFICIENTS * laneBytes;

/** Takes `count` vectors through a few sections, in place. */
const passOf = (sections: number) =>
  subroutine((points: Int, count: Int, coefficients: Int, state: Int) => {
    const stages = Array.from({ length: sections }, (_, i) => ({
      weights: Array.from({ length: COEFFICIENTS }, (_, k) =>
        loadSplat(coefficients, i * SECTION_BYTES + k * laneBytes),
      ),
      delays: [0, VECTOR_BYTES].map((offset) => variable(load(state, i * STATE_BYTES + offset))),
    }));
    walk(count, [[points, VECTOR_BYTES]], (point) => {
      let x = load(point);
      for (const { weights, delays } of stages) {
        const [b0, b1, b2, a1, a2] = weights;
        const y = mulAdd(b0, x, delays[0].get());
        delays[0].set(subProduct(a1, y, mulAdd(b1, x, delays[1].get())));
        delays[1].set(subProduct(a2, y, f64.mul(b2, x)));
        x = y;
      }
      store(point, 0, x);
    });
    for (const [i, { delays }] of stages.entries())
      for (const [k, delay] of delays.entries()) store(state, i * STATE_BYTES + k * VECTOR_BYTES, delay.get());
  });

const PASSES = Array.from({ length: TOGETHER }, (_, i) => passOf(i + 1));

/** Moves `count` numbers between each lane's line and the vectors. `offsets` has each line's offset from `base`. */
const moverOf = (direction: 'gather' | 'scatter') =>
  subroutine((vectors: Int, count: Int, base: Int, offsets: Int, stride: Int) => {
    const lines = Array.from(
      { length: lanes },
      (_, lane): Cursor => [base.plus(loadInt(offsets, 4 * LANE_CELLS * lane)), stride],
    );
    walk(count, [[vectors, VECTOR_BYTES], ...lines], (vector, ...numbers) => {
      for (const [lane, number] of numbers.entries()) {
        if (direction === 'gather') store(vector, lane * laneBytes, load(number, 0, laneBytes), laneBytes);
        else store(number, 0, load(vector, lane * laneBytes, laneBytes), laneBytes);
      }
    });
  });

const [gather, scatter] = [moverOf('gather'), moverOf('scatter')];

/** Both of a section's delays go together: to clear one alone would set the section ringing again. */
function clearNegligible(state: Int, sections: Int): void {
  walk(sections, [[state, STATE_BYTES]], (at) => {
    const delays = [load(at), load(at, VECTOR_BYTES)];
    const negligible = less(add(abs(delays[0]), abs(delays[1])), constant(NEGLIGIBLE));
    for (const [k, delay] of delays.entries()) store(at, k * VECTOR_BYTES, bits.andNot(delay, negligible));
  });
}

function filterRun(points: Int, count: Int, coefficients: Int, state: Int, sections: Int): void {
  const passes = sections.plus(TOGETHER - 1).shiftRight(Math.log2(TOGETHER));
  const choices = PASSES.map((_, i) => TOGETHER - i);
  walk(passes, [[0, TOGETHER]], (first) => {
    const [weights, delays] = [coefficients.plus(first.times(SECTION_BYTES)), state.plus(first.times(STATE_BYTES))];
    choose(sections.minus(first).atMost(TOGETHER), choices, (size) => PASSES[size - 1](points, count, weights, delays));
  });
}

/** Filters lines in place. `work` has room for a run of points, and then for two vectors a section. */
export const cascadeKernel: Kernel = kernel(
  {
    data: 'operand',
    states: 'operand',
    lines: 'operand',
    control: 'operand',
    coefficients: 'operand',
    work: 'operand',
    sections: 'int',
  },
  ({ data, states, lines, control, coefficients, work, sections }) => {
    const [count, position] = [CONTROL.count, CONTROL.position].map((cell) => loadInt(control.at, 4 * cell));
    const stride = loadSignedInt(control.at, 4 * CONTROL.stride);
    const [dataOffsets, stateOffsets] = [LANE.data, LANE.state].map((cell) => lines.at.plus(4 * cell));
    const state = work.at.plus(RUN * VECTOR_BYTES);
    gather(state, sections.times(2), states.at, stateOffsets, int(laneBytes));
    const done = variable(int(0));
    const runs = position
      .plus(count)
      .plus(RUN - 1)
      .shiftRight(Math.log2(RUN));
    walk(runs, [[0, 1]], () => {
      const withinRun = position.plus(done.get()).and(RUN - 1);
      const length = count.minus(done.get()).atMost(int(RUN).minus(withinRun));
      const base = data.at.plus(done.get().times(stride));
      when(withinRun.equals(0), () => clearNegligible(state, sections));
      gather(work.at, length, base, dataOffsets, stride);
      filterRun(work.at, length, coefficients.at, state, sections);
      scatter(work.at, length, base, dataOffsets, stride);
      done.set(done.get().plus(length));
    });
    scatter(state, sections.times(2), states.at, stateOffsets, int(laneBytes));
  },
);
