// Checks what users pass to the functions on plain arrays.
import { DsplibError } from '@dsplib/core';
import { isCount, kindOf, positiveInteger, refuse } from '@dsplib/core/internal';
import type { FloatArray, Norm } from './types.js';

const LONGEST = 16_777_216;

export const isFloatKind = (kind: string) => kind === 'Float32Array' || kind === 'Float64Array';

function checkNumbers(caller: string, whole: string, part: string, values: unknown): ArrayLike<number> {
  if (isFloatKind(kindOf(values)) && (values as FloatArray).length > 0) return values as FloatArray;
  const name = whole + part;
  if (Array.isArray(values)) {
    const bad = values.findIndex((value) => typeof value !== 'number');
    if (bad >= 0) refuse(caller, `${name}[${bad}]`, values[bad], 'every element must be a number, in one flat array');
  } else {
    const kind = kindOf(values);
    if (!ArrayBuffer.isView(values) || kind === 'DataView' || kind.startsWith('Big')) {
      refuse(caller, name, values, 'pass the samples themselves, as an array or a typed array of numbers');
    }
  }
  const numbers = values as ArrayLike<number>;
  if (numbers.length === 0) throw new DsplibError(`${caller}: ${name} is empty; pass at least one value.`);
  return numbers;
}

/** The one part of real data, or the two of complex data. */
export function partsOf(caller: string, x: unknown, name = 'x'): ArrayLike<number>[] {
  if (typeof x !== 'object' || x === null || !('re' in x || 'im' in x)) return [checkNumbers(caller, name, '', x)];
  const { re, im } = x as { re: unknown; im: unknown };
  const parts = [checkNumbers(caller, name, '.re', re), checkNumbers(caller, name, '.im', im)];
  if (parts[0].length !== parts[1].length) {
    throw new DsplibError(
      `${caller}: ${name}.re has ${parts[0].length} values and ${name}.im has ${parts[1].length}; they must have the same length.`,
    );
  }
  return parts;
}

export function realPartsOf(caller: string, x: unknown, cure: string): ArrayLike<number>[] {
  const parts = partsOf(caller, x);
  if (parts.length > 1) throw new DsplibError(`${caller}: x is complex, and this transform takes real data; ${cure}.`);
  return parts;
}

export function viewOf(parts: ArrayLike<number>[]): 'f32' | 'f64' {
  return parts.every((part) => kindOf(part) === 'Float32Array') ? 'f32' : 'f64';
}

export function checkLength(caller: string, n: number): number {
  if (positiveInteger(caller, 'n', n) > LONGEST) {
    throw new DsplibError(
      `${caller}: a length of ${n} is past the limit of 2^24 = ${LONGEST}; transform it in pieces.`,
    );
  }
  return n;
}

export function checkShape(caller: string, shape: readonly number[] | undefined, length: number): readonly number[] {
  if (shape === undefined) return [length];
  if (!Array.isArray(shape) || shape.length === 0)
    refuse(caller, 'shape', shape, 'pass sizes, such as [rows, columns]');
  let size = 1;
  for (let i = 0; i < shape.length; i++)
    size *= isCount(shape[i]) ? shape[i] : positiveInteger(caller, `shape[${i}]`, shape[i]);
  if (size !== length) {
    throw new DsplibError(
      `${caller}: shape [${shape.join(', ')}] holds ${size} values, but x has ${length}; make them match.`,
    );
  }
  return shape;
}

export function checkAxis(caller: string, axis: number, rank: number): number {
  if (!Number.isInteger(axis) || axis < -rank || axis >= rank) {
    refuse(caller, 'axis', axis, `with this shape use an integer from ${-rank} to ${rank - 1}`);
  }
  return (axis + rank) % rank;
}

export function checkAxes(caller: string, axes: readonly number[] | undefined, rank: number): number[] {
  if (axes === undefined) return Array.from({ length: rank }, (_, axis) => axis);
  if (!Array.isArray(axes) || axes.length === 0) refuse(caller, 'axes', axes, 'list at least one axis');
  const checked = axes.map((axis) => checkAxis(caller, axis, rank));
  if (new Set(checked).size < checked.length) {
    throw new DsplibError(`${caller}: axes [${axes.join(', ')}] names an axis twice; list each once.`);
  }
  return checked;
}

/** What a transform of n points is multiplied by. */
export function gainOf(caller: string, norm: Norm | undefined, inverse: boolean, n: number): number {
  if (norm === 'ortho') return Math.sqrt(1 / n);
  if (norm !== undefined && norm !== 'backward' && norm !== 'forward') {
    refuse(caller, 'norm', norm, "use 'backward', 'forward' or 'ortho'");
  }
  return inverse === (norm === 'forward') ? 1 : 1 / n;
}
