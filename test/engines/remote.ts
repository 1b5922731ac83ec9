// An engine in another process, which may be an emulator. Each run sends it the job's blocks, and takes the areas back.
import { execFileSync, spawn } from 'node:child_process';
import { closeSync, openSync, readSync, writeSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Engine, heap } from '@dsplib/core/internal';
import { compileAndLink, TARGETS } from '../../packages/native/dist/addon/compiler.mjs';
import { FIRST_KERNELS } from '../../packages/native/src/generated/kernel-numbers.js';
import type { Project } from '../support/project.js';
import { areaRanges } from './checked.js';

export async function remoteEngine(project: Project, target: string, compiler: string[], emulator: string[] = []) {
  const [program, requests, replies] = ['', '.in', '.out'].map((ending) => project.path(target + ending));
  await compileAndLink({
    command: compiler,
    target: TARGETS[target],
    sources: [fileURLToPath(new URL('job-server.c', import.meta.url))],
    linkFlags: emulator.length > 0 ? ['-static', '-lm'] : ['-lm'],
    output: program,
  });
  // Named pipes, unlike a child's own, can be read without returning to the event loop.
  execFileSync('mkfifo', [requests, replies]);
  spawn('sh', ['-c', 'exec "$@" < "$0.in" > "$0.out"', program, ...emulator, program], { stdio: 'ignore' }).unref();
  const [output, input] = [openSync(requests, 'w'), openSync(replies, 'r')];
  const send = (...numbers: number[]) => writeSync(output, Uint32Array.from(numbers));
  const engine: Engine = {
    name: target,
    vectorBytes: Number(Object.keys(TARGETS[target].widths)[0]),
    native: false,
    threads: () => 1,
    kernelNumber: ({ name }, index) => FIRST_KERNELS[name] + index,
    run(job, tiles) {
      const areas = areaRanges(job, tiles);
      send(job.image.address);
      for (const { address, bytes } of [job.image, ...job.image.tables.values(), ...areas]) {
        send(address, bytes);
        writeSync(output, heap().i8, address, bytes);
      }
      send(0);
      for (const { address, bytes } of areas) {
        send(address, bytes);
        for (let done = 0, got = 0; done < bytes; done += got) {
          got = readSync(input, heap().i8, address + done, bytes - done, null);
          if (got === 0) throw new Error(`The ${target} kernels crashed.`);
        }
      }
      send(0);
    },
  };
  return { engine, stop: () => [output, input].forEach(closeSync) };
}
