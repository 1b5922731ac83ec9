import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { WORKER_SOURCE } from '../generated/worker-source.js';
import { BUSY, EXITED, FAILED, flagOf, spinUntil, type WorkerSetup } from './board.js';

/** Patience is counted in waits of this length, which ignores any time that the machine spent suspended. */
const WAIT_MS = 50;

/** A worker that is still busy this long after the caller, plus a hundred times the caller's own work, is lost. */
const LEAST_PATIENCE_MS = 20_000;

/** One worker, as the calling thread sees it. */
export class Member {
  /** Fulfilled when the worker can take tiles, and rejected if it ends before that. */
  readonly ready: Promise<void>;
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly flag: number;
  private ending: Error | undefined;

  constructor(private readonly given: Omit<WorkerSetup, 'port'>) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.flag = flagOf(given.thread);
    // The code is carried as text, so that no bundler can lose the file or put another in its place.
    this.worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(WORKER_SOURCE)}`), {
      workerData: { ...given, port: port2 },
      transferList: [port2],
      // Inherited flags, in NODE_OPTIONS too, would run the program's preloads again or (--input-type) refuse a file.
      execArgv: [],
      env: {},
    });
    // A terminated worker says nothing, and its exit event cannot arrive during a call. So the request itself is noted.
    const terminate = this.worker.terminate.bind(this.worker);
    this.worker.terminate = () => {
      this.ending ??= new Error('it was terminated');
      return terminate();
    };
    this.ready = new Promise((resolve, reject) => {
      const end = (cause: Error) => {
        this.ending ??= cause;
        reject(cause);
      };
      this.worker.on('error', end).on('exit', (code) => end(new Error(`it exited with code ${code}`)));
      this.worker.once('message', () => {
        this.worker.unref();
        resolve();
      });
    });
  }

  send(module: object): void {
    this.port.postMessage(module);
  }

  /** Why the worker is gone, if that is already known. */
  fault(): Error | undefined {
    const state = Atomics.load(this.given.board, this.flag);
    if (state === FAILED) this.ending ??= receiveMessageOnPort(this.port)?.message ?? new Error('it threw');
    if (state === EXITED) this.ending ??= new Error('it exited');
    return this.ending;
  }

  /** Waits until the worker holds no tiles, or never will again. The caller began the job at `startedAt`. */
  settle(startedAt: number): void {
    const { board, spinMs } = this.given;
    if (spinUntil(this.holdsNoTiles, spinMs)) return;
    const mostWaits = (LEAST_PATIENCE_MS + 100 * (performance.now() - startedAt)) / WAIT_MS;
    for (let waits = 0; !this.ending && !this.holdsNoTiles(); waits++) {
      Atomics.wait(board, this.flag, BUSY, WAIT_MS);
      if (waits > mostWaits) this.ending = new Error('it stopped answering');
    }
  }

  private readonly holdsNoTiles = (): boolean => Atomics.load(this.given.board, this.flag) !== BUSY;

  dismiss(): void {
    this.worker.terminate();
    this.port.close();
  }
}
