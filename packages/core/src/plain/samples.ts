// Turns the data that users pass into typed arrays of the built-in kinds. Reading those runs none of the user's code, so
// no getter can call the library while it is at work.
import { DsplibError } from '../errors.js';
import { kindOf } from '../kind-of.js';
import { refuse } from '../refuse.js';
import type { FloatArray, View } from './types.js';

export type Samples =
  FloatArray | Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array | Uint32Array;

type Kind = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => Samples;

/** The same memory, without any methods or getters of a subclass. */
export function asBuiltIn<Values extends Samples>(values: Values): Values {
  const own = values.constructor;
  if (own === Float32Array || own === Float64Array) return values;
  const builtIn = (globalThis as unknown as Record<string, Kind>)[kindOf(values)];
  return own === builtIn ? values : (new builtIn(values.buffer, values.byteOffset, values.length) as Values);
}

/** Copies that are no longer in use, so that repeated calls on short plain arrays allocate nothing. */
const idleCopies: (Float64Array | undefined)[] = [undefined, undefined];
const LONGEST_KEPT = 65536;

/** Says that the call is done with what `samplesOf` gave for `original`. */
export function recycle(samples: Samples | undefined, original: unknown): void {
  if (Array.isArray(original) && original.length <= LONGEST_KEPT)
    idleCopies[idleCopies[0] ? 1 : 0] = samples as Float64Array;
}

function copyOf(caller: string, name: string, values: unknown[]): Float64Array {
  const { length } = values;
  const slot = idleCopies[0]?.length === length ? 0 : 1;
  const copy =
    idleCopies[slot]?.length === length ? (idleCopies[slot] as Float64Array) : newFloats(caller, 'f64', length);
  idleCopies[slot] = undefined;
  for (let i = 0; i < length; i++) {
    const value = values[i];
    if (typeof value !== 'number')
      refuse(caller, `${name}[${i}]`, value, 'every element must be a number, in one flat array');
    copy[i] = value;
  }
  return copy as Float64Array;
}

export function samplesOf(caller: string, name: string, values: unknown): Samples {
  let samples: Samples;
  if (values instanceof Float32Array || values instanceof Float64Array) samples = asBuiltIn(values);
  else if (Array.isArray(values)) samples = copyOf(caller, name, values);
  else if (ArrayBuffer.isView(values) && !/^Big|DataView/.test(kindOf(values))) samples = asBuiltIn(values as Samples);
  else refuse(caller, name, values, 'pass the samples themselves, as an array or a typed array of numbers');
  if (samples.length === 0) throw new DsplibError(`${caller}: ${name} is empty; pass at least one value.`);
  return samples;
}

export function isComplex(x: unknown): x is { re: unknown; im: unknown } {
  return typeof x === 'object' && x !== null && !ArrayBuffer.isView(x) && ('re' in x || 'im' in x);
}

export function checkSameLength(caller: string, name: string, re: Samples, im: Samples): void {
  if (re.length === im.length) return;
  throw new DsplibError(
    `${caller}: ${name}.re has ${re.length} values and ${name}.im has ${im.length}; they must have the same length.`,
  );
}

/** The one part of real data, or the two of complex data. */
export function partsOf(caller: string, x: unknown, name = 'x'): Samples[] {
  if (!isComplex(x)) return [samplesOf(caller, name, x)];
  const [re, im] = [samplesOf(caller, `${name}.re`, x.re), samplesOf(caller, `${name}.im`, x.im)];
  checkSameLength(caller, name, re, im);
  return [re, im];
}

export function viewOf(parts: Samples[]): View {
  return parts.every((part) => part instanceof Float32Array) ? 'f32' : 'f64';
}

export function newFloats(caller: string, view: View, length: number): FloatArray {
  try {
    return view === 'f32' ? new Float32Array(length) : new Float64Array(length);
  } catch (cause) {
    throw new DsplibError(`${caller}: there is no memory for ${length} values; use smaller batches.`, { cause });
  }
}
