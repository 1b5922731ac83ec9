// Each case is a program of its own, so that a hang or a crash shows as one.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { Project } from '../support/project.js';

const project = new Project().withRoot();

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

async function node(args: string[], env = {}) {
  const options = { cwd: here('.'), timeout: 60_000, env: { ...process.env, ...env } };
  return (await promisify(execFile)(process.execPath, args, options)).stdout.trim();
}

// It never stops its threads.
const PROGRAM = `(async () => {
  const { startThreads } = await import('@dsplib/core/threads');
  const { rfft } = await import('@dsplib/fft');
  await startThreads(2).catch((error) => console.log(error.name, error.message));
  console.log(rfft(new Float32Array(2 ** 20).fill(1), { shape: [1024, 1024] }).re.at(-513));
})()`;

test.each([
  ['-e', ['-e', PROGRAM]],
  ['--input-type', ['--input-type=module', '-e', PROGRAM]],
  ['--input-type in NODE_OPTIONS', ['-e', PROGRAM], { NODE_OPTIONS: '--input-type=module' }],
  ['a V8 flag', ['--max-old-space-size=200', '-e', PROGRAM]],
  ['tsx', [here('../../node_modules/tsx/dist/cli.mjs'), '-e', PROGRAM]],
  ['a worker', ['-e', `new (require('node:worker_threads').Worker)(${JSON.stringify(PROGRAM)}, { eval: true })`]],
])('threads run, and let the process end, under %s', async (_, args, env = {}) => {
  expect(await node(args, { ...env, FORCE_COLOR: '0' })).toBe('1024');
});

test('where workers are forbidden, starting fails and one thread goes on', async () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  const output = await node([flag, '--allow-fs-read=*', '-e', PROGRAM], { FORCE_COLOR: '0' });
  expect(output).toMatch(/^DsplibError startThreads: a worker thread could not start .*\n1024$/);
});

test.each([
  ['idle', /it was terminated\) before this call/],
  ['terminated', /was lost .* during this call/],
  ['exits', /it exited\) during this call/],
  ['throws', /\(kernel fault\) during this call/],
])('a worker that is lost (%s) gives an error, and the library goes on', async (how, message) => {
  const { error, threads, afterwards, restarted } = JSON.parse(await node([here('lose-worker.mjs'), how]));
  expect(error).toMatch(/^DsplibError: CF_FFT1_R4: a worker thread was lost/);
  expect(error).toMatch(message);
  expect({ threads, afterwards, restarted }).toEqual({ threads: 1, afterwards: true, restarted: true });
});

test("a worker.js of the user's own, beside a bundle, is not taken for ours", async () => {
  project.write('out/worker.js', 'throw new Error("the wrong worker");');
  const source = `import { rfft } from 'dsplib';
    import { startThreads } from 'dsplib/threads';
    await startThreads(2);
    console.log(rfft(new Float32Array(2 ** 20).fill(1), { shape: [1024, 1024] }).re.at(-513).toFixed());`;
  const [entry, outfile] = [project.write('entry.js', source), project.path('out/main.js')];
  await build({ entryPoints: [entry], bundle: true, platform: 'node', format: 'esm', outfile });
  expect(await node([outfile])).toBe('1024');
});

test.runIf(process.platform === 'linux')('under a limit on virtual memory, the error names the cure', async () => {
  const source = `import { fft } from 'dsplib';
    try { console.log(fft([1, 2]).re[0].toFixed()); } catch (error) { console.log(error.message); }`;
  const limited = (...flags: string[]) =>
    project.run('sh', [
      '-c',
      'ulimit -v 4000000; exec "$@"',
      '',
      process.execPath,
      ...flags,
      project.write('small.js', source),
    ]);
  // Later versions of Node do not reserve so much.
  expect(await limited()).toMatch(/--disable-wasm-trap-handler|^3\n/);
  if (process.allowedNodeEnvironmentFlags.has('--disable-wasm-trap-handler'))
    expect(await limited('--disable-wasm-trap-handler')).toBe('3\n');
});
