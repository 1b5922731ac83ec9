import { existsSync } from 'node:fs';
import process from 'node:process';
import { fileURLToPath } from 'node:url';
import { KERNEL_FINGERPRINT } from '@dsplib/core/internal';

export type Instructions = 'avx2' | 'avx512' | 'neon';

/** What addon/addon.c exports. */
export interface Addon {
  fingerprint: string;
  /** The best that the processor and the system support, or '' if they lack even the least. */
  instructions: Instructions | '';
  /** Says where the array memory now is. */
  attach(memory: Float64Array): void;
  /** Runs the job whose image is at that address. The arrays stand for its areas that have no address, in order. */
  run(image: number, threads: number, ...arrays: (ArrayBufferView | undefined)[]): void;
  setThreads(count: number, cores: number): void;
}

// A plain `new URL(path, import.meta.url)` would have bundlers try to take the folder in.
const inAddonFolder = (name: string) => fileURLToPath(new URL(`addon/${name}`, String(import.meta.url)));

/** Throws an error that says what is wrong, and how to mend it. */
export function loadAddon(): Addon {
  const { platform, arch } = process;
  if (platform === 'win32' || (arch !== 'x64' && arch !== 'arm64'))
    throw new Error(`There is no native engine for ${platform} on ${arch}.`);
  const [binary, script] = [`${platform}-${arch}.node`, 'compile.mjs'].map(inAddonFolder);
  if (!existsSync(script) && !existsSync(binary))
    throw new Error("The native engine's files are missing. If the program is bundled, mark dsplib as external.");
  const cure = `Install a C compiler (GCC or Clang), and run: node "${script}"`;
  if (!existsSync(binary)) throw new Error(`The native engine is not compiled for ${platform} on ${arch}. ${cure}`);
  const module = { exports: {} as Addon };
  try {
    process.dlopen(module, binary);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const isForbidden = code === 'ERR_DLOPEN_DISABLED' || code === 'ERR_ACCESS_DENIED';
    throw new Error(`The native engine did not load (${message}). ${isForbidden ? 'Let Node load add-ons.' : cure}`);
  }
  const addon = module.exports;
  if (addon.fingerprint !== KERNEL_FINGERPRINT)
    throw new Error(`The native engine was built from other kernels. Use one version of every dsplib package. ${cure}`);
  if (!addon.instructions) throw new Error('The native engine needs a processor with AVX2 and fused multiply-add.');
  return addon;
}
