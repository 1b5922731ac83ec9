// Estimates of what a tile costs, in vector instructions. They only choose between methods, so rough ones serve.
import { radicesOf } from '../engine/radices.js';
import type { Layout } from './route.js';

/** For each point of a pass, with its loads, stores and twiddles. */
const PASS_COSTS: Record<number, number> = { 1: 4, 2: 7, 3: 13, 4: 13, 5: 17, 7: 22, 8: 16, 11: 32, 13: 37, 16: 19 };

/** What it takes to start a kernel or a pass. */
const OVERHEAD = 30;

/** How much slower work is once it has left the first cache, and then the second. */
export function cachePenalty(bytes: number): number {
  return bytes <= 1 << 14 ? 1 : bytes <= 1 << 18 ? 1.25 : 1.8;
}

/** A transform of n points in every lane. It is Infinity if a prime factor is too large for a pass. */
export function passesCost({ engine }: Layout, n: number): number {
  const general = (radix: number) => 24 + (engine.native ? 1.1 : 1.8) * radix;
  const costs = radicesOf(n, engine.vectorBytes)?.map((radix) => n * (PASS_COSTS[radix] ?? general(radix)) + OVERHEAD);
  return costs ? costs.reduce((a, b) => a + b) * cachePenalty(2 * n * engine.vectorBytes) : Number.POSITIVE_INFINITY;
}

/** The shuffles that one vector needs in a transposition. */
export function shuffleCost({ lanes }: Layout): number {
  return Math.log2(lanes);
}

/** A step that takes `instructions` for each vector of points. Along a row, those left over go singly. */
export function pointwiseCost({ along, lanes }: Layout, points: number, instructions: number): number {
  return OVERHEAD + instructions * (along ? Math.floor(points / lanes) + (points % lanes) : points);
}

export function mergeCost(layout: Layout, n: number): number {
  const { lanes } = layout;
  const span = n / lanes;
  if (n % lanes > 0 || span < lanes) return Number.POSITIVE_INFINITY;
  const vectors = lanes * Math.ceil(span / lanes);
  return passesCost(layout, span) + OVERHEAD + vectors * (PASS_COSTS[lanes] + 2 + 2 * shuffleCost(layout));
}

/** The same for a real row. Each lane's subsequence is packed into half as many complex points. */
export function realMergeCost(layout: Layout, n: number): number {
  const { lanes } = layout;
  const half = n / (2 * lanes);
  if (half % 1 > 0 || half < lanes) return Number.POSITIVE_INFINITY;
  const vectors = lanes * Math.ceil((half + 1) / lanes);
  return (
    passesCost(layout, half) + 2 * OVERHEAD + 13 * half + vectors * (PASS_COSTS[lanes] + 3 + 2 * shuffleCost(layout))
  );
}

/** A grid's columns are short, and its vectors straddle cache lines. This is how much slower that measured. */
const GRID_PENALTY = 1.45;

/** How a row is folded for a four-step transform. */
export interface Grid {
  height: number;
  width: number;
  /** How many bins of each column's spectrum are computed: about half, if the row is real. */
  bins: number;
  cost: number;
}

export function cheapestGrid(layout: Layout, n: number, real: boolean): Grid {
  const { lanes } = layout;
  let best: Grid = { height: 1, width: n, bins: 1, cost: Number.POSITIVE_INFINITY };
  for (let factor = lanes; factor * factor <= n; factor++) {
    if (n % factor > 0) continue;
    for (const height of [factor, n / factor]) {
      const [width, bins] = [n / height, real ? (height + 1) / 2 : height];
      const [down, across] = [Math.ceil(width / lanes), Math.ceil(bins / lanes)];
      const twiddling = OVERHEAD + down * across * lanes * (14 + 2 * shuffleCost(layout));
      const work = down * passesCost(layout, height) * (bins / height) + twiddling + across * passesCost(layout, width);
      const cost = GRID_PENALTY * work * cachePenalty(4 * n * layout.bytes);
      if (bins >= lanes && cost < best.cost) best = { height, width, bins, cost };
    }
  }
  return best;
}
