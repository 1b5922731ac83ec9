// An image is a job as it is installed in the array memory, where every thread can read it. It holds the job's tables.
import { allocate, type Cache, caches, release } from './allocator.js';
import { ARGUMENT_BYTES, HEADER, HEADER_CELLS, ORIGIN, STEP, STEP_CELLS } from './job-layout.js';
import { heap } from './memory.js';
import type { Operand } from './operand.js';
import { type FilledTable, holdTable, releaseTable, type Table, tableBytes } from './tables.js';

/** A number is stored as an integer; a typed array of one element, as that kind of float. */
export type Argument = Operand | number | Float32Array | Float64Array;

export interface Step {
  kernel: number;
  arguments: Argument[];
}

export interface Image {
  /** It is 0 once the image has been evicted. */
  address: number;
  bytes: number;
  tables: Map<Table, FilledTable>;
  lastRun: number;
  running: boolean;
}

/** The least recently run go when there are more images than this, or when the tables pass their budget. */
const MOST_IMAGES = 512;
const BASE_BUDGET_BYTES = 32 << 20;

/** The budget grows by this many times the largest job's tables, so that a few long transforms can take turns. */
const LARGE_JOBS_KEPT = 3;

let images: Image[] = [];

function evict(image: Image): void {
  for (const table of image.tables.values()) releaseTable(table);
  image.tables.clear();
  if (image.address) release(image.address, image.bytes);
  image.address = 0;
}

function evictOldestWhile(crowded: (count: number) => boolean): void {
  let count = images.length;
  for (const image of images.sort((a, b) => a.lastRun - b.lastRun)) {
    if (image.running || !crowded(count)) continue;
    evict(image);
    count--;
  }
  images = images.filter((image) => image.address);
}

export const imageCache: Cache = { releaseIdle: () => evictOldestWhile(() => true) };

function bytesHeldBy({ tables }: Image): number {
  return [...new Set(tables.values())].reduce((sum, table) => sum + table.bytes, 0);
}

function keepToBudget(): void {
  if (images.length <= MOST_IMAGES && tableBytes() <= BASE_BUDGET_BYTES) return;
  const budget = BASE_BUDGET_BYTES + LARGE_JOBS_KEPT * Math.max(...images.map(bytesHeldBy));
  const passes = (share: number, count: number) => count > share * MOST_IMAGES || tableBytes() > share * budget;
  // Evicting a quarter at once spares the next jobs this search.
  if (passes(1, images.length)) evictOldestWhile((count) => passes(0.75, count));
}

function writeArgument(at: number, argument: Argument, { tables }: Image, scratchBytes: number): void {
  const { i32, f32, f64 } = heap();
  const cell = at / 4;
  if (typeof argument === 'number') i32[cell] = argument;
  else if (argument instanceof Float32Array) f32[cell] = argument[0];
  else if (argument instanceof Float64Array) f64[at / 8] = argument[0];
  else {
    const { origin, table, offset, tileStride, pointStride, split } = argument;
    const start = offset + (table ? (tables.get(table) as FilledTable).address : 0);
    // In the order of OPERAND.
    i32.set([origin, start, origin === ORIGIN.scratch ? scratchBytes : tileStride, pointStride, split], cell);
  }
}

/** Makes the tables that are missing, and writes the steps. The image is marked as running, so nothing evicts it. */
export function install(purpose: string, steps: Step[], tables: Operand[], areas: number, scratchBytes: number): Image {
  const firstStep = HEADER_CELLS + areas;
  const argumentsAt = 8 * Math.ceil((firstStep + STEP_CELLS * steps.length) / 2);
  const bytes = steps.reduce((end, step) => end + ARGUMENT_BYTES * step.arguments.length, argumentsAt);
  const image: Image = { address: 0, bytes, tables: new Map(), lastRun: 0, running: true };
  try {
    for (const { table } of tables)
      if (table && !image.tables.has(table)) image.tables.set(table, holdTable(table, purpose));
    image.address = allocate(bytes, purpose);
  } catch (error) {
    evict(image);
    throw error;
  }
  const { i32 } = heap();
  const header = image.address / 4;
  i32[header + HEADER.areas] = areas;
  i32[header + HEADER.steps] = steps.length;
  let at = image.address + argumentsAt;
  for (const [i, step] of steps.entries()) {
    i32[header + firstStep + STEP_CELLS * i + STEP.kernel] = step.kernel;
    i32[header + firstStep + STEP_CELLS * i + STEP.arguments] = at;
    for (const argument of step.arguments) {
      writeArgument(at, argument, image, scratchBytes);
      at += ARGUMENT_BYTES;
    }
  }
  images.push(image);
  caches.add(imageCache);
  keepToBudget();
  return image;
}
