import { seededRandom } from '../../support/random.js';
import {
  ALL_TAPERED,
  exactTapered,
  nameOf,
  noiseSignals,
  polarSignal,
  promiseOf,
  runTapered,
  type Signal,
  type Tapered,
} from '../../support/tapered.js';
import { rmsError, widen, worstError } from '../../support/wide.js';
import type { FamilyGroup, InputKind, Measurement, Subject } from '../harness.js';

export const routineNamed = (name: string) => ALL_TAPERED.find((routine) => nameOf(routine) === name) as Tapered;

function signalsOf(routine: Tapered, kind: InputKind): Signal[] {
  const { n, m } = routine;
  const random = seededRandom(n * m);
  const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));
  const tone = (share: number, cycles: number, phase: number) =>
    polarSignal(routine, (k) => [share, (cycles * k) / n + phase]);
  const impulse = (place: number, phase: number) => polarSignal(routine, (k) => [Number(k === place), phase]);
  switch (kind) {
    case 'random':
      return [1, 0.02].flatMap((share) => noiseSignals(routine, Math.ceil(128 / n), share));
    case 'full-scale':
      return [
        tone(1, 0, 0),
        tone(1, Math.floor(n * random()), random()),
        tone(1, n * random(), random()),
        impulse(Math.floor(n * random()), random()),
        polarSignal(routine, () => [1, random()]),
      ];
    case 'most negative':
      // The most negative m-bit integer is itself out of range, so these stop at the last value in range.
      return [tone(1, 0, 1 / 2), tone(1, 0, 3 / 4), tone(1, 0, 5 / 8), tone(1, n / 2, 1 / 2), impulse(0, 1 / 2)];
    case 'zeros':
      return [tone(0, 0, 0)];
    case 'distinct':
      return times(11, (pe) => tone(1 - pe / 12, pe, pe / 7));
  }
}

/** Each signal's measurements. */
export function measureSignals({ name, call }: Subject, signals: Signal[]): Measurement[][] {
  const routine = routineNamed(name);
  const { len, m } = routine;
  return runTapered(call, routine, signals, m % 4, (m >> 2) % 2).map((output, pe) => {
    const [actual, exact] = [widen(...output), exactTapered(routine, signals[pe])];
    const worst = {
      quantity: `\`${len}\`, worst point`,
      error: worstError(actual, exact),
      promise: promiseOf(routine),
    };
    return len === 'L' ? [worst] : [worst, { quantity: '`S`, RMS', error: rmsError(actual, exact), promise: 1 }];
  });
}

export const group: FamilyGroup = {
  title: 'Tapered FFTs, by length n, over every m',
  chapter: 4,
  covers: /^C[FI]_FFT_T_/,
  column: (name) => String(routineNamed(name).n),
  measure: (subject, kind) => measureSignals(subject, signalsOf(routineNamed(subject.name), kind)).flat(),
};
