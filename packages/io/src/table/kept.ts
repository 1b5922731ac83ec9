import { type Allocate, BLOCK_FRAMES, type Samples } from '../recording.js';
import type { Span } from './faults.js';
import type { PlainRows } from './sheet.js';

/** 32 MiB. */
const MOST_SAMPLES = 2 ** 22;

/** The first channel is the one most often read, so the scan keeps it, and saves a pass over the file. */
export class KeptChannel {
  #blocks: Float64Array[] = [];
  #count = 0;

  /** False once there are too many samples. */
  get complete(): boolean {
    return this.#count <= MOST_SAMPLES;
  }

  add(value: number): void {
    const at = this.#count++ % BLOCK_FRAMES;
    if (!this.complete) this.#blocks = [];
    else {
      if (at === 0) this.#blocks.push(new Float64Array(BLOCK_FRAMES));
      this.#blocks[this.#blocks.length - 1][at] = value;
    }
  }

  /** Adds the values that lie `stride` apart from `place`. */
  addPlain({ count, values }: PlainRows, place: number, stride: number): void {
    for (let i = 0; i < count && this.complete; i++) this.add(values[i * stride + place]);
  }

  *read([from, to]: Span, allocate: Allocate): Generator<Samples[]> {
    for (let frame = from; frame < to; frame += BLOCK_FRAMES) {
      const out = allocate(0, Math.min(BLOCK_FRAMES, to - frame));
      const [block, at] = [Math.floor(frame / BLOCK_FRAMES), frame % BLOCK_FRAMES];
      const part = this.#blocks[block].subarray(at, at + out.length);
      out.set(part);
      if (part.length < out.length) out.set(this.#blocks[block + 1].subarray(0, out.length - part.length), part.length);
      yield [out];
    }
  }
}
