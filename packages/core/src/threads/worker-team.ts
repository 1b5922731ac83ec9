import { Buffer } from 'node:buffer';
import { availableParallelism } from 'node:os';
import { PAGE_BYTES } from '../engine/job-layout.js';
import { heap } from '../engine/memory.js';
import { loadedKernels, loadedModules } from '../engine/modules.js';
import type { Team } from '../engine/team.js';
import { DsplibError } from '../errors.js';
import { claimPiece, JOB, newBoard, offerPieces, runPiece, UNCLAIMED } from './board.js';
import { Member } from './member.js';

/** Long enough to bridge the copying between the blocks of one call. */
const SPIN_MS = 0.3;

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView) => Buffer.from(buffer, byteOffset, byteLength);

export class WorkerTeam implements Team {
  private readonly board: Int32Array;
  private readonly members: Member[] = [];

  /** `onFault` must take the team out of service. */
  constructor(
    readonly size: number,
    private readonly onFault: () => void,
  ) {
    this.board = newBoard(size);
  }

  /** Starts the workers, on the array memory as it now is. */
  async assemble(): Promise<void> {
    const { board, size: threads, members } = this;
    // With more threads than cores, one that spins keeps another from working.
    const spinMs = threads <= availableParallelism() ? SPIN_MS : 0;
    for (let thread = 1; thread < threads; thread++) {
      const member = new Member({ board, memory: heap().memory, thread, threads, spinMs });
      // If a later one cannot be made, nothing else is there to hear of this one's dismissal.
      member.ready.catch(() => {});
      members.push(member);
    }
    await Promise.all(members.map((member) => member.ready));
  }

  dismiss(): void {
    for (const member of this.members) member.dismiss();
  }

  fault(): Error | undefined {
    for (const member of this.members) if (member.fault()) return member.fault();
    return undefined;
  }

  /** V8 copies shared memory by the word, or by the byte if misaligned. Filling a Buffer from another is a plain memcpy. */
  copy(source: ArrayBufferView, target: ArrayBufferView): void {
    bytesOf(target).fill(bytesOf(source));
  }

  run(image: number, purpose: string, meanwhile?: () => void): void {
    const { board, size, members } = this;
    this.check(purpose, 'before this call');
    for (const modules = loadedModules(); board[JOB.modules] < modules.length; board[JOB.modules]++)
      for (const member of members) member.send(modules[board[JOB.modules]]);
    board[JOB.image] = image;
    board[JOB.pages] = heap().bytes / PAGE_BYTES;
    const startedAt = performance.now();
    offerPieces(board, size);
    Atomics.notify(board, UNCLAIMED);
    try {
      meanwhile?.();
      for (let piece = claimPiece(board, 0, size); piece >= 0; piece = claimPiece(board, 0, size))
        runPiece(heap().i32, loadedKernels(), image, 0, size, piece);
    } finally {
      Atomics.store(board, UNCLAIMED, 0);
      for (const member of members) member.settle(startedAt);
    }
    this.check(purpose, 'during this call, so the arrays that it writes may be partly written');
  }

  private check(purpose: string, when: string): void {
    const cause = this.fault();
    if (!cause) return;
    this.onFault();
    throw new DsplibError(
      `${purpose}: a worker thread was lost (${cause.message}) ${when}. The threads have been stopped: ` +
        'repeat the work on this one, or call startThreads() again.',
      { cause },
    );
  }
}
