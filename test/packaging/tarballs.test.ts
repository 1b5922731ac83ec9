import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, test } from 'vitest';
import { entryPoints, packages, readManifest } from '../../scripts/packages.mjs';
import { root } from '../../scripts/workspace.mjs';
import { Project } from '../support/project.js';
import { expectCommand, expectRootPackage, expectTransform, INSTALL } from './user.js';

const { version } = readManifest(root);
const [shelf, small, parts, whole] = Array.from({ length: 4 }, () => new Project());
const tarball = (name: string) => shelf.path(`${name.replace('@dsplib/', 'dsplib-')}-${version}.tgz`);
const names: string[] = packages.map(({ manifest }) => manifest.name);

beforeAll(async () => {
  await shelf.run(process.execPath, [join(root, 'scripts/pack.mjs'), shelf.folder]);
});

describe.each(['dsplib', ...names])('the tarball of %s', (name) => {
  test('passes publint', async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball(name))).buffer };
    const { messages, pkg } = await publint({ pack, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('holds the built code, a README and the licence, and no more', async () => {
    const files = (await shelf.run('tar', ['-tzf', tarball(name)])).trim().split('\n');
    const others = files.filter((file) => !/^package\/(dist\/.*|(README|CHANGELOG)\.md)$/.test(file));
    expect(others.sort()).toEqual(['package/LICENSE', 'package/package.json']);
    if (name !== 'dsplib') expect(files).toContain('package/README.md');
  });
});

// The other manifests come from the same script, and have one of these three shapes.
test.each(['dsplib', '@dsplib/core', '@dsplib/fft'])('%s has the right types under every resolution', async (name) => {
  const attw = join(root, 'test/node_modules/@arethetypeswrong/cli/dist/index.js');
  const report = await shelf.run(process.execPath, [attw, tarball(name), '--no-definitely-typed']);
  expect(report).toContain('No problems found');
});

test('core and fft install alone, and run a transform', async () => {
  await small.run('npm', [...INSTALL, '--offline', tarball('@dsplib/core'), tarball('@dsplib/fft')]);
  expect(readdirSync(small.path('node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['@dsplib']);
  expect(readdirSync(small.path('node_modules/@dsplib'))).toEqual(['core', 'fft']);
  expect(readManifest(small.path('node_modules/@dsplib/fft')).peerDependencies).toEqual({ '@dsplib/core': version });
  await expectTransform(small, '@dsplib/core', '@dsplib/fft/r4');
});

test('all the packages install together on one core, with the command', async () => {
  await parts.run('npm', [...INSTALL, ...names.map(tarball)]);
  for (const name of names) expect(existsSync(parts.path('node_modules', name, 'node_modules/@dsplib'))).toBe(false);
  for (const { owner, script, types } of entryPoints) {
    for (const file of [script, types])
      expect(existsSync(parts.path('node_modules', owner.manifest.name, file))).toBe(true);
  }
  await expectCommand(parts);
});

describe('the root package, from its tarball', () => {
  beforeAll(() => whole.run('npm', [...INSTALL, tarball('dsplib')]).then(() => {}));

  test('gives the library and the command', () => expectRootPackage(whole));

  function typeCheck(source: string, ...flags: string[]): Promise<string> {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const strict = ['--noEmit', '--strict', '--target', 'es2022', '--lib', 'es2022', '--skipDefaultLibCheck'];
    return whole.run(process.execPath, [tsc, ...strict, ...flags, whole.write('check.ts', source)]);
  }

  test("has types that need neither Node's nor the DOM's", async () => {
    const source = `
      import { CF_FFT1_R4, Dap, fft } from 'dsplib';
      const dap = new Dap();
      using X = dap.array('R4', 4);
      export const re: Float32Array = fft(X.toArray()).re;
      // @ts-expect-error: Y has another precision
      CF_FFT1_R4(X, dap.array('R8', 4), 4, 2);`;
    expect(await typeCheck(source, '--module', 'preserve')).toBe('');
  });

  test('has types for the parts that need Node', async () => {
    const source = `export { readSignal } from 'dsplib/io'; export { startThreads } from 'dsplib/threads';`;
    const nodeTypes = ['--types', 'node', '--typeRoots', join(root, 'node_modules/@types')];
    expect(await typeCheck(source, '--module', 'nodenext', ...nodeTypes)).toBe('');
  });
});
