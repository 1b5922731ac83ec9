import { DsplibError } from '../errors.js';
import { MAX_PAGES } from './job-layout.js';

export interface WasmMemory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** Runs one step of a job on `tiles` tiles. */
export type KernelFunction = (given: number, firstTile: number, tiles: number, origins: number) => void;

// Declared here, so that the package needs neither the DOM's types nor Node's.
declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number; shared: boolean }) => WasmMemory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Record<string, KernelFunction> };
};

export function createMemory(pages: number, shared: boolean): WasmMemory {
  if (typeof WebAssembly === 'undefined') {
    throw new DsplibError(
      'dsplib needs WebAssembly, which is missing here. Allow it: in Node, drop --jitless and --no-expose-wasm; ' +
        'in a browser, turn off lockdown or JIT-less mode for this site.',
    );
  }
  // Phones and 32-bit systems may refuse to reserve 4 GiB of addresses.
  for (let maximum = MAX_PAGES; ; maximum /= 2) {
    try {
      return new WebAssembly.Memory({ initial: pages, maximum, shared });
    } catch (cause) {
      if (maximum / 2 < Math.max(pages, 1024)) {
        throw new DsplibError(
          'dsplib could not reserve its array memory. Raise the limit on virtual memory (ulimit -v), or run Node ' +
            '20.15 or later with --disable-wasm-trap-handler, which reserves far less.',
          { cause },
        );
      }
    }
  }
}

export function compile(bytes: Uint8Array): object {
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    throw new DsplibError(
      "dsplib could not compile its WebAssembly kernels. Under a Content-Security-Policy, add 'wasm-unsafe-eval' to " +
        'script-src. Otherwise update the browser, which needs WebAssembly SIMD.',
      { cause },
    );
  }
}

export function instantiate(module: object, memory: WasmMemory): KernelFunction[] {
  return Object.values(new WebAssembly.Instance(module, { dsplib: { memory } }).exports);
}
