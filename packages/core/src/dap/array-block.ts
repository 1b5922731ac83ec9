// The block of array memory behind a MatrixArray, which is released when the array is freed or collected.
import { allocate, release } from '../engine/allocator.js';
import { heap } from '../engine/memory.js';

export interface Block {
  address: number;
  bytes: number;
  /** Tells the Dap that the room is free again. It must not refer to the array. */
  onRelease(): void;
}

/**
 * The collector cannot see the array memory, so it would let gigabytes of dropped arrays wait. Now and then an array
 * therefore carries an ArrayBuffer as large as the blocks made since the last one. Systems map a buffer of this size
 * lazily, and nothing touches it, so it takes no real memory.
 */
const LEAST_BALLAST = 33 << 20;
const MOST_BALLAST = 128 << 20;

let unweighedBytes = 0;
const ballasts = /* @__PURE__ */ new WeakMap<object, ArrayBuffer>();
let dropped: FinalizationRegistry<Block> | undefined;

function weigh(owner: object, bytes: number): void {
  unweighedBytes += bytes;
  if (unweighedBytes < LEAST_BALLAST) return;
  try {
    ballasts.set(owner, new ArrayBuffer(Math.min(unweighedBytes, MOST_BALLAST)));
  } catch {
    // A failed allocation has made the collector run, which is all that the ballast is for.
  }
  unweighedBytes = 0;
}

function releaseBlock(block: Block): void {
  release(block.address, block.bytes);
  block.onRelease();
}

/** A block of zeros that lasts as long as its owner. */
export function newBlock(owner: object, bytes: number, onRelease: () => void): Block {
  const address = allocate(bytes, 'Dap.array');
  heap().i32.fill(0, address / 4, (address + bytes) / 4);
  const block = { address, bytes, onRelease };
  dropped ??= new FinalizationRegistry(releaseBlock);
  dropped.register(owner, block, owner);
  weigh(owner, bytes);
  return block;
}

export function freeBlock(owner: object, block: Block): void {
  dropped?.unregister(owner);
  ballasts.delete(owner);
  unweighedBytes = Math.max(0, unweighedBytes - block.bytes);
  releaseBlock(block);
}
