import process from 'node:process';
import { type Engine, engines, setEngines } from '@dsplib/core/internal';
import { type Instructions, loadAddon } from './addon.js';
import { enginesOf } from './engines.js';

/** What {@link useNative} found. */
export type NativeStatus =
  | {
      /** Later calls run on the native engine. */
      active: true;
      /** The widest instructions that it uses. */
      instructions: 'avx2' | 'avx512' | 'neon';
    }
  | {
      /** The library goes on with WebAssembly. */
      active: false;
      /** Why the native engine cannot be used, and what would mend that. */
      reason: string;
    };

/** A small batch fills only the narrower vectors, so those are kept too. */
const WIDTHS: Record<Instructions, number[]> = { neon: [16], avx2: [16, 32], avx512: [16, 32, 64] };

let loaded: { instructions: Instructions; engines: Engine[] } | undefined;

function load(): NonNullable<typeof loaded> {
  const addon = loadAddon();
  const isHeldBack = addon.instructions === 'avx512' && process.env.DSPLIB_INSTRUCTIONS === 'avx2';
  const instructions = isHeldBack ? 'avx2' : (addon.instructions as Instructions);
  return { instructions, engines: enginesOf(addon, WIDTHS[instructions]) };
}

/**
 * Runs later work on the native engine: the same kernels, compiled for AVX2, AVX-512 or NEON. It serves every later call
 * on plain arrays, and every Dap made after it. Earlier Daps keep working, on WebAssembly.
 *
 * Every accuracy promise holds on both engines, but their last bits may differ. It never throws: where the engine cannot
 * load, it says why, and the library goes on with WebAssembly.
 *
 * @example
 * ```ts
 * import { rfft } from 'dsplib';
 * import { useNative } from 'dsplib/native';
 *
 * const engine = await useNative();
 * if (!engine.active) console.warn(engine.reason);
 * console.log(rfft(new Float32Array(1024).fill(1)).re[0]); // 1024
 * ```
 */
export async function useNative(): Promise<NativeStatus> {
  try {
    loaded ??= load();
    if (engines() !== loaded.engines) setEngines(loaded.engines);
    return { active: true, instructions: loaded.instructions };
  } catch (error) {
    return { active: false, reason: (error as Error).message };
  }
}
