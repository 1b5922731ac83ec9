// Takes the lines of an array through second-order sections, a block at a time.
import { copyIn, type FloatArray, heap, KeptView, type Samples, staging } from '@dsplib/core/internal';
import { SECTION } from '../sections.js';
import { type Lines, startOf } from '../signals.js';
import { Block } from './blocks.js';
import { CONTROL, LANE, LANE_CELLS, RUN, STATE_NUMBERS } from './cascade-layout.js';
import { BYTES, type Plan, planFor } from './plan.js';

/** One pass over every line of an array. */
export interface FilterPass extends Lines {
  /** The state of each line's sections, which the pass updates. Without it every line starts at rest. */
  state?: Float64Array;
  /** How many points of each line came before. */
  position?: number;
  /** Runs from each line's last point to its first. */
  backward?: boolean;
}

export class Cascade {
  /** How many numbers a line's state has. */
  readonly stateLength: number;
  private readonly coefficients: Float64Array;
  private readonly full = new Block();
  private readonly block = new Block();
  private readonly views = [new KeptView(), new KeptView()];

  constructor(
    private readonly caller: string,
    sos: Float64Array,
  ) {
    this.stateLength = (STATE_NUMBERS * sos.length) / SECTION;
    this.coefficients = sos.filter((_, i) => i % SECTION !== 3);
  }

  /** `target` may be `source`. A pass of one block allocates nothing. */
  run(source: Samples, target: FloatArray, pass: FilterPass): void {
    const { full, block } = this;
    const { outer, inner } = pass;
    full.fit(pass);
    const plan = planFor(full.slabs * full.columns, full.points, this.stateLength / STATE_NUMBERS);
    const room = staging.reserve(plan.roomBytes, this.caller);
    try {
      for (let i = 0; i < plan.parts.length; i++)
        plan.job.bind(plan.parts[i].area, room + plan.parts[i].at, plan.parts[i].bytes);
      heap().f64.set(this.coefficients, (room + plan.at.coefficients) / BYTES);
      for (block.firstSlab = 0; block.firstSlab < outer; block.firstSlab += full.slabs) {
        block.slabs = Math.min(full.slabs, outer - block.firstSlab);
        for (block.firstColumn = 0; block.firstColumn < inner; block.firstColumn += full.columns) {
          block.columns = Math.min(full.columns, inner - block.firstColumn);
          this.runLines(plan, room, source, target, pass);
        }
      }
    } finally {
      staging.done();
    }
  }

  /** Takes the block's lines from end to end. */
  private runLines(plan: Plan, room: number, source: Samples, target: FloatArray, pass: FilterPass): void {
    const { full, block, stateLength, views } = this;
    const { length, inner, state, position = 0, backward = false } = pass;
    const lines = block.slabs * block.columns;
    const data = (room + plan.at.data) / BYTES;
    const states = (room + plan.at.states) / BYTES;
    const firstState = (block.firstSlab * inner + block.firstColumn) * stateLength;
    if (state) copyIn(state, firstState, 1, heap().f64, states, lines * stateLength);
    else heap().f64.fill(0, states, states + lines * stateLength);
    for (let done = 0; done < length; done += full.points) {
      block.points = Math.min(full.points, length - done);
      block.firstPoint = backward ? length - done - block.points : done;
      block.copyIn(source, pass, data);
      this.describeBlock(plan, room, position + done, backward);
      plan.job.run(this.caller, Math.ceil(lines / plan.lanes));
      block.copyOut(data, pass, target, views[0]);
    }
    state?.set(views[1].of('f64', states, lines * stateLength), firstState);
  }

  private describeBlock({ lanes, at }: Plan, room: number, position: number, backward: boolean): void {
    const { slabs, points, columns } = this.block;
    const { i32 } = heap();
    const control = (room + at.control) / 4;
    i32[control + CONTROL.count] = points;
    i32[control + CONTROL.stride] = (backward ? -columns : columns) * BYTES;
    i32[control + CONTROL.position] = position % RUN;
    const lines = slabs * columns;
    const first = backward ? (points - 1) * columns : 0;
    for (let lane = 0, cell = (room + at.lines) / 4; lane < lines || lane % lanes > 0; lane++, cell += LANE_CELLS) {
      const line = Math.min(lane, lines - 1);
      i32[cell + LANE.data] = (startOf(line, points, columns) + first) * BYTES;
      i32[cell + LANE.state] = line * this.stateLength * BYTES;
    }
  }
}
