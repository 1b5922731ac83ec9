import { execFileSync, spawnSync } from 'node:child_process';

/** With this set, a test whose tools are missing fails. Otherwise it is skipped. */
export const ALL_REQUIRED = Boolean(process.env.DSPLIB_TEST_ALL);

const PROBE = "import('@dsplib/native').then(async ({ useNative }) => console.log((await useNative()).active))";

/** It asks in another process, so that this one stays on WebAssembly. */
export function hasNativeEngine(): boolean {
  const options = { cwd: new URL('.', import.meta.url), encoding: 'utf8' } as const;
  return ALL_REQUIRED || execFileSync(process.execPath, ['-e', PROBE], options).includes('true');
}

export function hasPrograms(...names: string[]): boolean {
  return ALL_REQUIRED || names.every((name) => spawnSync(name, ['--version']).status === 0);
}
