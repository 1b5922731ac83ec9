import type { Band } from '../band.js';

/** Plain data, so that threads can share it. */
export interface Grid {
  /** A column for each stretch of time, and in it a cell for each group of bins. */
  cells: Float64Array;
  band: Band;
  binsPerCell: number;
  cellsPerColumn: number;
  rowsPerColumn: number;
}

/** `mostColumns` is even. */
export function makeGrid(band: Band, mostColumns: number, mostCells: number): Grid {
  const binsPerCell = Math.ceil((band.to - band.from) / mostCells);
  const cellsPerColumn = Math.ceil((band.to - band.from) / binsPerCell);
  const cells = new Float64Array(new SharedArrayBuffer(8 * mostColumns * cellsPerColumn));
  return { cells, band, binsPerCell, cellsPerColumn, rowsPerColumn: 1 };
}

function mergePairsOfColumns(grid: Grid): void {
  const { cells, cellsPerColumn: size } = grid;
  for (let to = 0; 2 * to < cells.length; to += size) {
    for (let i = 0; i < size; i++) cells[to + i] = Math.max(cells[2 * to + i], cells[2 * to + size + i]);
  }
  cells.fill(0, cells.length / 2);
  grid.rowsPerColumn *= 2;
}

/**
 * Holds a spectrogram of any length in bounded memory. Each cell is the largest of the frames and bins that it stands
 * for, so a short burst or a narrow tone keeps its level.
 */
export function holdPeaks(grid: Grid, power: Float64Array, firstRow: number): void {
  const { cells, band, binsPerCell, cellsPerColumn } = grid;
  for (let row = firstRow, at = 0; at < power.length; row++, at += band.bins) {
    if (row * cellsPerColumn === cells.length * grid.rowsPerColumn) mergePairsOfColumns(grid);
    let cell = Math.floor(row / grid.rowsPerColumn) * cellsPerColumn;
    if (binsPerCell === 1 && grid.rowsPerColumn === 1) {
      cells.set(power.subarray(at + band.from, at + band.to), cell);
      continue;
    }
    for (let k = at + band.from, end = at + band.to; k < end; cell++) {
      let most = cells[cell];
      for (const stop = Math.min(end, k + binsPerCell); k < stop; k++) most = Math.max(most, power[k]);
      cells[cell] = most;
    }
  }
}
