// Where a stream's data lies while a piece of it is analysed. It depends on no block's length, so views of it can be kept.
import { partBytes, threadCount } from '@dsplib/core/internal';
import type { FrameJob, FrameRoom } from '../frames/frame-job.js';
import { batchOf, borrowRoom } from '../staging.js';

/** A block of up to this many samples is staged whole. A longer one is cut up, which takes a view for each piece. */
export const WHOLE_BLOCK = 1 << 16;

export class StreamRoom implements FrameRoom {
  weights = 0;
  signal = 0;
  results = 0;
  readonly signalPitch: number;
  readonly resultsPitch: number;
  /** The most tiles in a run, and the most new samples in a piece. They suit this many threads. */
  readonly batch: number;
  readonly piece: number;
  readonly threads = threadCount();
  private readonly signalOffset: number;
  private readonly resultsOffset: number;

  /** A piece follows up to `held` samples. The results follow a spare row of `width` doubles. */
  constructor({ plan, signal, tileFrames, resultBytes }: FrameJob, held: number, width: number) {
    const { bytes } = plan.layout;
    const tileStep = tileFrames * plan.step;
    this.batch = batchOf(signal.length * tileStep * bytes + resultBytes);
    this.piece = tileStep * Math.max(this.batch, Math.ceil(WHOLE_BLOCK / tileStep));
    this.signalPitch = partBytes((held + this.piece + (plan.abreast - 1) * plan.step) * bytes);
    this.resultsPitch = this.batch * resultBytes;
    this.signalOffset = partBytes(8 * (plan.segment + 1));
    this.resultsOffset = this.signalOffset + signal.length * this.signalPitch + partBytes(8 * width);
  }

  /** Sets the addresses, which hold until `returnRoom`. */
  borrow(caller: string): void {
    this.weights = borrowRoom(caller, this.resultsOffset + this.resultsPitch);
    this.signal = this.weights + this.signalOffset;
    this.results = this.weights + this.resultsOffset;
  }
}
