// Compiles the add-on for this machine. It downloads nothing. Run it with Node, from any folder.
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { compileAndLink, findCompiler, folder, TARGETS } from './compiler.mjs';

const { platform, arch, pid } = process;
const binary = join(folder, `${platform}-${arch}.node`);
// A running program keeps the binary that it loaded, and a failure leaves the old one in place.
const unfinished = `${binary}.${pid}`;

async function compile() {
  if (platform === 'win32' || !TARGETS[arch]) throw new Error(`there is none for ${platform} on ${arch}.`);
  const compiler = findCompiler();
  if (!compiler) throw new Error('there is no C compiler. Install GCC or Clang, or name one in CC.');
  await compileAndLink({
    command: compiler.command,
    target: TARGETS[arch],
    sources: ['addon.c', 'pool.c'],
    // Node itself has the Node-API functions, so they are found only when the add-on is loaded.
    linkFlags: platform === 'darwin' ? ['-bundle', '-undefined', 'dynamic_lookup'] : ['-shared'],
    output: unfinished,
  });
  renameSync(unfinished, binary);
  console.log(`Compiled ${binary} with ${compiler.version}.`);
}

try {
  await compile();
} catch (error) {
  rmSync(unfinished, { force: true });
  console.error(`dsplib's native engine was not compiled: ${error.message}`);
  process.exitCode = 1;
}
