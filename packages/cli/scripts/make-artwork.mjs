// The second half of the build. It draws the common characters once, and samples the colour map, so that the command
// can paint a spectrogram without loading a renderer. src/plot/artwork.ts describes the result.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { interpolateInferno } from 'd3-scale-chromatic';
import { FONT_SIZES, SHADES, SUBPIXELS } from '../dist/plot/artwork.js';

const packaged = (file) => readFileSync(createRequire(import.meta.url).resolve(file));
await initWasm(packaged('@resvg/resvg-wasm/index_bg.wasm'));
const font = { fontBuffers: [packaged('dejavu-fonts-ttf/ttf/DejaVuSans.ttf')] };

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const SOFT_HYPHEN = 0xad;
const codes = [...range(0x20, 0x7e), ...range(0xa1, 0xff), ...[...'−…Ωμ'].map((each) => each.codePointAt(0))].filter(
  (code) => code !== SOFT_HYPHEN,
);

function typeset(width, height, attributes, content) {
  const text = `<text font-family="DejaVu Sans" font-kerning="none" xml:space="preserve" ${attributes}>${content}</text>`;
  return new Resvg(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${text}</svg>`, {
    font,
  });
}

/** How far a character moves its successor, as a share of the font size. */
function advanceOf(code) {
  const widthOf = (content) => typeset(1, 1, 'font-size="1000"', `|${content}|`).getBBox().width;
  return Math.round(widthOf(`&#${code};`) - widthOf('')) / 1000;
}

function stampOf(code, size) {
  const [width, height, x, y] = [2 * size * SUBPIXELS, 2 * size, 4 * SUBPIXELS, size + 4];
  const place = `font-size="${size}" transform="translate(${x} ${y}) scale(${SUBPIXELS} 1)"`;
  const alpha = typeset(width, height, place, `&#${code};`)
    .render()
    .pixels.filter((_, i) => i % 4 === 3);
  const inked = range(0, alpha.length - 1).filter((i) => alpha[i] > 0);
  if (inked.length === 0) return [0, 0, 1, ''];
  const [columns, rows] = [inked.map((i) => i % width), inked.map((i) => Math.floor(i / width))];
  const [left, right] = [Math.min(...columns), Math.max(...columns) + 1];
  const ink = range(rows[0], rows.at(-1)).map((row) => alpha.subarray(row * width + left, row * width + right));
  return [left - x, rows[0] - y, right - left, Buffer.concat(ink).toString('base64')];
}

const byCharacter = (make) => Object.fromEntries(codes.map((code) => [String.fromCodePoint(code), make(code)]));
const artwork = {
  shades: range(0, SHADES - 1).map((i) => interpolateInferno(i / (SHADES - 1))),
  advances: byCharacter(advanceOf),
  stamps: Object.fromEntries(FONT_SIZES.map((size) => [size, byCharacter((code) => stampOf(code, size))])),
};
writeFileSync(new URL('../dist/plot/artwork.json', import.meta.url), JSON.stringify(artwork));
