import { settings } from './settings.js';
import type { Floats } from './workload.js';

export interface Contender {
  /** Does the work once. */
  run(): void;
  /** Does the work, and throws unless the result is right. */
  check?(): void;
  /** Does the work once, for a contender that is checked against another's result. */
  result?(): Floats[];
  /** For work in another process: does it `runs` times, and gives the milliseconds by that process's clock. */
  time?(runs: number): number;
  /** Restores the input before each timed burst. It is not timed. */
  reset?(): void;
  /** The most runs between resets, for work that feeds on its own output. */
  longestBurst?: number;
  /** Work that allocates its result gets longer turns, so that each holds its share of the collections. */
  allocates?: boolean;
  /** Gives back its memory after the race. */
  dispose?(): void;
}

const TURN_MS = 1;
const ALLOCATING_TURN_MS = 20;
const WARM_UP_MS = 30;
const SHORT_CALL_MS = 0.05;
const WHOLE_PROGRAM_MS = 300;

function timeBurst(contender: Contender, runs: number): number {
  contender.reset?.();
  if (contender.time) return contender.time(runs);
  const start = performance.now();
  for (let i = 0; i < runs; i++) contender.run();
  return performance.now() - start;
}

const turnMs = ({ allocates }: Contender) => (allocates ? ALLOCATING_TURN_MS : TURN_MS);

/**
 * Gives the number of runs in a burst. V8 optimises by counting calls, so short calls are warmed up by the work done,
 * not by the clock, which also runs while V8 compiles.
 */
function warmUp(contender: Contender): number {
  const start = performance.now();
  let [runs, burst, fastest] = [0, 1, Number.POSITIVE_INFINITY];
  const isWarm = () => {
    if (fastest < SHORT_CALL_MS) return runs * fastest > WARM_UP_MS;
    return runs >= 3 ? performance.now() - start > WARM_UP_MS : runs > 0 && fastest > WHOLE_PROGRAM_MS;
  };
  while (!isWarm()) {
    fastest = Math.min(fastest, timeBurst(contender, burst) / burst);
    runs += burst;
    burst = Math.min(Math.ceil(turnMs(contender) / fastest), 2 * burst, contender.longestBurst ?? Infinity);
  }
  return burst;
}

/** Microseconds a run. Short bursts are repeated, so that few of the runs find the caches filled by a rival. */
function timeTurn(contender: Contender, burst: number): number {
  const deadline = performance.now() + turnMs(contender) / 2;
  let [time, runs] = [0, 0];
  do {
    time += timeBurst(contender, burst);
    runs += burst;
  } while (performance.now() < deadline);
  return (1000 * time) / runs;
}

/**
 * Warms the contenders up, and gives each one's times for a run, in microseconds, from `rounds` turns,
 * or as many more as fit in `leastMs` for each contender.
 */
export function takeTurns(contenders: Contender[], rounds: number, leastMs = 0): number[][] {
  const bursts = contenders.map(warmUp);
  const times = contenders.map((): number[] => []);
  const deadline = performance.now() + leastMs * contenders.length;
  for (let round = 0; round < rounds || performance.now() < deadline; round++) {
    for (const [i, contender] of contenders.entries()) times[i].push(timeTurn(contender, bursts[i]));
  }
  return times;
}

/**
 * A busy host only ever adds time, often for a second on end, so the lower quartile is steadier than the median. A quick
 * run has too few turns for that, and takes the fastest.
 */
export function typicalTime(times: number[]): number {
  return times.toSorted((a, b) => a - b)[settings.quick ? 0 : times.length >> 2];
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Checks each contender, times them in turns, and gives each one's time for a run, in microseconds. */
export function race(contenders: Contender[], rounds = 21): number[] {
  for (const contender of contenders) contender.check?.();
  const times = takeTurns(contenders, rounds);
  for (const contender of contenders) contender.dispose?.();
  return times.map(typicalTime);
}
