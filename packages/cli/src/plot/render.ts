// Draws what paint.ts cannot: curves, colours, and text in any script of the font that comes with the command.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { palette } from './paint.js';
import type { Shape } from './shapes.js';
import { toSvg } from './svg.js';

function packaged(file: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(file));
}

/** Gives RGBA pixels. */
export async function render(width: number, height: number, shapes: Shape[]): Promise<Uint8Array> {
  // The renderer runs once. To optimise it would take several times as long as the drawing, and 90 MB.
  setFlagsFromString('--wasm-tiering-budget=2000000000');
  await initWasm(packaged('@resvg/resvg-wasm/index_bg.wasm'));
  const font = { fontBuffers: [packaged('dejavu-fonts-ttf/ttf/DejaVuSans.ttf')] };
  const drawing = shapes.filter(({ kind }) => kind !== 'heat map');
  const { pixels } = new Resvg(toSvg(width, height, drawing), { font }).render();
  const colours = palette();
  for (const { box, shades } of shapes.filter((shape) => shape.kind === 'heat map')) {
    for (let i = 0; i < shades.length; i++) {
      const at = 4 * ((box.y + Math.floor(i / box.width)) * width + box.x + (i % box.width));
      for (let part = 0; part < 3; part++) pixels[at + part] = colours[3 * shades[i] + part];
    }
  }
  return pixels;
}
