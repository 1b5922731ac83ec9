// What the workspace publishes, read from the manifests. The root package, the docs and the tests all start here.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './workspace.mjs';

/** These need Node, so the root package keeps them out of its main entry point. */
const NODE_ONLY = {
  '@dsplib/io': 'dsplib/io',
  '@dsplib/core/threads': 'dsplib/threads',
  '@dsplib/native': 'dsplib/native',
};

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export function updateManifest(folder, change) {
  const manifest = readManifest(folder);
  change(manifest);
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

/** The package that a specifier such as `tar/header` or `@dsplib/fft/r4` belongs to. */
export const packageOf = (specifier) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

/** Whether a path from a package's `dist` is the bundler's. The rest are type declarations, and files that it carries. */
export const isBundlerOutput = (path) => /^(cjs|sources)\/|\.js(\.map)?$/.test(path);

export const packages = readdirSync(join(root, 'packages'))
  .sort()
  .map((name) => ({ name, folder: join(root, 'packages', name) }))
  .filter(({ folder }) => existsSync(join(folder, 'package.json')))
  .map(({ name, folder }) => ({ name, folder, manifest: readManifest(folder) }));

/** Every entry point. `script` and `types` are paths from the package's folder. */
export const entryPoints = packages.flatMap((owner) =>
  Object.entries(owner.manifest.exports ?? {})
    .filter(([, target]) => target.default)
    .map(([subpath, target]) => {
      const specifier = posix.join(owner.manifest.name, subpath);
      return {
        owner,
        subpath,
        specifier,
        script: target.default,
        types: target.default.replace(/\.js$/, '.d.ts'),
        isPublic: subpath !== './internal',
        // The others, such as @dsplib/fft/r4, offer a part of their package's main entry point.
        isPrimary: subpath === '.' || specifier in NODE_ONLY,
        inRoot: NODE_ONLY[specifier] ?? 'dsplib',
      };
    }),
);

/** Between them, these export each public name once. */
export const primaryEntryPoints = entryPoints.filter(({ isPrimary }) => isPrimary);

/** The root package's entry points, each with the primary ones that it joins. */
export const rootEntryPoints = [...new Set(primaryEntryPoints.map(({ inRoot }) => inRoot))].sort().map((specifier) => ({
  specifier,
  subpath: specifier.replace('dsplib', '.'),
  script: `./dist/${specifier.split('/')[1] ?? 'index'}.js`,
  parts: primaryEntryPoints.filter(({ inRoot }) => inRoot === specifier),
}));
