import { isInverse, noiseAmplitude, promiseOf, type Trial, transformErrors } from '../../support/fft-error.js';
import { exponentLimitOf, isInteger, largestOf, mostNegativeOf, valueNear } from '../../support/precisions.js';
import { seededRandom } from '../../support/random.js';
import { type Call, type FamilyGroup, type InputKind, type Measurement, type Subject, succeed } from '../harness.js';

const tone = (cycles: number, k: number, N: number, part: number) =>
  Math.cos(2 * Math.PI * (((cycles * k) % N) / N - part / 4));

function trialOf(family: string, { precision }: Subject, kind: InputKind, N: number): Trial {
  const random = seededRandom(N);
  const near = (size: number) => valueNear(precision, size, random);
  const integer = isInteger(precision);
  const base = { family, precision, N };
  // As large as reals can be while every sum of N points stays finite.
  const extreme = { ...base, scale: integer ? 1 : 2 ** (exponentLimitOf(precision) - 2) / N };
  const [top, bottom] = integer ? [largestOf(precision), mostNegativeOf(precision)] : [1, -1];
  const amplitude = noiseAmplitude(family, precision, N);
  switch (kind) {
    case 'random':
      return { ...base, batch: 3, valueAt: () => near(amplitude * (2 * random() - 1)) };
    case 'full-scale': {
      // A tone is the hardest: its small bins are what is left when huge sums cancel.
      const signals = [
        () => top,
        () => (random() < 0.5 ? top : -top),
        (k: number) => (k === 1 ? top : 0),
        (k: number, part: number) => near(Number(top) * tone(1, k, N, part)),
        (k: number, part: number) => near(Number(top) * tone(Math.floor(0.37 * N) | 1, k, N, part)),
      ];
      return { ...extreme, batch: signals.length, valueAt: (pe, k, part) => signals[pe](k, part) };
    }
    case 'most negative': {
      const places = [() => true, (k: number) => k === 0, (k: number) => k % 2 === 1, () => random() < 0.5];
      return { ...extreme, batch: places.length, valueAt: (pe, k) => (places[pe](k) ? bottom : 0) };
    }
    case 'zeros':
      return { ...base, batch: 2, valueAt: () => 0 };
    case 'distinct': {
      const size = integer ? Number(top) / (isInverse(family) ? 2 : Math.min(N, 32)) : 1;
      const valueAt = (pe: number, k: number, part: number) =>
        near(size * (1 - pe / 50) * (0.7 * tone(pe, k, N, part) + 0.3 * (random() - 0.5)));
      return { ...base, batch: 37, valueAt };
    }
  }
}

/** IN_FFT1 gives no values of its own, so it is judged by the transform that follows it. */
function afterPreparing({ call, sibling }: Subject): Call {
  return (X, Y, N, M) => {
    succeed(call(N, M, (X as { dap: unknown }).dap));
    return sibling('CF_FFT1')(X, Y, N, M);
  };
}

/** Each data set's measurement. */
export function measureTrial({ family, precision, call }: Subject, trial: Trial): Measurement[] {
  const quantity = `${isInteger(precision) ? 'worst point' : 'relative L2, u'}${family === 'IN_FFT1' ? ', of `CF_FFT1` after it' : ''}`;
  return transformErrors(call, trial).map((error) => ({ quantity, error, promise: promiseOf(precision) }));
}

export const group: FamilyGroup = {
  title: 'FFTs',
  chapter: 3,
  covers: /^(CF|CI|RF|RI|IN)_FFT1_/,
  measure(subject, kind) {
    if (subject.family === 'IN_FFT1')
      return measureTrial({ ...subject, call: afterPreparing(subject) }, trialOf('CF_FFT1', subject, kind, 64));
    return [2, 4, 8, 32, 256].flatMap((N) => measureTrial(subject, trialOf(subject.family, subject, kind, N)));
  },
};
