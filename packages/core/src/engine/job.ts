import { footprint } from './allocator.js';
import type { Engine } from './engines.js';
import { type Argument, type Image, install, type Step } from './image.js';
import { HEADER, HEADER_CELLS, MOST_AREAS, ORIGIN, ORIGINS_BYTES } from './job-layout.js';
import { heap } from './memory.js';
import type { EmbeddedModule } from './modules.js';
import { type Operand, operandAt } from './operand.js';
import { ReusableBlock } from './reusable-block.js';
import { byteLengthOf } from './typed-arrays.js';

/** Tiles go through all the steps a few at a time, so that what one step writes is in the first cache for the next. */
const CHUNK_BYTES = 16384;

/** A smaller job is over before a sleeping thread could join it. */
const SMALLEST_SHARED_BYTES = 1 << 18;

/** A long transform's scratch, once for each thread, must not be what exhausts the memory. */
const MOST_SHARED_ROOM = 1 << 29;

/** A processor prefetches several strides past a pass's last point, and would keep taking the next thread's room from its cache. */
const BETWEEN_ROOMS = 1 << 17;

// Its place in the page keeps it out of the cache sets of the staged data.
const rooms = /* @__PURE__ */ new ReusableBlock(2432);

let runs = 0;

/** The shape of a job's input or output. Where it lies is said before each run. */
export interface AreaShape {
  tileStride: number;
  pointStride: number;
  /** From a tile's first byte to the end of the last point that any step touches. */
  tileBytes: number;
  split?: number;
}

interface Area extends Required<AreaShape> {
  address: number;
  bytes: number;
}

/**
 * A list of steps, each a kernel and its arguments, that every tile goes through in turn. Build it once, then bind its
 * areas and run it as often as is wanted. It needs no freeing.
 */
export class Job {
  readonly areas: Area[] = [];
  /** For each area, the user's array that a native engine is to work on in its place. */
  readonly arrays: (ArrayBufferView | undefined)[] = [];
  image: Image | undefined = undefined;
  /** Where the next scratch will begin. */
  nextScratch = 0;
  readonly #steps: Step[] = [];
  readonly #tables: Operand[] = [];
  #scratchBytes = 0;
  #workspaceBytes = 0;
  #areaBytes = 0;
  /** What the image's header now says. A run that differs in none of these, and in no area, need not write it again. */
  readonly #described = { tiles: 0, threads: 0, chunk: 0, roomBytes: 0, room: 0 };

  constructor(readonly engine: Engine) {}

  area({ tileStride, pointStride, tileBytes, split = 0 }: AreaShape): Operand {
    if (this.areas.length === MOST_AREAS) throw new RangeError(`A job may have at most ${MOST_AREAS} areas.`);
    this.areas.push({ tileStride, pointStride, tileBytes, split, address: 0, bytes: 0 });
    this.arrays.push(undefined);
    this.#areaBytes += Math.min(tileBytes, tileStride || tileBytes) / 2 ** split;
    return operandAt(ORIGIN.areas + this.areas.length - 1, 0, tileStride, pointStride, split);
  }

  /** Room for each tile's values on their way from one step to a later one. */
  scratch(points: number, pointBytes: number): Operand {
    const offset = this.nextScratch;
    this.nextScratch += footprint(points * pointBytes);
    this.#scratchBytes = Math.max(this.#scratchBytes, this.nextScratch);
    return operandAt(ORIGIN.scratch, offset, 0, pointBytes);
  }

  /** Room that a step uses for one tile after another, and keeps nothing in. All the steps share it. */
  workspace(points: number, pointBytes: number): Operand {
    this.#workspaceBytes = Math.max(this.#workspaceBytes, footprint(points * pointBytes));
    return operandAt(ORIGIN.workspace, 0, 0, pointBytes);
  }

  addStep(module: EmbeddedModule, index: number, given: Argument[]): void {
    for (const argument of given as Operand[]) if (argument.table) this.hold(argument);
    this.#steps.push({ kernel: this.engine.kernelNumber(module, index), arguments: given });
  }

  /** Keeps a table made for as long as the job is installed. A step's own tables need no such call. */
  hold(table: Operand): void {
    this.#tables.push(table);
  }

  /** Puts an area in `bytes` bytes of the array memory, for the runs that follow. */
  bind({ origin }: Operand, address: number, bytes: number): void {
    const area = this.areas[origin - ORIGIN.areas];
    if (address !== area.address || bytes !== area.bytes) this.#described.room = 0;
    area.address = address;
    area.bytes = bytes;
  }

  /**
   * Takes the first `tiles` tiles through every step. With none, it only makes the tables. `purpose` begins any error.
   * The caller does `meanwhile` before it joins the workers; that may allocate no block, and touch no area.
   */
  run(purpose: string, tiles: number, meanwhile?: () => void): void {
    if (!this.image?.address) {
      this.image = install(purpose, this.#steps, this.#tables, this.areas.length, this.#scratchBytes);
      this.#described.room = 0;
    }
    const { image, arrays } = this;
    const described = this.#described;
    image.lastRun = ++runs;
    image.running = true;
    try {
      if (tiles === 0) return;
      if (tiles > 1 || described.tiles !== 1) this.#shareOut(tiles);
      const room = rooms.reserve(described.threads * described.roomBytes, purpose);
      if (room !== described.room) this.#describeRun(purpose, image.address / 4, room);
      this.engine.run(this, tiles, described.threads, purpose, meanwhile);
    } finally {
      image.running = false;
      rooms.done();
      if (this.engine.native) for (let i = 0; i < arrays.length; i++) arrays[i] = undefined;
    }
  }

  /** Decides how many tiles go through the steps together, and how many threads share the run. */
  #shareOut(tiles: number): void {
    const described = this.#described;
    const touched = this.#areaBytes + this.#scratchBytes;
    if (tiles !== described.tiles) described.room = 0;
    described.tiles = tiles;
    described.chunk = Math.min(tiles, Math.max(1, Math.floor(CHUNK_BYTES / touched)));
    described.roomBytes = ORIGINS_BYTES + this.#workspaceBytes + described.chunk * this.#scratchBytes;
    const threads = tiles > 1 && tiles * touched >= SMALLEST_SHARED_BYTES ? this.engine.threads() : 1;
    described.threads = threads * described.roomBytes > MOST_SHARED_ROOM ? 1 : threads;
    if (described.threads > 1) described.roomBytes += BETWEEN_ROOMS;
  }

  /** Checks the areas against the tiles, and completes the image's header. */
  #describeRun(purpose: string, header: number, room: number): void {
    const { tiles, chunk, roomBytes } = this.#described;
    const { i32 } = heap();
    this.#described.room = 0;
    i32[header + HEADER.tiles] = tiles;
    i32[header + HEADER.chunk] = chunk;
    i32[header + HEADER.room] = room;
    i32[header + HEADER.roomStride] = roomBytes;
    i32[header + HEADER.scratchOffset] = ORIGINS_BYTES + this.#workspaceBytes;
    for (let i = 0; i < this.areas.length; i++) {
      const { address, bytes, tileStride, tileBytes, split } = this.areas[i];
      if (((tiles - 1) >>> split) * tileStride + tileBytes > bytes)
        throw new RangeError(`${purpose}: area ${i} is too small for ${tiles} tiles. This is a bug in dsplib.`);
      i32[header + HEADER_CELLS + i] = address;
    }
    this.#described.room = room;
  }
}

/** Puts a job's area in a typed array, for one run of a native engine. */
export function bindArray(job: Job, area: Operand, array: ArrayBufferView): void {
  job.bind(area, 0, byteLengthOf(array));
  job.arrays[area.origin - ORIGIN.areas] = array;
}

/** Adds steps that leave nothing in the scratch that they ask for, so that later steps can have the same room. */
export function withOwnScratch(job: Job, addSteps: () => void): void {
  const { nextScratch } = job;
  addSteps();
  job.nextScratch = nextScratch;
}
