import { DsplibError } from '@dsplib/core';
import { checkOptions, isCount, refuse } from '@dsplib/core/internal';
import { checkWindow, sampleWindow } from '@dsplib/window/internal';
import { FIRWIN_KEYS } from '../option-keys.js';
import type { FirwinOptions } from '../types.js';
import { checkBand } from './band.js';
import { windowedSinc } from './windowed-sinc.js';

const MOST_TAPS = 16_777_216;

/**
 * Designs a linear-phase FIR filter by the window method, as `scipy.signal.firwin`.
 *
 * The gain is 1 in the pass band and about a half at each cutoff. The filter delays a signal by (taps − 1)/2 samples.
 * Apply it with `convolve`.
 *
 * @param taps - How many, up to 2^24. A filter that passes half the sample rate needs an odd number.
 * @param cutoff - A frequency, or `[low, high]` for a band. Further edges give further bands.
 * @param options - `sampleRate` is required.
 * @returns The taps.
 * @throws DsplibError if a cutoff is not between 0 and half the sample rate.
 *
 * @example
 * ```ts
 * import { firwin } from 'dsplib';
 *
 * console.log(firwin(3, 100, { sampleRate: 2000 })); // [0.068, 0.864, 0.068]
 * ```
 */
export function firwin(taps: number, cutoff: number | ArrayLike<number>, options: FirwinOptions): Float64Array {
  const caller = 'firwin';
  if (!isCount(taps) || taps > MOST_TAPS) refuse(caller, 'taps', taps, `use an integer from 1 to ${MOST_TAPS}`);
  checkOptions(caller, options, FIRWIN_KEYS);
  const { type, edges } = checkBand(caller, cutoff, options, true);
  if (type === 'lowpass' || type === 'bandstop') edges.unshift(0);
  if (edges.length % 2) {
    if (taps % 2 === 0)
      refuse(caller, 'taps', taps, `a '${type}' filter that passes half the sample rate needs an odd number`);
    edges.push(0.5);
  }
  const window = checkWindow(caller, options.window ?? 'hamming');
  const weights = 'name' in window ? sampleWindow(caller, window, taps, true) : window;
  if (weights.length !== taps)
    throw new DsplibError(`${caller}: window has ${weights.length} weights, but taps is ${taps}; make them match.`);
  return windowedSinc(caller, weights, edges, 1);
}
