// An engine whose kernels trap if they read outside a job's blocks and their spare room, or write outside its areas
// and its scratch. generator/src/kernels/check-accesses.ts has the other half.
import { type Engine, engines, heap, type Job, ReusableBlock, SPARE_BYTES } from '@dsplib/core/internal';
import { HEADER, ZERO_BYTES } from '../../packages/core/src/engine/job-layout.js';
import { runTiles } from '../../packages/core/src/engine/run-tiles.js';

/** The bytes of each area that a run may touch. */
export function areaRanges({ areas }: Job, tiles: number) {
  return areas.map(({ address, tileStride, tileBytes, split }) => ({
    address,
    bytes: ((tiles - 1) >>> split) * tileStride + tileBytes,
  }));
}

function allowedRanges(job: Job, tiles: number, spare: number): number[] {
  const { image } = job;
  const header = (field: keyof typeof HEADER) => heap().i32[image.address / 4 + HEADER[field]] >>> 0;
  const written = areaRanges(job, tiles).map(({ address, bytes }) => [address, bytes + spare, bytes]);
  const tables = [...image.tables.values()].map(({ address, bytes }) => [address, bytes + spare, 0]);
  const room = [header('room'), header('roomStride'), header('roomStride')];
  return [room, ...written, ...tables, [image.address, image.bytes, 0], [0, ZERO_BYTES, 0]].flat();
}

export function checkedEngine(modules: Record<string, string>, spare = SPARE_BYTES): Engine {
  const list = new ReusableBlock();
  const firstKernels = new Map<string, number>();
  const kernels = [];
  return {
    name: 'checked',
    vectorBytes: 16,
    native: false,
    threads: () => 1,
    kernelNumber({ name }, index) {
      if (!firstKernels.has(name)) {
        const module = new WebAssembly.Module(Buffer.from(modules[name], 'base64'));
        firstKernels.set(name, kernels.length);
        kernels.push(...Object.values(new WebAssembly.Instance(module, { dsplib: { memory: heap().memory } }).exports));
      }
      return firstKernels.get(name) + index;
    },
    run(job, tiles, _, purpose) {
      const ranges = allowedRanges(job, tiles, spare);
      const address = list.reserve(4 * ranges.length, purpose);
      heap().i32.set(ranges, address / 4);
      heap().i32.set([address, ranges.length / 3], ZERO_BYTES / 4);
      try {
        runTiles(heap().i32, kernels, job.image.address, 0, 0, tiles);
      } catch (cause) {
        throw new Error(`${purpose}: a kernel went outside its blocks.`, { cause });
      } finally {
        list.done();
      }
    },
  };
}

/** The checked engine is slow, and the largest cases reach no code that smaller ones miss. */
export const isChecked = () => engines()[0].name === 'checked';
