// One signal's progress through a polyphase filter. The whole call and the stream share it, and so give the same bits.
import {
  copyIn,
  copyOut,
  type FloatArray,
  heap,
  KeptView,
  newFloats,
  type Samples,
  staging,
} from '@dsplib/core/internal';
import type { Polyphase } from './polyphase.js';

/** Up to this many outputs are copied by a loop, which unlike a bulk copy allocates no view. */
const LONGEST_LOOPED_COPY = 1024;

export class Resampler {
  /** The samples taken and the outputs given. Whole periods of `down` and `up` are taken off both, to keep them small. */
  private taken = 0;
  private given = 0;
  private readonly history: FloatArray;
  private readonly historyView = new KeptView();

  /** A signal's samples, and its outputs, lie `step` apart in their arrays. */
  constructor(
    private readonly caller: string,
    readonly filter: Polyphase,
    private readonly step = 1,
  ) {
    this.history = newFloats(caller, filter.view, filter.width);
  }

  /** How many outputs `count` more samples will give. */
  outputsOf(count: number): number {
    return Math.max(0, this.filter.ready(this.taken + count) - this.given);
  }

  /** How many outputs `finish` will give. */
  outputsLeft(): number {
    return Math.ceil((this.taken * this.filter.up) / this.filter.down) - this.given;
  }

  /** Takes samples from index `from` of the source, and writes outputs from index `to`. It gives the index after them. */
  push(source: Samples, from: number, count: number, target: FloatArray, to: number): number {
    return this.advance(source, from, count, target, to, this.outputsOf(count));
  }

  /** Follows the signal with zeros for as long as outputs are left. The resampler is then as new. */
  finish(target: FloatArray, to: number): void {
    const outputs = this.outputsLeft();
    const zeros = outputs > 0 ? this.filter.newest(this.given + outputs - 1) + 1 - this.taken : 0;
    this.advance(undefined, 0, zeros, target, to, outputs);
    this.history.fill(0);
    this.taken = 0;
    this.given = 0;
  }

  private advance(
    source: Samples | undefined,
    from: number,
    count: number,
    target: FloatArray,
    to: number,
    outputs: number,
  ): number {
    const { caller, filter, step } = this;
    const { view, bytes, width, blockSamples } = filter;
    const room = staging.reserve(filter.roomBytes, caller);
    const signal = room / bytes;
    let written = 0;
    try {
      this.cells().set(this.history, signal);
      for (let done = 0; done < count; done += blockSamples) {
        const samples = Math.min(blockSamples, count - done);
        if (source) copyIn(source, from + done * step, step, this.cells(), signal + width, samples);
        else this.cells().fill(0, signal + width, signal + width + samples);
        const ready = Math.min(this.outputsOf(samples), outputs - written);
        filter.run(caller, room, this.taken, this.given, ready);
        this.deliver((room + filter.outputsAt) / bytes, target, to + written * step, ready);
        this.cells().copyWithin(signal, signal + samples, signal + samples + width);
        this.count(samples, ready);
        written += ready;
      }
      this.history.set(this.historyView.of(view, signal, width));
    } finally {
      staging.done();
    }
    return to + written * step;
  }

  private cells(): FloatArray {
    return this.filter.view === 'f32' ? heap().f32 : heap().f64;
  }

  private deliver(at: number, target: FloatArray, to: number, count: number): void {
    const cells = this.cells();
    if (count > LONGEST_LOOPED_COPY) copyOut(cells, at, target, to, this.step, count);
    else for (let i = 0; i < count; i++) target[to + i * this.step] = cells[at + i];
  }

  private count(samples: number, outputs: number): void {
    const { up, down } = this.filter;
    const periods = Math.floor((this.given + outputs) / up);
    this.taken += samples - periods * down;
    this.given += outputs - periods * up;
  }
}
