// Second-order sections in direct form I, in double precision, with one line of the signal in each lane.
import {
  COEFFICIENTS,
  CONTROL,
  LANE,
  LANE_CELLS,
  NEGLIGIBLE,
  RUN,
  STATE_NUMBERS,
} from '../../../packages/filter/src/recursive/cascade-layout.js';
import {
  bits,
  broadcast,
  type Cursor,
  choose,
  f64,
  type Int,
  type IntLike,
  int,
  interleave,
  type Kernel,
  kernel,
  loadInt,
  loadSignedInt,
  store,
  subroutine,
  TARGET,
  VECTOR_BYTES,
  type Vector,
  variable,
  walk,
  when,
} from '../language.js';

const { lanes, laneBytes, load, loadSplat, add, mul, mulAdd, subProduct, abs, less, constant } = f64;

/**
 * Each output waits for one multiply and one add on the output before; the transposed form would wait for three steps.
 * Two sections in a loop fill that time.
 */
const TOGETHER = 2;
const STATE_BYTES = STATE_NUMBERS * VECTOR_BYTES;
const HISTORY_BYTES = STATE_BYTES / 2;
const SECTION_BYTES = COEFFICIENTS * laneBytes;

const range = (count: number) => Array.from({ length: count }, (_, i) => i);

const groupsIn = (count: Int, size: number) => count.plus(size - 1).shiftRight(Math.log2(size));

/** A history is a signal's last two values, the older first. */
const loadHistory = (at: Int, offset: number) => [load(at, offset), load(at, offset + VECTOR_BYTES)];

function storeHistory(at: Int, offset: number, history: Vector[]): void {
  for (const [k, value] of history.entries()) store(at, offset + k * VECTOR_BYTES, value);
}

/** A cursor along each lane's line. `offsets` has each line's offset from `base`. */
function cursorsAlong(base: Int, offsets: Int, stride: IntLike): Cursor[] {
  return range(lanes).map((lane) => [base.plus(loadInt(offsets, 4 * LANE_CELLS * lane)), stride]);
}

/** A vector with the number at each address. */
function gather(addresses: Int[]): Vector {
  if (addresses.length === 1) return load(addresses[0], 0, laneBytes);
  const [even, odd] = [0, 1].map((parity) => gather(addresses.filter((_, i) => i % 2 === parity)));
  return interleave(even, odd)[0];
}

function scatter(addresses: Int[], vector: Vector): void {
  for (const [lane, address] of addresses.entries())
    store(address, 0, lane ? broadcast(vector, lane) : vector, laneBytes);
}

/** Takes `count` points of each line through a few sections, in place. Gathering them fits in the waits too. */
const passOf = (sections: number) =>
  subroutine((base: Int, offsets: Int, stride: Int, count: Int, coefficients: Int, state: Int) => {
    const weightsOf = (i: number) =>
      range(COEFFICIENTS).map((k) => loadSplat(coefficients, i * SECTION_BYTES + k * laneBytes));
    // V8 has registers for one section's weights. Given more, it spills the histories, and lengthens every wait.
    const kept = range(TARGET.native ? sections : 1).map(weightsOf);
    // One section's outputs are the next one's inputs.
    const places = [0, ...range(sections).map((i) => i * STATE_BYTES + HISTORY_BYTES)];
    const histories = places.map((place) => variable(loadHistory(state, place)));
    walk(count, cursorsAlong(base, offsets, stride), (...points) => {
      const before = histories.map((history) => history.get());
      const now = [gather(points)];
      for (const i of range(sections)) {
        // V8 moves no load above a store, so the section before is done with its registers by then.
        if (!kept[i]) store(state, 0, now[i]);
        const [b0, b1, b2, a1, a2] = kept[i] ?? weightsOf(i);
        const [[x2, x1], [y2, y1]] = before.slice(i);
        const ofInputs = mulAdd(b0, now[i], mulAdd(b1, x1, mul(b2, x2)));
        now.push(subProduct(a1, y1, subProduct(a2, y2, ofInputs)));
      }
      for (const [i, history] of histories.entries()) history.set([before[i][1], now[i]]);
      scatter(points, now[sections]);
    });
    for (const i of range(sections))
      storeHistory(state, i * STATE_BYTES, [...histories[i].get(), ...histories[i + 1].get()]);
  });

const PASSES = range(TOGETHER).map((i) => passOf(i + 1));

/** Both values of a history go together: to clear one alone would set the section ringing again. */
function clearNegligible(state: Int, sections: Int): void {
  walk(sections.times(2), [[state, HISTORY_BYTES]], (at) => {
    const history = loadHistory(at, 0);
    const negligible = less(add(abs(history[0]), abs(history[1])), constant(NEGLIGIBLE));
    storeHistory(
      at,
      0,
      history.map((value) => bits.andNot(value, negligible)),
    );
  });
}

/** Filters lines in place. `work` has room for a tile's state. */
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
    const eachStateVector = (body: (vector: Int, ...numbers: Int[]) => void) =>
      walk(
        sections.times(STATE_NUMBERS),
        [[work.at, VECTOR_BYTES], ...cursorsAlong(states.at, stateOffsets, laneBytes)],
        body,
      );
    const filterRun = (base: Int, length: Int) =>
      walk(groupsIn(sections, TOGETHER), [[0, TOGETHER]], (first) => {
        const weights = coefficients.at.plus(first.times(SECTION_BYTES));
        const state = work.at.plus(first.times(STATE_BYTES));
        choose(
          sections.minus(first).atMost(TOGETHER),
          range(TOGETHER).map((i) => i + 1),
          (size) => PASSES[size - 1](base, dataOffsets, stride, length, weights, state),
        );
      });

    eachStateVector((vector, ...numbers) => store(vector, 0, gather(numbers)));
    const done = variable(int(0));
    walk(groupsIn(position.plus(count), RUN), [[0, 1]], () => {
      const withinRun = position.plus(done.get()).and(RUN - 1);
      const length = count.minus(done.get()).atMost(int(RUN).minus(withinRun));
      when(withinRun.equals(0), () => clearNegligible(work.at, sections));
      filterRun(data.at.plus(done.get().times(stride)), length);
      done.set(done.get().plus(length));
    });
    eachStateVector((vector, ...numbers) => scatter(numbers, load(vector)));
  },
);
