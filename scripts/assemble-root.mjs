// Fills dist/, the root package `dsplib`, with copies of the built packages that import each other by relative paths.
// So it stands alone, and installs from a git URL with nothing on a registry but its third-party dependencies.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { entryPoints, packages, primaryEntryPoints, readManifest } from './packages.mjs';
import { root } from './workspace.mjs';

const dist = join(root, 'dist');
const manifest = readManifest(root);

function entryPoint(specifier, file) {
  const found = entryPoints.find((entry) => entry.specifier === specifier);
  if (!found) throw new Error(`${file} names ${specifier}, which no package exports.`);
  return found;
}

function importPath(file, { owner, script }) {
  const path = relative(dirname(file), join(dist, owner.name, relative('dist', script))).replaceAll(sep, '/');
  return path.startsWith('../') ? path : `./${path}`;
}

function relink(text, file) {
  const imports = ts.preProcessFile(text).importedFiles.filter(({ fileName }) => fileName.startsWith('@dsplib/'));
  let linked = text;
  for (const { fileName, pos } of imports.reverse()) {
    linked = linked.slice(0, pos) + linked.slice(pos).replace(fileName, importPath(file, entryPoint(fileName, file)));
  }
  return linked;
}

function copyPackage({ name, folder, manifest: { exports } }) {
  for (const path of readdirSync(join(folder, 'dist'), { recursive: true })) {
    const [from, to] = [join(folder, 'dist', path), join(dist, name, path)];
    if (statSync(from).isDirectory() || (!exports && path.endsWith('.d.ts'))) continue;
    mkdirSync(dirname(to), { recursive: true });
    writeFileSync(to, /\.[jt]s$/.test(path) ? relink(readFileSync(from, 'utf8'), to) : readFileSync(from));
  }
}

rmSync(dist, { recursive: true, force: true });
packages.forEach(copyPackage);

for (const [subpath, target] of Object.entries(manifest.exports).filter(([, { types }]) => types)) {
  const file = join(root, target.default);
  const text = primaryEntryPoints
    .filter(({ inRoot }) => inRoot === manifest.name + subpath.slice(1))
    .map((entry) => `export * from '${importPath(file, entry)}';\n`)
    .join('');
  writeFileSync(file, text);
  writeFileSync(join(root, target.types), text);
}

for (const command of Object.values(manifest.bin)) chmodSync(join(root, command), 0o755);
