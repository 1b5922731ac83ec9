import { DsplibError } from '@dsplib/core';
import { asBuiltIn, kindOf, requireApart, requireArray } from '@dsplib/core/internal';
import type { ComplexArray } from '@dsplib/fft';

/** The data of a transform, which is computed in the array's own precision. @inline */
export type Data = Float64Array | Float32Array;

/** A view of an array's first `size` elements. `declared` is its Fortran declaration, such as `X(M*N)`, for messages. */
export function declaredPart(routine: string, declared: string, array: Data, size: number): Data {
  requireArray(routine, declared, array, size, ['Float64Array', 'Float32Array']);
  const builtIn = asBuiltIn(array);
  return builtIn.length === size ? builtIn : builtIn.subarray(0, size);
}

/** Views of X and Y, as complex data. `dimension` is their size in Fortran, such as `M*N`, for messages. */
export function complexPart(routine: string, dimension: string, X: Data, Y: Data, size: number): ComplexArray {
  const re = declaredPart(routine, `X(${dimension})`, X, size);
  const im = declaredPart(routine, `Y(${dimension})`, Y, size);
  if (kindOf(X) !== kindOf(Y)) {
    throw new DsplibError(`${routine}: X is a ${kindOf(X)} but Y is a ${kindOf(Y)}. Pass two of one type.`);
  }
  requireApart(routine, 'X and Y', X, Y, size);
  return { re, im };
}
