// Cuts blocks of any size into frames, and passes their rows to a pool. Once it is under way, `push` allocates nothing.
import { copyCells, copyIn, heap, KeptView, newFloats, type Samples, threadCount, viewOf } from '@dsplib/core/internal';
import type { FloatArray } from '@dsplib/fft';
import { areDirect } from '@dsplib/fft/internal';
import { type FrameJob, type FramePlan, planFrames, spanOf } from '../frames/frame-job.js';
import { borrowRoom, covering, quotient, returnRoom } from '../staging.js';
import { type Products, periodogramJob, weightsOf } from './periodograms.js';
import type { Pool } from './pool.js';
import { framesIn, type Settings } from './settings.js';
import { StreamRoom, WHOLE_BLOCK } from './stream-room.js';

/** What is made of a stream's frames. */
export interface Consumer {
  products: Products;
  /** Whether a row may be the sum of several frames. */
  sums: boolean;
  /** It is called once, before the first row. */
  poolFor(width: number): Pool;
}

/** What a finished stream has seen. Its segment is the whole signal, if that was shorter than the one asked for. */
export interface Coverage {
  frequencies: Float64Array;
  frames: number;
  segment: number;
}

/** A row sums this many frames, or as many as have this many points, since the stream must hold their samples. */
const [MOST_ROW_FRAMES, MOST_ROW_POINTS] = [16, 1 << 18];

function rowFramesOf({ fftLength, abreast }: FramePlan): number {
  let frames = MOST_ROW_FRAMES;
  while (frames > abreast && frames * fftLength > MOST_ROW_POINTS) frames /= 2;
  return frames;
}

export class PowerStream {
  private plan: FramePlan;
  private rowFrames: number;
  /** The samples from the start of the next row's first frame: always too few to complete it. */
  private readonly held: FloatArray[];
  private heldCount = 0;
  private readonly heldViews: KeptView[];
  private frames = 0;
  private job: FrameJob | undefined = undefined;
  private stages: { weights: Float64Array; pool: Pool } | undefined = undefined;
  private room: StreamRoom | undefined = undefined;

  /** `kind` has the number of parts, and the precision, that every block will have. */
  constructor(
    private readonly settings: Settings,
    private readonly consumer: Consumer,
    kind: Samples[],
  ) {
    const { caller, segment, fftLength = segment, hop } = settings;
    const [view, complex] = [viewOf(kind), kind.length > consumer.products.signals];
    this.plan = planFrames({ view, complex, segment, fftLength, lead: 0, step: hop });
    this.rowFrames = consumer.sums ? rowFramesOf(this.plan) : 1;
    this.held = kind.map(() => newFloats(caller, view, spanOf(this.plan, this.rowFrames)));
    this.heldViews = kind.map(() => new KeptView());
  }

  frequencies(): Float64Array {
    const { fftLength, bins, complex } = this.plan;
    const zero = complex ? bins >> 1 : 0;
    const frequencies = new Float64Array(bins);
    for (let k = 0; k < bins; k++) frequencies[k] = ((k - zero) * this.settings.sampleRate) / fftLength;
    return frequencies;
  }

  push(parts: Samples[]): void {
    const { held } = this;
    const { length } = parts[0];
    for (let first = 0; first < length; ) {
      if (this.heldCount + length - first < held[0].length) {
        for (let i = 0; i < held.length; i++) copyIn(parts[i], first, 1, held[i], this.heldCount, length - first);
        this.heldCount += length - first;
        return;
      }
      first = this.analyse(parts, first, length - first);
    }
  }

  finish(): Coverage {
    const { settings, heldCount } = this;
    if (this.frames === 0 && heldCount < settings.segment) {
      const fftLength = settings.fftLength ?? heldCount;
      this.plan = planFrames({ ...this.plan, segment: heldCount, fftLength, step: heldCount });
    }
    if (heldCount >= this.plan.segment) {
      [this.rowFrames, this.job, this.room] = [1, undefined, undefined];
      this.analyse([], 0, 0);
    }
    const address = borrowRoom(settings.caller, 8 * this.consumer.products.columns * this.plan.bins);
    try {
      this.stages?.pool.finish(address);
    } finally {
      returnRoom();
    }
    return { frequencies: this.frequencies(), frames: this.frames, segment: this.plan.segment };
  }

  /** Makes rows from the held samples and the block's from `first` on. It gives the next sample that it needs. */
  private analyse(parts: Samples[], first: number, available: number): number {
    const { plan, rowFrames, settings, consumer } = this;
    const width = consumer.products.columns * plan.bins;
    this.stages ??= { weights: weightsOf(settings, plan.segment), pool: consumer.poolFor(width) };
    this.job ??= periodogramJob(plan, rowFrames, settings.detrend, consumer.products);
    if (this.room?.threads !== threadCount()) this.room = new StreamRoom(this.job, this.held[0].length, width);
    const { job, room } = this;
    room.borrow(settings.caller);
    try {
      copyCells(this.stages.weights, heap().f64, room.weights / 8);
      const start = first - this.heldCount;
      const direct = start >= 0 && available > WHOLE_BLOCK && areDirect(plan.layout, parts, []);
      // A native engine reads a long block where it lies, but only in whole tiles, since it may read nothing past it.
      const frames = direct
        ? job.tileFrames * quotient(framesIn(this.heldCount + available, settings), job.tileFrames)
        : 0;
      if (frames > 0) {
        this.makeRows(job, room, this.stages.pool, frames / rowFrames, parts, start);
        this.heldCount = 0;
        return start + frames * plan.step;
      }
      const count = Math.min(room.piece, available);
      const total = this.heldCount + count;
      const rows = plan.segment < settings.segment ? 1 : quotient(framesIn(total, settings), rowFrames);
      this.stage(room, parts, first, count);
      this.makeRows(job, room, this.stages.pool, rows, undefined, 0);
      this.hold(room, rows * rowFrames * plan.step, total);
      return first + count;
    } finally {
      returnRoom();
    }
  }

  private stage(room: StreamRoom, parts: Samples[], first: number, count: number): void {
    const { held, heldCount } = this;
    const { view, bytes } = this.plan.layout;
    const cells = view === 'f32' ? heap().f32 : heap().f64;
    for (let i = 0; i < held.length; i++) {
      const at = (room.signal + i * room.signalPitch) / bytes;
      if (heldCount > 0) copyCells(held[i], cells, at);
      if (count > 0) copyIn(parts[i], first, 1, cells, at + heldCount, count);
    }
  }

  /** The frames begin `start` samples into the `arrays`, or without those into the room's signal. */
  private makeRows(
    job: FrameJob,
    room: StreamRoom,
    pool: Pool,
    rows: number,
    arrays: Samples[] | undefined,
    start: number,
  ): void {
    const { rowFrames } = this;
    const tileRows = job.tileFrames / rowFrames;
    const tiles = covering(rows, tileRows);
    // Equal batches leave no small last one for a single thread.
    const batchRows = tileRows * covering(tiles, covering(tiles, room.batch));
    for (let row = 0; row < rows; row += batchRows) {
      const count = Math.min(batchRows, rows - row);
      job.run(this.settings.caller, room, start + row * rowFrames * this.plan.step, covering(count, tileRows), arrays);
      this.frames += count * rowFrames;
      pool.take(room.results, count);
    }
  }

  /** Keeps the staged samples from `first` up to `end`. */
  private hold(room: StreamRoom, first: number, end: number): void {
    const { held } = this;
    const { view, bytes } = this.plan.layout;
    this.heldCount = end - first;
    for (let i = 0; i < held.length && end > first; i++) {
      const at = (room.signal + i * room.signalPitch) / bytes;
      (view === 'f32' ? heap().f32 : heap().f64).copyWithin(at, at + first, at + end);
      copyCells(this.heldViews[i].of(view, at, held[i].length), held[i], 0);
    }
  }
}

/** Takes a whole signal through a stream. */
export function analyseWhole(settings: Settings, consumer: Consumer, parts: Samples[]): Coverage {
  const stream = new PowerStream(settings, consumer, parts);
  stream.push(parts);
  return stream.finish();
}
