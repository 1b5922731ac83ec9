// Checks the options of the functions on plain arrays.
import { DsplibError } from '@dsplib/core';
import { isCount, positiveInteger, refuse } from '@dsplib/core/internal';
import type { Norm } from './types.js';

const LONGEST = 16_777_216;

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

/** The product of the sizes from axis `first` up to `end`. */
export function sizeOf(shape: readonly number[], first: number, end = shape.length): number {
  let size = 1;
  for (let axis = first; axis < end; axis++) size *= shape[axis];
  return size;
}

/** What a transform of n points is multiplied by. */
export function gainOf(caller: string, norm: Norm | undefined, inverse: boolean, n: number): number {
  if (norm === 'ortho') return Math.sqrt(1 / n);
  if (norm !== undefined && norm !== 'backward' && norm !== 'forward') {
    refuse(caller, 'norm', norm, "use 'backward', 'forward' or 'ortho'");
  }
  return inverse === (norm === 'forward') ? 1 : 1 / n;
}
