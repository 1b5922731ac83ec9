// The first pass reads the source, and fills the work buffer in digit-reversed order. It needs no twiddles.
import { type Cursor, type Int, loadInt, subroutine, TARGET, type Vector, walk } from '../language.js';
import { butterfly, everyOther, joinHalves, realButterfly } from './butterflies.js';
import type { Complex, ComplexNumbers } from './complex.js';
import { type Pass, spaced } from './passes.js';

/** Each input emits its loads when it is called. */
function transformInto<T>(numbers: ComplexNumbers<T>, inputs: (() => Complex<T>)[], to: Int): void {
  const put = (k: number, z: Complex<T>) => numbers.store(to, k * numbers.pointBytes, z);
  const spectrumOf = (some: typeof inputs) => {
    const values = some.map((input) => input());
    return butterfly(numbers, values).entries();
  };
  if (2 * inputs.length < TARGET.registers) {
    for (const [k, z] of spectrumOf(inputs)) put(k, z);
    return;
  }
  // The values do not all fit the registers, so the even inputs' transform waits in the place of the result.
  for (const [k, even] of spectrumOf(everyOther(inputs, 0))) put(k, even);
  for (const [k, odd] of spectrumOf(everyOther(inputs, 1))) {
    const [lower, upper] = joinHalves(numbers, numbers.load(to, k * numbers.pointBytes), odd, k, inputs.length);
    put(k, lower);
    put(k + inputs.length / 2, upper);
  }
}

/** Transforms `count` interleaved subsequences, times any `gain`, and puts each where the table of `places` says. */
export function firstPass<T>({ numbers, radix, hermitian }: Pass<T>) {
  const { load, scale } = numbers.real;
  return subroutine(
    (re: Int, reStride: Int, im: Int, imStride: Int, work: Int, places: Int, count: Int, ...gain: Vector[]) => {
      const read = (at: Int) => (gain.length > 0 ? scale(load(at), gain[0]) : load(at));
      const [reGap, imGap] = [reStride.times(count), imStride.times(count)];
      const cursors: Cursor[] = [
        [places, 4],
        [re, reStride],
        [im, imStride],
      ];
      walk(count, cursors, (place, reAt, imAt) => {
        const to = work.plus(loadInt(place));
        if (hermitian) {
          const bins = realButterfly(numbers, spaced(reAt, reGap, radix).map(read));
          for (const [k, z] of bins.entries()) numbers.store(to, k * numbers.pointBytes, z);
          return;
        }
        const imaginary = spaced(imAt, imGap, radix);
        const inputs = spaced(reAt, reGap, radix).map((at, q) => () => ({ re: read(at), im: read(imaginary[q]) }));
        transformInto(numbers, inputs, to);
      });
    },
  );
}
