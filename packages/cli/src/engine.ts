import { DsplibError } from '@dsplib/core';

export const ENGINES = ['auto', 'native', 'wasm'] as const;
export type EngineChoice = (typeof ENGINES)[number];

/** Moves this thread onto the native engine if the choice calls for that, and gives the engine that is then in use. */
export async function useEngine(choice: EngineChoice, isLong: boolean): Promise<EngineChoice> {
  if (choice === 'wasm' || (choice === 'auto' && !isLong)) return 'wasm';
  const status = await (await import('@dsplib/native')).useNative();
  if (status.active) return 'native';
  if (choice === 'auto') return 'wasm';
  throw new DsplibError(`--engine native cannot be used. ${status.reason}`);
}
