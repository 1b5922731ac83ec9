// Finds a C compiler, and runs it on the files beside this one.
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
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
const FLAGS = ['-std=gnu11', '-ffp-contract=off', '-fwrapv', '-fPIC', '-fvisibility=hidden', '-pthread'];

// The kernels are already straight-line code. GCC's further passes would add half to the time, and gain nothing.
const FOR_GCC = [
  '-O1',
  '-fexpensive-optimizations',
  '-fpeephole2',
  '-fschedule-insns2',
  '-falign-loops',
  '-falign-functions',
];

/** What a compiler says of its version, or undefined if it does not run. */
function versionOf([program, ...leading]) {
  const { status, stdout } = spawnSync(program, [...leading, '--version'], { encoding: 'utf8' });
  return status === 0 ? stdout : undefined;
}

/** The command that `CC` names, or else the first of the usual ones that runs, with what it says of its version. */
export function findCompiler() {
  for (const line of process.env.CC ? [process.env.CC] : ['cc', 'gcc', 'clang']) {
    const command = line.trim().split(/\s+/);
    const version = versionOf(command)?.split('\n')[0];
    if (version !== undefined) return { command, version };
  }
  return undefined;
}

/** Compiles the target's kernels, the job loop and `sources`, and links them into `output`. */
export async function compileAndLink({ command, target, sources, linkFlags, output }) {
  const [program, ...leading] = command;
  const optimising = /Free Software Foundation/.test(versionOf(command)) ? FOR_GCC : ['-O2'];
  const run = (...args) =>
    promisify(execFile)(program, [...leading, ...FLAGS, ...optimising, ...target.flags, ...args]);
  const kernels = Object.entries(target.widths).map(([width, flags]) => ({ name: `kernels-${width}.c`, flags }));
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
