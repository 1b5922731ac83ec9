// Notices the channels whose samples are all the same. Their spectra would show only rounding error.
import { type Block, partsOf } from './blocks.js';
import { type Input, subjectOf } from './input.js';
import { significant } from './units.js';

/** For each channel, its one value, or its I and Q. Undefined where it varies. */
export type Constants = (number[] | undefined)[];

/** Takes the next blocks into account. `constants` begins empty. */
export function watchConstants(constants: Constants, blocks: Block[]): void {
  for (const [i, block] of blocks.entries()) {
    const parts = partsOf(block);
    if (i === constants.length) constants.push(parts.map(([first]) => first));
    const same = constants[i]?.every((value, part) => parts[part].every((sample) => sample === value));
    if (!same) constants[i] = undefined;
  }
}

export function showConstant([re, im]: number[], unit: string): string {
  const value = im === undefined ? significant(re) : `I = ${significant(re)}, Q = ${significant(im)}`;
  return `constant at ${value} ${unit}`.trimEnd();
}

export function noteConstants(input: Input, constants: Constants): void {
  const hint = input.all || input.signal.channels === 1 ? '' : ' Choose another with --channel.';
  for (const [i, channel] of input.channels.entries()) {
    const value = constants[i];
    if (value) input.notes.push(`${subjectOf(input, channel)} is ${showConstant(value, channel.unit)}.${hint}`);
  }
}
