// Writes src/generated of the package named on the command line.
import { ROUTINES } from './catalogue/index.js';
import { coreTables } from './core-tables.js';
import { type GeneratedFile, writeGenerated } from './generated-file.js';
import { KERNEL_PACKAGES, kernelListOf, modulesOf } from './kernels/kernel-lists.js';
import { printBindings } from './kernels/print-bindings.js';

const [packageName] = process.argv.slice(2);
const files: GeneratedFile[] = [];

if (packageName === 'core') {
  const { engineFiles } = await import('./engine-files.js');
  files.push(...coreTables(), ...(await engineFiles()));
}

if (packageName === 'native') {
  const { nativeFiles } = await import('./native-files.js');
  files.push(...(await nativeFiles()));
}

if (KERNEL_PACKAGES.includes(packageName)) {
  const text = printBindings(await modulesOf(packageName), packageName);
  files.push({ name: 'kernels.ts', sources: [kernelListOf(packageName)], text });
}

const routines = ROUTINES.filter((routine) => routine.package === packageName);
if (routines.length > 0) {
  const { routineFiles } = await import('./routines/entry-points.js');
  files.push(...routineFiles(routines));
}

writeGenerated(packageName, files);
