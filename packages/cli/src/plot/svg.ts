// SVG as text. Whatever comes from the user passes through `escaped`.
import { printable } from '../terminal.js';
import { palette } from './paint.js';
import { encodePng } from './png.js';
import { type Figure, INK, type Shape, type Text } from './shapes.js';

type Attributes = Partial<Figure['attributes']>;

function escaped(value: string | number): string {
  if (typeof value === 'number') return String(Number(value.toFixed(2)));
  return printable(value).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, attributes: Attributes, children = ''): string {
  const list = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escaped(value)}"`,
  );
  return `<${name}${list.join('')}>${children}</${name}>\n`;
}

function textElement({ content, x, y, size, anchor, colour, upright }: Text): string {
  const place = upright ? { transform: `translate(${escaped(x)} ${escaped(y)}) rotate(-90)` } : { x, y };
  const style = {
    'font-size': size === 13 ? undefined : size,
    fill: colour === INK ? undefined : colour,
    'text-anchor': anchor === 'start' ? undefined : anchor,
  };
  return element('text', { ...place, ...style }, escaped(content));
}

function shapeElement(shape: Shape): string {
  if (shape.kind === 'text') return textElement(shape);
  if (shape.kind === 'figure') return element(shape.name, shape.attributes);
  if (shape.kind === 'line') {
    const [x1, y1, x2, y2] = shape.ends;
    return element('line', { x1, y1, x2, y2, stroke: shape.colour, 'shape-rendering': 'crispEdges' });
  }
  const href = `data:image/png;base64,${encodePng(shape.box, shape.shades, palette()).toString('base64')}`;
  return element('image', { ...shape.box, href, style: 'image-rendering:pixelated' });
}

export function toSvg(width: number, height: number, shapes: Shape[]): string {
  const frame = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  const type = { 'font-family': 'DejaVu Sans, Verdana, sans-serif', 'font-size': 13, fill: INK };
  const paper = element('rect', { width, height, fill: 'white' });
  return element('svg', { ...frame, ...type }, paper + shapes.map(shapeElement).join(''));
}
