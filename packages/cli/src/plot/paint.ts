// Paints heat maps, lines and common characters, in a small part of the time that an SVG renderer takes to start.
import { artwork, SHADES, SUBPIXELS, textWidth } from './artwork.js';
import { FAINT_INK, type HeatMap, INK, type Line, type Shape, type Text } from './shapes.js';

/** After the shades, the palette runs from white to the ink's colour. */
const [PAPER, DARKEST] = [SHADES, 255];

const STRENGTHS: Record<string, number> = { [INK]: 1, [FAINT_INK]: 0.72 };

interface Canvas {
  width: number;
  pixels: Uint8Array;
}

const bytesOf = (colours: string): Buffer => Buffer.from(colours.replaceAll('#', ''), 'hex');

export function palette(): Buffer {
  const greys = Array.from({ length: DARKEST - PAPER + 1 }, (_, i) =>
    bytesOf(INK).map((ink) => Math.round(255 + ((ink - 255) * i) / (DARKEST - PAPER))),
  );
  return Buffer.concat([bytesOf(artwork().shades.join('')), ...greys]);
}

export function canPaint(shape: Shape): shape is Text | Line | HeatMap {
  if (shape.kind === 'text') {
    return shape.colour in STRENGTHS && [...shape.content].every((character) => character in artwork().advances);
  }
  return shape.kind === 'heat map' || (shape.kind === 'line' && shape.colour === INK);
}

function paintLine({ width, pixels }: Canvas, { ends: [x1, y1, x2, y2] }: Line): void {
  const covered = (a: number, b: number): number[] =>
    a === b ? [Math.floor(a), Math.floor(a) + 1] : [Math.round(Math.min(a, b)), Math.round(Math.max(a, b))];
  const [[left, right], [top, bottom]] = [covered(x1, x2), covered(y1, y2)];
  for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) pixels[y * width + x] = DARKEST;
}

/** The opacity of each pixel of a line of text, which has a margin of `size` on the left and above the baseline. */
function setLine({ content, size }: Text, offset: number): { width: number; opacity: Uint16Array } {
  const { stamps, advances } = artwork();
  const width = Math.ceil(textWidth(content, size)) + 2 * size;
  const opacity = new Uint16Array(2 * size * width);
  let pen = size + offset;
  for (const character of content) {
    const [left, top, stampWidth, encoded] = stamps[size][character];
    const ink = Buffer.from(encoded, 'base64');
    const first = Math.round(pen * SUBPIXELS) + left;
    for (let at = 0, row = (size + top) * width; at < ink.length; at += stampWidth, row += width) {
      for (let i = 0; i < stampWidth; i++) opacity[row + (((first + i) / SUBPIXELS) | 0)] += ink[at + i];
    }
    pen += size * advances[character];
  }
  return { width, opacity };
}

function paintText(canvas: Canvas, shape: Text): void {
  const { content, x, y, size, anchor, colour, upright } = shape;
  const start = (upright ? 0 : x) - { start: 0, middle: 0.5, end: 1 }[anchor] * textWidth(content, size);
  const { width, opacity } = setLine(shape, start - Math.floor(start));
  const [originX, originY] = [upright ? Math.round(x) : 0, Math.round(y)];
  const toGreys = (STRENGTHS[colour] * (DARKEST - PAPER)) / (255 * SUBPIXELS);
  for (let i = 0; i < opacity.length; i++) {
    if (opacity[i] === 0) continue;
    const along = Math.floor(start) - size + (i % width);
    const down = Math.floor(i / width) - size;
    const column = originX + (upright ? down : along);
    const at = (originY + (upright ? -1 - along : down)) * canvas.width + column;
    if (column >= 0 && column < canvas.width && canvas.pixels[at] >= PAPER) {
      canvas.pixels[at] = Math.min(DARKEST, canvas.pixels[at] + Math.round(opacity[i] * toGreys));
    }
  }
}

function paintHeatMap({ width, pixels }: Canvas, { box, shades }: HeatMap): void {
  for (let y = 0; y < box.height; y++) {
    pixels.set(shades.subarray(y * box.width, (y + 1) * box.width), (box.y + y) * width + box.x);
  }
}

/** Gives each pixel's place in the palette. */
export function paint(width: number, height: number, shapes: (Text | Line | HeatMap)[]): Uint8Array {
  const canvas = { width, pixels: new Uint8Array(width * height).fill(PAPER) };
  for (const shape of shapes) {
    if (shape.kind === 'text') paintText(canvas, shape);
    else if (shape.kind === 'line') paintLine(canvas, shape);
    else paintHeatMap(canvas, shape);
  }
  return canvas.pixels;
}
