import type { MatrixArray } from '@dsplib/core';
import { type Codec, checkArray, holdsTransformLength } from '@dsplib/core/internal';
import { type ChirpKernels, fitsPrecision, isFrequency, writeChirp } from '../../../packages/generate/src/chirp.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const CODEC: Codec;
declare const KERNELS: ChirpKernels;

/**
 * Writes the same sine wave to every data set:
 *
 * X(k) = AMPL · sin(2π · FREQ · k/N), for k from 0 to N − 1.
 *
 * **Scaling.** {{SCALING}}
 *
 * **Accuracy.** {{ACCURACY}}
 *
 * {{IFAIL}}
 *
 * @param X - The array to fill.
 * @param FREQ - The cycles in N points, from 0 to N/2. It need not be whole.
 * @param AMPL - The amplitude.
 * @param N - How many points: a power of two. Any further points are left alone.
 * @returns IFAIL. Unless it is 0, nothing was written.
 * @throws DsplibError if X is not a live `{{PRECISION}}` array.
 *
 * @example
 * ```ts
 * import { Dap, {{ROUTINE}} } from 'dsplib';
 *
 * const X = new Dap({ batch: 1 }).array('{{PRECISION}}', 4);
 * {{ROUTINE}}(X, 1, 100, 4);
 * console.log(X.toArray()); // [{{EXAMPLE_RESULT}}]
 * ```
 */
export function CSINE(X: MatrixArray<PRECISION>, FREQ: number, AMPL: number, N: number): number {
  checkArray(ROUTINE, PRECISION, 'X', X);
  if (!holdsTransformLength(N, X)) return 1;
  if (!isFrequency(FREQ, N)) return 2;
  if (!fitsPrecision(AMPL, PRECISION)) return 3;
  writeChirp(ROUTINE, CODEC, KERNELS, X, FREQ, FREQ, AMPL, N);
  return 0;
}
