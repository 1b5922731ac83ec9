import { ARGUMENT_BYTES, OPERAND, ORIGIN } from '../../../../packages/core/src/engine/job-layout.js';
import { type Cursor, walk } from './control.js';
import { Int, loadAddress, loadInt, loadSignedInt } from './int.js';
import { type Procedure, recordProcedure } from './program.js';
import { VECTOR_BYTES } from './target.js';
import { loadSplat, type Vector } from './vector.js';

/** One tile of an operand: point k is at `at + k * stride`. */
export interface Points {
  at: Int;
  stride: Int;
}

export interface Tile extends Points {
  /** How far on the next tile begins, or 0 in scratch and for the last tile. */
  toNext(): Int;
}

export function cursorOver({ at, stride }: Points): Cursor {
  return [at, stride];
}

/** How a kernel sees each kind of argument. */
interface Seen {
  operand: Tile;
  /** An operand whose vectors may each hold the lanes of several tiles. */
  packed: Points;
  /** An operand that is the same for every tile: its address. */
  table: Int;
  int: Int;
  /** The number fills every lane. */
  single: Vector;
  double: Vector;
}

export type ParameterKind = keyof Seen;

export interface Kernel {
  parameters: Record<string, ParameterKind>;
  procedure: Procedure;
}

/** Kernels that are embedded, and instantiated, together. */
export interface KernelModule {
  /** The name under which the package's `generated/kernels.ts` exports it. */
  name: string;
  kernels: Record<string, Kernel>;
  /** Facts that callers need, which become properties beside the methods. They must hold at every width. */
  constants?: Record<string, number | boolean>;
  /** Run-time code that goes with it, as properties too: each name, and the path to it from the generated file. */
  imports?: Record<string, string>;
}

/** What one call of a kernel is told. */
interface Call {
  firstTile: Int;
  origins: Int;
}

/** Reads an argument, once for each call, and gives what a tile then sees of it. */
function readArgument(kind: ParameterKind, block: Int, offset: number, call: Call): (tile: Int) => Seen[ParameterKind] {
  if (kind === 'single' || kind === 'double') return () => loadSplat(kind === 'single' ? 'f32' : 'f64', block, offset);
  if (kind === 'int') return () => loadInt(block, offset);
  const field = (name: keyof typeof OPERAND) => loadInt(block, offset + 4 * OPERAND[name]);
  const start = loadAddress(call.origins, field('origin')).plus(field('offset'));
  if (kind === 'table') return () => start;
  const [tileStride, stride] = [field('tileStride'), loadSignedInt(block, offset + 4 * OPERAND.pointStride)];
  if (kind === 'packed') {
    const split = field('split');
    return (tile) => {
      const withinVector = tile
        .times(VECTOR_BYTES)
        .shiftRight(split)
        .and(VECTOR_BYTES - 1);
      return { at: start.plus(tile.shiftRight(split).times(tileStride)).plus(withinVector), stride };
    };
  }
  // Scratch holds only the tiles of this call.
  const inScratch = field('origin').equals(ORIGIN.scratch);
  const tileZero = start.minus(call.firstTile.times(inScratch).times(tileStride));
  return (tile) => ({
    at: tileZero.plus(tile.times(tileStride)),
    stride,
    toNext: () => tileStride.times(inScratch.below(tile.plus(1).below(loadAddress(call.origins, ORIGIN.tiles)))),
  });
}

/** Defines one step of a job. `body` says what it does to one tile. */
export function kernel<const Parameters extends Record<string, ParameterKind>>(
  parameters: Parameters,
  body: (given: { [Name in keyof Parameters]: Seen[Parameters[Name]] }) => void,
): Kernel {
  const procedure = recordProcedure(['int', 'int', 'int', 'int'], () => {
    const [block, firstTile, tiles, origins] = [0, 1, 2, 3].map((slot) => new Int(slot));
    const readers = Object.entries(parameters).map(
      ([name, kind], i) => [name, readArgument(kind, block, i * ARGUMENT_BYTES, { firstTile, origins })] as const,
    );
    walk(tiles, [[firstTile, 1]], (tile) => {
      body(Object.fromEntries(readers.map(([name, read]) => [name, read(tile)])) as never);
    });
  });
  return { parameters, procedure };
}
