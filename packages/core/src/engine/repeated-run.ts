import type { Image } from './image.js';
import type { Job } from './job.js';
import { changes } from './memory.js';

/** Runs a job of one tile again with no checks, for as long as everything that it uses is known to be where it was. */
export class RepeatedRun {
  private settledAt = -1;

  constructor(private readonly job: Job) {}

  /** Whether no block has come or gone since `prepare` began. */
  isReady(): boolean {
    return this.settledAt === changes.count;
  }

  /** Call this just before reserving the job's blocks, and running it in the usual way. */
  prepare(): void {
    this.settledAt = changes.count;
  }

  /** Any arrays must be as long as those of the usual run, and in their order. */
  run(purpose: string, a?: ArrayBufferView, b?: ArrayBufferView, c?: ArrayBufferView, d?: ArrayBufferView): void {
    const { job } = this;
    if (job.engine.runOnArrays) job.engine.runOnArrays((job.image as Image).address, 1, a, b, c, d);
    else job.engine.run(job, 1, 1, purpose);
  }
}
