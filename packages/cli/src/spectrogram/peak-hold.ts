import type { Band } from '../band.js';
import { higher, levelsOf, NO_SIGN } from './level.js';

/** Plain data, so that threads can share it. */
export interface Grid {
  /** A column for each stretch of time, and in it a level for each group of bins. */
  cells: Int32Array;
  band: Band;
  binsPerCell: number;
  cellsPerColumn: number;
  rowsPerColumn: number;
}

/** `mostColumns` is even. */
export function makeGrid(band: Band, mostColumns: number, mostCells: number): Grid {
  const binsPerCell = Math.ceil((band.to - band.from) / mostCells);
  const cellsPerColumn = Math.ceil((band.to - band.from) / binsPerCell);
  const cells = new Int32Array(new SharedArrayBuffer(4 * mostColumns * cellsPerColumn));
  return { cells, band, binsPerCell, cellsPerColumn, rowsPerColumn: 1 };
}

function mergePairsOfColumns(grid: Grid): void {
  const { cells, cellsPerColumn: size } = grid;
  for (let to = 0; 2 * to < cells.length; to += size) {
    for (let i = 0; i < size; i++) cells[to + i] = higher(cells[2 * to + i], cells[2 * to + size + i]);
  }
  cells.fill(0, cells.length / 2);
  grid.rowsPerColumn *= 2;
}

function raiseCells(
  cells: Int32Array,
  first: number,
  levels: Int32Array,
  from: number,
  to: number,
  step: number,
): void {
  for (let cell = first, k = from; k < to; cell++, k += step) cells[cell] = higher(cells[cell], levels[k] & NO_SIGN);
}

/**
 * Holds a spectrogram of any length in bounded memory. Each cell is the largest of the frames and bins that it stands
 * for, so a short burst or a narrow tone keeps its level.
 */
export function holdPeaks(grid: Grid, power: Float64Array, firstRow: number): void {
  const { cells, band, binsPerCell, cellsPerColumn } = grid;
  const levels = levelsOf(power);
  for (let row = firstRow, at = 0; at < power.length; row++, at += band.bins) {
    if (row * cellsPerColumn === cells.length * grid.rowsPerColumn) mergePairsOfColumns(grid);
    const column = Math.floor(row / grid.rowsPerColumn) * cellsPerColumn;
    // Fresh memory that is read before it is written costs two page faults, not one.
    if (row % grid.rowsPerColumn === 0) cells.fill(0, column, column + cellsPerColumn);
    for (let first = at + band.from; first < at + band.from + binsPerCell; first++) {
      raiseCells(cells, column, levels, 2 * first, 2 * (at + band.to), 2 * binsPerCell);
    }
  }
}
