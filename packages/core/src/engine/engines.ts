// An engine runs jobs at one vector width. Everything that depends on the width asks its job's engine.
import type { Image } from './image.js';
import type { Job } from './job.js';
import { heap } from './memory.js';
import { type EmbeddedModule, kernelNumber, loadedKernels } from './modules.js';
import { runTiles } from './run-tiles.js';
import { currentTeam } from './team.js';

export interface Engine {
  /** Tells its tables from those of other engines. */
  readonly name: string;
  readonly vectorBytes: number;
  /** A native engine can work on users' typed arrays where they lie. */
  readonly native: boolean;
  kernelNumber(module: EmbeddedModule, index: number): number;
  /** How many threads it has, the caller included. */
  threads(): number;
  /** Gives it threads of its own. Without this method it uses the workers. */
  setThreads?(count: number): void;
  /** Runs a job whose image is complete. Only an engine that uses the workers is given something to do `meanwhile`. */
  run(job: Job, tiles: number, threads: number, purpose: string, meanwhile?: () => void): void;
  /** A native engine's way in below `run`. The arrays stand for the image's areas that have no address, in order. */
  runOnArrays?(image: number, threads: number, ...arrays: (ArrayBufferView | undefined)[]): void;
}

export const webAssemblyEngine: Engine = {
  name: 'wasm',
  vectorBytes: 16,
  native: false,
  kernelNumber,
  threads: () => currentTeam()?.size ?? 1,
  run(job, tiles, threads, purpose, meanwhile) {
    const { address } = job.image as Image;
    if (threads > 1) return currentTeam()?.run(address, purpose, meanwhile);
    meanwhile?.();
    runTiles(heap().i32, loadedKernels(), address, 0, 0, tiles);
  },
};

let current: readonly Engine[] = [webAssemblyEngine];

/** The engines that new work may choose from, narrowest first. The list is replaced, never changed. */
export function engines(): readonly Engine[] {
  return current;
}

export function setEngines(list: readonly Engine[]): void {
  list[0].setThreads?.(threadCount());
  current = list;
}

export function threadCount(): number {
  return current[0].threads();
}

/** The widest engine whose vectors `count` lanes of `laneBytes` fill almost as well as the narrowest's. */
export function widestFilled(choices: readonly Engine[], count: number, laneBytes: number): Engine {
  const padded = ({ vectorBytes }: Engine) => vectorBytes * Math.ceil((count * laneBytes) / vectorBytes);
  return choices.findLast((engine) => padded(engine) <= 1.125 * padded(choices[0])) as Engine;
}
