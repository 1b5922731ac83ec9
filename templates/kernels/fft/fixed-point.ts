// The 16-bit FFT of the tapered S routines: a first pass with no twiddles, then passes of radix 4.
import { ROW_BYTES } from '../../../packages/fft/src/dap/fixed-point-layout.js';
import {
  type Cursor,
  choose,
  type Int,
  i16,
  int,
  kernel,
  prefetch,
  store,
  subroutine,
  TARGET,
  variable,
  walk,
  walkAhead,
  when,
} from '../language.js';
import { firstPass } from './first-pass.js';
import {
  joinEvenInputs,
  joinOddInputs,
  type Kind,
  outputsOf,
  type Point,
  type SumAndDifference,
  shorts,
  twiddlesIn,
} from './fixed-point-butterfly.js';
import { spaced } from './passes.js';

const { pointBytes } = shorts;
const CACHE_LINE_BYTES = 64;

/**
 * Runs the butterflies that join four spectra of `span` points. The first two cursors go over their first inputs and
 * their twiddles. `put` gets the outputs, and the positions of the first cursor and of any others.
 */
function joinSpectra(
  span: Int,
  shift: number,
  cursors: Cursor[],
  put: (outputs: Point[], at: Int, ...others: Int[]) => void,
): void {
  const [gap, half] = [span.times(pointBytes), span.shiftRight(1)];
  const input = (at: Int, q: number) => shorts.load(spaced(at, gap, 4)[q]);
  const odds = (kind: Kind, at: Int, row: Int) =>
    joinOddInputs(input(at, 1), input(at, 3), twiddlesIn(row), shift, kind);
  const finish = (kind: Kind, odd: SumAndDifference, [at, row, ...others]: Int[]) =>
    put(outputsOf(joinEvenInputs(input(at, 0), input(at, 2), twiddlesIn(row), shift, kind), odd), at, ...others);
  const positions = (k: Int) => cursors.map(([start, step]) => k.times(step).plus(start));
  const one = (kind: Kind, here: Int[]) => finish(kind, odds(kind, here[0], here[1]), here);
  const run = (from: Int) =>
    walkAhead(
      half.minus(1),
      positions(from).map((start, i): Cursor => [start, cursors[i][1]]),
      (at, row) => odds('general', at, row),
      (odd, ...here) => finish('general', odd, here),
    );
  const inRuns = () => walk(2, [[1, half]], run);
  const singly = () => walk(2, [[1, 2]], (k) => one('general', positions(k)));
  one('first', positions(int(0)));
  when(half, () => {
    one('halfway', positions(half));
    // In WebAssembly a run of one butterfly would fetch twice.
    if (TARGET.native) inRuns();
    else when(half.equals(2), singly, inRuns);
  });
}

/** Works in place, on each of `blocks` blocks. */
const middlePass = (shift: number) =>
  subroutine((work: Int, span: Int, blocks: Int, rows: Int) => {
    const gap = span.times(pointBytes);
    walk(blocks, [[work, gap.times(4)]], (block) => {
      const cursors: Cursor[] = [
        [block, pointBytes],
        [rows, blocks.times(ROW_BYTES)],
      ];
      joinSpectra(span, shift, cursors, (outputs, at) => {
        for (const [q, to] of spaced(at, gap, 4).entries()) shorts.store(to, 0, outputs[q]);
      });
    });
  });

/** Writes the destination, and meanwhile a native engine brings the tile at `next` into the cache. */
const lastPass = (shift: number) =>
  subroutine((work: Int, span: Int, rows: Int, re: Int, im: Int, stride: Int, next: Int) => {
    const [outputGap, toImaginary] = [span.times(stride), im.minus(re)];
    const cursors: Cursor[] = [
      [work, pointBytes],
      [rows, ROW_BYTES],
      [re, stride],
      [next, int(4 * pointBytes)],
    ];
    joinSpectra(span, shift, cursors, (outputs, _, to, ahead) => {
      for (const [q, at] of spaced(to, outputGap, 4).entries()) {
        store(at, 0, outputs[q].re);
        store(at.plus(toImaginary), 0, outputs[q].im);
      }
      if (TARGET.native) for (let line = 0; line < 4 * pointBytes; line += CACHE_LINE_BYTES) prefetch(ahead.plus(line));
    });
  });

/** The destination may be the source. Its two parts have one stride. */
const PARTS = { fromRe: 'operand', fromIm: 'operand', toRe: 'operand', toIm: 'operand' } as const;

/** After the first pass come `fours` more, which between them divide by 2^shift. */
const PLAN = { table: 'table', n: 'int', firstRadix: 'int', fours: 'int', shift: 'int' } as const;

const transform = kernel({ data: 'operand', ...PARTS, work: 'operand', ...PLAN }, (given) => {
  const { data, fromRe, fromIm, toRe, toIm, work, table, n, firstRadix, fours } = given;
  const lastSpan = n.shiftRight(2);
  const source = [fromRe.at, fromRe.stride, fromIm.at, fromIm.stride] as const;
  const firstCount = variable(n);
  choose(firstRadix, [4, 8, 2, 1], (radix) => {
    firstCount.set(n.shiftRight(Math.log2(radix)));
    firstPass({ numbers: shorts, radix })(...source, work.at, table.plus(lastSpan.times(ROW_BYTES)), firstCount.get());
  });
  const pass = variable({ span: firstRadix, blocks: firstCount.get().shiftRight(2) });
  // The passes divide as late as they can, which keeps the rounding errors smallest. `later` is what the rest can do.
  walk(fours.minus(1), [[fours.minus(1).times(2), -2]], (later) => {
    const { span, blocks } = pass.get();
    const needed = given.shift.minus(given.shift.atMost(later));
    choose(needed.atMost(2), [2, 1, 0], (shift) => middlePass(shift)(work.at, span, blocks, table));
    pass.set({ span: span.times(4), blocks: blocks.shiftRight(2) });
  });
  const next = data.at.plus(data.toNext());
  choose(given.shift.atMost(2), [2, 1], (shift) =>
    lastPass(shift)(work.at, lastSpan, table, toRe.at, toIm.at, toRe.stride, next),
  );
});

const twoPoints = kernel(PARTS, ({ fromRe, fromIm, toRe, toIm }) => {
  const inputs = [fromRe, fromIm].map(({ at, stride }) => [i16.load(at), i16.load(at.plus(stride))]);
  for (const [part, { at, stride }] of [toRe, toIm].entries()) {
    const [a, b] = inputs[part];
    store(at, 0, i16.add(a, b));
    store(at.plus(stride), 0, i16.sub(a, b));
  }
});

export const fixedPointKernels = { transform, twoPoints };
