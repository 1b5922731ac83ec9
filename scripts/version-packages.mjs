// Applies the pending changesets. Changesets cannot see the root package, so this gives it the others' version.
import { createRequire } from 'node:module';
import { packages, readManifest, updateManifest } from './packages.mjs';
import { root, run } from './workspace.mjs';

run(process.execPath, [createRequire(import.meta.url).resolve('@changesets/cli/bin.js'), 'version']);

const { version } = readManifest(packages[0].folder);
updateManifest(root, (manifest) => {
  manifest.version = version;
});

// Changesets takes a release outside a peer range for a breaking change, so the range spans the major version.
const nextMajor = Number.parseInt(version, 10) + 1;
for (const { folder } of packages) {
  updateManifest(folder, ({ peerDependencies }) => {
    if (peerDependencies?.['@dsplib/core']) peerDependencies['@dsplib/core'] = `>=${version} <${nextMajor}.0.0`;
  });
}

console.log(`dsplib and its packages are at ${version}.`);
