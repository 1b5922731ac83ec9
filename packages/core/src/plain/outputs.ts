// Where the functions on plain arrays put their results.
import { byteOffsetOf } from '../engine/typed-arrays.js';
import { DsplibError } from '../errors.js';
import { kindOf } from '../kind-of.js';
import { refuse } from '../refuse.js';
import { asBuiltIn, newFloats, type Samples } from './samples.js';
import type { FloatArray, View } from './types.js';

export function checkFloats(caller: string, name: string, out: unknown): FloatArray {
  const kind = kindOf(out);
  if (kind !== 'Float32Array' && kind !== 'Float64Array')
    refuse(caller, name, out, 'pass a Float32Array or a Float64Array');
  return asBuiltIn(out as FloatArray);
}

export function checkOutput(caller: string, name: string, out: unknown, length: number): FloatArray {
  const floats = checkFloats(caller, name, out);
  if (floats.length !== length) {
    throw new DsplibError(
      `${caller}: ${name} has length ${floats.length}, but the result has ${length} values; make them match.`,
    );
  }
  return floats;
}

/** Node can make an array without first filling it with zeros, which takes a tenth of a large transform's time. */
const SHORTEST_UNFILLED = 16384;

/** Its contents are arbitrary, so the caller must write all of it. */
function newResult(caller: string, view: View, length: number): FloatArray {
  const { Buffer } = globalThis as { Buffer?: { prototype: object; allocUnsafeSlow(bytes: number): Uint8Array } };
  // Under Jest, Node's buffers belong to another realm.
  if (length >= SHORTEST_UNFILLED && Buffer?.prototype instanceof Uint8Array) {
    const Floats = view === 'f32' ? Float32Array : Float64Array;
    try {
      return new Floats(Buffer.allocUnsafeSlow(length * Floats.BYTES_PER_ELEMENT).buffer as ArrayBuffer);
    } catch {
      // A Buffer has a lower limit than a typed array, and the usual way has the message for a lack of memory.
    }
  }
  return newFloats(caller, view, length);
}

/** One part of a result: that of the user's `out`, checked, or a new array. */
export function outputFor(
  caller: string,
  out: unknown,
  part: 're' | 'im' | undefined,
  view: View,
  length: number,
): FloatArray {
  if (out === undefined) return newResult(caller, view, length);
  if (!part) return checkOutput(caller, 'out', out, length);
  if (typeof out !== 'object' || out === null || !('re' in out))
    refuse(caller, 'out', out, 'the result is complex, so pass { re, im }');
  return part === 're'
    ? checkOutput(caller, 'out.re', out.re, length)
    : checkOutput(caller, 'out.im', (out as { im?: unknown }).im, length);
}

/** Asking for `buffer` is slow, so it comes last. */
export function overlap(a: Samples, b: Samples): boolean {
  return (
    a.byteOffset < b.byteOffset + b.byteLength && b.byteOffset < a.byteOffset + a.byteLength && a.buffer === b.buffer
  );
}

/** The same for two outputs of one kind and length, and quicker: it tries whether a change to one shows in the other. */
export function outputsOverlap(a: FloatArray, b: FloatArray, view: View, length: number): boolean {
  const shift = (byteOffsetOf(a) - byteOffsetOf(b)) * (view === 'f32' ? 0.25 : 0.125);
  if (Math.abs(shift) >= length) return false;
  const inA = Math.max(0, -shift);
  const saved = a[inA];
  const probe = b[inA + shift] === 1 ? 2 : 1;
  a[inA] = probe;
  const shows = b[inA + shift] === probe;
  a[inA] = saved;
  return shows;
}

export function checkApart(caller: string, re: FloatArray, im: FloatArray): void {
  if (overlap(re, im)) throw new DsplibError(`${caller}: out.re and out.im share memory; pass two separate arrays.`);
}

/**
 * Results are written a block at a time, so the user's `out` may replace an input only exactly, line for line. This
 * gives a copy of an input that it overlaps otherwise.
 */
export function apartFrom(input: Samples, output: FloatArray): Samples {
  const coincide =
    input.byteOffset === output.byteOffset && input.byteLength === output.byteLength && input.length === output.length;
  return !coincide && overlap(input, output) ? input.slice() : input;
}

export function separate(inputs: Samples[], outputs: FloatArray[]): void {
  for (let i = 0; i < inputs.length; i++)
    for (let j = 0; j < outputs.length; j++) inputs[i] = apartFrom(inputs[i], outputs[j]);
}
