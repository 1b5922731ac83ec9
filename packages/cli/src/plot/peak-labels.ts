// Marks peaks, and finds each a place for its label.
import { textWidth } from './artwork.js';
import { type Box, figure, type Shape, text } from './shapes.js';

export type Point = [x: number, y: number];

export interface Mark {
  at: Point;
  label: string;
  colour: string;
}

const LABEL_HEIGHT = 15;

function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** The highest point of the traces in each column of pixels. */
function skylineOf(box: Box, traces: Point[][]): Float64Array {
  const skyline = new Float64Array(box.x + box.width + 2).fill(box.y + box.height);
  for (const trace of traces) {
    for (const [i, [x, y]] of trace.entries()) {
      const [nextX, nextY] = trace[i + 1] ?? [x, y];
      skyline[Math.round(x)] = Math.min(skyline[Math.round(x)], y);
      for (let column = Math.ceil(x); column < nextX; column++) {
        skyline[column] = Math.min(skyline[column], y + ((nextY - y) * (column - x)) / (nextX - x));
      }
    }
  }
  return skyline;
}

/** Places for a label inside the plot, nearest to its peak first. */
function placesFor(box: Box, [x, y]: Point, width: number): Box[] {
  const places: Box[] = [];
  for (
    let top = y - 6 - LABEL_HEIGHT * 12;
    top + LABEL_HEIGHT < Math.min(y + 90, box.y + box.height);
    top += LABEL_HEIGHT
  ) {
    for (let shift = -12; shift <= 12 && top >= box.y; shift++) {
      const left = Math.min(Math.max(x - width / 2 + 12 * shift, box.x + 2), box.x + box.width - width - 2);
      places.push({ x: left, y: top, width, height: LABEL_HEIGHT });
    }
  }
  const distance = (place: Box): number => Math.hypot(place.x + width / 2 - x, 1.5 * (place.y + LABEL_HEIGHT + 6 - y));
  return places.sort((a, b) => distance(a) - distance(b));
}

/** Where a line from the peak meets its label. */
function nearestPoint(place: Box, [x, y]: Point): Point {
  const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);
  return [clamp(x, place.x + 2, place.x + place.width - 2), clamp(y, place.y, place.y + place.height)];
}

function boxBetween([x1, y1]: Point, [x2, y2]: Point): Box {
  return { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
}

/** Earlier marks get the better places. A peak whose label has no room is not marked. */
export function markPeaks(box: Box, traces: Point[][], marks: Mark[]): Shape[] {
  const skyline = skylineOf(box, traces);
  const dots = marks.map(({ at: [x, y] }) => ({ x: x - 4, y: y - 4, width: 8, height: 8 }));
  const [labelBoxes, leaderBoxes]: Box[][] = [[], []];
  const [leaders, labels]: Shape[][] = [[], []];
  const avoids = (place: Box, others: Box[]): boolean => !others.some((other) => overlaps(place, other));
  const isAboveTraces = ({ x, y, width, height }: Box): boolean =>
    skyline.subarray(Math.floor(x), Math.ceil(x + width)).every((level) => level > y + height);

  for (const [i, { at, label, colour }] of marks.entries()) {
    // A label just above another peak would seem to be that one's.
    const overOthers = dots.filter((_, k) => k !== i).map((dot) => ({ ...dot, y: dot.y - LABEL_HEIGHT }));
    const inTheWay = [...labelBoxes, ...dots.filter((dot) => !overlaps(dot, dots[i]))];
    const isUnmistakable = (place: Box): boolean =>
      avoids(place, [...overOthers, ...leaderBoxes]) && avoids(boxBetween(at, nearestPoint(place, at)), inTheWay);
    const free = placesFor(box, at, textWidth(label, 12) + 8).filter((each) => avoids(each, [...dots, ...labelBoxes]));
    const plain = free.filter(isUnmistakable);
    const place = plain.find(isAboveTraces) ?? plain[0] ?? free[0];
    if (!place) continue;

    const [[x1, y1], [x2, y2]] = [at, nearestPoint(place, at)];
    labelBoxes.push(place);
    leaderBoxes.push(boxBetween(at, [x2, y2]));
    leaders.push(figure('line', { x1, y1, x2, y2, stroke: colour, 'stroke-width': 0.7 }));
    labels.push(
      figure('rect', { ...place, fill: 'white', 'fill-opacity': 0.85 }),
      figure('circle', { cx: x1, cy: y1, r: 3, fill: colour }),
      text(label, place.x + place.width / 2, place.y + place.height - 3, { size: 12, anchor: 'middle', colour }),
    );
  }
  return [...leaders, ...labels];
}
