// A worker's whole life. It never returns to its event loop: it takes tiles, or sleeps, until it is terminated.
// The generator bundles this file into the text that `Member` starts.
import process from 'node:process';
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { PAGE_BYTES } from '../engine/job-layout.js';
import { instantiate, type KernelFunction } from '../engine/webassembly.js';
import {
  BUSY,
  claimPiece,
  EXITED,
  FAILED,
  flagOf,
  IDLE,
  JOB,
  runPiece,
  spinUntil,
  UNCLAIMED,
  type WorkerSetup,
} from './board.js';

const { board, memory, port, thread, threads, spinMs } = workerData as WorkerSetup;
const flag = flagOf(thread);
const kernels: KernelFunction[] = [];
let modules = 0;
let cells = new Int32Array(memory.buffer);

function catchUp(): void {
  for (; modules < board[JOB.modules]; modules++)
    kernels.push(...instantiate(receiveMessageOnPort(port)?.message, memory));
  if (cells.byteLength >= board[JOB.pages] * PAGE_BYTES) return;
  // This brings the thread's own idea of the memory's size up to date.
  memory.grow(0);
  cells = new Int32Array(memory.buffer);
}

function setFlag(state: number): void {
  Atomics.store(board, flag, state);
  Atomics.notify(board, flag);
}

const hasWork = () => Atomics.load(board, UNCLAIMED) > 0;

process.on('exit', () => Atomics.load(board, flag) === FAILED || setFlag(EXITED));
parentPort?.postMessage('ready');
try {
  for (;;) {
    while (!spinUntil(hasWork, spinMs)) Atomics.wait(board, UNCLAIMED, Math.min(0, Atomics.load(board, UNCLAIMED)));
    Atomics.store(board, flag, BUSY);
    for (let piece = claimPiece(board, thread, threads); piece >= 0; piece = claimPiece(board, thread, threads)) {
      catchUp();
      runPiece(cells, kernels, board[JOB.image], thread, threads, piece);
    }
    setFlag(IDLE);
  }
} catch (error) {
  port.postMessage(error);
  setFlag(FAILED);
}
