import type { MatrixArray } from '@dsplib/core';
import { checkTapered, type TaperedLength, type taperedShort } from '../../../packages/fft/src/dap/tapered.js';
import { PRECISION, ROUTINE } from '../placeholders.js';

declare const LENGTH: TaperedLength;
declare const INVERSE: boolean;
declare const TRANSFORM: typeof taperedShort;

/**
 * The tapered {{DIRECTION}} FFT of {{N}} complex points of {{M}} bits, in place, in every processing element.
 *
 * `Z(k) = (1/NF) Σ z(j)·exp({{SIGN}}2πijk/n)`, with n = {{N}} and NF = {{NF}}. The results have {{OUTPUT_BITS}} bits.
 *
 * {{ACCURACY}} Each input's magnitude must be below {{LIMIT}}. There is no IFAIL and no overflow check: larger input gives wrong values.
 *
 * | Flag | INFLAG: the input is | OUTFLAG: the output is |
 * | --- | --- | --- |
 * | 0 | digit-reversed, interleaved | in order, interleaved |
 * | 1 | digit-reversed, separated | in order, separated |
 * | 2 | in order, interleaved | |
 * | 3 | in order, separated | |
 *
 * @param DATA - At least {{DEPTH}} deep. The first 2n points hold the data; the next two are workspace.
 * @param INFLAG - How the input lies. Interleaved is re, im, re, im, …; separated is n real parts, then n imaginary.
 * @param OUTFLAG - How the output is to lie.
 * @throws DsplibError for a wrong flag, or an array that is too shallow.
 *
 * @example
 * ```ts
 * import { Dap, {{ROUTINE}} } from 'dsplib';
 *
 * const DATA = new Dap({ batch: 8 }).array('{{PRECISION}}', {{DEPTH}});
 * DATA.set(0, 0, 64);
 * {{ROUTINE}}(DATA, 2, 0);
 * console.log(DATA.get(0, 2)); // {{EXAMPLE_BIN}}: every bin of an impulse is its height over NF
 * ```
 */
export function TAPERED(DATA: MatrixArray<PRECISION>, INFLAG: number, OUTFLAG: number): void {
  checkTapered(ROUTINE, PRECISION, LENGTH.n, DATA, INFLAG, OUTFLAG);
  TRANSFORM(ROUTINE, LENGTH, INVERSE, DATA, INFLAG, OUTFLAG);
}
