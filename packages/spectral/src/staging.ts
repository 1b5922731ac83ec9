// Signals pass through the array memory a batch at a time. Nothing stays there between calls, so a stream needs no freeing.
import { heap, type Job, type Operand, ReusableBlock, threadCount } from '@dsplib/core/internal';
import { blockBytes, copyIn, type Layout, partBytes, type Samples } from '@dsplib/fft/internal';

export const staging = /* @__PURE__ */ new ReusableBlock();

/** Binds each of a job's areas to so many bytes, and gives their addresses. They last until `staging.done()`. */
export function stageAreas(caller: string, job: Job, areas: [area: Operand, bytes: number][]): number[] {
  let end = staging.reserve(
    areas.reduce((sum, [, bytes]) => sum + partBytes(bytes), 0),
    caller,
  );
  return areas.map(([area, bytes]) => {
    const address = end;
    job.bind(area, address, bytes);
    end += partBytes(bytes);
    return address;
  });
}

/** An area of rows of `points` numbers that begin `step` numbers apart, with `tileRows` of them in each tile. */
export function rowsArea(job: Job, tileRows: number, step: number, points: number, bytes: number): Operand {
  return job.area({
    tileStride: tileRows * step * bytes,
    pointStride: bytes,
    tileBytes: ((tileRows - 1) * step + points) * bytes,
  });
}

const LARGEST_BATCH_BYTES = 32 << 20;

/** How many frames to take at once: enough to repay building the job and to occupy every thread. */
export function batchOf(frameBytes: number): number {
  const wanted = Math.max((4 * blockBytes()) / frameBytes, 4 * threadCount());
  return Math.ceil(Math.min(wanted, LARGEST_BATCH_BYTES / frameBytes));
}

/** Copies `count` samples from `first` on, with zeros for those that lie outside the signal. */
export function stagePadded({ view, bytes }: Layout, signal: Samples, first: number, count: number, to: number): void {
  const cells = heap()[view];
  const at = to / bytes;
  const before = Math.min(count, Math.max(0, -first));
  const inside = Math.max(0, Math.min(count - before, signal.length - first - before));
  cells.fill(0, at, at + before);
  copyIn(signal, first + before, 1, cells, at + before, inside);
  cells.fill(0, at + before + inside, at + count);
}
