// The twiddled passes of a decimation-in-time FFT. The middle ones work in place, and the last writes the destination.
import { type Cursor, type Int, int, subroutine, walk, walkAhead } from '../language.js';
import { butterfly } from './butterflies.js';
import type { Complex, ComplexNumbers } from './complex.js';
import { type ReadAhead, readAhead } from './read-ahead.js';

export interface Pass<T> {
  numbers: ComplexNumbers<T>;
  radix: number;
  /** The signal is real and its length odd, so only the lower half of each spectrum is computed. */
  hermitian?: boolean;
  /** As a middle pass, it brings the next tile into the cache. */
  readsAhead?: boolean;
}

/** The addresses of `count` points, `gap` bytes apart. */
export function spaced(first: Int, gap: Int, count: number): Int[] {
  const addresses = [first];
  while (addresses.length < count) addresses.push(addresses[addresses.length - 1].plus(gap));
  return addresses;
}

/** Loads inputs `first` up to `end` of a butterfly, and twiddles them unless all its factors are 1. */
function twiddled<T>(
  { numbers }: Pass<T>,
  at: Int,
  gap: Int,
  first: number,
  end: number,
  twiddles?: Int,
): Complex<T>[] {
  return spaced(at, gap, end).flatMap((address, q) => {
    if (q < first) return [];
    const z = numbers.load(address);
    return q > 0 && twiddles ? numbers.twiddle(z, twiddles, (q - 1) * numbers.twiddleBytes) : z;
  });
}

/** Runs `count` butterflies. The first two cursors go over their first inputs and their twiddles. */
function butterflies<T>(
  pass: Pass<T>,
  count: Int,
  gap: Int,
  cursors: Cursor[],
  use: (outputs: Complex<T>[], ...positions: Int[]) => void,
): void {
  const { numbers, radix } = pass;
  const late = Math.min(radix, Math.max(3, Math.ceil(radix / 2)));
  walkAhead(
    count,
    cursors,
    (at, twiddles) => twiddled(pass, at, gap, late, radix, twiddles),
    (early, at, twiddles, ...others) =>
      use(butterfly(numbers, [...twiddled(pass, at, gap, 0, late, twiddles), ...early]), at, ...others),
  );
}

/**
 * Stores outputs k, k + span, ... In a Hermitian pass those past the middle go, conjugated, to the bins that mirror
 * them; `mirror` is the address of bin span - k.
 */
function distribute<T>(
  pass: Pass<T>,
  outputs: Complex<T>[],
  direct: Int[],
  mirror: Int,
  gap: Int,
  put: (at: Int, z: Complex<T>) => void,
): void {
  const { radix, hermitian, numbers } = pass;
  const mirrored = spaced(mirror, gap, radix >> 1);
  for (const [q, z] of outputs.entries()) {
    if (hermitian && 2 * q > radix) put(mirrored[radix - 1 - q], numbers.conjugate(z));
    else put(direct[q], z);
  }
}

export const butterfliesIn = (span: Int, hermitian?: boolean) => (hermitian ? span.plus(1).shiftRight(1) : span);

/** In each of `blocks` blocks, joins `radix` spectra of `span` points. */
export function middlePass<T>(pass: Pass<T>) {
  const { numbers, radix, hermitian } = pass;
  const { pointBytes } = numbers;
  const rowBytes = (radix - 1) * numbers.twiddleBytes;
  return subroutine((work: Int, span: Int, blocks: Int, table: Int, ...[ahead, toImaginary, aheadStep]: ReadAhead) => {
    const gap = span.times(pointBytes);
    const putBack = (outputs: Complex<T>[], at: Int, mirror: Int, next: Int) => {
      distribute(pass, outputs, spaced(at, gap, radix), mirror, gap, (to, z) => numbers.store(to, 0, z));
      if (pass.readsAhead) readAhead(next, toImaginary);
    };
    const count = butterfliesIn(span, hermitian).minus(1);
    const blockCursors: Cursor[] = [
      [work, gap.times(radix)],
      [ahead, span.times(aheadStep)],
    ];
    walk(blocks, blockCursors, (block, next) => {
      putBack(butterfly(numbers, twiddled(pass, block, gap, 0, radix)), block, block.plus(gap), next);
      const cursors: Cursor[] = [
        [block.plus(pointBytes), pointBytes],
        [table.plus(rowBytes), rowBytes],
        [block.plus(gap).minus(pointBytes), -pointBytes],
        [next.plus(aheadStep), aheadStep],
      ];
      butterflies(pass, count, gap, cursors, putBack);
    });
  });
}

/** Joins `radix` spectra of `span` points into the destination, which may be the work buffer itself. */
export function lastPass<T>(pass: Pass<T>) {
  const { numbers, radix, hermitian } = pass;
  const { pointBytes, real } = numbers;
  return subroutine((work: Int, span: Int, table: Int, re: Int, im: Int, stride: Int) => {
    const gap = span.times(pointBytes);
    const outputGap = span.times(stride);
    const toImaginary = im.minus(re);
    const put = (at: Int, z: Complex<T>) => {
      real.store(at, 0, z.re);
      real.store(at.plus(toImaginary), 0, z.im);
    };
    const cursors: Cursor[] = [
      [work, pointBytes],
      [table, (radix - 1) * numbers.twiddleBytes],
      [re, stride],
      [re.plus(outputGap), int(0).minus(stride)],
    ];
    butterflies(pass, butterfliesIn(span, hermitian), gap, cursors, (outputs, _, to, mirror) =>
      distribute(pass, outputs, spaced(to, outputGap, radix), mirror, outputGap, put),
    );
  });
}
