// Finds the peaks of a power density. It depends on nothing else in the command.
export interface Peak {
  /** The bin's frequency and density. */
  frequency: number;
  power: number;
  /** The power-weighted mean frequency of the peak's lobe: a tone's frequency, between the bins. */
  centroid: number;
  /** The root of the power in the lobe: a tone's RMS level, wherever it falls between the bins. */
  rms: number;
  /** Roughly how far the centroid may lie from a steady tone's frequency. */
  uncertainty: number;
}

/** At least two evenly spaced bins, in rising frequency. */
export interface Density {
  frequencies: ArrayLike<number>;
  power: ArrayLike<number>;
}

export interface PeakSearch {
  count: number;
  /** The first bin to search, and the one after the last. Default: all. */
  from?: number;
  to?: number;
  /** Weighs as many bins on each side of a top. A bridged gap notches a tone's lobe, which would pull its centroid aside. */
  symmetric?: boolean;
}

/** Wide enough for the main lobe of any usual window. */
const LOBE_BINS = 8;

/** Peaks this far below the strongest are rounding error. */
const FLOOR = 1e-24;

/** The bounds of a centroid's uncertainty, in bins. */
const [LEAST_DOUBT, MOST_DOUBT] = [0.005, 0.5];

function measure({ frequencies, power }: Density, top: number, symmetric: boolean): Peak {
  const step = (frequencies[frequencies.length - 1] - frequencies[0]) / (frequencies.length - 1);
  let [sum, doubt] = [power[top], LEAST_DOUBT];
  let reach = LOBE_BINS;
  const lobe: number[] = [];
  for (const side of [-1, 1]) {
    let k = top + side;
    for (; Math.abs(k - top) <= LOBE_BINS && power[k] <= power[k - side]; k += side) {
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
    uncertainty: step * Math.min(doubt, MOST_DOUBT),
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

/** Strongest first. */
export function findPeaks(density: Density, search: PeakSearch): Peak[] {
  const { count, from = 0, to = density.power.length, symmetric = false } = search;
  const { power } = density;
  const tops: number[] = [];
  for (let k = from; k < to; k++) {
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
