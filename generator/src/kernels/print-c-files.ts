// A program that prints every package's kernels as C, at the width that its environment names, as JSON.
import { KERNEL_PACKAGES, kernelSymbol, modulesOf } from './kernel-lists.js';
import { VECTOR_BYTES } from './language/target.js';
import { CFile } from './lower-to-c.js';

const files: Record<string, string> = {};
for (const packageName of KERNEL_PACKAGES) {
  const file = new CFile();
  for (const { name, kernels } of await modulesOf(packageName)) {
    for (const [method, { procedure }] of Object.entries(kernels))
      file.addKernel(`${kernelSymbol(`${packageName}/${name}`, method)}_${VECTOR_BYTES}`, procedure);
  }
  files[packageName] = file.text();
}
process.stdout.write(JSON.stringify(files));
