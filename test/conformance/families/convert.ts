import { Dap, type Precision } from '@dsplib/core';
import * as fixed from '../../support/fixed-point.js';
import { dapFor, labelOf, pointError, promiseOf, sizeOf } from '../../support/point-error.js';
import {
  arrayOf,
  exponentLimitOf,
  isInteger,
  largestOf,
  mostNegativeOf,
  type Value,
  valueNear,
} from '../../support/precisions.js';
import { seededRandom } from '../../support/random.js';
import { type FamilyGroup, type InputKind, type Measurement, type Subject, succeed } from '../harness.js';

const { ONE, PI, LN10, div, mul, toFixed } = fixed;

type Point = (pe: number, k: number) => Value[];

/** Parts of every size, in every direction, with many near the unit circle, where a power has least room for error. */
function cartesianInput(precision: Precision, kind: InputKind): Point {
  const random = seededRandom(7);
  const integer = isInteger(precision);
  const largest = Number(largestOf(precision));
  const polar = (size: number, angle = 7 * random()) =>
    [Math.cos(angle), Math.sin(angle)].map((part) => valueNear(precision, size * part, random));
  const anySize = () => (integer ? largest ** random() : 2 ** (200 * random() - 100));
  // A real magnitude must stay finite, where an integer one saturates.
  const corners = (value: Value, k: number) => {
    const both = integer ? value : 0.7 * Number(value);
    return [[value, 0], [0, value], [both, both], [value, 1], polar(integer ? largest : 0.99 * largest)][k % 5];
  };
  return {
    random: (_: number, k: number) => polar(k % 2 ? anySize() : integer ? largest * random() : 0.8 + 0.5 * random()),
    'full-scale': (_: number, k: number) => corners(largestOf(precision), k),
    'most negative': (_: number, k: number) => corners(mostNegativeOf(precision), k),
    zeros: () => [0, 0],
    distinct: (pe: number, k: number) => polar(integer ? largest / (pe + 2) : pe + 1, ((k + pe / 20) % 4) - 2),
  }[kind];
}

function polarInput(precision: Precision, kind: InputKind, decibels: boolean): Point {
  const random = seededRandom(8);
  const integer = isInteger(precision);
  const near = (size: number) => valueNear(precision, size, random);
  const largest = Number(largestOf(precision));
  const angle = (k: number) =>
    near((2 * random() - 1) * (k % 4 ? (integer ? 200 : 4) : Math.min(largest, 2 ** 100) ** random()));
  const level = (size: number) =>
    decibels ? near(Math.floor(2000 * Math.log10(size)) / 100 - Number(integer)) : near(size);
  const anySize = () => (integer ? largest ** random() : 2 ** (120 * random() - 60));
  const hugeAngle = (value: Value, k: number) =>
    k % 2 ? angle(k) : integer || exponentLimitOf(precision) < 200 ? value : 0;
  return {
    random: (_: number, k: number) => [level(anySize()), angle(k)],
    'full-scale': (_: number, k: number) => [level(largest), hugeAngle(largestOf(precision), k)],
    'most negative': (_: number, k: number) => [mostNegativeOf(precision), hugeAngle(mostNegativeOf(precision), k)],
    zeros: () => [0, 0],
    distinct: (pe: number, k: number) => [level(integer ? largest / (pe + 2) : pe + 1), near(k + 3 * pe)],
  }[kind];
}

/** An exact result, and the size that its error is measured against. No result means the power of zero. */
type Expected = { exact?: fixed.Fixed; size: number };

function exactPolar(family: string, precision: Precision, [x, y]: fixed.Fixed[]): Expected[] {
  const integer = isInteger(precision);
  const ofValue = (exact: fixed.Fixed) => ({ exact, size: integer ? 0 : Math.max(1, sizeOf(exact)) });
  const magnitude = fixed.hypot(x, y);
  const radians = fixed.atan2(y, x);
  const phase = ofValue(integer ? div(180n * radians, PI) : radians);
  if (family === 'IQ_MAG') return [{ exact: magnitude, size: integer ? 0 : sizeOf(magnitude) }, phase];
  return [magnitude === 0n ? { size: 0 } : ofValue(div(20n * fixed.log(magnitude), LN10)), phase];
}

function exactCartesian(family: string, degrees: boolean, [level, angle]: fixed.Fixed[]): Expected[] {
  const magnitude = family === 'MAG_IQ' ? level : fixed.exp(mul(level / 20n, LN10));
  const direction = degrees ? fixed.cosSinOfTurns((angle % (360n * ONE)) / 360n) : fixed.cosSin(angle);
  return direction.map((part) => ({ exact: mul(magnitude, part), size: sizeOf(magnitude) }));
}

/** The errors of the new X, and those of the new Y. */
function errorsOf(
  { family, precision, call }: Subject,
  points: Value[][],
  batch: number,
  unit?: 'degrees',
): number[][] {
  const toPolar = family.startsWith('IQ');
  const N = points.length / batch;
  const staging = new Dap({ batch });
  const inputs = [0, 1].map((part) => arrayOf(staging, precision, N, (pe, k) => points[pe * N + k][part]));
  const stored = inputs.map((array) => array.toArray());
  const expected = points.map((_, i) => {
    const parts = stored.map((values) => toFixed(values[i]));
    const degrees = isInteger(precision) || unit === 'degrees';
    return toPolar ? exactPolar(family, precision, parts) : exactCartesian(family, degrees, parts);
  });
  const results = expected.flat().map(({ exact }) => exact ?? 0n);
  const dap = dapFor(precision, batch, results);
  const arrays = stored.map((values) => dap.array(precision, N).load(values));
  succeed(call(...arrays, N, ...(unit ? [unit] : [])));
  const outputs = arrays.map((array) => array.toArray());
  for (const array of [...inputs, ...arrays]) array.free();
  const powerOfZero = isInteger(precision) ? mostNegativeOf(precision) : Number.NEGATIVE_INFINITY;
  return outputs.map((actual, part) =>
    expected.map((both, i) => {
      const { exact, size } = both[part];
      if (exact === undefined) return actual[i] === powerOfZero ? 0 : Number.POSITIVE_INFINITY;
      return pointError(precision, actual[i], exact, size);
    }),
  );
}

function quantitiesOf({ family, precision }: Subject): string[] {
  const integer = isInteger(precision);
  const phase = integer ? 'phase, degrees' : 'phase, u of max(1, size)';
  if (family === 'IQ_MAG') return [integer ? 'magnitude' : 'magnitude, u of itself', phase];
  if (family === 'IQ_PWR') return [integer ? 'power, dB' : 'power, u of max(1, size)', phase];
  const parts = labelOf(precision, 'either part', 'the magnitude');
  return family === 'PWR_IQ' || integer ? [parts] : [parts, "the same, with `'degrees'`"];
}

/** Each point's measurements. The points fill `batch` data sets, whose length must be a power of two. */
export function measurePoints(subject: Subject, points: Value[][], batch: number): Measurement[][] {
  const quantities = quantitiesOf(subject);
  const eitherPart = ([x, y]: number[][]) => x.map((error, i) => Math.max(error, y[i]));
  const errors = subject.family.startsWith('IQ')
    ? errorsOf(subject, points, batch)
    : quantities.map((_, i) => eitherPart(errorsOf(subject, points, batch, i > 0 ? 'degrees' : undefined)));
  const promise = promiseOf(subject.precision);
  return points.map((_, point) => quantities.map((quantity, i) => ({ quantity, error: errors[i][point], promise })));
}

export const group: FamilyGroup = {
  title: 'Conversions',
  chapter: 7,
  covers: /^(IQ_PWR|PWR_IQ|IQ_MAG|MAG_IQ)_/,
  measure(subject, kind) {
    const { family, precision } = subject;
    const [N, batch] = [kind === 'random' ? 128 : 8, kind === 'distinct' ? 19 : 2];
    const toPolar = family.startsWith('IQ');
    const point = toPolar ? cartesianInput(precision, kind) : polarInput(precision, kind, family === 'PWR_IQ');
    const points = Array.from({ length: batch * N }, (_, i) => point(Math.floor(i / N), i % N));
    return measurePoints(subject, points, batch).flat();
  },
};
