// The argument checks that the DSPLIB routines share.

import type { Engine } from '../engine/index.js';
import { DsplibError } from '../errors.js';
import type { Precision } from '../generated/precisions.js';
import { refuse } from '../refuse.js';
import { Dap, MatrixArray } from './dap.js';
import { refuseOtherCopy } from './one-copy.js';

/** `method` is one that only an object of the wanted class has, whichever copy of this package made it. */
function refuseStranger(routine: string, name: string, value: unknown, method: string, cure: string): never {
  const candidate = value as Record<string, unknown> | undefined;
  if (typeof candidate?.[method] === 'function' && typeof candidate.batch === 'number') refuseOtherCopy(routine, name);
  refuse(routine, name, value, cure);
}

export function checkDap(routine: string, dap: Dap): void {
  if (!(dap instanceof Dap)) refuseStranger(routine, 'dap', dap, 'nMax', 'pass a Dap, or leave it out');
}

export function checkArray(routine: string, precision: Precision, name: string, array: MatrixArray): void {
  if (!(array instanceof MatrixArray)) {
    refuseStranger(routine, name, array, 'toArray', `pass a MatrixArray from dap.array('${precision}', depth)`);
  }
  if (array.precision !== precision) {
    throw new DsplibError(
      `${routine}: ${name} has precision ${array.precision}; pass an ${precision} array, or call the ${array.precision} routine.`,
    );
  }
  if (!array.block) throw new DsplibError(`${routine}: ${name} has been freed. Make a new array with dap.array().`);
}

export function checkPair(routine: string, precision: Precision, X: MatrixArray, Y: MatrixArray): void {
  checkArray(routine, precision, 'X', X);
  checkArray(routine, precision, 'Y', Y);
  if (X === Y) throw new DsplibError(`${routine}: X and Y are the same array; pass two.`);
  if (X.dap !== Y.dap) throw new DsplibError(`${routine}: X and Y belong to different Daps; make both with one Dap.`);
}

/** The engine that runs a Dap's arrays of one precision. */
export function engineOf(dap: Dap, precision: Precision): Engine {
  return dap.engineFor(precision);
}

/** Whether N is a power of two from 2 to the Dap's limit. */
export function isTransformLength(N: number, dap: Dap, precision: Precision): boolean {
  return Number.isInteger(N) && N >= 2 && N <= dap.nMax(precision) && (N & (N - 1)) === 0;
}

/** Whether N is such a power of two, and the arrays are that deep. */
export function holdsTransformLength(N: number, X: MatrixArray, Y: MatrixArray = X): boolean {
  return isTransformLength(N, X.dap, X.precision) && N <= X.depth && N <= Y.depth;
}
