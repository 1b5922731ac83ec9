import { defineConfig } from 'vitest/config';
import { hasNativeEngine } from './engines/available.js';

/** The suites of the packages that have kernels. They run again on each further engine. */
const NUMERICAL = ['{c06,conformance,convert,fft,filter,generate,spectral,window}/*.test.ts'];

/** These check references, types and refusals, which no engine changes. */
const ENGINE_BLIND = [
  'conformance/references.test.ts',
  'fft/misuse.test.ts',
  'window/{figures-of-merit,get-window}.test.ts',
  '*/*{errors,refusals,arguments,ignored}.test.ts',
];

const project = (name: string, test: object) => ({ extends: true as const, test: { name, ...test } });

const native = project('native', {
  include: [
    ...NUMERICAL,
    'core/{high-memory,matrix-array,memory,planes,rounding}.test.ts',
    'threads/{identical,lifecycle}.test.ts',
  ],
  exclude: ENGINE_BLIND,
  setupFiles: 'engines/use-native.ts',
});

const checked = project('checked', {
  include: [...NUMERICAL, 'engines/checked.test.ts'],
  exclude: [...ENGINE_BLIND, 'fft/plain-memory.test.ts'],
  globalSetup: 'engines/compile-checked.ts',
  setupFiles: 'engines/use-checked.ts',
});

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // Node loads the built packages itself, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
    projects: [
      project('wasm', { exclude: ['**/node_modules', 'engines/checked.test.ts'] }),
      checked,
      ...(hasNativeEngine() ? [native] : []),
    ],
  },
});
