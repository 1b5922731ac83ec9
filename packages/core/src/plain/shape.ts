// Checks the `shape` of a flat array, and its axes.
import { DsplibError } from '../errors.js';
import { isCount, positiveInteger, refuse } from '../refuse.js';

export function checkSizes(caller: string, shape: readonly number[]): readonly number[] {
  if (!Array.isArray(shape) || shape.length === 0)
    refuse(caller, 'shape', shape, 'pass sizes, such as [rows, columns]');
  for (let i = 0; i < shape.length; i++) if (!isCount(shape[i])) positiveInteger(caller, `shape[${i}]`, shape[i]);
  return shape;
}

export function checkShape(caller: string, shape: readonly number[] | undefined, length: number): readonly number[] {
  if (shape === undefined) return [length];
  const size = sizeOf(checkSizes(caller, shape), 0);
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
