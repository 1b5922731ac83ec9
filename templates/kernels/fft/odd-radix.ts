// A middle pass of any odd radix, as loops. Inputs j and radix − j share their cosines and sines, and so do the outputs.
import { PAIRS_AT_ONCE } from '../../../packages/fft/src/engine/plan-layout.js';
import { type Cursor, type Int, int, subroutine, variable, walk } from '../language.js';
import type { Complex } from './complex.js';
import { butterfliesIn, type Pass } from './passes.js';

const back = (step: Int) => int(0).minus(step);

/** Twiddles one butterfly's inputs, and leaves the sum and the difference of each pair in `spare`. Gives their total. */
function pairInputs<T>({ numbers: c }: Pass<T>, at: Int, gap: Int, half: Int, twiddles: Int, spare: Int): Complex<T> {
  const total = variable(c.load(at));
  // A steady signal's additions all round the same way, so what they lose is summed too.
  const lost = variable({ re: c.real.constant(0), im: c.real.constant(0) });
  const cursors: Cursor[] = [
    [spare, 2 * c.pointBytes],
    [at.plus(gap), gap],
    [at.plus(gap.times(half).times(2)), back(gap)],
    [twiddles, c.twiddleBytes],
    [twiddles.plus(half.times(2 * c.twiddleBytes)).minus(c.twiddleBytes), -c.twiddleBytes],
  ];
  walk(half, cursors, (to, low, high, lowTwiddle, highTwiddle) => {
    const [a, b] = [c.twiddle(c.load(low), lowTwiddle, 0), c.twiddle(c.load(high), highTwiddle, 0)];
    const sum = c.add(a, b);
    c.store(to, 0, sum);
    c.store(to, c.pointBytes, c.sub(a, b));
    const before = total.get();
    total.set(c.add(before, sum));
    lost.set(c.add(lost.get(), c.sub(sum, c.sub(total.get(), before))));
  });
  return c.add(total.get(), lost.get());
}

/** Outputs k and radix − k for a few k. For each pair of inputs, `roots` has exp(−2πijk/radix) for each of those k. */
function sumOutputs<T>({ numbers: c }: Pass<T>, first: Complex<T>, half: Int, roots: Int, spare: Int): Complex<T>[][] {
  const { loadCoefficient, coefficientBytes, constant } = c.real;
  const sums = Array.from({ length: PAIRS_AT_ONCE }, () => ({
    cosines: variable(first),
    sines: variable({ re: constant(0), im: constant(0) }),
  }));
  const cursors: Cursor[] = [
    [spare, 2 * c.pointBytes],
    [roots, PAIRS_AT_ONCE * c.twiddleBytes],
  ];
  walk(half, cursors, (pair, root) => {
    for (const [part, name] of (['cosines', 'sines'] as const).entries()) {
      const z = c.load(pair, part * c.pointBytes);
      for (const [i, { [name]: sum }] of sums.entries())
        sum.set(c.times(z, loadCoefficient(root, i * c.twiddleBytes + part * coefficientBytes), sum.get()));
    }
  });
  return sums.map(({ cosines, sines }) => [
    c.addTimesI(cosines.get(), sines.get()),
    c.subTimesI(cosines.get(), sines.get()),
  ]);
}

/** Where one butterfly's points and factors are. In a Hermitian pass, `mirror` is the bin that mirrors its first. */
export interface Butterfly {
  at: Int;
  gap: Int;
  mirror: Int;
  twiddles: Int;
  radix: Int;
  roots: Int;
  /** Room for `radix` points. */
  spare: Int;
}

export function loopedButterfly<T>(pass: Pass<T>, { at, gap, mirror, twiddles, radix, roots, spare }: Butterfly): void {
  const { numbers: c, hermitian } = pass;
  const half = radix.shiftRight(1);
  const turns = half.plus(PAIRS_AT_ONCE - 1).shiftRight(Math.log2(PAIRS_AT_ONCE));
  const turnGap = gap.times(PAIRS_AT_ONCE);
  const first = c.load(at);
  c.store(at, 0, pairInputs(pass, at, gap, half, twiddles, spare));
  const outputs: Cursor[] = [
    [roots, half.times(PAIRS_AT_ONCE * c.twiddleBytes)],
    [at.plus(gap), turnGap],
    hermitian ? [mirror.plus(gap), turnGap] : [at.plus(gap.times(radix)).minus(gap), back(turnGap)],
  ];
  walk(turns, outputs, (root, lowAt, highAt) => {
    for (const [i, [low, high]] of sumOutputs(pass, first, half, root, spare).entries()) {
      c.store(lowAt.plus(gap.times(i)), 0, low);
      if (hermitian) c.store(highAt.plus(gap.times(i)), 0, c.conjugate(high));
      else c.store(highAt.minus(gap.times(i)), 0, high);
    }
  });
}

/**
 * In each of `blocks` blocks, joins `radix` spectra of `span` points. In a Hermitian pass the upper outputs go,
 * conjugated, to the bins that mirror them.
 */
export function oddRadixPass<T>(pass: Pass<T>, butterfly: (pass: Pass<T>, given: Butterfly) => void) {
  const { numbers: c, hermitian } = pass;
  return subroutine((work: Int, span: Int, blocks: Int, table: Int, radix: Int, roots: Int, spare: Int) => {
    const gap = span.times(c.pointBytes);
    walk(blocks, [[work, gap.times(radix)]], (block) => {
      const butterflies: Cursor[] = [
        [block, c.pointBytes],
        [table, radix.minus(1).times(c.twiddleBytes)],
        [block, -c.pointBytes],
      ];
      walk(butterfliesIn(span, hermitian), butterflies, (at, twiddles, mirror) =>
        butterfly(pass, { at, gap, mirror, twiddles, radix, roots, spare }),
      );
    });
  });
}
