// What is done to a frame after its transform. Powers are doubles, whatever the transform's precision.
import type { FloatArithmetic } from '../arithmetic/index.js';
import { bits, f64, type Int, type Kernel, kernel, type Points, type Vector, walk } from '../language.js';
import { eachPoint, type Group, type Row } from './doubles.js';
import { unitOf } from './frames.js';

const { add, mul, max, sub, mulAdd, notEqual } = f64;

/** Whether a kernel replaces what its target holds, or adds to it. */
export type Writing = 'set' | 'add';

function write(group: Group, writing: Writing, target: Int, values: Vector[]): void {
  const held = writing === 'add' ? group.load(8, target) : undefined;
  group.store(8, target, held?.map((value, i) => add(value, values[i])) ?? values);
}

/** Bins are multiplied by this before they are squared, which keeps the squares in range whenever the result is. */
function scaleOf(gain: Int, summary: Points, other: Points): Vector {
  return mul(f64.loadSplat(gain), unitOf(summary, other));
}

/** |gain · unit · bin|². */
export function powerKernel({ laneBytes }: FloatArithmetic, writing: Writing): Kernel {
  return kernel(
    { re: 'operand', im: 'operand', summary: 'operand', other: 'operand', to: 'operand', gain: 'table', count: 'int' },
    ({ re, im, summary, other, to, gain, count }) => {
      const scale = scaleOf(gain, summary, other);
      const rows = [[to.at, 8] as const, [re.at, laneBytes] as const, [im.at, laneBytes] as const];
      eachPoint(count, rows, (group, target, ...parts) => {
        const [a, b] = parts.map((at) => group.load(laneBytes, at).map((value) => mul(value, scale)));
        const powers = a.map((_, i) => mulAdd(a[i], a[i], mul(b[i], b[i])));
        write(group, writing, target, powers);
      });
    },
  );
}

/** conj(x) · y, with each scaled as for its power. */
export function crossKernel({ laneBytes }: FloatArithmetic, writing: Writing): Kernel {
  const x = { xRe: 'operand', xIm: 'operand', xSummary: 'operand', xOther: 'operand' } as const;
  const y = { yRe: 'operand', yIm: 'operand', ySummary: 'operand', yOther: 'operand' } as const;
  return kernel({ ...x, ...y, toRe: 'operand', toIm: 'operand', gain: 'table', count: 'int' }, (given) => {
    const { gain, xRe, xIm, yRe, yIm } = given;
    const scales = [scaleOf(gain, given.xSummary, given.xOther), scaleOf(gain, given.ySummary, given.yOther)];
    const sources = [xRe, xIm, yRe, yIm].map(({ at }): Row => [at, laneBytes]);
    eachPoint(given.count, [[given.toRe.at, 8], [given.toIm.at, 8], ...sources], (group, toRe, toIm, ...parts) => {
      const [a, b, c, d] = parts.map((at, i) => group.load(laneBytes, at).map((value) => mul(value, scales[i >> 1])));
      const re = a.map((_, i) => mulAdd(a[i], c[i], mul(b[i], d[i])));
      // Unfused, so that it is exactly zero where x and y are the same.
      const im = a.map((_, i) => sub(mul(a[i], d[i]), mul(b[i], c[i])));
      write(group, writing, toRe, re);
      write(group, writing, toIm, im);
    });
  });
}

/** Combines `count` consecutive rows, in order, into the row at `into`. */
function foldKernel(combine: (held: Vector, next: Vector) => Vector): Kernel {
  return kernel({ into: 'operand', rows: 'operand', count: 'int', bins: 'int' }, ({ into, rows, count, bins }) => {
    walk(count, [[rows.at, bins.times(8)]], (row) => {
      eachPoint(bins, [[into.at, 8] as const, [row, 8] as const], (group, target, source) => {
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
