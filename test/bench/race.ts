export interface Contender {
  /** Does the work once. */
  run(): void;
  /** Does the work once, and throws unless the result is right. */
  check(): void;
  /** For work in another process: does it `runs` times, and gives the milliseconds by that process's clock. */
  time?(runs: number): number;
  /** Restores the input before each timed burst. It is not timed. */
  reset?(): void;
  /** The most runs between resets, for work that feeds on its own output. */
  longestBurst?: number;
  /** Gives back its memory after the race. */
  dispose?(): void;
}

const WARM_UP_MS = 150;
const BURST_MS = 4;

function timeBurst(contender: Contender, runs: number): number {
  contender.reset?.();
  if (contender.time) return contender.time(runs) / runs;
  const start = performance.now();
  for (let i = 0; i < runs; i++) contender.run();
  return (performance.now() - start) / runs;
}

function warmUp(contender: Contender): number {
  const deadline = performance.now() + WARM_UP_MS;
  let fastest = Number.POSITIVE_INFINITY;
  do fastest = Math.min(fastest, timeBurst(contender, 1));
  while (performance.now() < deadline);
  return Math.min(Math.ceil(BURST_MS / fastest), contender.longestBurst ?? 100_000);
}

/** Checks each contender, times them in turns, and gives each one's median time for a run, in microseconds. */
export function race(contenders: Contender[], rounds = 21): number[] {
  for (const contender of contenders) contender.check();
  const bursts = contenders.map(warmUp);
  const times = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, contender] of contenders.entries()) times[i].push(timeBurst(contender, bursts[i]));
  }
  for (const contender of contenders) contender.dispose?.();
  return times.map((samples) => 1000 * samples.sort((a, b) => a - b)[rounds >> 1]);
}
