import { Dap } from './dap.js';
import { claimDefaultDap } from './one-copy.js';

let shared: Dap | undefined;

/**
 * The Dap that the `IN_` routines use when they are given none. Every call returns the same one.
 *
 * @throws DsplibError if a second copy of this package already holds the program's default Dap.
 *
 * @example
 * ```ts
 * import { defaultDap } from 'dsplib';
 *
 * console.log(defaultDap().array('R8', 64).batch); // 1024
 * ```
 */
export function defaultDap(): Dap {
  if (!shared) {
    const dap = new Dap();
    claimDefaultDap();
    shared = dap;
  }
  return shared;
}
