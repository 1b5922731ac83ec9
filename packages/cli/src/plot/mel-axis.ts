import { type Axis, makeAxis } from './axes.js';

const HERTZ = { name: 'Hz, mel scale', size: 1 };

/** The scale is linear below 1 kHz, so it needs no lower octaves than these. */
const OCTAVES = Array.from({ length: 24 }, (_, i) => 250 * 2 ** i);

/** An axis whose values count the bands, and whose ticks are in hertz. `corners[i + 1]` is the centre of band i. */
export function melAxis(corners: Float64Array, tickCount: number): Axis {
  const bands = corners.length - 2;
  const [low, high] = [corners[0], corners[bands + 1]];
  const fraction = (band: number): number => (band + 0.5) / bands;
  const fractionAt = (hertz: number): number => {
    const below = Math.min(
      bands,
      Math.max(
        0,
        corners.findLastIndex((corner) => corner <= hertz),
      ),
    );
    return fraction(below - 1 + (hertz - corners[below]) / (corners[below + 1] - corners[below]));
  };
  const even = makeAxis('Frequency', HERTZ, [low, high], tickCount);
  const octaves = OCTAVES.filter((hertz) => hertz > low && hertz < high);
  const labels = octaves.length >= 4 ? octaves.map(String) : even.ticks.map(({ label }) => label);
  const ticks = labels.map((label) => ({ fraction: fractionAt(Number(label)), label }));
  return {
    title: even.title,
    fraction,
    valueAt: (share) => share * bands - 0.5,
    ticks: ticks.filter((tick) => tick.fraction >= 0 && tick.fraction <= 1),
  };
}
