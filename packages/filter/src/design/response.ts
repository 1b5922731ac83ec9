import { DsplibError } from '@dsplib/core';
import { type ComplexArray, checkOptions, cosTurn, sinTurn } from '@dsplib/core/internal';
import { FILTER_KEYS, RESPONSE_KEYS } from '../option-keys.js';
import { checkSections, SECTION } from '../sections.js';
import { finiteNumbers } from '../signals.js';
import type { RateOptions, Sections } from '../types.js';
import { checkRate } from './band.js';
import { type Complex, over, real, times } from './complex.js';

function sectionsAt(sos: Float64Array, frequency: number, sampleRate: number): Complex {
  const [sin, cos] = [sinTurn(frequency, 2 * sampleRate), cosTurn(frequency, 2 * sampleRate)];
  // c0·z + c1 + c2/z, as a difference from its value at z = 1 or −1, where a narrow filter's terms all but cancel.
  const quadratic = (at: number): Complex => {
    const [c0, c1, c2] = [sos[at], sos[at + 1], sos[at + 2]];
    const re = sin * sin < 0.5 ? c1 + c0 + c2 - 2 * (c0 + c2) * sin * sin : c1 - c0 - c2 + 2 * (c0 + c2) * cos * cos;
    return { re, im: 2 * (c0 - c2) * sin * cos };
  };
  let response = real(1);
  for (let at = 0; at < sos.length; at += SECTION) response = times(response, over(quadratic(at), quadratic(at + 3)));
  return response;
}

function tapsAt(taps: Float64Array, frequency: number, sampleRate: number): Complex {
  const [sin, cos] = [sinTurn(frequency, sampleRate), cosTurn(frequency, sampleRate)];
  let [re, im] = [0, 0];
  for (let k = taps.length - 1; k >= 0; k--) {
    const next = taps[k] + re * cos + im * sin;
    im = im * cos - re * sin;
    re = next;
  }
  return { re, im };
}

/**
 * A filter's complex gain at each of some frequencies, as `scipy.signal.sosfreqz` and `freqz`.
 *
 * @param filter - `{ sos }` for second-order sections, or `{ taps }` for an FIR filter.
 * @param frequencies - In the unit of `sampleRate`.
 * @param options - `sampleRate` is required.
 * @returns `{ re, im }`, with a value for each frequency.
 *
 * @example
 * ```ts
 * import { butter, frequencyResponse } from 'dsplib';
 *
 * const sampleRate = 48000;
 * const { re, im } = frequencyResponse({ sos: butter(10, 20, { sampleRate }) }, [20], { sampleRate });
 * console.log(Math.hypot(re[0], im[0])); // 0.70710678
 * ```
 */
export function frequencyResponse(
  filter: { sos: Sections } | { taps: ArrayLike<number> },
  frequencies: ArrayLike<number>,
  options: RateOptions,
): ComplexArray<Float64Array> {
  const caller = 'frequencyResponse';
  const { sos, taps } = Object(filter);
  if ((sos === undefined) === (taps === undefined))
    throw new DsplibError(`${caller}: filter must have either sos or taps; pass { sos } or { taps }.`);
  checkOptions(`${caller}'s filter`, filter, FILTER_KEYS);
  checkOptions(caller, options, RESPONSE_KEYS);
  const sampleRate = checkRate(caller, options.sampleRate);
  const coefficients = sos === undefined ? finiteNumbers(caller, 'taps', taps) : checkSections(caller, sos);
  const responseAt = sos === undefined ? tapsAt : sectionsAt;
  const points = finiteNumbers(caller, 'frequencies', frequencies);
  const [re, im] = [new Float64Array(points.length), new Float64Array(points.length)];
  for (const [i, frequency] of points.entries())
    ({ re: re[i], im: im[i] } = responseAt(coefficients, frequency, sampleRate));
  return { re, im };
}
