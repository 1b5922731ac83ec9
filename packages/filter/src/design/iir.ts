import { DsplibError } from '@dsplib/core';
import { checkOptions, cosTurn, isCount, refuse, sinTurn } from '@dsplib/core/internal';
import { DESIGN_KEYS, NOTCH_KEYS } from '../option-keys.js';
import { firstUnstable } from '../sections.js';
import type { DesignOptions, RateOptions } from '../types.js';
import { checkBand, checkInBand, checkPositive, checkRate } from './band.js';
import { digitalRoots, type Prototype } from './bilinear.js';
import type { Complex } from './complex.js';
import { pairRoots } from './pair-roots.js';

const HIGHEST_ORDER = 64;
const LARGEST_RIPPLE_DB = 100;

/** The first section carries all the gain. With less than this, a quiet signal would underflow there. */
const LEAST_GAIN = 1e-200;

/** Poles spread evenly round the left half of an ellipse. */
function polesOnEllipse(caller: string, order: number, width: number, height: number): Complex[] {
  if (!isCount(order) || order > HIGHEST_ORDER)
    refuse(caller, 'order', order, `use an integer from 1 to ${HIGHEST_ORDER}`);
  return Array.from({ length: order }, (_, k) => ({
    re: -width * sinTurn(2 * k + 1, 4 * order),
    im: height * cosTurn(2 * k + 1, 4 * order),
  }));
}

function refuseImprecise(caller: string): never {
  throw new DsplibError(
    `${caller}: double precision cannot hold a filter this narrow, or this near to 0 or to half the sample rate; ` +
      'widen the band, lower the order, or resample first.',
  );
}

function checkStable(caller: string, sos: Float64Array): Float64Array {
  return firstUnstable(sos) < 0 ? sos : refuseImprecise(caller);
}

function design(caller: string, prototype: Prototype, cutoff: unknown, options: DesignOptions): Float64Array {
  checkOptions(caller, options, DESIGN_KEYS);
  const roots = digitalRoots(prototype, checkBand(caller, cutoff, options));
  if (!(roots.gain >= LEAST_GAIN && roots.poles.every(({ re, im }) => Math.hypot(re, im) < 1))) refuseImprecise(caller);
  return checkStable(caller, pairRoots(roots));
}

/**
 * Designs a Butterworth filter, whose pass band is as flat as can be, as `scipy.signal.butter` with `output='sos'`.
 *
 * The gain at each cutoff is 1/√2, or −3 dB.
 *
 * @param order - From 1 to 64. A band filter has twice as many poles.
 * @param cutoff - A frequency, or `[low, high]` for a band.
 * @param options - `sampleRate` is required.
 * @returns Second-order sections for {@link sosfilt}, six numbers each.
 * @throws DsplibError if a cutoff is not between 0 and half the sample rate.
 *
 * @example
 * ```ts
 * import { butter } from 'dsplib';
 *
 * console.log(butter(2, 1000, { sampleRate: 8000 })); // [0.0976, 0.1953, 0.0976, 1, -0.9428, 0.3333]
 * ```
 */
export function butter(order: number, cutoff: number | ArrayLike<number>, options: DesignOptions): Float64Array {
  return design('butter', { poles: polesOnEllipse('butter', order, 1, 1), gainAtZero: 1 }, cutoff, options);
}

/**
 * Designs a Chebyshev filter of type I, as `scipy.signal.cheby1` with `output='sos'`.
 *
 * It falls more steeply than {@link butter}'s, but its gain in the pass band ripples between 0 and −`rippleDb` dB. At each
 * cutoff it is −`rippleDb` dB.
 *
 * @param order - From 1 to 64. A band filter has twice as many poles.
 * @param rippleDb - The ripple in decibels, above 0 and up to 100.
 * @param cutoff - A frequency, or `[low, high]` for a band.
 * @param options - `sampleRate` is required.
 * @returns Second-order sections for {@link sosfilt}, six numbers each.
 * @throws DsplibError if a cutoff is not between 0 and half the sample rate.
 *
 * @example
 * ```ts
 * import { cheby1 } from 'dsplib';
 *
 * const sos = cheby1(4, 0.5, [300, 3400], { sampleRate: 16000, type: 'bandpass' });
 * console.log(sos.length / 6); // 4 sections
 * ```
 */
export function cheby1(
  order: number,
  rippleDb: number,
  cutoff: number | ArrayLike<number>,
  options: DesignOptions,
): Float64Array {
  const caller = 'cheby1';
  if (!(typeof rippleDb === 'number' && rippleDb > 0 && rippleDb <= LARGEST_RIPPLE_DB))
    refuse(caller, 'rippleDb', rippleDb, `use a positive number of decibels, up to ${LARGEST_RIPPLE_DB}`);
  const epsilon = Math.sqrt(Math.expm1((rippleDb * Math.LN10) / 10));
  const spread = Math.asinh(1 / epsilon) / Number(order);
  const poles = polesOnEllipse(caller, order, Math.sinh(spread), Math.cosh(spread));
  return design(caller, { poles, gainAtZero: order % 2 ? 1 : 10 ** (-rippleDb / 20) }, cutoff, options);
}

/**
 * Designs a notch that removes one frequency, such as mains hum, as `scipy.signal.iirnotch`.
 *
 * @param frequency - What to remove.
 * @param q - The frequency over the notch's width, which is measured at −3 dB.
 * @param options - `sampleRate` is required.
 * @returns One second-order section for {@link sosfilt}.
 * @throws DsplibError if the frequency, or the width, is not between 0 and half the sample rate.
 *
 * @example
 * ```ts
 * import { iirnotch } from 'dsplib';
 *
 * console.log(iirnotch(50, 30, { sampleRate: 1000 })); // [0.9948, -1.8922, 0.9948, 1, -1.8922, 0.9896]
 * ```
 */
export function iirnotch(frequency: number, q: number, options: RateOptions): Float64Array {
  const caller = 'iirnotch';
  checkOptions(caller, options, NOTCH_KEYS);
  const centre = checkInBand(caller, 'frequency', frequency, checkRate(caller, options.sampleRate));
  const width = centre / checkPositive(caller, 'q', q);
  if (width >= 0.5)
    refuse(caller, 'q', q, `the notch would be wider than the whole band, so use more than ${2 * centre}`);
  const gain = 1 / (1 + Math.tan(Math.PI * width));
  const middle = -2 * gain * Math.cos(2 * Math.PI * centre);
  return checkStable(caller, Float64Array.of(gain, middle, gain, 1, middle, 2 * gain - 1));
}
