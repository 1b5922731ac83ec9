// Reads the chosen channels of a signal, a block of each at a time.
import type { SampleBlock, Signal } from '@dsplib/io';

export type Block = SampleBlock<Float32Array> | SampleBlock<Float64Array>;

export interface Reading {
  /** A channel's number, or undefined for all. */
  channel: number | undefined;
  start: number;
  count: number | undefined;
  single: boolean;
}

export const partsOf = (block: Block): (Float32Array | Float64Array)[] =>
  're' in block ? [block.re, block.im] : [block];

export const lengthOf = ([block]: Block[]): number => partsOf(block)[0].length;

/** Each step's blocks are overwritten by the next. */
export async function* readBlocks(signal: Signal, { channel, start, count, single }: Reading): AsyncGenerator<Block[]> {
  const part = { start, count, reuse: true };
  if (channel === undefined) {
    return yield* single ? signal.allBlocks({ ...part, precision: 'single' }) : signal.allBlocks(part);
  }
  const one = { ...part, channel };
  for await (const block of single ? signal.blocks({ ...one, precision: 'single' }) : signal.blocks(one)) yield [block];
}

export function copyBlock(block: Block, single: boolean): Block {
  const Type = single ? Float32Array : Float64Array;
  return ('re' in block ? { re: new Type(block.re), im: new Type(block.im) } : new Type(block)) as Block;
}
