// The complex transform of any length, by whichever method is estimated to cost least.
import { addBluestein, bluesteinCost } from './bluestein.js';
import { cheapestGrid, mergeCost, passesCost } from './costs.js';
import { addGrid, addMerged, addPasses, mixedRadixOf } from './passes.js';
import type { Layout, Parts, Route } from './route.js';

interface Method {
  cost: number;
  add(route: Route, from: Parts, to: Parts, n: number, gain: number): void;
}

function factoredMethod(layout: Layout, n: number): Method {
  if (!layout.along)
    return { cost: passesCost(layout, n), add: (route, ...rest) => addPasses(route, mixedRadixOf(route), ...rest) };
  const merged = mergeCost(layout, n);
  if (merged < Number.POSITIVE_INFINITY) return { cost: merged, add: addMerged };
  const grid = cheapestGrid(layout, n, false);
  return {
    cost: grid.cost,
    add: (route, from, to, _, gain) => addGrid(route, mixedRadixOf(route), from, to, grid, gain),
  };
}

function complexMethod(layout: Layout, n: number): Method {
  const factored = factoredMethod(layout, n);
  const cost = bluesteinCost(layout, n);
  return cost < factored.cost ? { cost, add: addBluestein } : factored;
}

export function complexCost(layout: Layout, n: number): number {
  return complexMethod(layout, n).cost;
}

/** Adds a forward transform, times `gain`, to the job. Swap the parts for the inverse. `to` may be `from`. */
export function addComplex(route: Route, from: Parts, to: Parts, n: number, gain: number): void {
  complexMethod(route, n).add(route, from, to, n, gain);
}
