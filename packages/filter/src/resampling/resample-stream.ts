import { DsplibError } from '@dsplib/core';
import { checkFloats, checkOptions, type FloatArray, newFloats, overlap, recycle } from '@dsplib/core/internal';
import { RESAMPLE_STREAM_KEYS } from '../option-keys.js';
import { blockSamples, viewOfSamples } from '../signals.js';
import type { ResampleStreamOptions } from '../types.js';
import { checkRateChange, polyphaseFor, type RateChange } from './polyphase.js';
import { Resampler } from './resampler.js';

const CALLER = 'ResampleStream';

/** Blocks of one length give outputs of two, so a few views of `out` serve for ever. */
const MOST_VIEWS = 8;

/**
 * {@link resamplePoly} for one signal that comes in blocks. The outputs, joined, have the same bits as the whole call's,
 * however the signal is cut. The first block with samples sets the precision.
 *
 * @example
 * ```ts
 * import { ResampleStream } from 'dsplib';
 *
 * const stream = new ResampleStream(16000, 48000);
 * const first = stream.push(new Float32Array(480));
 * const second = stream.push(new Float32Array(480));
 * console.log(first.length, second.length, stream.finish().length); // 150, 160, 10
 * ```
 */
export class ResampleStream {
  readonly #change: RateChange;
  #resampler: Resampler | undefined;
  #finished = false;
  #lastOut: FloatArray | undefined;
  readonly #views = new Map<number, FloatArray>();

  /**
   * @param up - A positive integer. The new rate will do.
   * @param down - A positive integer. The old rate will do.
   * @param options - `window` chooses the filter.
   */
  constructor(up: number, down: number, options: ResampleStreamOptions = {}) {
    checkOptions(CALLER, options, RESAMPLE_STREAM_KEYS);
    this.#change = checkRateChange(CALLER, up, down, options.window);
  }

  /**
   * Takes the next samples, and gives the outputs that need no later ones.
   *
   * @param block - Real samples, in any number.
   * @param out - Room for ⌈block.length·up/down⌉ outputs. The result is then a view of its start.
   */
  push(block: ArrayLike<number>, out?: FloatArray): FloatArray {
    const samples = blockSamples(CALLER, block);
    const room = out === undefined ? undefined : checkFloats(CALLER, 'out', out);
    this.#checkOpen();
    const { length } = samples;
    const { up, down } = this.#change;
    const needed = Math.ceil((length * up) / down);
    if (room && room.length < needed)
      throw new DsplibError(
        `${CALLER}: out has length ${room.length}, but this block may give ${needed} values; make it that long.`,
      );
    if (length > 0) this.#resampler ??= new Resampler(CALLER, polyphaseFor(this.#change, viewOfSamples(samples)));
    const resampler = this.#resampler;
    const count = resampler && up !== down ? resampler.outputsOf(length) : length;
    const result = room
      ? this.#startOf(room, count)
      : newFloats(CALLER, resampler?.filter.view ?? viewOfSamples(samples), count);
    if (up === down) result.set(samples);
    else if (resampler) {
      // A long block is read in pieces, and the outputs of one could overwrite the next.
      const atRisk = length > resampler.filter.blockSamples && overlap(samples, result);
      resampler.push(atRisk ? samples.slice() : samples, 0, length, result, 0);
    }
    recycle(samples, block);
    return result;
  }

  /** Ends the signal, and gives the outputs that were waiting for more of it. */
  finish(): FloatArray {
    this.#checkOpen();
    const resampler = this.#resampler;
    const result = newFloats(CALLER, resampler?.filter.view ?? 'f64', resampler?.outputsLeft() ?? 0);
    resampler?.finish(result, 0);
    this.#finished = true;
    return result;
  }

  #checkOpen(): void {
    if (this.#finished) throw new DsplibError(`${CALLER}: the stream has finished; make a new one for another signal.`);
  }

  #startOf(out: FloatArray, length: number): FloatArray {
    if (length === out.length) return out;
    if (out !== this.#lastOut || this.#views.size > MOST_VIEWS) this.#views.clear();
    this.#lastOut = out;
    if (!this.#views.has(length)) this.#views.set(length, out.subarray(0, length));
    return this.#views.get(length) as FloatArray;
  }
}
