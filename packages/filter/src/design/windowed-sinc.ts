import { DsplibError } from '@dsplib/core';
import { sinTurn } from '@dsplib/core/internal';

/**
 * Multiplies a window, in place, by an ideal filter's response to an impulse. `edges` bound the pass bands, two each, in
 * cycles for every `period` samples. Whole numbers there put the zeros of a resampler's filter exactly in their places.
 * The gain is 1 in the first band: at zero frequency or half the rate if it reaches them, or else at its middle.
 */
export function windowedSinc(caller: string, window: Float64Array, edges: number[], period: number): Float64Array {
  const [low, high] = edges;
  const reference = low === 0 ? 0 : (2 * high === period ? high : (low + high) / 2) / period;
  let gain = 0;
  let excess = 0;
  for (let k = 0; k < window.length; k++) {
    const time = Math.abs(k - (window.length - 1) / 2);
    let ideal = 0;
    for (let i = 0; i < edges.length; i++) {
      const lowPass = time === 0 ? (2 * edges[i]) / period : sinTurn(edges[i] * time, period) / (Math.PI * time);
      ideal += i % 2 ? lowPass : -lowPass;
    }
    window[k] *= ideal;
    // Kahan's summation: a resampler's filter can have millions of taps.
    const term = window[k] * Math.cos(2 * Math.PI * reference * time) - excess;
    excess = gain + term - gain - term;
    gain += term;
  }
  if (gain === 0)
    throw new DsplibError(`${caller}: this window leaves the pass band no gain; use more taps, or another window.`);
  for (let k = 0; k < window.length; k++) window[k] /= gain;
  return window;
}
