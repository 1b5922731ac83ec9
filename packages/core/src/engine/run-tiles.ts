// The loop that runs a job in WebAssembly, on the calling thread and on every worker.
import { HEADER, HEADER_CELLS, ORIGIN, ORIGINS_BYTES, STEP, STEP_CELLS } from './job-layout.js';
import type { KernelFunction } from './webassembly.js';

/** Takes the tiles from `first` up to `end` through every step of the image at `address`. */
export function runTiles(
  cells: Int32Array,
  kernels: KernelFunction[],
  address: number,
  thread: number,
  first: number,
  end: number,
): void {
  const header = address >>> 2;
  const room = (cells[header + HEADER.room] + thread * cells[header + HEADER.roomStride]) | 0;
  const origins = room >>> 2;
  cells[origins + ORIGIN.memory] = 0;
  cells[origins + ORIGIN.tiles] = cells[header + HEADER.tiles];
  cells[origins + ORIGIN.workspace] = room + ORIGINS_BYTES;
  cells[origins + ORIGIN.scratch] = room + cells[header + HEADER.scratchOffset];
  const areas = cells[header + HEADER.areas];
  for (let i = 0; i < areas; i++) cells[origins + ORIGIN.areas + i] = cells[header + HEADER_CELLS + i];
  const steps = header + HEADER_CELLS + areas;
  const stepsEnd = steps + STEP_CELLS * cells[header + HEADER.steps];
  const chunk = cells[header + HEADER.chunk];
  for (let tile = first; tile < end; tile += chunk) {
    const count = Math.min(chunk, end - tile);
    for (let step = steps; step < stepsEnd; step += STEP_CELLS)
      kernels[cells[step + STEP.kernel]](cells[step + STEP.arguments], tile, count, room);
  }
}
