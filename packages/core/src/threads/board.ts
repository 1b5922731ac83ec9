// The board is a small shared array on which the caller posts a job and the threads claim its tiles.
//
// The caller describes the job, then sets UNCLAIMED. A worker raises its flag before it claims, reads the description only
// after a claim has succeeded, and lowers the flag when nothing is left. The caller claims too, then waits for every flag
// to be down. So the description never changes under a reader, and a worker that never turns up is never waited for.
import type { MessagePort } from 'node:worker_threads';
import { HEADER } from '../engine/job-layout.js';
import { runTiles } from '../engine/run-tiles.js';
import type { KernelFunction, WasmMemory } from '../engine/webassembly.js';

/** Cells that different threads write are this far apart, so that they share no cache line. */
const LINE = 32;

export const UNCLAIMED = 0;

/** The address of the job's image, and how many pages of memory and how many modules the caller has. */
export const JOB = { image: LINE, pages: LINE + 1, modules: LINE + 2 };
const FLAGS_AT = 2 * LINE;

export const [IDLE, BUSY, FAILED, EXITED] = [0, 1, 2, 3];

/** Thread 0 is the caller. */
export function flagOf(thread: number): number {
  return FLAGS_AT + thread * LINE;
}

export function newBoard(threads: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * flagOf(threads)));
}

/** What a worker is started with. Compiled modules follow on the port, in the order in which the caller loaded them. */
export interface WorkerSetup {
  board: Int32Array;
  memory: WasmMemory;
  port: MessagePort;
  thread: number;
  threads: number;
  spinMs: number;
}

/** After a thread's flag come the counts of the pieces taken from its share: in all, by itself, and by the others. */
const [TAKEN, FROM_FRONT, FROM_BACK] = [1, 2, 3];

/** Enough that the threads finish together, and few enough that claiming them costs nothing. */
const PIECES_IN_A_SHARE = 32;

/** Offers a job, already described, as one share of pieces for each thread. */
export function offerPieces(board: Int32Array, threads: number): void {
  for (let thread = 0; thread < threads; thread++)
    board.fill(0, flagOf(thread) + TAKEN, flagOf(thread) + FROM_BACK + 1);
  Atomics.store(board, UNCLAIMED, threads * PIECES_IN_A_SHARE);
}

/**
 * Gives the number of a piece that no other thread will get, or −1. A thread takes its own share from the front, and then
 * the others' from the back. So it meets the same tiles in call after call, and finds them in its own cache.
 */
export function claimPiece(board: Int32Array, thread: number, threads: number): number {
  if (Atomics.load(board, UNCLAIMED) <= 0 || Atomics.sub(board, UNCLAIMED, 1) <= 0) return -1;
  // The claim guarantees that some share still has a piece.
  for (let owner = thread; ; owner = (owner + 1) % threads) {
    const share = flagOf(owner);
    if (Atomics.add(board, share + TAKEN, 1) >= PIECES_IN_A_SHARE) continue;
    if (owner === thread) return owner * PIECES_IN_A_SHARE + board[share + FROM_FRONT]++;
    return (owner + 1) * PIECES_IN_A_SHARE - 1 - Atomics.add(board, share + FROM_BACK, 1);
  }
}

export function runPiece(
  cells: Int32Array,
  kernels: KernelFunction[],
  image: number,
  thread: number,
  threads: number,
  piece: number,
): void {
  const tiles = cells[(image >>> 2) + HEADER.tiles];
  const chunk = cells[(image >>> 2) + HEADER.chunk];
  const chunks = Math.ceil(tiles / chunk);
  const pieces = threads * PIECES_IN_A_SHARE;
  const first = chunk * Math.ceil((chunks * piece) / pieces);
  const end = Math.min(tiles, chunk * Math.ceil((chunks * (piece + 1)) / pieces));
  if (first < end) runTiles(cells, kernels, image, thread, first, end);
}

/** Says whether `isOver` came true within `ms`. Watching it costs a core, but going to sleep and waking costs time. */
export function spinUntil(isOver: () => boolean, ms: number): boolean {
  for (let deadline = 0, now = 0; now <= deadline; ) {
    for (let i = 0; i < 200; i++) if (isOver()) return true;
    now = performance.now();
    deadline ||= now + ms;
  }
  return false;
}
