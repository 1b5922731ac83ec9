// The characters and colours that scripts/make-artwork.mjs prepares when the command is built.
import { readFileSync } from 'node:fs';

export const FONT_SIZES = [12, 13, 17] as const;
export type FontSize = (typeof FONT_SIZES)[number];

/** The colours of a heat map. The rest of a palette of 256 are greys, for text. */
export const SHADES = 232;

/** A stamp is this many times finer across than a picture, so that a character can stand between pixels. */
export const SUBPIXELS = 4;

/** A character's place from its origin, and its rows of opacities in base64. `left` and `width` are in subpixels. */
export type Stamp = [left: number, top: number, width: number, ink: string];

interface Artwork {
  shades: string[];
  /** Each character's width, as a share of the font size. */
  advances: Record<string, number>;
  stamps: Record<FontSize, Record<string, Stamp>>;
}

let loaded: Artwork | undefined;

export function artwork(): Artwork {
  loaded ??= JSON.parse(readFileSync(new URL('./artwork.json', import.meta.url), 'utf8')) as Artwork;
  return loaded;
}

/** A character that has no stamp is taken to be a wide one. */
export function textWidth(content: string, size: FontSize = 13): number {
  const { advances } = artwork();
  return size * [...content].reduce((width, character) => width + (advances[character] ?? 0.8), 0);
}

export function shortened(content: string, pixels: number, size: FontSize): string {
  if (textWidth(content, size) <= pixels) return content;
  let kept = '';
  let room = pixels - textWidth('…', size);
  for (const character of content) {
    room -= textWidth(character, size);
    if (room < 0) break;
    kept += character;
  }
  return `${kept}…`;
}
