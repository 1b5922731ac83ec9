// Reads and writes the values of an array that lies in tiles: a vector of data sets, with its points one after another.
import { describeValue } from '../describe-value.js';
import { type Engine, heap } from '../engine/index.js';
import { DsplibError } from '../errors.js';
import { kindOf } from '../kind-of.js';
import { refuse } from '../refuse.js';
import type { Block } from './array-block.js';
import type { Format } from './format.js';
import { accepts, converterFor, describeAccepted } from './values.js';

/** `'by-set'` puts point k of data set pe at `pe * depth + k`; `'by-plane'`, as Fortran does, at `k * batch + pe`. */
export type Order = 'by-set' | 'by-plane';

export interface TiledArray {
  readonly precision: string;
  readonly depth: number;
  readonly batch: number;
  readonly format: Format;
  readonly engine: Engine;
  readonly block: Block | undefined;
}

type Value = number | bigint;
type Cells = Record<number, Value>;

/** Some consecutive planes of an array, and the order of their values in a flat list. */
export interface Planes {
  first: number;
  count: number;
  order: Order;
}

const lanesOf = ({ engine, format }: TiledArray) => engine.vectorBytes / format.laneBytes;

function cellOf(method: string, array: TiledArray, pe: number, k: number): number {
  const { block, depth, format } = array;
  if (!block) throw new DsplibError(`${method}: this array has been freed. Make a new one with dap.array().`);
  const lanes = lanesOf(array);
  return block.address / format.laneBytes + (Math.floor(pe / lanes) * depth + k) * lanes + (pe % lanes);
}

function checkIndex(method: string, name: string, index: number, count: number): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  refuse(method, name, index, `use an integer from 0 to ${count - 1}`);
}

export function checkedCell(method: string, array: TiledArray, pe: number, k: number): number {
  return cellOf(method, array, checkIndex(method, 'pe', pe, array.batch), checkIndex(method, 'k', k, array.depth));
}

export function onePlane(method: string, k: number, depth: number): Planes {
  return { first: checkIndex(method, 'k', k, depth), count: 1, order: 'by-plane' };
}

export function refuseValue(method: string, { precision, format }: TiledArray, name: string, value: unknown): never {
  refuse(method, name, value, `${precision} needs ${describeAccepted(format)}`);
}

function stridesOf(method: string, { batch }: TiledArray, { count, order }: Planes): [set: number, point: number] {
  if (order === 'by-set') return [count, 1];
  if (order === 'by-plane') return [1, batch];
  refuse(method, 'order', order, "use 'by-set' or 'by-plane'");
}

function checkLength(method: string, name: string, values: ArrayLike<unknown>, batch: number, count: number): void {
  const isArray = typeof values === 'object' && typeof values?.length === 'number';
  if (isArray && values.length === batch * count) return;
  throw new DsplibError(
    `${method}: ${name} ${isArray ? `has length ${values.length}` : `is ${describeValue(values)}`}; pass an ` +
      `array of ${batch * count} values (${batch} data sets of ${count}).`,
  );
}

/** Anything but a typed array is copied, since a getter in it could call the library while the values are being stored. */
function acceptedValues(method: string, array: TiledArray, values: ArrayLike<Value>, length: number): ArrayLike<Value> {
  const { format } = array;
  const isTyped = ArrayBuffer.isView(values);
  if (isTyped && !format.integer && kindOf(values).startsWith('Float')) return values;
  const copy: Cells | undefined = isTyped ? undefined : format.storage === 'i64' ? [] : new Float64Array(length);
  for (let i = 0; i < length; i++) {
    const value = values[i];
    if (!accepts(format, value)) refuseValue(method, array, `values[${i}]`, value);
    if (copy) copy[i] = format.storage === 'i64' ? value : Number(value);
  }
  return (copy as ArrayLike<Value> | undefined) ?? values;
}

/** If it refuses one value, it stores none. */
export function writePlanes(method: string, array: TiledArray, planes: Planes, given: ArrayLike<Value>): void {
  const { batch, format } = array;
  const { first, count } = planes;
  const [setStride, pointStride] = stridesOf(method, array, planes);
  checkLength(method, 'values', given, batch, count);
  const values = acceptedValues(method, array, given, batch * count);
  const convert = converterFor(format);
  const cells: Cells = heap()[format.storage];
  const lanes = lanesOf(array);
  for (let pe = 0; pe < batch; pe++) {
    const to = cellOf(method, array, pe, first);
    const from = pe * setStride;
    if (convert === Number) for (let k = 0; k < count; k++) cells[to + k * lanes] = values[from + k * pointStride];
    else for (let k = 0; k < count; k++) cells[to + k * lanes] = convert(values[from + k * pointStride]);
  }
}

export function readPlanes<Out extends ArrayLike<Value>>(
  method: string,
  array: TiledArray,
  planes: Planes,
  out?: Out,
): Out {
  const { batch, format } = array;
  const { first, count } = planes;
  const [setStride, pointStride] = stridesOf(method, array, planes);
  const Kind = heap()[format.storage].constructor as new (length: number) => Out;
  if (out !== undefined) {
    if (kindOf(out) !== Kind.name) refuse(method, 'out', out, `${array.precision} needs ${describeValue(new Kind(0))}`);
    checkLength(method, 'out', out, batch, count);
  }
  const result = out ?? new Kind(batch * count);
  const cells = heap()[format.storage];
  const lanes = lanesOf(array);
  for (let pe = 0; pe < batch; pe++) {
    const from = cellOf(method, array, pe, first);
    const to = pe * setStride;
    for (let k = 0; k < count; k++) (result as Cells)[to + k * pointStride] = cells[from + k * lanes];
  }
  return result;
}
