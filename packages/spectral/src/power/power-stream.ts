// Cuts blocks of any size into frames, and passes their rows to a pool. Once it is under way, `push` allocates nothing.
import { copyCells, copyIn, heap, KeptView, newFloats, partBytes, type Samples, viewOf } from '@dsplib/core/internal';
import type { FloatArray } from '@dsplib/fft';
import { type FrameJob, type FramePlan, type FrameRoom, planFrames, spanOf } from '../frames/frame-job.js';
import { batchOf, borrowRoom, returnRoom } from '../staging.js';
import { type Products, periodogramJob, weightsOf } from './periodograms.js';
import type { Pool } from './pool.js';
import { framesIn, type Settings } from './settings.js';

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

/** A block of up to this many samples is staged whole. A longer one is cut up, which takes a view for each piece. */
const WHOLE_BLOCK = 1 << 16;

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
  private readonly room: FrameRoom = { weights: 0, signal: 0, signalPitch: 0, results: 0, resultsPitch: 0 };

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
      first += this.analyse(parts, first, length - first);
    }
  }

  finish(): Coverage {
    const { settings, heldCount } = this;
    if (this.frames === 0 && heldCount < settings.segment) {
      const fftLength = settings.fftLength ?? heldCount;
      this.plan = planFrames({ ...this.plan, segment: heldCount, fftLength, step: heldCount });
    }
    if (heldCount >= this.plan.segment) {
      [this.rowFrames, this.job] = [1, undefined];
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

  /** Makes all the rows that it can from the held samples and a piece of the block. It gives the piece's length. */
  private analyse(parts: Samples[], first: number, available: number): number {
    const { plan, rowFrames, settings, consumer, held, room } = this;
    const { caller } = settings;
    const { view, bytes } = plan.layout;
    const width = consumer.products.columns * plan.bins;
    this.stages ??= { weights: weightsOf(settings, plan.segment), pool: consumer.poolFor(width) };
    this.job ??= periodogramJob(plan, rowFrames, settings.detrend, consumer.products);
    const { tileFrames, resultBytes } = this.job;
    const tileStep = tileFrames * plan.step;
    const batch = batchOf(held.length * tileStep * bytes + resultBytes);
    const piece = tileStep * Math.max(batch, Math.ceil(WHOLE_BLOCK / tileStep));
    const count = Math.min(piece, available);
    const total = this.heldCount + count;
    // The places depend on no block's length, so the views of them can be kept.
    const weightsBytes = partBytes(8 * (plan.segment + 1));
    room.signalPitch = partBytes((held[0].length + piece + (plan.abreast - 1) * plan.step) * bytes);
    room.resultsPitch = batch * resultBytes;
    const beforeResults = weightsBytes + held.length * room.signalPitch + partBytes(8 * width);
    room.weights = borrowRoom(caller, beforeResults + room.resultsPitch);
    room.signal = room.weights + weightsBytes;
    room.results = room.weights + beforeResults;
    try {
      copyCells(this.stages.weights, heap().f64, room.weights / 8);
      for (let i = 0; i < held.length; i++) {
        const cells = view === 'f32' ? heap().f32 : heap().f64;
        const at = (room.signal + i * room.signalPitch) / bytes;
        if (this.heldCount > 0) copyCells(held[i], cells, at);
        if (count > 0) copyIn(parts[i], first, 1, cells, at + this.heldCount, count);
      }
      const rows = plan.segment < settings.segment ? 1 : Math.floor(framesIn(total, settings) / rowFrames);
      this.makeRows(this.job, this.stages.pool, rows, batch);
      this.hold(rows * rowFrames * plan.step, total);
    } finally {
      returnRoom();
    }
    return count;
  }

  private makeRows(job: FrameJob, pool: Pool, rows: number, batch: number): void {
    const { rowFrames, room } = this;
    const tileRows = job.tileFrames / rowFrames;
    const tiles = Math.ceil(rows / tileRows);
    // Equal batches leave no small last one for a single thread.
    const batchRows = tileRows * Math.ceil(tiles / Math.ceil(tiles / batch));
    for (let row = 0; row < rows; row += batchRows) {
      const count = Math.min(batchRows, rows - row);
      job.run(this.settings.caller, room, row * rowFrames, Math.ceil(count / tileRows));
      this.frames += count * rowFrames;
      pool.take(room.results, count);
    }
  }

  /** Keeps the staged samples from `first` up to `end`. */
  private hold(first: number, end: number): void {
    const { held, room } = this;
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
