// A resampler's filter, split into its phases, and the job that applies it to one block.
import { DsplibError } from '@dsplib/core';
import {
  engines,
  heap,
  Job,
  type Operand,
  partBytes,
  positiveInteger,
  remembering,
  tableCache,
  threadCount,
  type View,
  widestFilled,
} from '@dsplib/core/internal';
import { checkWindow, type NamedWindow, sampleWindow } from '@dsplib/window/internal';
import { windowedSinc } from '../design/windowed-sinc.js';
import { polyphaseDouble, polyphaseSingle } from '../generated/kernels.js';
import { ENTRY, ENTRY_CELLS, GROUP, TASK, TASK_CELLS } from './polyphase-layout.js';

/** The designed filter has this many of the sinc's zeros on each side, as SciPy's has. */
const ZERO_CROSSINGS = 10;
const LARGEST_FACTOR = 500_000;
const TILE_OUTPUTS = 256;

/** The most samples that a block takes in or gives out, unless the filter is longer. Threads need more to repay them. */
const BLOCK_SAMPLES = 8192;
const SHARED_BLOCK_SAMPLES = 131_072;

/** What a user asks for, checked. The two factors have no common divisor. */
export interface RateChange {
  up: number;
  down: number;
  /** The window of the filter that is to be designed, or the taps themselves. */
  window: NamedWindow | Float64Array;
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

export function checkRateChange(caller: string, givenUp: number, givenDown: number, window: unknown): RateChange {
  const divisor = greatestDivisor(positiveInteger(caller, 'up', givenUp), positiveInteger(caller, 'down', givenDown));
  const [up, down] = [givenUp / divisor, givenDown / divisor];
  if (Math.max(up, down) > LARGEST_FACTOR) {
    throw new DsplibError(
      `${caller}: in lowest terms the ratio is ${up}/${down}, and neither part may pass ${LARGEST_FACTOR}; ` +
        'use a simpler ratio near it, or resample in two stages.',
    );
  }
  return { up, down, window: window === undefined ? { name: 'kaiser', beta: 5 } : checkWindow(caller, window) };
}

const tables = /* @__PURE__ */ tableCache();

/**
 * Output m is up · Σ taps[delay + m·down − k·up] · x[k], over k. Only every `up`th tap meets a sample, so the taps are kept
 * in `up` rows, one for each phase. A row runs from the oldest sample to the newest, and begins with any zeros that fill
 * its vectors: those then meet only samples that have already come.
 */
export class Polyphase {
  readonly up: number;
  readonly down: number;
  readonly bytes: number;
  /** The length of a row, and so of the history that comes before a block's samples. */
  readonly width: number;
  readonly blockSamples: number;
  /** A block's room holds the signal, then the outputs from `outputsAt`, then the tasks. */
  readonly roomBytes: number;
  readonly outputsAt: number;
  private readonly tasksAt: number;
  private readonly length: number;
  private readonly delay: number;
  private readonly job: Job;
  private readonly areas: { signal: Operand; outputs: Operand; tasks: Operand };

  constructor(
    change: RateChange,
    readonly view: View,
  ) {
    const { up, down, window } = change;
    const bytes = view === 'f32' ? 4 : 8;
    [this.up, this.down, this.bytes] = [up, down, bytes];
    this.length = 'name' in window ? 2 * ZERO_CROSSINGS * Math.max(up, down) + 1 : window.length;
    this.delay = (this.length - 1) >> 1;
    const engine = widestFilled(engines(), Math.ceil(this.length / up), bytes);
    const vectors = Math.ceil((Math.ceil(this.length / up) * bytes) / engine.vectorBytes);
    this.width = (vectors * engine.vectorBytes) / bytes;
    const most = Math.max(threadCount() > 1 ? SHARED_BLOCK_SAMPLES : BLOCK_SAMPLES, this.width);
    this.blockSamples = Math.ceil(most * Math.min(1, down / up));
    const tiles = Math.ceil((this.blockSamples * up) / down / TILE_OUTPUTS);
    // The last group may run past the samples. Its spare outputs are dropped.
    const signalBytes = (this.width + this.blockSamples + Math.ceil((GROUP * down) / up)) * bytes;
    this.outputsAt = partBytes(signalBytes);
    this.tasksAt = this.outputsAt + tiles * TILE_OUTPUTS * bytes;
    this.roomBytes = this.tasksAt + tiles * 4 * TASK_CELLS;

    const job = new Job(engine);
    const tiled = (tileBytes: number) => job.area({ tileStride: tileBytes, pointStride: bytes, tileBytes });
    const signal = job.area({ tileStride: 0, pointStride: bytes, tileBytes: signalBytes });
    const [outputs, tasks] = [tiled(TILE_OUTPUTS * bytes), tiled(4 * TASK_CELLS)];
    const rows = tables(this, () => ({
      bytes: up * this.width * bytes,
      fill: (address, caller) => this.fillRows(address, caller, window),
    }));
    const schedule = tables(job, () => ({
      bytes: 4 * ENTRY_CELLS * (up + TILE_OUTPUTS),
      fill: (address) => this.fillSchedule(address),
    }));
    (view === 'f32' ? polyphaseSingle : polyphaseDouble).resample(job, signal, tasks, outputs, rows, schedule, vectors);
    this.job = job;
    this.areas = { signal, outputs, tasks };
  }

  /** The last sample that an output needs. */
  newest(output: number): number {
    return Math.floor((this.delay + output * this.down) / this.up);
  }

  /** How many outputs need no more than the first `samples` samples. It may be negative. */
  ready(samples: number): number {
    return Math.ceil((samples * this.up - this.delay) / this.down);
  }

  /** Computes `count` outputs from `first` on. The room holds the history, and then the samples from number `start` on. */
  run(caller: string, room: number, start: number, first: number, count: number): void {
    const { job, areas, outputsAt, tasksAt } = this;
    const { i32 } = heap();
    const tiles = Math.ceil(count / TILE_OUTPUTS);
    for (let tile = 0, task = (room + tasksAt) / 4; tile < tiles; tile++, task += TASK_CELLS) {
      const output = first + tile * TILE_OUTPUTS;
      i32[task + TASK.entry] = output % this.up;
      i32[task + TASK.signal] = (this.newest(output) + 1 - start) * this.bytes;
      i32[task + TASK.groups] = Math.ceil(Math.min(TILE_OUTPUTS, first + count - output) / GROUP);
    }
    job.bind(areas.signal, room, outputsAt);
    job.bind(areas.outputs, room + outputsAt, tasksAt - outputsAt);
    job.bind(areas.tasks, room + tasksAt, this.roomBytes - tasksAt);
    job.run(caller, tiles);
  }

  /** The rows lie in the order in which outputs use them. */
  private fillRows(address: number, caller: string, window: RateChange['window']): void {
    const { up, down, width, length } = this;
    const taps =
      'name' in window
        ? windowedSinc(caller, sampleWindow(caller, window, length, true), [0, 1], 2 * Math.max(up, down))
        : window;
    const cells = heap()[this.view];
    for (let output = 0, at = address / this.bytes; output < up; output++) {
      const phase = (this.delay + output * down) % up;
      for (let tap = phase + (width - 1) * up; tap >= 0; tap -= up) cells[at++] = tap < length ? up * taps[tap] : 0;
    }
  }

  /** It runs a tile past the last phase, so that no tile has to wrap round. */
  private fillSchedule(address: number): void {
    const { up, width, bytes } = this;
    const { i32 } = heap();
    for (let output = 0, entry = address / 4; output < up + TILE_OUTPUTS; output++, entry += ENTRY_CELLS) {
      i32[entry + ENTRY.taps] = (output % up) * width * bytes;
      i32[entry + ENTRY.signal] = this.newest(output) * bytes;
    }
  }
}

const designed = /* @__PURE__ */ remembering(
  (
    up: number,
    down: number,
    view: View,
    name: NamedWindow['name'],
    alpha: number | undefined,
    beta: number | undefined,
    _engines: unknown,
    _threads: number,
  ) => new Polyphase({ up, down, window: { name, alpha, beta } }, view),
);

export function polyphaseFor(change: RateChange, view: View): Polyphase {
  const { up, down, window } = change;
  if (!('name' in window)) return new Polyphase(change, view);
  return designed(up, down, view, window.name, window.alpha, window.beta, engines(), threadCount());
}
