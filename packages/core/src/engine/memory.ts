import { PAGE_BYTES } from './job-layout.js';
import { createMemory, type WasmMemory } from './webassembly.js';

/** Views of the whole array memory. They die when it grows, so hold none across an allocation. */
export interface Heap {
  readonly memory: WasmMemory;
  readonly shared: boolean;
  readonly bytes: number;
  readonly i8: Int8Array;
  readonly i16: Int16Array;
  readonly i32: Int32Array;
  readonly i64: BigInt64Array;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
  /** The `KeptView`s that have a view of it. */
  readonly keptViews: { view: unknown }[];
}

/** Counts each allocation, release, growth and move. While it stays the same, so does the place of every block. */
export const changes = { count: 0 };

let current: Heap | undefined;

function adopt(memory: WasmMemory, shared: boolean): Heap {
  const { buffer } = memory;
  changes.count++;
  for (const kept of current?.keptViews ?? []) if (kept) kept.view = undefined;
  current = {
    memory,
    shared,
    bytes: buffer.byteLength,
    i8: new Int8Array(buffer),
    i16: new Int16Array(buffer),
    i32: new Int32Array(buffer),
    i64: new BigInt64Array(buffer),
    f32: new Float32Array(buffer),
    f64: new Float64Array(buffer),
    keptViews: [],
  };
  return current;
}

export function heap(): Heap {
  return current ?? adopt(createMemory(4, false), false);
}

/** Grows the memory to at least `bytes`, and says whether it could. */
export function growHeap(bytes: number): boolean {
  const { memory, shared, bytes: before } = heap();
  try {
    memory.grow(Math.ceil((bytes - before) / PAGE_BYTES));
  } catch {
    return false;
  }
  adopt(memory, shared);
  return true;
}

/** Moves everything, at the same addresses, into a memory that threads can share, or back. */
export function moveHeap(shared: boolean): void {
  const old = heap();
  adopt(createMemory(old.bytes / PAGE_BYTES, shared), shared).i32.set(old.i32);
}
