import { availableParallelism } from 'node:os';
import { anyWebAssemblyDap } from '../dap/dap.js';
import { describeValue } from '../describe-value.js';
import { engines } from '../engine/engines.js';
import { setTeam } from '../engine/team.js';
import { DsplibError } from '../errors.js';
import { moveMemory } from './move-memory.js';
import { WorkerTeam } from './worker-team.js';

const MOST_THREADS = 256;

/** The team that is starting or in service. */
let current: { team: WorkerTeam; started: Promise<void> } | undefined;

function dismiss(): void {
  setTeam(undefined);
  current?.team.dismiss();
  current = undefined;
}

function stopWorkers(): void {
  if (!current) return;
  dismiss();
  try {
    moveMemory(false);
  } catch {
    // With no room for a copy, the shared memory serves one thread as well.
  }
}

async function enlist(team: WorkerTeam): Promise<void> {
  const failure = await team.assemble().catch((cause: Error) => cause);
  // A later call has overruled this one.
  if (current?.team !== team) return current?.started;
  if (!failure) {
    setTeam(team);
    // The native engine may have been chosen while the workers were starting.
    return engines()[0].setThreads?.(team.size);
  }
  stopThreads();
  throw new DsplibError(
    `startThreads: a worker thread could not start (${failure.message}). Ask for fewer, allow workers if Node's ` +
      'permissions are on, or go on with one thread.',
    { cause: failure },
  );
}

/**
 * Spreads later calls over several threads: the DSPLIB routines, batched transforms of plain arrays, and the spectral
 * functions. Calls stay synchronous and their results stay the same to the bit. Small jobs stay on the calling thread.
 *
 * Arrays that already exist are served too, and idle workers never keep the process alive. Calling it again changes the
 * number of threads. If a worker is lost, the call that needed it throws a `DsplibError` and the threads stop.
 *
 * @param count - How many threads, the caller included, from 1 to 256. The default is one a core.
 * @returns A promise that the workers are ready. Until then, calls run on the calling thread.
 *
 * @example
 * ```ts
 * import { rfft } from 'dsplib';
 * import { startThreads, stopThreads } from 'dsplib/threads';
 *
 * await startThreads(2);
 * const { re } = rfft(new Float32Array(1024 * 1024).fill(1), { shape: [1024, 1024] });
 * console.log(re[0]); // 1024
 * stopThreads();
 * ```
 */
export async function startThreads(count: number = Math.min(availableParallelism(), MOST_THREADS)): Promise<void> {
  if (!Number.isInteger(count) || count < 1 || count > MOST_THREADS) {
    throw new DsplibError(
      `startThreads: count is ${describeValue(count)}; use an integer from 1 to ${MOST_THREADS}, or none for one a core.`,
    );
  }
  if (count === 1) return stopThreads();
  const [engine] = engines();
  engine.setThreads?.(count);
  if (engine.setThreads && !anyWebAssemblyDap()) return stopWorkers();
  if (current?.team.size !== count || current.team.fault()) {
    dismiss();
    moveMemory(true);
    const team = new WorkerTeam(count, stopThreads);
    current = { team, started: enlist(team) };
  }
  return current.started;
}

/**
 * Ends the workers of {@link startThreads}, even while they are starting. Later calls run on the calling thread, and
 * every array keeps its values. Without threads it does nothing.
 *
 * @example
 * ```ts
 * import { startThreads, stopThreads } from 'dsplib/threads';
 *
 * await startThreads();
 * stopThreads();
 * ```
 */
export function stopThreads(): void {
  engines()[0].setThreads?.(1);
  stopWorkers();
}
