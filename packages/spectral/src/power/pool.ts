import { type Engine, engines, heap, Job, KeptView, remembering } from '@dsplib/core/internal';
import { folds } from '../generated/kernels.js';
import { rowsArea } from '../staging.js';

/** Takes `rows` rows of doubles from the array memory. */
export type Sink = (address: number, rows: number) => void;

type Fold = keyof typeof folds;

/** Combines `count` rows into another. */
const foldJob = /* @__PURE__ */ remembering((count: number, width: number, fold: Fold, engine: Engine) => {
  const job = new Job(engine);
  const [into, rows] = [rowsArea(job, 1, width, width, 8), rowsArea(job, count, width, width, 8)];
  folds[fold](job, into, rows, count, width);
  return { job, into, rows };
});

/** Combines each `size` rows into one. It takes them strictly in order, so it does not matter how they were batched. */
export class Pool {
  /** The row that is not yet complete, and how many have gone into it. */
  private readonly open: Float64Array;
  private filled = 0;
  private readonly openView = new KeptView();
  /** Job i combines 2^i rows, so a few serve for any number. */
  private readonly jobs: ReturnType<typeof foldJob>[] = [];

  constructor(
    private readonly width: number,
    private readonly size: number,
    private readonly fold: Fold,
    private readonly sink: Sink,
  ) {
    this.open = new Float64Array(size > 1 ? width : 0);
  }

  /** Takes rows from the array memory, overwriting them and the row before them. */
  take(address: number, rows: number): void {
    const { width, size } = this;
    if (size === 1) {
      this.sink(address, rows);
      return;
    }
    // These count doubles. The completed rows gather at `first`, behind those that are still to be read.
    const first = address / 8 - width;
    let into = first;
    for (let row = 0; row < rows; ) {
      const from = first + (row + 1) * width;
      const count = Math.min(size - this.filled, rows - row);
      const copied = this.filled > 0 ? 0 : 1;
      if (copied) heap().f64.copyWithin(into, from, from + width);
      else heap().f64.set(this.open, into);
      this.combine(8 * into, 8 * (from + copied * width), count - copied);
      this.filled = count === size - this.filled ? 0 : this.filled + count;
      if (this.filled === 0) into += width;
      row += count;
    }
    if (into > first) this.sink(8 * first, (into - first) / width);
    if (this.filled === 0) return;
    if (into > first) heap().f64.copyWithin(first, into, into + width);
    this.open.set(this.openView.of('f64', first, width));
  }

  /** Hands over any incomplete row, by way of the room for one at `address`. */
  finish(address: number): void {
    if (this.filled === 0) return;
    heap().f64.set(this.open, address / 8);
    this.sink(address, 1);
  }

  private combine(target: number, source: number, count: number): void {
    const rowBytes = 8 * this.width;
    for (let done = 0; done < count; ) {
      const power = 31 - Math.clz32(count - done);
      this.jobs[power] ??= foldJob(1 << power, this.width, this.fold, engines().at(-1) as Engine);
      const { job, into, rows } = this.jobs[power];
      job.bind(into, target, rowBytes);
      job.bind(rows, source + done * rowBytes, (count - done) * rowBytes);
      job.run('pooling', 1);
      done += 1 << power;
    }
  }
}
