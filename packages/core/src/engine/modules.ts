import { textToBytes } from './embedding.js';
import { heap } from './memory.js';
import { compile, instantiate, type KernelFunction } from './webassembly.js';

/** A kernel module as the generator embeds it. */
export interface EmbeddedModule {
  /** By which a native engine finds its own form of the module. */
  readonly name: string;
  readonly text: string;
  /** The byte that says whether the module imports a shared memory. */
  readonly sharedFlagAt: number;
}

/** The modules in the order of their first use, each with the number of its first kernel. */
const firstKernels = /* @__PURE__ */ new Map<EmbeddedModule, number>();
let compiled: object[] = [];
let kernels: KernelFunction[] = [];

function load(module: EmbeddedModule): void {
  const { memory, shared } = heap();
  const bytes = textToBytes(module.text);
  if (shared) bytes[module.sharedFlagAt] |= 2;
  const code = compile(bytes);
  const exported = instantiate(code, memory);
  firstKernels.set(module, kernels.length);
  compiled.push(code);
  kernels.push(...exported);
}

/** A kernel's place among all that are loaded. Its module is instantiated on first use. */
export function kernelNumber(module: EmbeddedModule, index: number): number {
  if (!firstKernels.has(module)) load(module);
  return (firstKernels.get(module) as number) + index;
}

export function loadedKernels(): KernelFunction[] {
  return kernels;
}

/** A thread that instantiates these in order numbers their kernels in the same way. */
export function loadedModules(): readonly object[] {
  return compiled;
}

/** Instantiates every module afresh, on the memory as it now is. The kernels keep their numbers. */
export function reloadModules(): void {
  [compiled, kernels] = [[], []];
  for (const module of firstKernels.keys()) load(module);
}
