// The C of the native engine's kernels, and what its add-on and its TypeScript must both know of them.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import * as layout from '../../packages/core/src/engine/job-layout.js';
import type { GeneratedFile } from './generated-file.js';
import { allModules, kernelFingerprint, kernelSymbol } from './kernels/kernel-lists.js';
import { NATIVE_WIDTH_VARIABLE } from './kernels/language/target.js';
import { repositoryPath } from './paths.js';

const WIDTHS = [16, 32, 64];
const sources = ['templates/kernels'];

/** A process records kernels at one width, so each width has its own. */
async function kernelFile(width: number): Promise<GeneratedFile> {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', 'generator/src/kernels/print-c.ts'],
    { cwd: repositoryPath(), env: { ...process.env, [NATIVE_WIDTH_VARIABLE]: `${width}` }, maxBuffer: 1 << 28 },
  );
  return { name: `kernels-${width}.c`, sources, text: stdout };
}

function layoutHeader(): GeneratedFile {
  const lines = Object.entries(layout).flatMap(([name, value]) =>
    typeof value === 'number'
      ? `#define ${name} ${value}\n`
      : Object.entries(value).map(([field, cell]) => `#define ${name}_${field} ${cell}\n`),
  );
  return { name: 'job-layout.h', sources: ['packages/core/src/engine/job-layout.ts'], text: lines.join('') };
}

export async function nativeFiles(): Promise<GeneratedFile[]> {
  const printed = Promise.all(WIDTHS.map(kernelFile));
  const symbols: string[] = [];
  const firstKernels: Record<string, number> = {};
  for (const { name, kernels } of await allModules()) {
    firstKernels[name] = symbols.length;
    symbols.push(...Object.keys(kernels).map((method) => kernelSymbol(name, method)));
  }
  const header = `#define KERNEL_FINGERPRINT "${kernelFingerprint()}"
#define EACH_KERNEL(DO, width) ${symbols.map((symbol) => `\\\n  DO(${symbol}_##width)`).join(' ')}
`;
  const numbers = `/** The add-on lists the kernels of its narrowest width, then those of each wider one. */
export const KERNELS_IN_A_WIDTH = ${symbols.length};

export const FIRST_KERNELS: Record<string, number> = ${JSON.stringify(firstKernels, null, 2)};
`;
  return [
    layoutHeader(),
    { name: 'kernel-list.h', sources, text: header },
    { name: 'kernel-numbers.ts', sources, text: numbers },
    ...(await printed),
  ];
}
