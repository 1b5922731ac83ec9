// The root package under the tools that users build and test with, each in its default configuration.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { rootEntryPoints } from '../../scripts/packages.mjs';
import { root } from '../../scripts/workspace.mjs';
import { encode, hasFfmpeg, tones } from '../io/encoders.js';
import { Project } from '../support/project.js';

const [project, elsewhere] = [new Project().withRoot(), new Project()];
project.write('package.json', '{ "private": true }');

const { resolve } = createRequire(import.meta.url);
const node = (...args: string[]) => project.run(process.execPath, args);
const specifiers: string[] = rootEntryPoints.map(({ specifier }) => specifier);

/** Node before 20.19 cannot require an ES module. With these flags, nor can a later one. */
const AS_OLD_NODE = process.features.require_module ? ['--no-experimental-require-module'] : [];

const wav = tones({ samples: 4000 });
const table = project.write('table.csv', 'time,volts\n0,1\n1,2\n2,3\n3,4\n');
const recordings = [table, project.write('tone.wav', wav)];
const lengths = [4, 4000];
if (hasFfmpeg) {
  encode(wav, project.path('tone.flac'));
  recordings.push(project.path('tone.flac'));
  lengths.push(4000);
}

const PROGRAM = `
  import { type ComplexArray, Dap, rfft } from 'dsplib';
  import { readSignal } from 'dsplib/io';
  ${specifiers.map((specifier, i) => `export * as part${i} from '${specifier}';`).join('\n')}
  const spectrum: ComplexArray<Float32Array> = rfft(new Dap({ batch: 1 }).array('R4', 4).load([1, 2, 3, 4]).toArray());
  Promise.all(${JSON.stringify(recordings)}.map((path) => readSignal(path))).then((signals) => {
    const lengths = signals.map(({ data }) => ('re' in data ? data.re : data).length);
    console.log(JSON.stringify({ re: Array.from(spectrum.re), lengths }));
  });`;
const PRINTED = { re: [10, -2, -2], lengths };

test('a CommonJS project compiles with the oldest TypeScript and node10 resolution, and runs', async () => {
  const flags = ['--strict', '--skipDefaultLibCheck', '--target', 'es2020', '--module', 'commonjs'];
  await node(resolve('oldest-typescript/bin/tsc'), ...flags, project.write('program.ts', PROGRAM));
  expect(JSON.parse(await node(...AS_OLD_NODE, 'program.js'))).toEqual(PRINTED);
});

test('a CommonJS project compiles with node16 resolution, which refuses to require an ES module', async () => {
  const flags = ['--strict', '--skipLibCheck', '--noEmit', '--module', 'node16'];
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  expect(await node(tsc, ...flags, project.write('program.ts', PROGRAM))).toBe('');
});

test.runIf(process.features.require_module)('require and import give the same copy of core', async () => {
  const source = `import('dsplib').then(({ Dap }) => console.log(Dap === require('dsplib').Dap));`;
  expect(await project.evaluate(source)).toBe(true);
});

test('Jest runs a test that uses the library, the readers and threads', async () => {
  project.write(
    'spectrum.test.js',
    `const { rfft } = require('dsplib');
    const { readSignal } = require('dsplib/io');
    const { startThreads, stopThreads } = require('dsplib/threads');
    test('the spectrum of a table', async () => {
      await startThreads(2);
      expect(rfft((await readSignal('table.csv')).data).re).toEqual(Float64Array.of(10, -2, -2));
      stopThreads();
    });`,
  );
  const report = await node(resolve('jest/bin/jest'), '--json', `--cacheDirectory=${elsewhere.path('jest')}`);
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
});

describe.each([
  ['esm', 'bundle.mjs'],
  ['cjs', 'bundle.cjs'],
] as const)('bundled by esbuild as %s', (format, name) => {
  test('a program reads files with no node_modules beside it', async () => {
    const entryPoints = [project.write('program.ts', PROGRAM)];
    const outfile = elsewhere.path(name);
    await build({ entryPoints, outfile, format, bundle: true, platform: 'node', logLevel: 'error' });
    expect(JSON.parse(await elsewhere.run(process.execPath, [outfile]))).toEqual(PRINTED);
  });
});
