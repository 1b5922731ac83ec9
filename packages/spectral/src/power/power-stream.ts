// Cuts blocks of any size into frames, and passes their power spectra to a pool.
import { DsplibError } from '@dsplib/core';
import { heap } from '@dsplib/core/internal';
import type { ComplexArray, FloatArray, Signal } from '@dsplib/fft';
import { copyIn, newFloats, partsOf, type Samples, viewOf } from '@dsplib/fft/internal';
import { staging } from '../staging.js';
import { Periodograms } from './periodograms.js';
import type { Pool } from './pool.js';
import type { Settings } from './settings.js';

/** What a finished stream has seen. Its segment is the whole signal, if that was shorter than the one asked for. */
export interface Coverage {
  frequencies: Float64Array;
  frames: number;
  segment: number;
}

const UNUSABLE = {
  busy: 'the stream was called from its own callback; wait until push or finish has returned',
  failed: 'an earlier call on this stream threw part-way, so frames are missing; begin a new stream',
  finished: 'the stream has finished; begin a new one',
};

function isEmpty(block: unknown): boolean {
  const empty = (part: unknown) => (Array.isArray(part) || ArrayBuffer.isView(part)) && (part as []).length === 0;
  return empty(block) || (empty((block as ComplexArray)?.re) && empty((block as ComplexArray).im));
}

export function framesIn(length: number, { segment, hop }: Settings): number {
  return length < segment ? 0 : Math.floor((length - segment) / hop) + 1;
}

export class PowerStream {
  private state: 'open' | keyof typeof UNUSABLE = 'open';
  /** The samples from the start of the next frame: always fewer than a segment. */
  private held: FloatArray[] = [];
  private heldCount = 0;
  private frames = 0;
  private stages: { periodograms: Periodograms; pool: Pool } | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly poolFor: (bins: number) => Pool,
  ) {}

  push(block: Signal): void {
    this.checkOpen();
    if (!isEmpty(block)) this.pushParts(partsOf(this.settings.caller, block, 'block'));
  }

  pushParts(parts: Samples[]): void {
    const { caller, segment, hop } = this.settings;
    if (this.held.length === 0) this.held = parts.map(() => newFloats(caller, viewOf(parts), segment));
    this.checkKind(parts);
    this.exclusively('open', () => {
      const total = this.heldCount + parts[0].length;
      const frames = framesIn(total, this.settings);
      if (frames > 0) this.analyse(parts, segment, frames);
      for (const [i, held] of this.held.entries()) this.gather(i, parts, frames * hop, total - frames * hop, held, 0);
      this.heldCount = total - frames * hop;
    });
  }

  finish(): Coverage {
    this.checkOpen();
    if (this.held.length === 0)
      throw new DsplibError(`${this.settings.caller}: the signal is empty; push at least one sample before finish.`);
    const segment = this.frames > 0 ? this.settings.segment : this.heldCount;
    const { periodograms, pool } = this.stagesFor(segment);
    this.exclusively('finished', () => {
      if (this.frames === 0) this.analyse([], segment, 1);
      pool.finish();
    });
    return { frequencies: periodograms.frequencies(), frames: this.frames, segment };
  }

  private checkOpen(): void {
    if (this.state !== 'open') throw new DsplibError(`${this.settings.caller}: ${UNUSABLE[this.state]}.`);
  }

  private checkKind(parts: Samples[]): void {
    const refuse = (now: string, before: string) => {
      throw new DsplibError(
        `${this.settings.caller}: this block is ${now}, but the first was ${before}; push blocks of one kind.`,
      );
    };
    if (parts.length > this.held.length) refuse('complex', 'real');
    if (parts.length < this.held.length) refuse('real', 'complex');
    if (viewOf(parts) === 'f64' && viewOf(this.held) === 'f32') refuse('in double precision', 'a Float32Array');
  }

  private exclusively(after: 'open' | 'finished', work: () => void): void {
    this.state = 'busy';
    try {
      work();
      this.state = after;
    } catch (error) {
      this.state = 'failed';
      throw error;
    } finally {
      staging.done();
    }
  }

  private stagesFor(segment: number): NonNullable<PowerStream['stages']> {
    if (!this.stages) {
      const periodograms = new Periodograms(this.settings, viewOf(this.held), segment, this.held.length > 1);
      this.stages = { periodograms, pool: this.poolFor(periodograms.plan.bins) };
    }
    return this.stages;
  }

  /** Copies `count` samples, from `first` on, of the held samples followed by the block. */
  private gather(i: number, parts: Samples[], first: number, count: number, to: FloatArray, at: number): void {
    const old = Math.max(0, Math.min(count, this.heldCount - first));
    if (old > 0 && (to !== this.held[i] || first > 0)) copyIn(this.held[i], first, 1, to, at, old);
    if (count > old) copyIn(parts[i], first + old - this.heldCount, 1, to, at + old, count - old);
  }

  private analyse(parts: Samples[], segment: number, frames: number): void {
    const { periodograms, pool } = this.stagesFor(segment);
    const { view, bytes } = periodograms.plan.layout;
    // Equal batches leave no small last one for a single thread.
    const batch = Math.ceil(frames / Math.ceil(frames / periodograms.batch()));
    for (let first = 0; first < frames; first += batch) {
      const count = Math.min(batch, frames - first);
      const rows = periodograms.compute(count, (part, address, samples) =>
        this.gather(part, parts, first * this.settings.hop, samples, heap()[view], address / bytes),
      );
      pool.take(rows, count);
      this.frames += count;
      pool.deliver();
    }
  }
}
