// What stands between a user and a `PowerStream`: it checks each block, and that the stream can still be used.
import { DsplibError } from '@dsplib/core';
import { checkSameLength, isComplex, recycle, type Samples, samplesOf } from '@dsplib/core/internal';
import type { Signal } from '@dsplib/fft';
import { type Consumer, type Coverage, PowerStream } from './power-stream.js';
import type { Settings } from './settings.js';

const UNUSABLE = {
  busy: 'the stream was called from its own callback; wait until push or finish has returned',
  failed: 'an earlier call on this stream threw part-way, so frames are missing; begin a new stream',
  finished: 'the stream has finished; begin a new one',
};

const NOTHING: Samples = /* @__PURE__ */ new Float32Array(0);

function isEmpty(part: unknown): boolean {
  return (Array.isArray(part) || ArrayBuffer.isView(part)) && (part as []).length === 0;
}

export class GuardedStream {
  private state: 'open' | keyof typeof UNUSABLE = 'open';
  private stream: PowerStream | undefined = undefined;
  private single = false;
  /** The block that is being pushed. */
  private parts: Samples[] = [];
  private axis: Float64Array | undefined = undefined;

  constructor(
    private readonly settings: Settings,
    private readonly consumer: Consumer,
  ) {}

  frequencies(): Float64Array | undefined {
    this.axis ??= this.stream?.frequencies();
    return this.axis;
  }

  push(block: Signal): void {
    const { caller } = this.settings;
    this.checkOpen();
    const complex = isComplex(block);
    const givenRe = complex ? block.re : block;
    const givenIm = complex ? block.im : undefined;
    if (isEmpty(givenRe) && (!complex || isEmpty(givenIm))) return;
    const re = samplesOf(caller, complex ? 'block.re' : 'block', givenRe);
    const im = complex ? samplesOf(caller, 'block.im', givenIm) : undefined;
    if (im) checkSameLength(caller, 'block', re, im);
    // The block's getters may have used the stream. From here on only the callback can.
    this.checkOpen();
    const stream = this.streamFor(re, im);
    const { parts } = this;
    parts[0] = re;
    if (im) parts[1] = im;
    this.state = 'busy';
    try {
      stream.push(parts);
      this.state = 'open';
    } finally {
      if (this.state === 'busy') this.state = 'failed';
      for (let i = 0; i < parts.length; i++) parts[i] = NOTHING;
    }
    recycle(re, givenRe);
    recycle(im, givenIm);
  }

  finish(): Coverage {
    this.checkOpen();
    if (!this.stream)
      throw new DsplibError(`${this.settings.caller}: the signal is empty; push at least one sample before finish.`);
    this.state = 'busy';
    // A signal that was shorter than the segment has other bins.
    this.axis = undefined;
    try {
      const coverage = this.stream.finish();
      this.state = 'finished';
      return coverage;
    } finally {
      if (this.state === 'busy') this.state = 'failed';
    }
  }

  private checkOpen(): void {
    if (this.state !== 'open') throw new DsplibError(`${this.settings.caller}: ${UNUSABLE[this.state]}.`);
  }

  private streamFor(re: Samples, im: Samples | undefined): PowerStream {
    const single = re instanceof Float32Array && (!im || im instanceof Float32Array);
    if (!this.stream) {
      this.parts = im ? [re, im] : [re];
      this.stream = new PowerStream(this.settings, this.consumer, this.parts);
      this.single = single;
    }
    if (im && this.parts.length === 1) this.refuseKind('complex', 'real');
    if (!im && this.parts.length === 2) this.refuseKind('real', 'complex');
    if (this.single && !single) this.refuseKind('in double precision', 'a Float32Array');
    return this.stream;
  }

  private refuseKind(now: string, before: string): never {
    throw new DsplibError(
      `${this.settings.caller}: this block is ${now}, but the first was ${before}; push blocks of one kind.`,
    );
  }
}
