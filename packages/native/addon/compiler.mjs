// Finds a C compiler, and runs it on the files beside this one.
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const folder = fileURLToPath(new URL('.', import.meta.url));

const AVX2 = ['-mavx2', '-mfma'];
const AVX512 = [...AVX2, '-mavx512f', '-mavx512bw', '-mavx512dq', '-mavx512vl'];

/** Each target's widths, with the flags for their kernels. All else must run on any processor, as it makes the choice. */
export const TARGETS = {
  x64: { flags: [], widths: { 16: AVX2, 32: AVX2, 64: AVX512 } },
  arm64: { flags: [], widths: { 16: [] } },
  portable: { flags: ['-DPORTABLE', '-O0', '-Wno-psabi'], widths: { 64: [] } },
};

// The kernels say where to fuse a multiply and an add. Doing so elsewhere would break double-double's exact products.
const FLAGS = ['-std=gnu11', '-O2', '-ffp-contract=off', '-fwrapv', '-fPIC', '-fvisibility=hidden', '-pthread'];

/** The command that `CC` names, or else the first of the usual ones that runs, with what it says of its version. */
export function findCompiler() {
  for (const line of process.env.CC ? [process.env.CC] : ['cc', 'gcc', 'clang']) {
    const command = line.trim().split(/\s+/);
    const { status, stdout } = spawnSync(command[0], [...command.slice(1), '--version'], { encoding: 'utf8' });
    if (status === 0) return { command, version: stdout.split('\n')[0] };
  }
  return undefined;
}

/** Compiles the target's kernels, the job loop and `sources`, and links them into `output`. */
export async function compileAndLink({ command: [program, ...leading], target, sources, linkFlags, output }) {
  const run = (...args) => promisify(execFile)(program, [...leading, ...FLAGS, ...target.flags, ...args]);
  const kernels = Object.entries(target.widths).flatMap(([width, flags]) =>
    readdirSync(folder).flatMap((name) => (name.endsWith(`-${width}.c`) ? { name, flags } : [])),
  );
  const files = [...kernels, ...['run-tiles.c', ...sources].map((name) => ({ name, flags: [] }))];
  const temporary = mkdtempSync(join(tmpdir(), 'dsplib-'));
  const objectOf = ({ name }) => join(temporary, `${basename(name)}.o`);
  const waiting = [...files];
  const compileInTurn = async () => {
    for (let file = waiting.shift(); file; file = waiting.shift()) {
      const includes = ['-I', folder, '-I', join(folder, 'node-api')];
      await run(...file.flags, ...includes, '-c', resolve(folder, file.name), '-o', objectOf(file));
    }
  };
  try {
    const outcomes = await Promise.allSettled(Array.from({ length: availableParallelism() }, compileInTurn));
    for (const { status, reason } of outcomes) if (status === 'rejected') throw reason;
    await run(...files.map(objectOf), ...linkFlags, '-o', output);
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}
