// A panel for each channel, one under another.
import { DsplibError } from '@dsplib/core';
import { refuseOverflow } from '../analysis.js';
import type { Constants } from '../constant.js';
import type { Grid } from '../spectrogram/peak-hold.js';
import { durationUnit } from '../units.js';
import { shortened } from './artwork.js';
import { type Axis, drawBottomAxis, drawSideTicks, drawSideTitle, labelWidth, makeAxis, xOf } from './axes.js';
import {
  BELOW,
  captionOf,
  drawHeading,
  frequencyAxis,
  headingHeight,
  levelAxis,
  type Scene,
  USUAL_HEIGHT,
} from './frame.js';
import { cellsByPixel, drawColourBar, drawHeatMap, type Panel, peakPower, quietPower } from './heat-map.js';
import { levelRange } from './levels.js';
import type { Picture } from './picture.js';
import { outline, type Shape, text } from './shapes.js';

/** In samples: where the columns begin and end, the width of each, and the length that was read. */
export interface Span {
  first: number;
  last: number;
  perColumn: number;
  samples: number;
}

const MOST_RANGE = 90;
const RIGHT_MARGIN = 118;
const [LEAST_PANEL, USUAL_PANEL, GREATEST_HEIGHT] = [24, 160, 4096];

function pictureHeight({ flags, input }: Scene): number {
  return flags.height ?? Math.min(GREATEST_HEIGHT, Math.max(USUAL_HEIGHT, USUAL_PANEL * (input.channels.length + 1)));
}

/** The room above each of several panels, for its channel's name. */
const captionHeight = ({ input }: Scene): number => (input.channels.length > 1 ? 26 : 0);

export function panelHeight(scene: Scene): number {
  const { length } = scene.input.channels;
  const height = Math.floor((pictureHeight(scene) - headingHeight(scene) - BELOW) / length) - captionHeight(scene);
  if (height >= LEAST_PANEL) return height;
  throw new DsplibError(
    `${length} spectrograms do not fit in a height of ${pictureHeight(scene)} pixels. Raise --height (up to ` +
      `${GREATEST_HEIGHT}), name one --channel, or write the numbers to .npy.`,
  );
}

function timeAxis({ input }: Scene, { first, last, samples }: Span, pixels: number): Axis {
  const { rate, start, signal } = input;
  // Where the frames nearly reach the ends, the axis runs to the ends.
  const ends = (last - first > 0.96 * samples ? [start, start + samples] : [first, last]).map((end) => end / rate);
  return makeAxis('Time', durationUnit(signal.timeUnit, ends[1]), ends, pixels / 100);
}

/** Panels that share a colour scale, and the bar that runs beside them. */
function drawGroup(scene: Scene, panels: Panel[], first: number): Shape[] {
  const peaks = panels.map(peakPower);
  const peak = Math.max(...peaks);
  if (!Number.isFinite(peak)) refuseOverflow(scene.input);
  const noise = panels.filter((_, i) => peaks[i] > 0).map((panel) => quietPower(panel, 0.1));
  const range = levelRange(peak, noise, MOST_RANGE, scene.flags.range);
  const [top, bottom] = [panels[0].box, panels[panels.length - 1].box];
  const bar = { x: xOf(top, 1) + 20, y: top.y, width: 18, height: bottom.y + bottom.height - top.y };
  const levels = levelAxis(scene, [scene.input.channels[first]], range, bar.height);
  // Beside one panel of several there is room for the unit alone.
  const title =
    panels.length < scene.input.channels.length ? levels.title.replace(/^.*? \((.*)\)$/, '$1') : levels.title;
  return [
    ...panels.map((panel) => drawHeatMap(panel, range)),
    drawColourBar(bar),
    ...outline(bar),
    ...drawSideTicks(bar, levels, 'right'),
    drawSideTitle(bar, title, labelWidth(levels), 'right'),
  ];
}

export function drawSpectrogram(scene: Scene, grids: Grid[], span: Span, constants: Constants): Picture {
  const { band, flags, input } = scene;
  const [height, caption, top] = [panelHeight(scene), captionHeight(scene), headingHeight(scene)];
  const frequencies = frequencyAxis(scene, height / 55);
  const x = 42 + labelWidth(frequencies);
  const whole = {
    x,
    y: top + caption,
    width: flags.width - x - RIGHT_MARGIN,
    height: grids.length * (height + caption) - caption,
  };
  const times = timeAxis(scene, span, whole.width);

  const [{ binsPerCell, cellsPerColumn }] = grids;
  const columnTime = span.perColumn / input.rate;
  const columns = Math.ceil((span.last - span.first) / span.perColumn);
  const across = cellsByPixel(times, whole.width, span.first / input.rate + columnTime / 2, columnTime, columns);
  const firstCell = band.origin + (band.from + (binsPerCell - 1) / 2) * band.step;
  const up = cellsByPixel(frequencies, height, firstCell, binsPerCell * band.step, cellsPerColumn);
  const panels = grids.map((grid, i) => ({
    grid,
    across,
    up,
    box: { ...whole, y: whole.y + i * (height + caption), height },
  }));

  // Levels in different units cannot be compared, so each then has a scale of its own.
  const oneUnit = input.channels.every(({ unit }) => unit === input.channels[0].unit);
  const nameOf = (i: number): string => shortened(captionOf(input.channels[i], constants[i]), whole.width, 13);
  const shapes = [
    ...(oneUnit ? drawGroup(scene, panels, 0) : panels.flatMap((panel, i) => drawGroup(scene, [panel], i))),
    ...drawHeading(scene, x, constants[0]),
    ...panels.flatMap(({ box }, i) => [
      ...(caption ? [text(nameOf(i), x, box.y - 6)] : []),
      ...outline(box),
      ...drawSideTicks(box, frequencies, 'left'),
    ]),
    drawSideTitle(whole, frequencies.title, labelWidth(frequencies), 'left'),
    ...drawBottomAxis(whole, times, flags.width),
  ];
  return { width: flags.width, height: pictureHeight(scene), shapes };
}
