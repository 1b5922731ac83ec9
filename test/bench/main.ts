// Runs the suites named on the command line, or all of them, each in a process of its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { ENGINES } from './engines.js';
import { refuse, settings } from './settings.js';
import { type Table, toMarkdown } from './table.js';
import { writePage } from './write-page.js';

/** V8 otherwise optimises on another thread, and a race may be over before the fast code arrives. */
const OPTIMISE_AT_ONCE = ['--no-liftoff', '--no-concurrent-recompilation'];

async function runSuite(name: string): Promise<string> {
  const child = fork(new URL('run-suite.ts', import.meta.url), process.argv.slice(2), {
    execArgv: [...process.execArgv, ...OPTIMISE_AT_ONCE],
    env: { ...process.env, DSPLIB_BENCH_SUITE: name },
  });
  let tables: Table[] = [];
  child.on('message', (message: Table[]) => {
    tables = message;
  });
  const [code] = await once(child, 'close');
  if (code !== 0) {
    console.error(`The suite ${name} failed.`);
    process.exitCode = 1;
  }
  return tables
    .filter(({ rows, notes }) => rows.length > 0 || notes?.length)
    .map(toMarkdown)
    .join('\n');
}

const known = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const unknown = settings.suites.find((name) => !known.includes(name));
if (unknown) refuse(`There is no suite called ${unknown}. Choose from: ${known.join(', ')}.`);

const machine = [
  `Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
  ...ENGINES.map(({ title, instructions }) => `${title} engine: ${instructions}.`),
  ...(settings.quick ? ['This was a quick run, so its figures are rough.'] : []),
].join(' ');
console.log(`${machine}\n`);

const blocks = new Map([['machine', `${machine}\n`]]);
for (const name of settings.suites.length > 0 ? settings.suites : known) {
  const start = performance.now();
  const markdown = await runSuite(name);
  if (!markdown) continue;
  blocks.set(name, markdown);
  console.log(markdown);
  console.error(`(${name} took ${((performance.now() - start) / 1000).toFixed(0)} s)\n`);
}
if (settings.write) writePage(blocks);
