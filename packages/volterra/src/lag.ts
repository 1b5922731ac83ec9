import { irfft, rfft } from '@dsplib/fft';
import { largest } from './largest.js';

/** Within a block of this many values the sum is direct. */
const DIRECT_BLOCK = 64;

/** What the convolutions of one block size share. */
interface Level {
  /** The spectrum of the first 2·size weights, times the window. */
  weights: { re: Float64Array; im: Float64Array };
  /** Element j is exp(−rate·j), where the weights grow at that rate. */
  window: Float64Array | undefined;
  signal: Float64Array;
  spectrum: { re: Float64Array; im: Float64Array };
}

/**
 * An FFT's rounding is relative to the largest weight, so under a growing kernel it would swamp the early sums. The cure
 * is an exponential window: weights and values are multiplied by exp(−rate·j), and the sums divided by it, which changes
 * only the rounding. Weights that grow less than 16-fold over their second half need none.
 */
function exponentialWindow(weights: Float64Array, length: number): Float64Array | undefined {
  const peak = largest(weights);
  if (peak <= 16 * largest(weights.subarray(0, weights.length >> 1))) return undefined;
  // Take the largest rate that keeps the window above exp(−300), and each windowed weight below 4·peak·exp(−rate·count).
  let rate = 300 / length;
  for (const [j, weight] of weights.entries()) {
    rate = Math.min(rate, Math.log((4 * peak) / Math.abs(weight)) / (weights.length - j));
  }
  return Float64Array.from({ length }, (_, j) => Math.exp(-rate * j));
}

/**
 * The lag term: the sums Σ weights[n − j]·values[j] over j < n, for values that arrive one at a time.
 *
 * Let `size` be the largest power of two that divides the count so far. One FFT convolution adds the last `size` values'
 * share to the next `size` sums. Each pair (j, n) falls in exactly one such block, so N values cost O(N log² N).
 */
export class LagSum {
  private readonly values: Float64Array;
  private readonly sums: Float64Array;
  private readonly levels = new Map<number, Level>();
  private count = 0;

  constructor(private readonly weights: Float64Array) {
    this.values = new Float64Array(weights.length);
    this.sums = new Float64Array(weights.length);
  }

  /** The sum for the value that comes next. */
  next(): number {
    const { count, values, weights } = this;
    let sum = this.sums[count];
    for (let j = count - (count % DIRECT_BLOCK); j < count; j++) sum += weights[count - j] * values[j];
    return sum;
  }

  push(value: number): void {
    this.values[this.count++] = value;
    if (this.count % DIRECT_BLOCK === 0 && this.count < this.values.length)
      this.convolveBlock(this.count & -this.count);
  }

  private convolveBlock(size: number): void {
    const { count, sums } = this;
    const { weights, window, signal, spectrum } = this.level(size);
    signal.set(this.values.subarray(count - size, count));
    signal.fill(0, size);
    if (window) for (let j = 0; j < size; j++) signal[j] *= window[j];
    rfft(signal, { out: spectrum });
    const { re, im } = spectrum;
    for (let k = 0; k <= size; k++) {
      const product = re[k] * weights.re[k] - im[k] * weights.im[k];
      im[k] = re[k] * weights.im[k] + im[k] * weights.re[k];
      re[k] = product;
    }
    // The circular convolution wraps only into its first half, which is not used.
    irfft(spectrum, { n: 2 * size, out: signal });
    const wanted = Math.min(size, sums.length - count);
    for (let i = 0; i < wanted; i++) sums[count + i] += window ? signal[size + i] / window[size + i] : signal[size + i];
    if (count + 2 * size >= sums.length) this.levels.delete(size);
  }

  private level(size: number): Level {
    let level = this.levels.get(size);
    if (!level) {
      const weights = this.weights.subarray(0, 2 * size);
      const window = exponentialWindow(weights, 2 * size);
      const signal = new Float64Array(2 * size);
      signal.set(window ? weights.map((weight, j) => weight * window[j]) : weights);
      const spectrum = { re: new Float64Array(size + 1), im: new Float64Array(size + 1) };
      level = { weights: rfft(signal), window, signal, spectrum };
      this.levels.set(size, level);
    }
    return level;
  }
}
