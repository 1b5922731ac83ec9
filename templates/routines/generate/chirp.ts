import type { MatrixArray } from '@dsplib/core';
import { type Codec, checkArray, holdsTransformLength } from '@dsplib/core/internal';
import { type ChirpKernels, fitsPrecision, isFrequency, writeChirp } from '../../../packages/generate/src/chirp.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const CODEC: Codec;
declare const KERNELS: ChirpKernels;
declare const IFAIL_BOTH: number;
declare const IFAIL_FREQS: number;

/**
 * Writes the same linear chirp to every data set:
 *
 * X(k) = AMPL · sin(2π(FREQS · t + (FREQE − FREQS) · t²/2)), where t = k/N, for k from 0 to N − 1.
 *
 * **Scaling.** {{SCALING}}
 *
 * **Accuracy.** {{ACCURACY}}
 *
 * {{IFAIL}}
 *
 * @param X - The array to fill.
 * @param FREQS - The frequency at k = 0, as cycles in N points, from 0 to N/2.
 * @param FREQE - The frequency at k = N, in the same range. It may be below FREQS.
 * @param AMPL - The amplitude.
 * @param N - How many points: a power of two. Any further points are left alone.
 * @returns IFAIL. Unless it is 0, nothing was written.
 * @throws DsplibError if X is not a live `{{PRECISION}}` array.
 *
 * @example
 * ```ts
 * import { Dap, {{ROUTINE}} } from 'dsplib';
 *
 * const X = new Dap().array('{{PRECISION}}', 256);
 * {{ROUTINE}}(X, 0, 32, 100, 256);
 * console.log(X.get(0, 32)); // {{EXAMPLE_RESULT}}: the first crest
 * ```
 */
export function CHIRP(X: MatrixArray<PRECISION>, FREQS: number, FREQE: number, AMPL: number, N: number): number {
  checkArray(ROUTINE, PRECISION, 'X', X);
  if (!holdsTransformLength(N, X)) return 1;
  if (!isFrequency(FREQS, N)) return isFrequency(FREQE, N) ? IFAIL_FREQS : IFAIL_BOTH;
  if (!isFrequency(FREQE, N)) return 4;
  if (!fitsPrecision(AMPL, PRECISION)) return 5;
  writeChirp(ROUTINE, CODEC, KERNELS, X, FREQS, FREQE, AMPL, N);
  return 0;
}
