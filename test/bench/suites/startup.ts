// The time from the first import to the first result, in a fresh process each time.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/workspace.mjs';
import { median } from '../race.js';
import { wanted } from '../settings.js';
import type { Table } from '../table.js';

const plainFft = (specifier: string) => `
    const { fft } = await import('${specifier}');
    const bin = fft(new Float32Array(1024).fill(1, 0, 1)).re[5];`;

/** Each transforms an impulse of 1024 points, and leaves bin 5, which is 1, in `bin`. */
const PROGRAMS: Record<string, string> = {
  '`fft` from `dsplib`': plainFft('dsplib'),
  '`fft` from `@dsplib/fft`': plainFft('@dsplib/fft'),
  '`CF_FFT1_R4` from `@dsplib/fft/r4`': `
    const [{ Dap }, { CF_FFT1_R4 }] = await Promise.all([import('@dsplib/core'), import('@dsplib/fft/r4')]);
    const dap = new Dap({ batch: 4 });
    const X = dap.array('R4', 1024);
    X.set(0, 0, 1);
    CF_FFT1_R4(X, dap.array('R4', 1024), 1024, 10);
    const bin = X.get(0, 5);`,
  PFFFT: `
    const pffft = await (await import('@echogarden/pffft-wasm/simd')).default();
    const at = pffft._pffft_aligned_malloc(8192);
    pffft.HEAPF32.fill(0, at / 4, at / 4 + 2048)[at / 4] = 1;
    pffft._pffft_transform_ordered(pffft._pffft_new_setup(1024, 1), at, at, 0, 0);
    const bin = pffft.HEAPF32[at / 4 + 10];`,
  'fft.js': `
    const transformer = new (await import('fft.js')).default(1024);
    const out = new Float64Array(2048);
    transformer.transform(out, new Float64Array(2048).fill(1, 0, 1));
    const bin = out[10];`,
};

/** A file, because under `node -e` the first import also pays for starting Node's loader, which would flatter us. */
function writeProgram(program: string, index: number): string {
  const timed = `const start = performance.now(); ${program}
    const time = performance.now() - start;
    if (bin !== 1) throw new Error('The result is wrong.');
    console.log(String(time));`;
  // The root package can import itself by name, and the tests' package can import all the others.
  const folder = join(root, program.includes("'dsplib'") ? 'out' : 'test/node_modules/.cache', 'startup');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${index}.mjs`), timed);
  return join(folder, `${index}.mjs`);
}

const timeOnce = (file: string) => Number(execFileSync(process.execPath, [file]));

export function run(): Table[] {
  if (!wanted('From import to first result')) return [];
  const names = Object.keys(PROGRAMS);
  const files = Object.values(PROGRAMS).map(writeProgram);
  const rounds = Array.from({ length: 15 }, () => files.map(timeOnce));
  const medians = names.map((_, i) => median(rounds.map((times) => times[i])));
  const peer = medians[names.indexOf('fft.js')];
  const rows = names.map((name, i) => [name, medians[i].toFixed(1), `${(medians[i] / peer).toFixed(1)}x`]);
  return [{ title: 'From import to first result', columns: ['Library', 'ms', "Of fft.js's time"], rows }];
}
