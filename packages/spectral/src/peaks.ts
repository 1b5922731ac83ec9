import { DsplibError } from '@dsplib/core';
import { checkOptions, isCount, refuse, type Samples, samplesOf } from '@dsplib/core/internal';
import { PEAK_KEYS } from './option-keys.js';

/** A peak of a spectrum. */
export interface Peak {
  /** The frequency of its highest bin. */
  frequency: number;
  /** The power of that bin. */
  power: number;
  /** The power-weighted mean frequency of the peak's lobe: a tone's frequency, between the bins. */
  centroid: number;
  /** If the spectrum is a density, the root of the power in the lobe: a tone's RMS level, wherever it falls. */
  rms: number;
  /** Roughly how far the centroid may lie from a steady tone's frequency. */
  uncertainty: number;
}

/** The options of `findPeaks`. */
export interface PeakOptions {
  /** The most peaks to give. The default is 5, and `Infinity` gives them all. */
  count?: number;
  /** Only the bins from this frequency up are searched. */
  minFrequency?: number;
  /** Only the bins up to this frequency are searched. */
  maxFrequency?: number;
  /** Takes a centroid over as many bins on each side. Use it where bridged gaps in the signal have notched a tone's lobe. */
  symmetric?: boolean;
}

interface Density {
  frequencies: Samples;
  power: Samples;
}

/** Wide enough for the main lobe of any usual window, if the frames were not padded. */
const LOBE_BINS = 8;

/** Such a lobe reaches at most about this many times as far as its half-power point, however they were padded. */
const LOBE_HALF_WIDTHS = 4;

/** A flat-top window's lobe ripples above this share of its peak, and does not end there. */
const FLAT_SHARE = 0.99;

/** Peaks this far below the strongest are rounding error. */
const FLOOR = 1e-24;

/** The bounds of a centroid's uncertainty, in bins. The upper one grows with a wide lobe. */
const [LEAST_DOUBT, MOST_DOUBT] = [0.005, 0.5];

/** The most bins that a lobe may take on each side. */
function lobeLimit(power: Samples, top: number): number {
  const halfWidths = [-1, 1].map((side) => {
    let bins = 0;
    while (power[top + side * (bins + 1)] > power[top] / 2) bins++;
    return bins;
  });
  return Math.max(LOBE_BINS, LOBE_HALF_WIDTHS * Math.max(...halfWidths));
}

function measure({ frequencies, power }: Density, top: number, symmetric: boolean): Peak {
  const step = (frequencies[frequencies.length - 1] - frequencies[0]) / Math.max(1, frequencies.length - 1);
  let [sum, doubt] = [power[top], LEAST_DOUBT];
  const limit = lobeLimit(power, top);
  let reach = limit;
  const lobe: number[] = [];
  for (const side of [-1, 1]) {
    let k = top + side;
    for (
      ;
      Math.abs(k - top) <= limit && (power[k] <= power[k - side] || power[k] > FLAT_SHARE * power[top]);
      k += side
    ) {
      sum += power[k];
      lobe.push(k);
    }
    if (symmetric && k >= 0 && k < power.length) reach = Math.min(reach, Math.abs(k - top) - 1);
    // What remains at the lobe's end is noise, a neighbour or leakage, and it pulls on the centroid.
    const remainder = Math.max(power[k - side], power[k] ?? 0);
    doubt = Math.max(doubt, Math.abs(k - top) * Math.sqrt(remainder / power[top]));
  }
  const weighed = lobe.filter((k) => Math.abs(k - top) <= reach);
  const moment = weighed.reduce((total, k) => total + (k - top) * power[k], 0);
  const weight = weighed.reduce((total, k) => total + power[k], power[top]);
  return {
    frequency: frequencies[top],
    power: power[top],
    centroid: frequencies[top] + (step * moment) / weight,
    rms: Math.sqrt(sum * step),
    uncertainty: step * Math.min(doubt, (MOST_DOUBT * limit) / LOBE_BINS),
  };
}

/** Whether the power falls to half on each side before it passes the top's. Otherwise it is a ripple on another peak. */
function standsOut(power: ArrayLike<number>, top: number): boolean {
  return [-1, 1].every((side) => {
    let k = top + side;
    while (power[k] > power[top] / 2 && power[k] <= power[top]) k += side;
    return !(power[k] > power[top]);
  });
}

function checkSpectrum(spectrum: { frequencies: unknown; power: unknown }): Density {
  if (typeof spectrum !== 'object' || spectrum === null || !('power' in spectrum))
    refuse('findPeaks', 'spectrum', spectrum, 'pass { frequencies, power }, as welch returns');
  const frequencies = samplesOf('findPeaks', 'spectrum.frequencies', spectrum.frequencies);
  const power = samplesOf('findPeaks', 'spectrum.power', spectrum.power);
  if (frequencies.length !== power.length) {
    throw new DsplibError(
      `findPeaks: the spectrum has ${frequencies.length} frequencies and ${power.length} powers; pass one spectrum, ` +
        'with a power for each frequency.',
    );
  }
  for (let k = 0; k < power.length; k++) {
    if (!(power[k] >= 0 && power[k] < Number.POSITIVE_INFINITY))
      refuse('findPeaks', `spectrum.power[${k}]`, power[k], 'pass finite powers, and not decibels');
    if (!Number.isFinite(frequencies[k]) || frequencies[k] < frequencies[k - 1])
      refuse(
        'findPeaks',
        `spectrum.frequencies[${k}]`,
        frequencies[k],
        'they must rise, so use fftshift on both arrays',
      );
  }
  return { frequencies, power };
}

/**
 * The strongest peaks of a power spectrum, strongest first: those that `dsplib spectrum` lists. A peak is a bin above its
 * neighbours, from which the power falls to half on each side before it rises past the peak's.
 *
 * @param spectrum - Powers at evenly spaced, rising frequencies, as {@link welch} returns.
 * @param options - How many peaks to give, and from which band.
 *
 * @example
 * ```ts
 * import { findPeaks, welch } from 'dsplib';
 *
 * const tone = Float32Array.from({ length: 8000 }, (_, i) => 3 * Math.sin((2 * Math.PI * 1010 * i) / 8000));
 * const [{ frequency, centroid, rms }] = findPeaks(welch(tone, { sampleRate: 8000 }), { count: 1 });
 * console.log(frequency, centroid.toFixed(1), rms.toFixed(2)); // 1000 1010.0 2.12
 * ```
 */
export function findPeaks(
  spectrum: {
    /** Each bin's frequency. */
    frequencies: ArrayLike<number>;
    /** Each bin's power. */
    power: ArrayLike<number>;
  },
  options: PeakOptions = {},
): Peak[] {
  const density = checkSpectrum(spectrum);
  checkOptions('findPeaks', options, PEAK_KEYS);
  const { count = 5, minFrequency = Number.NEGATIVE_INFINITY, maxFrequency = Number.POSITIVE_INFINITY } = options;
  if (!isCount(count) && count !== Number.POSITIVE_INFINITY)
    refuse('findPeaks', 'count', count, 'use a positive integer');
  for (const [name, limit] of Object.entries({ minFrequency, maxFrequency }))
    if (typeof limit !== 'number' || Number.isNaN(limit)) refuse('findPeaks', name, limit, 'use a number');
  const { symmetric = false } = options;
  if (typeof symmetric !== 'boolean') refuse('findPeaks', 'symmetric', symmetric, 'use true or false');
  if (minFrequency > maxFrequency)
    refuse('findPeaks', 'minFrequency', minFrequency, `it must not be above maxFrequency, ${maxFrequency}`);
  const { frequencies, power } = density;
  const tops: number[] = [];
  for (let k = 0; k < power.length; k++) {
    if (frequencies[k] < minFrequency || frequencies[k] > maxFrequency) continue;
    if (power[k] > (power[k - 1] ?? 0) && power[k] >= (power[k + 1] ?? 0)) tops.push(k);
  }
  tops.sort((a, b) => power[b] - power[a]);
  const peaks: Peak[] = [];
  for (const top of tops) {
    if (peaks.length === count || power[top] < FLOOR * power[tops[0]]) break;
    if (standsOut(power, top)) peaks.push(measure(density, top, symmetric));
  }
  return peaks;
}
