// The ways to make one row from those of all the frames.
import { heap, newFloats, type Samples } from '@dsplib/core/internal';
import { checkChoice } from '../options.js';
import type { SpectrumOptions } from '../types.js';
import { medianOf } from './median.js';
import type { Products } from './periodograms.js';
import { Pool } from './pool.js';
import { analyseWhole, type Consumer } from './power-stream.js';
import { framesIn, type Settings } from './settings.js';

export interface Average extends Consumer {
  of(frames: number): Float64Array;
}

/** Summing in levels keeps the rounding error of a long recording near that of a short one. */
const ROWS_IN_A_SUBTOTAL = 128;

export function meanAverage(products: Products): Average {
  let total: Float64Array;
  const addSubtotals = (address: number, rows: number) => {
    const { f64 } = heap();
    const sums = total;
    for (let row = 0, at = address / 8; row < rows; row++, at += sums.length)
      for (let k = 0; k < sums.length; k++) sums[k] += f64[at + k];
  };
  return {
    products,
    sums: true,
    poolFor(width) {
      total = new Float64Array(width);
      return new Pool(width, ROWS_IN_A_SUBTOTAL, 'sum', addSubtotals);
    },
    of(frames) {
      for (let k = 0; k < total.length; k++) total[k] /= frames;
      return total;
    },
  };
}

/** The expected median of so many periodograms of Gaussian noise, as a share of their mean. It tends to ln 2. */
function medianBias(frames: number): number {
  let bias = 1;
  for (let even = 2; even < frames; even += 2) bias += 1 / (even + 1) - 1 / even;
  return bias;
}

function medianAverage(caller: string, products: Products, frames: number): Average {
  /** The values of each bin lie together. */
  let byBin: Float64Array;
  let seen = 0;
  return {
    products,
    sums: false,
    poolFor(width) {
      byBin = newFloats(caller, 'f64', width * frames) as Float64Array;
      return new Pool(width, 1, 'sum', (address, rows) => {
        const { f64 } = heap();
        for (let k = 0, at = address / 8, to = seen; k < width; k++, at++, to += frames)
          for (let row = 0; row < rows; row++) byBin[to + row] = f64[at + row * width];
        seen += rows;
      });
    },
    of() {
      const bias = medianBias(frames);
      const medians = new Float64Array(byBin.length / frames);
      return medians.map((_, k) => medianOf(byBin.subarray(k * frames, (k + 1) * frames)) / bias);
    },
  };
}

export function checkAverage(caller: string, { average }: SpectrumOptions): 'mean' | 'median' {
  return checkChoice(caller, 'average', average ?? 'mean', ['mean', 'median']);
}

/** The average row of a whole signal. */
export function averageRow(
  settings: Settings,
  products: Products,
  kind: 'mean' | 'median',
  parts: Samples[],
): { frequencies: Float64Array; row: Float64Array } {
  const expected = Math.max(1, framesIn(parts[0].length, settings));
  const average = kind === 'mean' ? meanAverage(products) : medianAverage(settings.caller, products, expected);
  const { frequencies, frames } = analyseWhole(settings, average, parts);
  return { frequencies, row: average.of(frames) };
}
