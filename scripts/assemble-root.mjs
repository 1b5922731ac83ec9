// Fills dist/, the root package `dsplib`, with all the packages bundled together. So it stands alone, and installs from
// a git URL with nothing on a registry but its third-party dependencies.
import { createHash } from 'node:crypto';
import { chmodSync, cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { bundle, copySources } from './bundle.mjs';
import { filesIn, writeFile } from './files.mjs';
import { entryPoints, isBundlerOutput, packages, readManifest, rootEntryPoints } from './packages.mjs';
import { root } from './workspace.mjs';

const dist = join(root, 'dist');
const inDist = (path) => posix.relative('dist', path);

/** Where each package's entry point lies in the root package. */
const aliases = Object.fromEntries(
  entryPoints.map(({ specifier, owner, script }) => [specifier, posix.join(owner.name, inDist(script))]),
);

/** Makes a declaration file's imports of the packages relative. Lines of doc comments are left alone. */
function relink(text, path) {
  return text.replace(/(?<=(?:from |import\()['"])(?<!^ *\*.*)@dsplib\/[^'"]+/gm, (specifier) => {
    if (!aliases[specifier]) throw new Error(`${path} names ${specifier}, which no package exports.`);
    return posix.relative(posix.dirname(path), aliases[specifier]).replace(/^(?!\.\.\/)/, './');
  });
}

/** Copies a package's sources, its type declarations, and any other file that its build left in its `dist`. */
function copyPackage({ name, folder, manifest }) {
  copySources(folder, join(dist, 'sources', name));
  for (const path of filesIn(join(folder, 'dist')).filter((path) => !isBundlerOutput(path))) {
    const [from, to] = [join(folder, 'dist', path), posix.join(name, path)];
    if (!path.endsWith('.d.ts')) cpSync(from, join(dist, to));
    else if (manifest.exports) writeFile(join(dist, to), relink(readFileSync(from, 'utf8'), to));
  }
}

function hashOfInputs() {
  const folders = [
    join(root, 'scripts'),
    ...packages.flatMap(({ folder }) => [join(folder, 'src'), join(folder, 'dist')]),
  ];
  const files = folders.flatMap((folder) => filesIn(folder).map((path) => join(folder, path)));
  const hash = createHash('sha256');
  for (const file of [join(root, 'package.json'), join(root, 'pnpm-lock.yaml'), ...files.sort()])
    hash.update(`${relative(root, file)}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

// Bundling takes seconds, and every task begins with a build.
const [stamp, inputs] = [join(dist, '.inputs'), hashOfInputs()];
if (existsSync(stamp) && readFileSync(stamp, 'utf8') === inputs) process.exit();

rmSync(dist, { recursive: true, force: true });
packages.forEach(copyPackage);

const entries = rootEntryPoints.map(({ script, parts }) => {
  const name = posix.basename(script, '.js');
  const text = parts.map(({ specifier }) => `export * from './${aliases[specifier]}';\n`).join('');
  writeFile(join(dist, 'sources', `${name}.ts`), text);
  writeFile(join(dist, `${name}.d.ts`), text);
  return inDist(script);
});
const commands = Object.values(readManifest(root).bin).map(inDist);

/** Threads are started from these by path, so no import leads the bundler to them. */
const workers = ['cli/spectrogram/worker.js'];

await bundle(dist, { entries, commands: [...commands, ...workers], aliases });
for (const command of commands) chmodSync(join(dist, command), 0o755);
writeFile(stamp, inputs);
