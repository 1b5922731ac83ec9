// What a picture is made of.
import type { FontSize } from './artwork.js';

export const INK = '#1f2430';
export const FAINT_INK = '#5d6575';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Text {
  kind: 'text';
  content: string;
  x: number;
  y: number;
  size: FontSize;
  anchor: 'start' | 'middle' | 'end';
  colour: string;
  /** Whether it reads upwards. */
  upright?: boolean;
}

/** It is level or upright, and one pixel thick. */
export interface Line {
  kind: 'line';
  ends: [x1: number, y1: number, x2: number, y2: number];
  colour: string;
}

/** A place on the colour scale for each pixel, a row at a time from the top. It overlaps no other shape. */
export interface HeatMap {
  kind: 'heat map';
  box: Box;
  shades: Uint8Array;
}

/** Any other element of SVG. */
export interface Figure {
  kind: 'figure';
  name: string;
  attributes: Record<string, string | number>;
}

export type Shape = Text | Line | HeatMap | Figure;

export function text(content: string, x: number, y: number, style: Partial<Text> = {}): Text {
  return { kind: 'text', content, x, y, size: 13, anchor: 'start', colour: INK, ...style };
}

export function line(x1: number, y1: number, x2: number, y2: number, colour = INK): Line {
  return { kind: 'line', ends: [x1, y1, x2, y2], colour };
}

export function figure(name: string, attributes: Figure['attributes']): Figure {
  return { kind: 'figure', name, attributes };
}

/** Lies just outside the box. */
export function outline({ x, y, width, height }: Box): Line[] {
  const [right, bottom] = [x + width + 1, y + height + 1];
  return [
    ...[y - 0.5, bottom - 0.5].map((level) => line(x - 1, level, right, level)),
    ...[x - 0.5, right - 0.5].map((side) => line(side, y - 1, side, bottom)),
  ];
}
