// What a second thread gains, beside what a second process gains: as much as this machine has to give.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { Assignment } from '../contenders/steady-process.js';
import { type BenchEngine, ENGINES } from '../engines.js';
import { median } from '../race.js';
import { settings, wanted } from '../settings.js';
import type { Table } from '../table.js';

const [TURN_MS, WARM_UP_ROUNDS, ROUNDS] = [50, 4, settings.quick ? 9 : 61];

const WORK: Record<string, Assignment['work']> = {
  '`CF_FFT1_R4` and `CI_FFT1_R4` in turn, 1024 sets of 1024': 'roundTrip',
  '`fft` with `out`, 1024 rows of 1024': 'plain',
  '`welch`, 2^20 samples in segments of 1024': 'averaged',
};

async function start({ name }: BenchEngine, assignment: Assignment): Promise<ChildProcess> {
  const env = { ...process.env, DSPLIB_BENCH_ASSIGNMENT: JSON.stringify(assignment) };
  const child = fork(new URL('../contenders/steady-process.ts', import.meta.url), ['--engine', name], { env });
  child.on('exit', (code) => code && process.exit(code));
  await once(child, 'message');
  return child;
}

/** The time for each run, when these processes all work at once. */
async function timeTogether(children: ChildProcess[]): Promise<number> {
  for (const child of children) child.send(TURN_MS);
  const times = await Promise.all(children.map((child) => once(child, 'message')));
  return 1 / times.reduce((rate, [time]) => rate + 1 / time, 0);
}

async function gains(engine: BenchEngine, work: Assignment['work']): Promise<string[]> {
  const children = await Promise.all([1, 1, 2].map((threads) => start(engine, { work, threads })));
  const [first, second, threaded] = children;
  const teams = [[first], [threaded], [first, second]];
  const times = teams.map((): number[] => []);
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const [i, team] of teams.entries()) times[i].push(await timeTogether(team));
  }
  for (const child of children) child.disconnect();
  // The host's speed changes from one second to the next, so only times from one round are compared.
  const [alone, ...shared] = times.map((list) => list.slice(WARM_UP_ROUNDS));
  return shared.map((list) => `${median(list.map((time, round) => alone[round] / time)).toFixed(2)}x`);
}

export async function run(): Promise<Table[]> {
  const rows: string[][] = [];
  for (const [label, work] of Object.entries(WORK).filter(([label]) => wanted(label))) {
    for (const engine of ENGINES) rows.push([label, engine.title, ...(await gains(engine, work))]);
  }
  return [{ title: 'Speed against one thread', columns: ['Work', 'Engine', 'Two threads', 'Two processes'], rows }];
}
