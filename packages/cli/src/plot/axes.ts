// Scales with their ticks. A charting library would take longer to load than a spectrogram takes to compute.
import type { ShownUnit } from '../units.js';
import { shortened, textWidth } from './artwork.js';
import { type Box, line, type Shape, text } from './shapes.js';

/** Maps values to fractions of its length. */
export interface Axis {
  title: string;
  fraction(value: number): number;
  valueAt(fraction: number): number;
  /** A minor tick has an empty label. */
  ticks: { fraction: number; label: string }[];
}

type Tick = [value: number, label: string];

/** About `count` multiples of 1, 2 or 5 times a power of ten. */
function evenTicks(low: number, high: number, count: number): Tick[] {
  const rough = (high - low) / count;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((digit) => rough < 1.5 * digit * decade) ?? 10);
  const decimals = Math.min(20, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  const first = Math.ceil(low / step - 1e-6);
  return Array.from({ length: Math.floor(high / step + 1e-6) - first + 1 }, (_, i) => {
    const value = (first + i) * step;
    return [value, value.toFixed(decimals).replace('-', '−')];
  });
}

function logarithmicTicks(low: number, high: number, count: number): Tick[] {
  const decades = Math.log10(high / low);
  if (decades < 1) return evenTicks(low, high, count);
  const labelled = 3 * decades <= 1.5 * count ? [1, 2, 5] : [1];
  const ticks: Tick[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
    for (let digit = 1; digit < 10; digit++) {
      const value = Number(`${digit}e${power}`);
      if (value >= low && value <= high) ticks.push([value, labelled.includes(digit) ? String(value) : '']);
    }
  }
  return ticks;
}

export function makeAxis(name: string, unit: ShownUnit, ends: number[], tickCount: number, logarithmic = false): Axis {
  const [warp, unwarp] = logarithmic ? [Math.log, Math.exp] : [Number, Number];
  const [low, high] = ends.map((end) => warp(end));
  const fraction = (value: number): number => (warp(value) - low) / (high - low);
  const count = Math.max(4, Math.floor(tickCount));
  const ticks = (logarithmic ? logarithmicTicks : evenTicks)(ends[0] / unit.size, ends[1] / unit.size, count);
  return {
    title: `${name} (${unit.name})`,
    fraction,
    valueAt: (share) => unwarp(low + share * (high - low)),
    ticks: ticks.map(([value, label]) => ({ fraction: fraction(value * unit.size), label })),
  };
}

export function labelWidth({ ticks }: Axis): number {
  return Math.ceil(Math.max(8, ...ticks.map(({ label }) => textWidth(label))));
}

export const xOf = (box: Box, fraction: number): number => box.x + fraction * box.width;
export const yOf = (box: Box, fraction: number): number => box.y + (1 - fraction) * box.height;

type Side = 'left' | 'right';

const edgeOf = (box: Box, side: Side): number[] => (side === 'left' ? [box.x, -1] : [box.x + box.width, 1]);

export function drawSideTicks(box: Box, axis: Axis, side: Side): Shape[] {
  const [edge, outward] = edgeOf(box, side);
  const anchor = side === 'left' ? 'end' : 'start';
  let free = Number.POSITIVE_INFINITY;
  return axis.ticks.flatMap(({ fraction, label }): Shape[] => {
    const y = yOf(box, fraction);
    if (!label || y > free) return [line(edge, y, edge + 4 * outward, y)];
    free = y - 14;
    return [line(edge, y, edge + 6 * outward, y), text(label, edge + 9 * outward, y + 4.5, { anchor })];
  });
}

/** `labels` is the width of the ticks' labels, which lie between the title and the box. */
export function drawSideTitle(box: Box, title: string, labels: number, side: Side): Shape {
  const [edge, outward] = edgeOf(box, side);
  const content = shortened(title, box.height + 100, 13);
  return text(content, edge + outward * (labels + 24) + 4, yOf(box, 0.5), { anchor: 'middle', upright: true });
}

export function drawBottomAxis(box: Box, axis: Axis, pictureWidth: number): Shape[] {
  const y = yOf(box, 0);
  let free = 0;
  const ticks = axis.ticks.flatMap(({ fraction, label }): Shape[] => {
    const [x, reach] = [xOf(box, fraction), textWidth(label) / 2 + 3];
    if (!label || x - reach < free || x + reach > pictureWidth) return [line(x, y, x, y + 4)];
    free = x + reach;
    return [line(x, y, x, y + 6), text(label, x, y + 21, { anchor: 'middle' })];
  });
  return [...ticks, text(axis.title, xOf(box, 0.5), y + 43, { anchor: 'middle' })];
}
