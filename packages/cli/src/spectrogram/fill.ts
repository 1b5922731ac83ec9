// Fills the grids of a spectrogram from a signal's blocks: in one run, or in shares that threads take in turn.
import type { Signal } from '@dsplib/io';
import type { Analysis } from '../analysis.js';
import { type Block, type Reading, readBlocks } from '../blocks.js';
import { type Constants, watchConstants } from '../constant.js';
import type { EngineChoice } from '../engine.js';
import type { Input } from '../input.js';
import { type Scale, toSquares } from '../scale.js';
import { streamOfRows } from './mel.js';
import { type Grid, holdPeaks } from './peak-hold.js';

export interface Filling {
  analysis: Analysis;
  scale: Scale;
  /** The frames in each row that reaches a grid. */
  pool: number;
  /** One for each channel. */
  grids: Grid[];
}

/** A filling of known length, as each thread gets it. */
export interface SharedFilling extends Filling {
  source: Input['source'];
  engine: EngineChoice;
  reading: Reading & { count: number };
  rowsPerShare: number;
  shares: number;
  /** Its one element counts the shares that have been taken. */
  taken: Int32Array;
}

export async function fill(filling: Filling, steps: AsyncIterable<Block[]>, firstRow = 0): Promise<void> {
  const { analysis, scale, pool, grids } = filling;
  const streams = grids.map((grid) =>
    streamOfRows(analysis, grid.band, pool, (density, row) =>
      holdPeaks(grid, toSquares(scale, density as Float64Array, grid.band.bins), firstRow + row),
    ),
  );
  for await (const blocks of steps) for (const [i, block] of blocks.entries()) streams[i].push(block);
  for (const stream of streams) stream.finish();
}

/** Works until no share is left. It tells which channels were constant in the shares that it took. */
export async function takeShares(filling: SharedFilling, signal: Signal, onShare?: (share: number) => Promise<void>) {
  const { analysis, pool, reading, rowsPerShare, shares, taken } = filling;
  const stride = rowsPerShare * pool * (analysis.segment - analysis.overlap);
  const constants: Constants = [];
  async function* blocksOf(share: number): AsyncGenerator<Block[]> {
    const count = share === shares - 1 ? reading.count - share * stride : stride + analysis.overlap;
    for await (const blocks of readBlocks(signal, { ...reading, start: reading.start + share * stride, count })) {
      watchConstants(constants, blocks);
      yield blocks;
    }
  }
  for (let share = Atomics.add(taken, 0, 1); share < shares; share = Atomics.add(taken, 0, 1)) {
    await fill(filling, blocksOf(share), share * rowsPerShare);
    await onShare?.(share);
  }
  return constants;
}
