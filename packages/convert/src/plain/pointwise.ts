// Takes plain arrays through a kernel that works on each point alone.
import {
  apartFrom,
  blockBytes,
  copyCells,
  copyIn,
  type Engine,
  type FloatArray,
  heap,
  Job,
  KeptView,
  type Operand,
  partBytes,
  type Samples,
  staging,
  type View,
} from '@dsplib/core/internal';

const TILE_BYTES = 512;

export class Pointwise {
  readonly job: Job;
  readonly inputs: Operand[];
  readonly output: Operand;
  /** How many vectors a tile has. */
  readonly points: number;
  private readonly results = new KeptView();

  constructor(
    choices: readonly Engine[],
    private readonly view: View,
    parts: number,
  ) {
    const engine = choices[choices.length - 1];
    const shape = { tileStride: TILE_BYTES, pointStride: engine.vectorBytes, tileBytes: TILE_BYTES };
    this.job = new Job(engine);
    this.inputs = Array.from({ length: parts }, () => this.job.area(shape));
    this.output = this.job.area(shape);
    this.points = TILE_BYTES / engine.vectorBytes;
  }

  /** `second` is there if the job has two inputs. */
  run(caller: string, first: Samples, second: Samples | undefined, target: FloatArray): void {
    const { job, view, inputs } = this;
    const bytes = view === 'f32' ? 4 : 8;
    const block = blockBytes() / bytes;
    // One block is read in full before any of it is written.
    const x = target.length > block ? apartFrom(first, target) : first;
    const y = second && target.length > block ? apartFrom(second, target) : second;
    const pitch = partBytes(block * bytes);
    const room = staging.reserve(2 * pitch, caller);
    try {
      for (let i = 0; i < inputs.length; i++) job.bind(inputs[i], room + i * pitch, pitch);
      job.bind(this.output, room, pitch);
      for (let done = 0; done < target.length; done += block) {
        const count = Math.min(block, target.length - done);
        const cells = view === 'f32' ? heap().f32 : heap().f64;
        copyIn(x, done, 1, cells, room / bytes, count);
        if (y) copyIn(y, done, 1, cells, (room + pitch) / bytes, count);
        job.run(caller, Math.ceil((count * bytes) / TILE_BYTES));
        copyCells(this.results.of(view, room / bytes, count), target, done);
      }
    } finally {
      staging.done();
    }
  }
}
