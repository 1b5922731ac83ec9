import { PAGE_BYTES } from './job-layout.js';
import { createMemory, type WasmMemory } from './webassembly.js';

/** Views of the whole array memory. They die when it grows, so hold none across an allocation. */
export interface Heap {
  /** Counts the memory's growths and moves. */
  readonly number: number;
  readonly memory: WasmMemory;
  readonly shared: boolean;
  readonly bytes: number;
  readonly i8: Int8Array;
  readonly i16: Int16Array;
  readonly i32: Int32Array;
  readonly i64: BigInt64Array;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
  /** Those that `KeptView`s have made. */
  readonly keptViews: { kind: string; first: number; length: number; view: Float32Array | Float64Array }[];
}

let current: Heap | undefined;

function adopt(memory: WasmMemory, shared: boolean): Heap {
  const { buffer } = memory;
  current = {
    number: (current?.number ?? 0) + 1,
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
