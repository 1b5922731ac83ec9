// The fields of the manifests that follow from others. `npm run manifests` writes them, and a test checks them.
import { posix } from 'node:path';
import { entryPoints, packages, rootEntryPoints } from './packages.mjs';
import { root } from './workspace.mjs';

/** Each tool takes the first condition that it knows. TypeScript finds the declarations beside the script. */
function conditions(script) {
  const inFolder = (folder) => script.replace('./dist/', `./dist/${folder}/`);
  return { module: inFolder('modules'), 'module-sync': script, require: inFolder('cjs'), default: script };
}

function entryFields(entries) {
  const exports = Object.fromEntries(entries.map(({ subpath, script }) => [subpath, conditions(script)]));
  // These serve tools that do not read "exports", such as TypeScript's node10 resolution.
  const typesOf = (subpath) => exports[subpath].require.replace(/\.js$/, '.d.ts');
  const others = Object.keys(exports).filter((subpath) => subpath !== '.');
  const paths = Object.fromEntries(others.map((subpath) => [posix.normalize(subpath), [typesOf(subpath)]]));
  return {
    exports: { ...exports, './package.json': './package.json' },
    main: exports['.'].require,
    types: typesOf('.'),
    typesVersions: others.length > 0 ? { '*': paths } : undefined,
  };
}

const thirdParty = packages
  .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
  .filter(([name]) => !name.startsWith('@dsplib/'))
  .sort(([a], [b]) => (a < b ? -1 : 1));

export const derivedFields = [
  { folder: root, fields: { ...entryFields(rootEntryPoints), dependencies: Object.fromEntries(thirdParty) } },
  ...packages
    .filter(({ manifest }) => manifest.exports)
    .map(({ folder }) => ({ folder, fields: entryFields(entryPoints.filter(({ owner }) => owner.folder === folder)) })),
];
