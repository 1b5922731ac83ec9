import { describeValue } from './describe-value.js';
import { DsplibError } from './errors.js';
import { IFAIL_TEXTS } from './generated/ifail-texts.js';

/**
 * Says what an IFAIL code of a routine means.
 *
 * @param routineName - A routine's full name, such as `'CF_FFT1_R4'` or `'C06FRF'`.
 * @param ifail - The code that it returned.
 * @throws DsplibError if no routine of that name has that code.
 *
 * @example
 * ```ts
 * import { describeIfail } from 'dsplib';
 *
 * console.log(describeIfail('CF_FFT1_R4', 2));
 * ```
 */
export function describeIfail(routineName: string, ifail: number): string {
  const key = String(routineName)
    .toUpperCase()
    .replace(/_I[1-8]$/, '_In')
    .replace(/_R[3-8]$/, '_Rn');
  if (!Object.hasOwn(IFAIL_TEXTS, key)) {
    throw new DsplibError(
      `describeIfail: routineName is ${describeValue(routineName)}; name a routine that returns IFAIL, such as 'CF_FFT1_R4'.`,
    );
  }
  const texts = ['The call succeeded.', ...IFAIL_TEXTS[key]];
  if (Number.isInteger(ifail) && texts[ifail]) return texts[ifail];
  throw new DsplibError(
    `describeIfail: ifail is ${describeValue(ifail)}; ${routineName} returns 0 to ${texts.length - 1}.`,
  );
}
