import { DsplibError } from '../errors.js';
import { FORMATS } from '../generated/formats.js';
import { checkOptions, type OptionKeys } from '../options/check-options.js';
import { positiveInteger, refuse } from '../refuse.js';
import { MatrixArray } from './matrix-array.js';
import { claimDefaultDap } from './one-copy.js';
import type { Format, Precision } from './precision.js';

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

const DAP_KEYS: OptionKeys = { takes: ['edgeSize', 'batch', 'memoryMB', 'overflow'], example: '{ batch: 100 }' };

const LONGEST = 16_777_216;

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

  /** The longest N that a routine of this precision accepts: 2^24, or what `memoryMB` allows. */
  nMax(precision: Precision): number {
    const { bytes } = formatOf('Dap.nMax', precision);
    if (this.memoryMB === undefined) return LONGEST;
    let n = 1;
    while ((n / 128) * bytes <= this.memoryMB) n *= 2;
    return n;
  }
}

let shared: Dap | undefined;

/**
 * The Dap that the `IN_` routines use when they are given none. Every call returns the same one.
 *
 * @throws DsplibError if a second copy of this package already holds the program's default Dap.
 *
 * @example
 * ```ts
 * import { defaultDap } from 'dsplib';
 *
 * console.log(defaultDap().array('R8', 64).batch); // 1024
 * ```
 */
export function defaultDap(): Dap {
  if (!shared) {
    const dap = new Dap();
    claimDefaultDap();
    shared = dap;
  }
  return shared;
}
