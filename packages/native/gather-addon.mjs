// Gathers in dist/addon all that compiling needs, so that a tarball can be compiled anywhere, and then compiles it.
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import headers from 'node-api-headers';

rmSync('dist/addon', { recursive: true, force: true });
cpSync('addon', 'dist/addon', { recursive: true });
cpSync('src/generated', 'dist/addon', { recursive: true, filter: (path) => !path.endsWith('.ts') });
cpSync(headers.include_dir, 'dist/addon/node-api', { recursive: true });
cpSync(`${headers.include_dir}/../LICENSE`, 'dist/addon/node-api/LICENSE');

// Its failure is not the build's: the library works without the add-on.
spawnSync(process.execPath, ['dist/addon/compile.mjs'], { stdio: 'inherit' });
