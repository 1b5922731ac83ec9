import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { derivedFields } from '../../scripts/manifests.mjs';
import {
  entryPoints,
  packageOf,
  packages,
  primaryEntryPoints,
  readManifest,
  rootEntryPoints,
} from '../../scripts/packages.mjs';
import { root } from '../../scripts/workspace.mjs';
import { Project } from '../support/project.js';

const rootManifest = readManifest(root);
const project = new Project().withLibrary();

/** The packages that the built files import. */
function importedPackages(folder: string, hasTypes: boolean): string[] {
  const names = (readdirSync(join(folder, 'dist'), { recursive: true }) as string[])
    .filter((path) => path.endsWith('.js') || (hasTypes && path.endsWith('.d.ts')))
    .flatMap((path) => ts.preProcessFile(readFileSync(join(folder, 'dist', path), 'utf8')).importedFiles)
    .filter(({ fileName }) => !fileName.startsWith('.') && !isBuiltin(fileName))
    .map(({ fileName }) => packageOf(fileName));
  return [...new Set(names)];
}

describe.each([{ folder: root, manifest: rootManifest }, ...packages])('$manifest.name', ({ folder, manifest }) => {
  test('has the version, licence and engines of the whole', () => {
    const { version, license, engines } = rootManifest;
    expect(manifest).toMatchObject({ version, license, engines, type: 'module' });
    expect(readFileSync(join(folder, 'LICENSE'), 'utf8')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'));
    if (manifest.exports) expect(manifest.sideEffects).toBe(false);
  });

  test('names every package that it imports', () => {
    const named = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    expect(named).toEqual(expect.arrayContaining(importedPackages(folder, 'exports' in manifest)));
  });
});

test('the numerical packages need nothing from outside, and share one core', () => {
  const numerical = primaryEntryPoints.filter(({ inRoot }) => inRoot === 'dsplib');
  for (const { manifest } of numerical.map(({ owner }) => owner)) {
    const { name, dependencies = {}, peerDependencies = {} } = manifest;
    for (const dependency of Object.keys(dependencies)) expect(dependency, name).toMatch(/^@dsplib\/(?!core$)/);
    expect(Object.keys(peerDependencies), name).toEqual(name === '@dsplib/core' ? [] : ['@dsplib/core']);
  }
});

test('the fields that follow from others are up to date (`npm run manifests` rewrites them)', () => {
  for (const { folder, fields } of derivedFields) {
    const manifest = readManifest(folder);
    // As text, because the order of an entry point's conditions matters.
    for (const [key, value] of Object.entries(fields)) {
      expect(JSON.stringify(manifest[key]), `${manifest.name}: ${key}`).toBe(JSON.stringify(value));
    }
  }
});

test('a third-party package is asked for at one range', () => {
  for (const { manifest } of packages) {
    const wanted = Object.entries(manifest.dependencies ?? {}).filter(([name]) => !name.startsWith('@dsplib/'));
    expect(rootManifest.dependencies).toMatchObject(Object.fromEntries(wanted));
  }
});

test('the root package exports every public name, and nothing else', async () => {
  const inRoot = rootEntryPoints.map(({ specifier }) => specifier);
  expect(inRoot).toEqual(expect.arrayContaining(['dsplib', 'dsplib/io', 'dsplib/threads']));
  const offered = entryPoints.filter(({ isPublic }) => isPublic);
  const names = await project.evaluate(`
    const names = {};
    for (const specifier of ${JSON.stringify([...inRoot, ...offered.map(({ specifier }) => specifier)])}) {
      names[specifier] = Object.keys(await import(specifier));
    }
    console.log(JSON.stringify(names));
  `);
  for (const specifier of inRoot) {
    const parts = primaryEntryPoints.filter((entry) => entry.inRoot === specifier);
    // A name that two packages export would be here twice, and `export *` would drop it.
    expect(names[specifier]).toEqual(parts.flatMap((entry) => names[entry.specifier]).sort());
  }
  for (const entry of offered) expect(names[entry.inRoot]).toEqual(expect.arrayContaining(names[entry.specifier]));
});

test('the lock file names no registry', () => {
  expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:|registry\./);
});
