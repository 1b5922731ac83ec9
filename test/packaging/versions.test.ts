import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packages, readManifest } from '../../scripts/packages.mjs';
import { root } from '../../scripts/workspace.mjs';
import { Project } from '../support/project.js';

const copy = new Project();
const folders = ['.', ...packages.map(({ name }) => `packages/${name}`)];

test('one command gives every package and the root the next version', async () => {
  const manifests = [...folders, 'generator', 'templates', 'test'].map((folder) => `${folder}/package.json`);
  const scripts = ['scripts', 'packages/native/addon'];
  for (const path of [...manifests, ...scripts, '.changeset/config.json', 'pnpm-workspace.yaml']) {
    cpSync(join(root, path), copy.path(path), { recursive: true });
  }
  symlinkSync(join(root, 'node_modules'), copy.path('node_modules'), 'junction');
  await copy.run('git', ['init']);

  const [major, minor] = readManifest(root).version.split('.').map(Number);
  const releases = [
    ['core', 'minor', `${major}.${minor + 1}.0`],
    ['laplace', 'patch', `${major}.${minor + 1}.1`],
    ['fft', 'major', `${major + 1}.0.0`],
    ['core', 'minor', `${major + 1}.1.0`],
  ];
  for (const [name, kind, version] of releases) {
    copy.write('.changeset/change.md', `---\n'@dsplib/${name}': ${kind}\n---\n\nA ${kind} change.\n`);
    await copy.run(process.execPath, ['scripts/version-packages.mjs']);
    expect(folders.map((folder) => readManifest(copy.path(folder)).version)).toEqual(folders.map(() => version));
    expect(readFileSync(copy.path('packages', name, 'CHANGELOG.md'), 'utf8')).toContain(`A ${kind} change.`);
  }
});
