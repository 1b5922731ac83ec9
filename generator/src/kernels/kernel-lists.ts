import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { repositoryPath } from '../paths.js';
import type { KernelModule } from './language/kernel.js';

export const kernelListOf = (packageName: string): string => `templates/kernels/${packageName}/modules.ts`;

/** The packages that have kernels. */
export const KERNEL_PACKAGES: string[] = readdirSync(repositoryPath('templates/kernels'))
  .filter((name) => existsSync(repositoryPath(kernelListOf(name))))
  .sort();

/** Records a package's kernels for this process's target. */
export async function modulesOf(packageName: string): Promise<KernelModule[]> {
  return (await import(pathToFileURL(repositoryPath(kernelListOf(packageName))).href)).modules;
}

/** Every module, under the name by which an engine finds it. */
export async function allModules(): Promise<KernelModule[]> {
  const modules: KernelModule[] = [];
  for (const packageName of KERNEL_PACKAGES) {
    for (const module of await modulesOf(packageName))
      modules.push({ ...module, name: `${packageName}/${module.name}` });
  }
  return modules;
}

const KERNEL_SOURCES = /^(templates\/kernels\/.*|generator\/src\/kernels\/.*|packages\/\w+\/src\/.*-layout)\.ts$/;

/** Differs between any two builds whose kernels or layouts in memory could differ. */
export function kernelFingerprint(): string {
  const hash = createHash('sha256');
  const folders = ['templates/kernels', 'generator/src/kernels', 'packages/core/src/engine', 'packages/fft/src/engine'];
  const paths = folders.flatMap((folder) =>
    readdirSync(repositoryPath(folder), { recursive: true }).map((file) => `${folder}/${file}`.replaceAll('\\', '/')),
  );
  for (const path of paths.filter((each) => KERNEL_SOURCES.test(each)).sort())
    hash.update(readFileSync(repositoryPath(path), 'utf8').replaceAll('\r', ''));
  return hash.digest('hex').slice(0, 16);
}

/** A kernel's name in C, before its width. */
export function kernelSymbol(moduleName: string, method: string): string {
  return `${moduleName.replace('/', '_')}_${method}`;
}
