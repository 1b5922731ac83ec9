import { DsplibError } from '@dsplib/core';
import {
  apartFrom,
  checkOptions,
  type FloatsOf,
  newFloats,
  outputFor,
  positiveInteger,
  recycle,
  refuse,
} from '@dsplib/core/internal';
import { FILTER_STREAM_KEYS } from '../option-keys.js';
import { checkStableSections } from '../sections.js';
import { blockSamples, viewOfSamples } from '../signals.js';
import type { FilterStreamOptions, Sections } from '../types.js';
import { Cascade, type FilterPass } from './cascade.js';
import { RUN } from './cascade-layout.js';

const CALLER = 'FilterStream';

/**
 * {@link sosfilt} for signals that come in blocks. The results have the same bits as the whole call's, however the signals
 * are cut.
 *
 * @example
 * ```ts
 * import { FilterStream } from 'dsplib';
 *
 * const stream = new FilterStream([1, 0, 0, 1, -0.5, 0]);
 * console.log(stream.push([8, 0]), stream.push([0, 0])); // [8, 4], [2, 1]
 * ```
 */
export class FilterStream {
  readonly #cascade: Cascade;
  readonly #pass: FilterPass & { position: number };

  /**
   * @param sos - Second-order sections, as {@link butter} gives them.
   * @param options - `channels` makes each block several signals.
   * @throws DsplibError if a section is unstable.
   */
  constructor(sos: Sections, options: FilterStreamOptions = {}) {
    this.#cascade = new Cascade(CALLER, checkStableSections(CALLER, sos));
    checkOptions(CALLER, options, FILTER_STREAM_KEYS);
    const { channels = 1, interleaved = false } = options;
    positiveInteger(CALLER, 'channels', channels);
    if (typeof interleaved !== 'boolean') refuse(CALLER, 'interleaved', interleaved, 'use true or false');
    const state = newFloats(CALLER, 'f64', channels * this.#cascade.stateLength) as Float64Array;
    const [outer, inner] = interleaved ? [1, channels] : [channels, 1];
    this.#pass = { outer, length: 0, inner, state, position: 0 };
  }

  /**
   * Filters the next samples of every channel.
   *
   * @param block - Real samples, equally many of each channel.
   * @param out - Where to put the result. It must have the block's length, and may be the block.
   */
  push<X extends ArrayLike<number>>(block: X, out?: FloatsOf<X>): FloatsOf<X> {
    const pass = this.#pass;
    const samples = blockSamples(CALLER, block);
    const channels = pass.outer * pass.inner;
    if (samples.length % channels > 0)
      throw new DsplibError(
        `${CALLER}: block has ${samples.length} samples, which ${channels} channels cannot share; pass equally many of each.`,
      );
    const result = outputFor(CALLER, out, undefined, viewOfSamples(samples), samples.length);
    pass.length = samples.length / channels;
    if (pass.length > 0) this.#cascade.run(out ? apartFrom(samples, result) : samples, result, pass);
    pass.position = (pass.position + pass.length) % RUN;
    recycle(samples, block);
    return (out ?? result) as FloatsOf<X>;
  }
}
