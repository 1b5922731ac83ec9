// What both plots share: the heading, and the axes of frequency and level.
import { type Analysis, describeForPicture } from '../analysis.js';
import type { Band } from '../band.js';
import { showConstant } from '../constant.js';
import type { PictureFlags } from '../flags.js';
import type { Channel, Input } from '../input.js';
import { decibelUnit, QUANTITIES, type Scale } from '../scale.js';
import { frequencyUnit } from '../units.js';
import { shortened, textWidth } from './artwork.js';
import { type Axis, makeAxis } from './axes.js';
import { melAxis } from './mel-axis.js';
import { FAINT_INK, type Shape, text } from './shapes.js';

/** What any plot is drawn from. */
export interface Scene {
  input: Input;
  analysis: Analysis;
  band: Band;
  scale: Scale;
  flags: PictureFlags;
}

export const USUAL_HEIGHT = 640;

/** The room under a plot, for its axis. */
export const BELOW = 54;

const LINE_HEIGHT = 16;
const FURTHEST_INDENT = 90;

function subtitleLines({ analysis, input, flags }: Scene): string[] {
  const room = flags.width - FURTHEST_INDENT - 10;
  const lines: string[] = [];
  for (const phrase of describeForPicture(analysis, input)) {
    const joined = `${lines.at(-1)}, ${phrase}`;
    if (lines.length > 0 && textWidth(joined, 12) <= room) lines[lines.length - 1] = joined;
    else lines.push(shortened(phrase, room, 12));
  }
  return lines;
}

export function headingHeight(scene: Scene): number {
  return 46 + LINE_HEIGHT * subtitleLines(scene).length;
}

/** `constant` is the value of a lone channel that never varies. */
export function drawHeading(scene: Scene, left: number, constant: number[] | undefined): Shape[] {
  const { input, flags } = scene;
  const x = Math.min(left, FURTHEST_INDENT);
  const remark = constant && input.channels.length === 1 ? `: ${showConstant(constant, input.channels[0].unit)}` : '';
  return [
    text(shortened(flags.title ?? input.title + remark, flags.width - x - 10, 17), x, 28, { size: 17 }),
    ...subtitleLines(scene).map((content, i) =>
      text(content, x, 48 + LINE_HEIGHT * i, { size: 12, colour: FAINT_INK }),
    ),
  ];
}

/** What tells a channel from the others in a picture. */
export function captionOf({ name, unit }: Channel, constant: number[] | undefined): string {
  if (constant) return `${name}: ${showConstant(constant, unit)}`;
  return unit && !name.includes(unit) ? `${name} (${unit})` : name;
}

export function frequencyAxis({ input, band }: Scene, tickCount: number): Axis {
  if (band.mel) return melAxis(band.mel.corners, tickCount);
  const { low, high, logarithmic } = band;
  const highest = Math.max(-low, high);
  const typical = logarithmic ? Math.sqrt(low * high) : high - low;
  // A narrow band around a radio's centre is read in MHz, however few kHz it spans.
  const radio = highest >= 1e6 && low > highest / 100;
  const unit = frequencyUnit(input.signal.timeUnit, radio ? 1e6 : Math.min(typical, highest));
  return makeAxis('Frequency', unit, [low, high], tickCount, logarithmic);
}

export function levelAxis({ input, scale }: Scene, channels: Channel[], ends: number[], pixels: number): Axis {
  return makeAxis(QUANTITIES[scale.scaling], { name: decibelUnit(scale, input, channels), size: 1 }, ends, pixels / 60);
}
