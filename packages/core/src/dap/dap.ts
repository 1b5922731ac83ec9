/// <reference lib="esnext.disposable" preserve="true" />
// The Dap and its arrays. Each names the other, so they share a file.
import { type Engine, engines, heap, widestFilled } from '../engine/index.js';
import { DsplibError } from '../errors.js';
import { FORMATS } from '../generated/formats.js';
import type { ArrayOf, Precision, ValueOf } from '../generated/precisions.js';
import { checkOptions, type OptionKeys } from '../options/check-options.js';
import { positiveInteger, refuse } from '../refuse.js';
import { type Block, freeBlock, newBlock } from './array-block.js';
import { checkedCell, type Order, onePlane, readPlanes, refuseValue, writePlanes } from './array-cells.js';
import type { Format } from './format.js';
import { accepts, converterFor } from './values.js';

/** How to make a {@link Dap}. */
export interface DapOptions {
  /** ES: the Dap holds ES² data sets. The default is the `DAPSIZE` environment variable, or else 32. */
  edgeSize?: number;
  /** Any number of data sets, instead of the default ES². */
  batch?: number;
  /** Models an array store of this many MiB: arrays past it are refused, and it sets {@link Dap.nMax}. Default: none. */
  memoryMB?: number;
  /** What an integer result that does not fit does. The default is `'throw'`. */
  overflow?: 'throw' | 'saturate';
}

const DAP_KEYS: OptionKeys = {
  takes: ['edgeSize', 'batch', 'memoryMB', 'overflow'],
  settings: [{ names: ['batch', 'batchSize', 'howmany'] }],
  example: '{ batch: 100 }',
};

const LONGEST = 16_777_216;

/** Whatever store a Dap models, no longer transform fits the array memory. */
const LONGEST_POSSIBLE = 134_217_728;

let webAssemblyDaps = false;

/** Whether any Dap runs on WebAssembly, and so needs workers to use threads. */
export function anyWebAssemblyDap(): boolean {
  return webAssemblyDaps;
}

function defaultEdgeSize(): number {
  const { process } = globalThis as { process?: { env?: Record<string, string | undefined> } };
  const text = process?.env?.DAPSIZE?.trim();
  return text
    ? positiveInteger('Dap', 'the DAPSIZE environment variable', /^\d+$/.test(text) ? Number(text) : text)
    : 32;
}

function formatOf(caller: string, precision: Precision): Format {
  if (Object.hasOwn(FORMATS, precision)) return FORMATS[precision];
  refuse(caller, 'precision', precision, "use 'I1' to 'I8' or 'R3' to 'R8'");
}

/**
 * A set of processing elements, each with one data set. A routine works on all of them at once.
 *
 * @example
 * ```ts
 * import { Dap } from 'dsplib';
 *
 * const dap = new Dap({ edgeSize: 32, memoryMB: 4 });
 * const X = dap.array('R4', 256);
 * console.log(X.batch, dap.nMax('R4')); // 1024, 256
 * ```
 */
export class Dap {
  /** How many data sets each array holds. */
  readonly batch: number;
  /** ES, unless the Dap was made with `batch`. */
  readonly edgeSize: number | undefined;
  readonly memoryMB: number | undefined;
  readonly overflow: 'throw' | 'saturate';
  readonly #engines = engines();
  #storedBytes = 0;

  constructor(options: DapOptions = {}) {
    checkOptions('Dap', options, DAP_KEYS);
    const { edgeSize, batch, memoryMB, overflow = 'throw' } = options;
    if (edgeSize !== undefined) positiveInteger('Dap', 'edgeSize', edgeSize);
    if (batch !== undefined && edgeSize !== undefined && batch !== edgeSize ** 2) {
      throw new DsplibError('Dap: edgeSize and batch disagree; give only one of them.');
    }
    if (memoryMB !== undefined && !(Number.isFinite(memoryMB) && memoryMB > 0)) {
      refuse('Dap', 'memoryMB', memoryMB, 'use a positive number');
    }
    if (overflow !== 'throw' && overflow !== 'saturate') {
      refuse('Dap', 'overflow', overflow, "use 'throw' or 'saturate'");
    }
    this.edgeSize = edgeSize ?? (batch === undefined ? defaultEdgeSize() : undefined);
    this.batch = positiveInteger('Dap', 'batch', this.edgeSize ? this.edgeSize ** 2 : batch);
    this.memoryMB = memoryMB;
    this.overflow = overflow;
    webAssemblyDaps ||= !this.#engines[0].native;
  }

  /** Makes an array of zeros with `depth` points in each data set. */
  array<P extends Precision>(precision: P, depth: number): MatrixArray<P> {
    const bytes = formatOf('Dap.array', precision).bytes * this.batch * positiveInteger('Dap.array', 'depth', depth);
    const left = (this.memoryMB ?? Number.POSITIVE_INFINITY) * 2 ** 20 - this.#storedBytes;
    if (bytes > left) {
      throw new DsplibError(
        `Dap.array: an ${precision} array of depth ${depth} needs ${bytes} bytes, and memoryMB: ${this.memoryMB} ` +
          `leaves ${left}. Free an array, or raise memoryMB.`,
      );
    }
    const array = new MatrixArray(this, precision, depth, () => {
      this.#storedBytes -= bytes;
    });
    this.#storedBytes += bytes;
    return array;
  }

  /** @internal The engine that runs this Dap's arrays of one precision. */
  engineFor(precision: Precision): Engine {
    return widestFilled(this.#engines, this.batch, FORMATS[precision].laneBytes);
  }

  /** The longest N that a routine of this precision accepts: 2^24, or what `memoryMB` allows, up to 2^27. */
  nMax(precision: Precision): number {
    const { bytes } = formatOf('Dap.nMax', precision);
    if (this.memoryMB === undefined) return LONGEST;
    let n = 1;
    while (n < LONGEST_POSSIBLE && (n / 128) * bytes <= this.memoryMB) n *= 2;
    return n;
  }
}

/** Where a browser lacks the symbol, a compiled `using` looks for this stand-in. */
const dispose: typeof Symbol.dispose = Symbol.dispose ?? /* @__PURE__ */ Symbol.for('Symbol.dispose');

/**
 * `depth` values in each processing element of a Dap, like the Fortran-Plus array `X(,,depth)`. Make one with
 * {@link Dap.array}.
 *
 * @example
 * ```ts
 * import { Dap } from 'dsplib';
 *
 * const X = new Dap({ batch: 2 }).array('I2', 3).load([1, 2, 3, 4, 5, 6]);
 * console.log(X.get(1, 0), X.toArray('by-plane')); // 4, [1, 4, 2, 5, 3, 6]
 * X.free();
 * ```
 */
export class MatrixArray<P extends Precision = Precision> {
  readonly dap: Dap;
  readonly precision: P;
  /** How many points each data set has. */
  readonly depth: number;
  /** How many data sets there are. */
  readonly batch: number;
  /** @internal */
  readonly format: Format;
  /** @internal Its width is that of the array's tiles. */
  readonly engine: Engine;
  /** @internal */
  block: Block | undefined;

  /** @internal */
  constructor(dap: Dap, precision: P, depth: number, onRelease: () => void) {
    this.dap = dap;
    this.precision = precision;
    this.depth = depth;
    this.batch = dap.batch;
    this.format = FORMATS[precision];
    this.engine = dap.engineFor(precision);
    const { vectorBytes } = this.engine;
    const tiles = Math.ceil((this.batch * this.format.laneBytes) / vectorBytes);
    this.block = newBlock(this, tiles * depth * vectorBytes, onRelease);
  }

  /** Gives point `k` of data set `pe`. Both count from 0. */
  get(pe: number, k: number): ValueOf<P> {
    return heap()[this.format.storage][checkedCell('MatrixArray.get', this, pe, k)] as ValueOf<P>;
  }

  /** Sets point `k` of data set `pe`. A real is rounded to nearest; an integer must fit. */
  set(pe: number, k: number, value: number | ValueOf<P>): void {
    const cell = checkedCell('MatrixArray.set', this, pe, k);
    if (!accepts(this.format, value)) refuseValue('MatrixArray.set', this, 'value', value);
    heap()[this.format.storage][cell] = converterFor(this.format)(value);
  }

  /** Copies out point `k` of every data set, Fortran's plane `X(,,k+1)`, into `out` or a new typed array. */
  getPlane(k: number, out?: ArrayOf<P>): ArrayOf<P> {
    return readPlanes('MatrixArray.getPlane', this, onePlane('MatrixArray.getPlane', k, this.depth), out);
  }

  /** Sets point `k` of every data set from `batch` values, and returns this array. If it refuses one, it stores none. */
  setPlane(k: number, values: ArrayLike<number> | ArrayLike<ValueOf<P>>): this {
    writePlanes('MatrixArray.setPlane', this, onePlane('MatrixArray.setPlane', k, this.depth), values);
    return this;
  }

  /** Copies in `batch * depth` values, and returns this array. If it refuses one value, it stores none. */
  load(values: ArrayLike<number> | ArrayLike<ValueOf<P>>, order: Order = 'by-set'): this {
    writePlanes('MatrixArray.load', this, { first: 0, count: this.depth, order }, values);
    return this;
  }

  /** Copies all the values out, into `out` or a new typed array. */
  toArray(order: Order = 'by-set', out?: ArrayOf<P>): ArrayOf<P> {
    return readPlanes('MatrixArray.toArray', this, { first: 0, count: this.depth, order }, out);
  }

  /** Gives the array's memory back now, without waiting for the garbage collector. A second call does nothing. */
  free(): void {
    if (this.block) freeBlock(this, this.block);
    this.block = undefined;
  }

  /** `Symbol.dispose`: frees the array at the end of a `using` block. */
  [dispose](): void {
    this.free();
  }
}
