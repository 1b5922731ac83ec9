// From a grid of levels to a pixel's colour.
import { higher, levelOf, powerAt } from '../spectrogram/level.js';
import type { Grid } from '../spectrogram/peak-hold.js';
import { decibels } from '../units.js';
import { SHADES } from './artwork.js';
import type { Axis } from './axes.js';
import { quantile } from './levels.js';
import type { Box, HeatMap } from './shapes.js';

/** For each pixel along an axis, its first cell and the one after its last. */
export interface Coverage {
  from: Int32Array;
  to: Int32Array;
}

/**
 * Gives each pixel the cells whose centres it covers, or else the nearest. So every cell is shown.
 * Cell i is centred on `origin + i * step`.
 */
export function cellsByPixel(axis: Axis, pixels: number, origin: number, step: number, cells: number): Coverage {
  const cellAt = (pixel: number): number => (axis.valueAt(pixel / pixels) - origin) / step;
  const [from, to] = [new Int32Array(pixels), new Int32Array(pixels)];
  for (let pixel = 0; pixel < pixels; pixel++) {
    from[pixel] = pixel === 0 ? 0 : Math.max(0, Math.ceil(cellAt(pixel)));
    to[pixel] = pixel === pixels - 1 ? cells : Math.min(cells, Math.ceil(cellAt(pixel + 1)));
    if (from[pixel] < to[pixel]) continue;
    from[pixel] = Math.min(cells - 1, Math.max(0, Math.round(cellAt(pixel + 0.5))));
    to[pixel] = from[pixel] + 1;
  }
  return { from, to };
}

/** A grid as it lies on a box of pixels. */
export interface Panel {
  box: Box;
  grid: Grid;
  across: Coverage;
  up: Coverage;
}

/** The highest level under a pixel, whose row is counted from the bottom. */
function levelAt({ grid: { cells, cellsPerColumn }, across, up }: Panel, x: number, y: number): number {
  let level = 0;
  for (let column = across.from[x]; column < across.to[x]; column++) {
    const first = column * cellsPerColumn;
    for (let cell = up.from[y]; cell < up.to[y]; cell++) level = higher(level, cells[first + cell]);
  }
  return level;
}

export function peakPower({ grid: { cells, cellsPerColumn }, across }: Panel): number {
  const highestIn = (column: number): number => {
    let level = 0;
    for (let i = column * cellsPerColumn, end = i + cellsPerColumn; i < end; i++) level = higher(level, cells[i]);
    return level;
  };
  return powerAt(Math.max(...Array.from({ length: Math.max(...across.to) }, (_, column) => highestIn(column))));
}

/** The power that a `share` of the pixels lie below. */
export function quietPower(panel: Panel, share: number): number {
  const { width, height } = panel.box;
  return powerAt(quantile(width * height, (i) => levelAt(panel, Math.floor(i / height), i % height), share));
}

/** The table of colours has about 2 to this power entries, which is many for each shade. */
const TABLE_BITS = 11;

/** The scale runs from `floor` to `peak` decibels. */
export function drawHeatMap(panel: Panel, [floor, peak]: number[]): HeatMap {
  const { box } = panel;
  const { width, height } = box;
  const [lowest, highest] = [floor, peak].map((end) => levelOf(10 ** (end / 10)));
  const shift = Math.max(0, 32 - Math.clz32(highest - lowest) - TABLE_BITS);
  const table = new Uint8Array(((highest - lowest) >> shift) + 2).map((_, i) => {
    const fraction = (decibels(powerAt(lowest + (i << shift))) - floor) / (peak - floor);
    return Math.round((SHADES - 1) * Math.min(1, Math.max(0, fraction)));
  });
  const shades = new Uint8Array(width * height);
  const shadeColumn = (x: number): void => {
    for (let y = 0; y < height; y++) {
      shades[(height - 1 - y) * width + x] = table[(higher(levelAt(panel, x, y), lowest) - lowest) >> shift];
    }
  };
  for (let x = 0; x < width; x++) shadeColumn(x);
  return { kind: 'heat map', box, shades };
}

export function drawColourBar(box: Box): HeatMap {
  const { width, height } = box;
  const shades = new Uint8Array(width * height);
  for (let y = 0; y < height; y++)
    shades.fill(Math.round((SHADES - 1) * (1 - y / (height - 1))), y * width, (y + 1) * width);
  return { kind: 'heat map', box, shades };
}
