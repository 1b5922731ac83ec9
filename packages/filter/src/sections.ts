// Checks second-order sections, as users give them.
import { DsplibError } from '@dsplib/core';
import { finiteNumbers } from './signals.js';

/** b0, b1, b2, a0, a1 and a2. */
export const SECTION = 6;

const FORM = 'each section has six: b0, b1, b2, a0, a1, a2';

function flattened(caller: string, sos: unknown): unknown {
  if (!Array.isArray(sos) || typeof sos[0] !== 'object') return sos;
  return sos.flatMap((row, i) => {
    const values = finiteNumbers(caller, `sos[${i}]`, row);
    if (values.length !== SECTION)
      throw new DsplibError(`${caller}: sos[${i}] has ${values.length} numbers, but ${FORM}.`);
    return [...values];
  });
}

/** Gives a flat copy, in which every a0 is 1. */
export function checkSections(caller: string, given: unknown): Float64Array {
  const sos = finiteNumbers(caller, 'sos', flattened(caller, given));
  if (sos.length % SECTION)
    throw new DsplibError(
      `${caller}: sos has ${sos.length} numbers, but ${FORM}. To apply an FIR filter's taps, use convolve.`,
    );
  for (let at = 0; at < sos.length; at += SECTION) {
    const a0 = sos[at + 3];
    if (a0 === 0)
      throw new DsplibError(`${caller}: a0 is 0 in section ${at / SECTION} of sos, and should be 1; ${FORM}.`);
    for (let i = at; i < at + SECTION; i++) sos[i] /= a0;
  }
  return sos;
}

/** The first section with a pole on or outside the unit circle, or −1. */
export function firstUnstable(sos: Float64Array): number {
  for (let at = 0; at < sos.length; at += SECTION) {
    const [a1, a2] = [sos[at + 4], sos[at + 5]];
    if (!(a2 < 1 && 1 - Math.abs(a1) + a2 > 0)) return at / SECTION;
  }
  return -1;
}

export function checkStableSections(caller: string, given: unknown): Float64Array {
  const sos = checkSections(caller, given);
  const section = firstUnstable(sos);
  if (section < 0) return sos;
  const [a1, a2] = sos.subarray(SECTION * section + 4);
  throw new DsplibError(
    `${caller}: section ${section} of sos is unstable: a1 = ${a1} and a2 = ${a2} put a pole on or outside the unit circle. ` +
      `Check their signs and order, and that they have all their digits; ${FORM}.`,
  );
}
