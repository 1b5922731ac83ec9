// The second half of a package's build, run in its folder once tsc has written the type declarations.
import { rmSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { bundle, copySources } from './bundle.mjs';
import { filesIn } from './files.mjs';
import { entryPoints, isBundlerOutput } from './packages.mjs';

const folder = process.cwd();
const dist = join(folder, 'dist');
const entries = entryPoints
  .filter(({ owner }) => owner.name === basename(folder))
  .map(({ script }) => posix.relative('dist', script));

for (const path of filesIn(dist).filter(isBundlerOutput)) rmSync(join(dist, path));
copySources(folder, join(dist, 'sources'));
await bundle(dist, { entries });
