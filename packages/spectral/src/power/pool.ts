import { type Engine, engines, heap, Job, remembering, select } from '@dsplib/core/internal';
import { copyIn, copyOut } from '@dsplib/fft/internal';
import { folds } from '../generated/kernels.js';
import { rowsArea } from '../staging.js';
import type { RowsCallback } from '../types.js';

/** Combines `count` rows into the one before them. */
const foldJob = /* @__PURE__ */ remembering((count: number, bins: number, fold: keyof typeof folds, engine: Engine) => {
  const job = new Job(engine);
  const rows = rowsArea(job, count + 1, bins, bins, 8);
  folds[fold](job, rows, select(rows, bins), count, bins);
  return { job, rows };
});

/** Combines each `size` frames into a row. It takes them strictly in order, so it does not matter how they were batched. */
export class Pool {
  private rows = new Float64Array(0);
  private ready = 0;
  private delivered = 0;
  /** The row that is not yet complete, and how many frames it has. */
  private readonly open: Float64Array;
  private filled = 0;

  constructor(
    private readonly bins: number,
    private readonly size: number,
    private readonly fold: keyof typeof folds,
    private readonly onRows: RowsCallback,
  ) {
    this.open = new Float64Array(bins);
  }

  /** Takes frames from the array memory, overwriting them and the row before them. */
  take(address: number, frames: number): void {
    const { bins, size } = this;
    const complete = Math.floor((this.filled + frames) / size);
    if (this.rows.length < complete * bins) this.rows = new Float64Array(complete * bins);
    if (size === 1) copyOut(heap().f64, address / 8, this.rows, 0, 1, frames * bins);
    for (let frame = 0, row = 0; size > 1 && frame < frames; row++) {
      const count = Math.min(size - this.filled, frames - frame);
      const carried = this.filled > 0 ? 1 : 0;
      const into = address + 8 * bins * (frame - carried);
      if (carried) copyIn(this.open, 0, 1, heap().f64, into / 8, bins);
      const { job, rows } = foldJob(count + carried - 1, bins, this.fold, engines().at(-1) as Engine);
      job.bind(rows, into, 8 * bins * (count + carried));
      job.run('pooling', 1);
      this.filled = (this.filled + count) % size;
      if (this.filled > 0) copyOut(heap().f64, into / 8, this.open, 0, 1, bins);
      else copyOut(heap().f64, into / 8, this.rows, row * bins, 1, bins);
      frame += count;
    }
    this.ready = complete;
  }

  /** Hands over the rows that the last `take` completed. The callback is free to use the array memory. */
  deliver(): void {
    if (this.ready > 0) this.onRows(this.rows.subarray(0, this.ready * this.bins), this.delivered, this.ready);
    this.delivered += this.ready;
  }

  finish(): void {
    if (this.filled > 0) this.onRows(this.open, this.delivered, 1);
  }
}
