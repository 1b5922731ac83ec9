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

/** A stamp's top left pixel on the canvas, and the steps from there to the right and downwards, as the text reads. */
type Place = [at: number, right: number, down: number];

/** `phase` is how many subpixels into its first pixel the stamp begins. */
function paintStamp(pixels: Uint8Array, ink: Buffer, width: number, phase: number, place: Place, weight: number): void {
  const [corner, right, down] = place;
  for (let row = 0, first = corner; row < ink.length; row += width, first += down) {
    for (let from = -phase, at = first; from < width; from += SUBPIXELS, at += right) {
      let opacity = 0;
      for (let i = Math.max(0, from); i < from + SUBPIXELS && i < width; i++) opacity += ink[row + i];
      if (pixels[at] >= PAPER) pixels[at] = Math.min(DARKEST, pixels[at] + Math.round(opacity * weight));
    }
  }
}

function paintText({ width, pixels }: Canvas, { content, x, y, size, anchor, colour, upright }: Text): void {
  const { stamps, advances } = artwork();
  const weight = (STRENGTHS[colour] * (DARKEST - PAPER)) / (255 * SUBPIXELS);
  const [right, down] = upright ? [-width, 1] : [1, width];
  const origin = Math.round(y) * width + (upright ? Math.round(x) : 0);
  let pen = (upright ? 0 : x) - { start: 0, middle: 0.5, end: 1 }[anchor] * textWidth(content, size);
  for (const character of content) {
    const [left, top, stampWidth, ink] = stamps[size][character];
    const first = Math.round(pen * SUBPIXELS) + left;
    const pixel = Math.floor(first / SUBPIXELS);
    const place: Place = [origin + pixel * right + top * down, right, down];
    paintStamp(pixels, Buffer.from(ink, 'base64'), stampWidth, first - pixel * SUBPIXELS, place, weight);
    pen += size * advances[character];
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
