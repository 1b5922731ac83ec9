// A program that prints every module, with its accesses checked, as JSON: its name, and its WebAssembly in base64.
import { withCheckedAccesses } from './kernels/check-accesses.js';
import { allModules } from './kernels/kernel-lists.js';
import { lowerToWasm } from './kernels/lower-to-wasm.js';

const entries = (await allModules()).map(({ name, kernels }) => {
  const procedures = Object.values(kernels).map(({ procedure }) => withCheckedAccesses(procedure));
  return [name, Buffer.from(lowerToWasm(procedures)).toString('base64')];
});
process.stdout.write(JSON.stringify(Object.fromEntries(entries)));
