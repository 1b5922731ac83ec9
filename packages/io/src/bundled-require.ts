import { createRequire } from 'node:module';

/**
 * The table and audio readers load CommonJS packages that require Node's own modules. When esbuild bundles those into an
 * ES module, its stand-in for `require` throws unless there is a global one. This supplies one, in that case alone.
 */
export function supplyRequireToBundle(): void {
  try {
    require('node:os');
  } catch (error) {
    if (String(error).includes('Dynamic require')) globalThis.require = createRequire(process.execPath);
  }
}
