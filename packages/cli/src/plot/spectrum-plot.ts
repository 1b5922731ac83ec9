// A trace for each channel, on one plot.
import { DsplibError } from '@dsplib/core';
import type { PictureFlags } from '../flags.js';
import { toSquares } from '../scale.js';
import { binOf, type Report } from '../spectrum/report.js';
import { decibels, showEstimate } from '../units.js';
import { shortened, textWidth } from './artwork.js';
import { drawBottomAxis, drawSideTicks, drawSideTitle, labelWidth, xOf, yOf } from './axes.js';
import { BELOW, captionOf, drawHeading, frequencyAxis, headingHeight, levelAxis, USUAL_HEIGHT } from './frame.js';
import { levelRange, quantile } from './levels.js';
import { type Mark, markPeaks, type Point } from './peak-labels.js';
import type { Picture } from './picture.js';
import { figure, line, outline, type Shape, text } from './shapes.js';

const TRACES = ['#1b5fb4', '#d9600f', '#1d8a55', '#a3399c', '#8a6a10', '#0f8fa3', '#c8372d', '#555c6b'];
const DASHES = ['none', '6 3', '2 2', '8 3 2 3'];
const [MARK, GRID] = ['#c8372d', '#e3e6ec'];
const MOST_RANGE = 140;
const MOST_LABELS = 10;
const LEAST_PLOT = 60;
const [KEY_WIDTH, KEY_HEIGHT, LONGEST_CAPTION] = [24, 18, 300];

function strokeOf(channel: number) {
  const dashes = DASHES[Math.floor(channel / TRACES.length) % DASHES.length];
  return { fill: 'none', stroke: TRACES[channel % TRACES.length], 'stroke-dasharray': dashes };
}

/** Keeps the highest and lowest point of each half pixel, so that no peak is lost. */
function thinned(count: number, pointAt: (k: number) => Point): Point[] {
  const kept: Point[] = [];
  for (let k = 0; k < count; ) {
    let [high, low] = [pointAt(k), pointAt(k)];
    const slot = Math.floor(2 * high[0]);
    for (k++; k < count; k++) {
      const point = pointAt(k);
      if (Math.floor(2 * point[0]) !== slot) break;
      if (point[1] < high[1]) high = point;
      if (point[1] > low[1]) low = point;
    }
    kept.push(...(high === low ? [high] : high[0] < low[0] ? [high, low] : [low, high]));
  }
  return kept;
}

/** Names the traces in rows under the heading, where it can hide none of them. */
function drawLegend(
  { channels }: Report,
  left: number,
  top: number,
  right: number,
): { shapes: Shape[]; height: number } {
  if (channels.length === 1) return { shapes: [], height: 0 };
  let [x, y] = [left, top + 4];
  const shapes = channels.flatMap(({ channel, constant }, i) => {
    const caption = shortened(captionOf(channel, constant), Math.min(LONGEST_CAPTION, right - left - 50), 13);
    const width = KEY_WIDTH + 24 + textWidth(caption);
    if (x + width > right) [x, y] = [left, y + KEY_HEIGHT];
    const key = figure('path', { d: `M${Math.round(x)} ${y}h${KEY_WIDTH}`, ...strokeOf(i), 'stroke-width': 2 });
    x += width;
    return [key, text(caption, x - width + KEY_WIDTH + 6, y + 4.5)];
  });
  return { shapes, height: y - top + KEY_HEIGHT - 2 };
}

export function drawSpectrum(report: Report, flags: PictureFlags): Picture {
  const { band, input, scale, channels } = report;
  const scene = { ...report, flags };
  const legend = drawLegend(report, 72, headingHeight(scene), flags.width);
  const top = headingHeight(scene) + legend.height;
  const pictureHeight = flags.height ?? USUAL_HEIGHT + Math.max(0, legend.height - 3 * KEY_HEIGHT);
  const height = pictureHeight - top - BELOW;
  if (height < LEAST_PLOT) throw new DsplibError('the heading leaves no room for the plot. Raise --height or --width.');

  const squares = channels.map(({ density }) => toSquares(scale, density, band.bins).subarray(band.from, band.to));
  const tops = squares.map((values) => values.reduce((most, value) => Math.max(most, value)));
  const noise = squares.filter((_, i) => tops[i] > 0).map((values) => quantile(values.length, (k) => values[k], 0.002));
  const [floor, peak] = levelRange(Math.max(...tops), noise, MOST_RANGE, flags.range);
  // There is room above the highest peak for its label.
  const levels = levelAxis(scene, input.channels, [floor, peak + ((peak - floor) * 30) / (height - 30)], height);
  const x = 42 + labelWidth(levels);
  const box = { x, y: top, width: flags.width - x - 36, height };
  const frequencies = frequencyAxis(scene, box.width / 100);
  const place = (channel: number, k: number): Point => [
    xOf(box, frequencies.fraction(band.origin + (band.from + k) * band.step)),
    yOf(box, levels.fraction(Math.max(floor, decibels(squares[channel][k])))),
  ];

  const grid = [
    ...frequencies.ticks.map(({ fraction }) => line(xOf(box, fraction), box.y, xOf(box, fraction), yOf(box, 0), GRID)),
    ...levels.ticks.map(({ fraction }) => line(box.x, yOf(box, fraction), xOf(box, 1), yOf(box, fraction), GRID)),
  ];
  const traces = squares.map((values, i) => thinned(values.length, (k) => place(i, k)));
  const curves = traces.map((trace, i) => {
    const points = trace.map((point) => point.map((value) => value.toFixed(1))).join(' ');
    // Like channels have like spectra, and the last would hide the others.
    const style = { 'stroke-width': 1.2, 'stroke-linejoin': 'round', 'stroke-opacity': i === 0 ? 1 : 0.65 };
    return figure('polyline', { points, ...strokeOf(i), ...style });
  });
  const marks = channels
    .flatMap(({ peaks }, i) =>
      peaks.slice(0, Math.ceil(MOST_LABELS / channels.length ** 2)).map(
        (each): Mark => ({
          at: place(i, binOf(report, each) - band.from),
          label: showEstimate(each.centroid, input.signal.timeUnit, each.uncertainty),
          colour: channels.length > 1 ? strokeOf(i).stroke : MARK,
        }),
      ),
    )
    .filter(({ at }) => at[1] < yOf(box, 0))
    .sort((a, b) => a.at[1] - b.at[1])
    .slice(0, MOST_LABELS);
  const shapes = [
    ...grid,
    ...curves,
    ...drawHeading(scene, x, channels[0].constant),
    ...legend.shapes,
    ...outline(box),
    ...drawBottomAxis(box, frequencies, flags.width),
    ...drawSideTicks(box, levels, 'left'),
    drawSideTitle(box, levels.title, labelWidth(levels), 'left'),
    ...markPeaks(box, traces, marks),
  ];
  return { width: flags.width, height: pictureHeight, shapes };
}
