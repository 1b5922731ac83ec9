import { type Engine, engines, Job, type Operand, partBytes, remembering, widestFilled } from '@dsplib/core/internal';
import { cascade } from '../generated/kernels.js';
import { COEFFICIENTS, CONTROL_CELLS, LANE_CELLS, STATE_NUMBERS } from './cascade-layout.js';

export const BYTES = 8;

/** An area of the job, and its place in the staging room. */
interface Part {
  area: Operand;
  at: number;
  bytes: number;
}

/** The job for blocks up to some size. Their shape and the coefficients are data, so one job serves many calls. */
export interface Plan {
  job: Job;
  lanes: number;
  parts: Part[];
  roomBytes: number;
  at: Record<'data' | 'states' | 'lines' | 'control' | 'coefficients', number>;
}

const remembered = /* @__PURE__ */ remembering(
  (numbers: number, lines: number, sections: number, choices: readonly Engine[]): Plan => {
    const engine = widestFilled(choices, lines, BYTES);
    const job = new Job(engine);
    const lanes = engine.vectorBytes / BYTES;
    const parts: Part[] = [];
    let roomBytes = 0;
    const part = (tileBytes: number, tileStride = 0) => {
      const bytes = tileBytes + (Math.ceil(lines / lanes) - 1) * tileStride;
      const added = { area: job.area({ tileStride, pointStride: BYTES, tileBytes }), at: roomBytes, bytes };
      parts.push(added);
      roomBytes += partBytes(bytes);
      return added;
    };
    const data = part(numbers * BYTES);
    const states = part(STATE_NUMBERS * sections * lines * BYTES);
    const offsets = part(4 * LANE_CELLS * lanes, 4 * LANE_CELLS * lanes);
    const control = part(4 * CONTROL_CELLS);
    const coefficients = part(COEFFICIENTS * sections * BYTES);
    const work = job.workspace(STATE_NUMBERS * sections, engine.vectorBytes);
    cascade.filter(job, data.area, states.area, offsets.area, control.area, coefficients.area, work, sections);
    const at = {
      data: data.at,
      states: states.at,
      lines: offsets.at,
      control: control.at,
      coefficients: coefficients.at,
    };
    return { job, lanes, parts, roomBytes, at };
  },
);

export function planFor(lines: number, points: number, sections: number): Plan {
  const numbers = 1 << (32 - Math.clz32(lines * points - 1));
  return remembered(numbers, lines, sections, engines());
}
