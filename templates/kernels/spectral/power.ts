// What is done to a frame after its transform. Powers are doubles, whatever the transform's precision.
import type { FloatArithmetic } from '../arithmetic/index.js';
import { bits, f64, type Kernel, kernel, type Vector, walk } from '../language.js';
import { eachPoint } from './doubles.js';
import { unitOf } from './frames.js';

const { add, mul, max, notEqual } = f64;

/** |gain · unit · bin|². Scaling first keeps the squares in range whenever the result is. */
export function powerKernel({ laneBytes }: FloatArithmetic): Kernel {
  return kernel(
    { re: 'operand', im: 'operand', summary: 'operand', other: 'operand', to: 'operand', count: 'int', gain: 'double' },
    ({ re, im, summary, other, to, count, gain }) => {
      const scale = mul(gain, unitOf(summary, other));
      const rows = [[to.at, 8] as const, [re.at, laneBytes] as const, [im.at, laneBytes] as const];
      eachPoint(count, rows, (group, target, ...parts) => {
        const [a, b] = parts.map((at) => group.load(laneBytes, at).map((value) => mul(value, scale)));
        const powers = a.map((_, i) => add(mul(a[i], a[i]), mul(b[i], b[i])));
        group.store(8, target, powers);
      });
    },
  );
}

/** Combines `count` consecutive rows, in order, into the row at `into`. */
function foldKernel(combine: (held: Vector, next: Vector) => Vector): Kernel {
  return kernel({ into: 'table', rows: 'table', count: 'int', bins: 'int' }, ({ into, rows, count, bins }) => {
    walk(count, [[rows, bins.times(8)]], (row) => {
      eachPoint(bins, [[into, 8] as const, [row, 8] as const], (group, target, source) => {
        const next = group.load(8, source);
        const combined = group.load(8, target).map((held, i) => combine(held, next[i]));
        group.store(8, target, combined);
      });
    });
  });
}

export const folds = {
  sum: foldKernel(add),
  // A mask of ones is a NaN, so a NaN on either side stays.
  maximum: foldKernel((held, next) => bits.or(max(held, next), notEqual(next, next))),
};
