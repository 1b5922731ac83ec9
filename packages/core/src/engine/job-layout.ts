// How a job lies in the array memory. The kernel compiler and the native add-on's header are made from this file too.

export const PAGE_BYTES = 65536;
export const MAX_PAGES = 65536;

/** The memory begins with zeros that nothing writes. The allocator hands out what lies past BLOCKS_AT. */
export const ZERO_BYTES = 256;
export const BLOCKS_AT = 512;

/**
 * A job's image is 32-bit cells: this header, each area's address, a record for each step, then the arguments.
 * Thread i has its own room at `room + i * roomStride`, with the list of origins, the workspace and the scratch.
 */
export const HEADER = {
  areas: 0,
  steps: 1,
  tiles: 2,
  /** How many tiles go through all the steps together. */
  chunk: 3,
  room: 4,
  roomStride: 5,
  scratchOffset: 6,
} as const;
export const HEADER_CELLS = 7;

/** A room's workspace follows its list of origins. */
export const ORIGINS_BYTES = 64;

/** An area whose address is 0 is the next of the typed arrays that a native run is given. */
export const MOST_AREAS = 12;

/** The engine's number for the kernel, and the address of its arguments. */
export const STEP = { kernel: 0, arguments: 1 } as const;
export const STEP_CELLS = 2;

/** Every argument of a step takes this much room, whatever its kind. */
export const ARGUMENT_BYTES = 24;

/** The cells of an argument that is an operand. */
export const OPERAND = { origin: 0, offset: 1, tileStride: 2, pointStride: 3, split: 4 } as const;

/** A thread's list of the addresses that operands count from. The entry `tiles` is a count: that of the whole run. */
export const ORIGIN = { memory: 0, tiles: 1, workspace: 2, scratch: 3, areas: 4 } as const;
