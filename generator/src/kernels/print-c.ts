// A program that prints every kernel as C, at the width that its environment names.
import { allModules, kernelSymbol } from './kernel-lists.js';
import { VECTOR_BYTES } from './language/target.js';
import { CFile } from './lower-to-c.js';

const file = new CFile();
for (const { name, kernels } of await allModules()) {
  for (const [method, { procedure }] of Object.entries(kernels))
    file.addKernel(`${kernelSymbol(name, method)}_${VECTOR_BYTES}`, procedure);
}
process.stdout.write(file.text());
