// From a grid of powers to a pixel's colour.
import type { Grid } from '../spectrogram/peak-hold.js';
import { SHADES } from './artwork.js';
import type { Axis } from './axes.js';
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

/** Raises a column of pixels to the cells that they cover, and gives the largest. */
function raise(pixels: Float64Array, cells: Float64Array, { from, to }: Coverage): number {
  let peak = 0;
  for (let y = 0; y < pixels.length; y++) {
    let most = pixels[y];
    for (let cell = from[y]; cell < to[y]; cell++) most = Math.max(most, cells[cell]);
    pixels[y] = most;
    peak = Math.max(peak, most);
  }
  return peak;
}

/** The largest value under each pixel, a column at a time from the bottom, and the largest of all. */
export function pixelMaxima({ cells, cellsPerColumn: size }: Grid, across: Coverage, up: Coverage) {
  const [width, height] = [across.from.length, up.from.length];
  const maxima = new Float64Array(width * height);
  let peak = 0;
  for (let x = 0; x < width; x++) {
    const pixels = maxima.subarray(x * height, (x + 1) * height);
    for (let column = across.from[x]; column < across.to[x]; column++) {
      peak = Math.max(peak, raise(pixels, cells.subarray(column * size, (column + 1) * size), up));
    }
  }
  return { maxima, peak };
}

export function drawHeatMap(box: Box, maxima: Float64Array, [floor, peak]: number[]): HeatMap {
  const { width, height } = box;
  const perDecibel = (SHADES - 1) / (peak - floor);
  const [slope, offset] = [10 * Math.LOG10E * perDecibel, 0.5 - floor * perDecibel];
  const shades = new Uint8Array(width * height);
  const shadeColumn = (x: number): void => {
    for (let i = x * height, at = (height - 1) * width + x; at >= 0; i++, at -= width) {
      shades[at] = Math.max(0, slope * Math.log(maxima[i]) + offset);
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
