/// <reference lib="esnext.disposable" preserve="true" />
import { describeValue } from '../describe-value.js';
import { allocate, release } from '../engine/allocator.js';
import { heap } from '../engine/memory.js';
import { DsplibError } from '../errors.js';
import { FORMATS } from '../generated/formats.js';
import type { Dap } from './dap.js';
import type { ArrayOf, Format, Precision, ValueOf } from './precision.js';
import { accepts, converterFor, describeAccepted } from './values.js';

/** `'by-set'` puts point k of data set pe at `pe * depth + k`; `'by-plane'`, as Fortran does, at `k * batch + pe`. */
export type Order = 'by-set' | 'by-plane';

interface Block {
  address: number;
  bytes: number;
  /** Tells the Dap that the room is free again. It must not refer to the array. */
  onRelease(): void;
}

type Cells = Record<number, number | bigint>;

/** Where a browser lacks the symbol, a compiled `using` looks for this stand-in. */
const dispose: typeof Symbol.dispose = Symbol.dispose ?? /* @__PURE__ */ Symbol.for('Symbol.dispose');

let dropped: FinalizationRegistry<Block> | undefined;

function releaseBlock(block: Block): void {
  release(block.address, block.bytes);
  block.onRelease();
}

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
  /** @internal The array lies in tiles: a vector of data sets, with its points contiguous. */
  block: Block | undefined;

  /** @internal */
  constructor(dap: Dap, precision: P, depth: number, onRelease: () => void) {
    this.dap = dap;
    this.precision = precision;
    this.depth = depth;
    this.batch = dap.batch;
    this.format = FORMATS[precision];
    const bytes = Math.ceil(this.batch / this.format.lanes) * depth * 16;
    const address = allocate(bytes, 'Dap.array');
    heap().i32.fill(0, address / 4, (address + bytes) / 4);
    this.block = { address, bytes, onRelease };
    dropped ??= new FinalizationRegistry(releaseBlock);
    dropped.register(this, this.block, this);
  }

  /** Gives point `k` of data set `pe`. Both count from 0. */
  get(pe: number, k: number): ValueOf<P> {
    return heap()[this.format.storage][this.#checkedCell('get', pe, k)] as ValueOf<P>;
  }

  /** Sets point `k` of data set `pe`. A real is rounded to nearest; an integer must fit. */
  set(pe: number, k: number, value: number | ValueOf<P>): void {
    const cell = this.#checkedCell('set', pe, k);
    if (!accepts(this.format, value)) this.#refuse('set', 'value', value);
    (heap()[this.format.storage] as Cells)[cell] = converterFor(this.format)(value);
  }

  /** Copies in `batch * depth` values, and returns this array. If it refuses one value, it stores none. */
  load(values: ArrayLike<number> | ArrayLike<ValueOf<P>>, order: Order = 'by-set'): this {
    const { batch, depth, format } = this;
    const [setStride, pointStride] = this.#strides('load', order);
    this.#checkLength('load', 'values', values);
    if (format.integer || !(values instanceof Float32Array || values instanceof Float64Array)) {
      for (let i = 0; i < values.length; i++)
        if (!accepts(format, values[i])) this.#refuse('load', `values[${i}]`, values[i]);
    }
    const convert = converterFor(format);
    const cells: Cells = heap()[format.storage];
    const { lanes } = format;
    for (let pe = 0; pe < batch; pe++) {
      const first = this.#firstCell('load', pe);
      const from = pe * setStride;
      if (convert === Number) for (let k = 0; k < depth; k++) cells[first + k * lanes] = values[from + k * pointStride];
      else for (let k = 0; k < depth; k++) cells[first + k * lanes] = convert(values[from + k * pointStride]);
    }
    return this;
  }

  /** Copies all the values out, into `out` or a new typed array. */
  toArray(order: Order = 'by-set', out?: ArrayOf<P>): ArrayOf<P> {
    const { batch, depth, format } = this;
    const [setStride, pointStride] = this.#strides('toArray', order);
    const cells = heap()[format.storage];
    const Kind = cells.constructor as new (length: number) => ArrayOf<P>;
    if (out !== undefined) {
      if (out?.[Symbol.toStringTag] !== Kind.name) {
        throw new DsplibError(
          `MatrixArray.toArray: out is ${describeValue(out)}; ${this.precision} needs ${describeValue(cells)}.`,
        );
      }
      this.#checkLength('toArray', 'out', out);
    }
    const result = out ?? new Kind(batch * depth);
    const { lanes } = format;
    for (let pe = 0; pe < batch; pe++) {
      const first = this.#firstCell('toArray', pe);
      const to = pe * setStride;
      for (let k = 0; k < depth; k++) (result as Cells)[to + k * pointStride] = cells[first + k * lanes];
    }
    return result;
  }

  /** Gives the array's memory back now, without waiting for the garbage collector. A second call does nothing. */
  free(): void {
    if (!this.block) return;
    dropped?.unregister(this);
    releaseBlock(this.block);
    this.block = undefined;
  }

  /** `Symbol.dispose`: frees the array at the end of a `using` block. */
  [dispose](): void {
    this.free();
  }

  #firstCell(method: string, pe: number): number {
    if (!this.block)
      throw new DsplibError(`MatrixArray.${method}: this array has been freed. Make a new one with dap.array().`);
    const { lanes } = this.format;
    return (this.block.address / 16 + Math.floor(pe / lanes) * this.depth) * lanes + (pe % lanes);
  }

  #checkedCell(method: string, pe: number, k: number): number {
    checkIndex(method, 'pe', pe, this.batch);
    checkIndex(method, 'k', k, this.depth);
    return this.#firstCell(method, pe) + k * this.format.lanes;
  }

  #strides(method: string, order: Order): [set: number, point: number] {
    if (order === 'by-set') return [this.depth, 1];
    if (order === 'by-plane') return [1, this.batch];
    throw new DsplibError(`MatrixArray.${method}: order is ${describeValue(order)}; use 'by-set' or 'by-plane'.`);
  }

  #checkLength(method: string, name: string, values: ArrayLike<unknown>): void {
    const isArray = typeof values === 'object' && typeof values?.length === 'number';
    if (isArray && values.length === this.batch * this.depth) return;
    throw new DsplibError(
      `MatrixArray.${method}: ${name} ${isArray ? `has length ${values.length}` : `is ${describeValue(values)}`}; pass an ` +
        `array of ${this.batch * this.depth} values (${this.batch} data sets of ${this.depth}).`,
    );
  }

  #refuse(method: string, name: string, value: unknown): never {
    throw new DsplibError(
      `MatrixArray.${method}: ${name} is ${describeValue(value)}; ${this.precision} needs ${describeAccepted(this.format)}.`,
    );
  }
}

function checkIndex(method: string, name: string, index: number, count: number): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  throw new DsplibError(
    `MatrixArray.${method}: ${name} is ${describeValue(index)}; use an integer from 0 to ${count - 1}.`,
  );
}
