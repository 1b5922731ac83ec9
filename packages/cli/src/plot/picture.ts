import { writeWhole } from '../output.js';
import { canPaint, paint, palette } from './paint.js';
import { encodePng } from './png.js';
import type { Shape } from './shapes.js';

export interface Picture {
  width: number;
  height: number;
  shapes: Shape[];
}

async function toPng(picture: Picture): Promise<Buffer> {
  const { width, height, shapes } = picture;
  if (shapes.every(canPaint)) return encodePng(picture, paint(width, height, shapes), palette());
  return encodePng(picture, await (await import('./render.js')).render(width, height, shapes));
}

/** Saves PNG, or else SVG. */
export async function savePicture(path: string, png: boolean, picture: Picture): Promise<void> {
  const { width, height, shapes } = picture;
  await writeWhole(path, [png ? await toPng(picture) : (await import('./svg.js')).toSvg(width, height, shapes)]);
}
