// What core's engine must know of the kernels, and the code of its workers.
import { buildSync } from 'esbuild';
import type { GeneratedFile } from './generated-file.js';
import { allModules, kernelFingerprint } from './kernels/kernel-lists.js';
import { bytesReadPastEnd } from './kernels/language/index.js';
import { repositoryPath } from './paths.js';

const WORKER = 'packages/core/src/threads/worker.ts';

export async function engineFiles(): Promise<GeneratedFile[]> {
  // Recording the kernels is what measures how far they read.
  await allModules();
  const facts = `/** No kernel reads more than this many bytes past the end of its data. */
export const SPARE_BYTES = ${bytesReadPastEnd()};

/** A native binary must have been built from the same kernels. */
export const KERNEL_FINGERPRINT = '${kernelFingerprint()}';
`;
  const [worker] = buildSync({
    entryPoints: [repositoryPath(WORKER)],
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    write: false,
  }).outputFiles;
  return [
    { name: 'kernel-facts.ts', sources: ['templates/kernels'], text: facts },
    {
      name: 'worker-source.ts',
      sources: [WORKER],
      text: `export const WORKER_SOURCE: string = ${JSON.stringify(worker.text)};\n`,
    },
  ];
}
