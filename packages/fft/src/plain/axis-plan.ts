import { select } from '@dsplib/core/internal';
import type { AxisPlan, AxisTransform } from './axis-transform.js';
import { ColumnsPlan, suitsColumns } from './by-columns.js';
import { RowsPlan } from './by-rows.js';

/** A slab is `length` by `inner` values. Up to these sizes, and from this many, each lane takes a whole one. */
const MOST_INTERLEAVED = 32;
const LARGEST_SLAB = 4096;
const FEWEST_SLABS = 8;

/** The same transform, seen as one of rows that each hold `inner` interleaved lines. */
function bySlabs(axis: AxisTransform): AxisTransform {
  const { transform, length, inner } = axis;
  return {
    ...axis,
    length: length * inner,
    inner: 1,
    transform: {
      reads: transform.reads * inner,
      writes: transform.writes * inner,
      cost: (layout) => (layout.along ? Number.POSITIVE_INFINITY : inner * transform.cost(layout)),
      addSteps(route, from, to) {
        for (let line = 0; line < inner; line++) {
          const [input, output] = [from, to].map((parts) => parts.map((part) => select(part, line, inner)));
          transform.addSteps(route, input, output);
        }
      },
    },
  };
}

export function planAxis(axis: AxisTransform): AxisPlan {
  const { transform, outer, inner } = axis;
  const slab = inner * Math.max(transform.reads, transform.writes);
  if (inner > 1 && inner <= MOST_INTERLEAVED && slab <= LARGEST_SLAB && outer >= FEWEST_SLABS)
    return new RowsPlan(bySlabs(axis));
  return suitsColumns(axis) ? new ColumnsPlan(axis) : new RowsPlan(axis);
}
