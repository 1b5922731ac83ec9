// The inputs of the windows, the generators and the conversions.
import type { Precision } from '@dsplib/core';
import { isInteger, largestOf, roundoffOf, type Value, valueNear } from '../../support/precisions.js';
import { seededRandom } from '../../support/random.js';
import { measurePoints } from '../families/convert.js';
import { amplitudeOf, measureDecay, measureSweep } from '../families/generate.js';
import { measureWindow } from '../families/window.js';
import type { Subject } from '../harness.js';
import { drawLength, pick, type Random, type Space } from './search.js';

/** The other precisions are computed with bits to spare. */
const roundsFor = (precision: Precision, few: number) => (precision === 'R4' || precision === 'R8' ? 10 * few : few);

const peakOf = (precision: Precision) => (isInteger(precision) ? amplitudeOf(precision, 'full-scale') : 1);

/** Integers err most at full scale, and floats just above a power of two. */
const drawLevel = (random: Random) => pick(random, [1 - 0.01 * random(), 0.5 + 0.5 * random() ** 3]);

/** The same settings always give the same value. */
const near = (precision: Precision, size: number): Value => valueNear(precision, size, seededRandom(1));

/** The largest ALPHA to try, by FUNC from 1. */
const LARGEST_ALPHAS = [1, 900, 40, 300, 1, 4, 220];

export function windowSpace(subject: Subject): Space<{ N: number; func: number; alpha: number; level: number }> {
  const { family, precision } = subject;
  return {
    draw: (random) => ({
      N: drawLength(random, 8),
      func: family === 'WIN1' ? 1 : pick(random, [1, 2, 3, 4, 4, 4, 5, 6, 7, 7]),
      alpha: random(),
      level: drawLevel(random),
    }),
    shared: [],
    batch: () => 4,
    rounds: roundsFor(precision, 10),
    measure: (inputs) =>
      inputs.map(({ N, func, alpha: share, level }) => {
        const alpha = func === 6 ? 3 + Math.round(share) : 0.1 * (10 * LARGEST_ALPHAS[func - 1]) ** share;
        const value = near(precision, level * peakOf(precision));
        return [measureWindow(subject, { func, alpha, N, batch: 1, valueAt: () => value })];
      }),
  };
}

type GeneratorSettings = { N: number; first: number; second: number; level: number };

/** `first` and `second` give a sweep's frequencies, or a decay's angle and its distance from the unit circle. */
export function generatorSpace(subject: Subject): Space<GeneratorSettings> {
  const { family, precision } = subject;
  const share = (random: Random) => pick(random, [random(), random() ** 8, 1 - random() ** 8, 0.5, 0.25]);
  const measureOne = ({ N, first, second, level }: GeneratorSettings) => {
    const amplitude = level * peakOf(precision);
    if (family !== 'EX_DECAY')
      return measureSweep(subject, { N, start: (first * N) / 2, end: (second * N) / 2, amplitude, batch: 1 });
    const inside = isInteger(precision) ? second / 2 : Math.max(2 * roundoffOf(precision), second / N);
    const radius = peakOf(precision) * (1 - inside);
    const z = [Math.cos, Math.sin].map((wave) => near(precision, radius * wave(2 * Math.PI * first)));
    return measureDecay(subject, [z], amplitude, N);
  };
  return {
    draw: (random) => ({
      N: drawLength(random, 20),
      first: share(random),
      second: share(random),
      level: drawLevel(random),
    }),
    shared: [],
    batch: () => 4,
    rounds: roundsFor(precision, 8),
    measure: (inputs) => inputs.map((settings) => [measureOne(settings)]),
  };
}

/** A point's magnitude is 2^octave, and its angle is in turns. Both lie near the places where a formula changes. */
type PointSettings = { octave: number; pastOctave: number; turns: number; pastTurns: number };

export function conversionSpace(subject: Subject): Space<PointSettings> {
  const { family, precision } = subject;
  const integer = isInteger(precision);
  const toPolar = family.startsWith('IQ');
  const top = Math.log2(Number(largestOf(precision)));
  const octaves = (random: Random) => (integer ? (top - 1) * random() : pick(random, [1, 4, 60]) * (2 * random() - 1));
  const offset = (random: Random) => (random() - 0.5) * 2 ** (-pick(random, [0, 3, 24]) * random());
  const mostTurns = toPolar
    ? [1]
    : [1, 100, 1e6, 1e13, 1e28].map((turns) => (integer ? Math.min(turns, 2 ** top / 360) : turns));
  const pointOf = ({ octave, pastOctave, turns, pastTurns }: PointSettings): Value[] => {
    const [size, angle] = [2 ** (octave / 2 + pastOctave), 2 * Math.PI * (turns / 16 + pastTurns / 8)];
    const polar = [family === 'PWR_IQ' ? 20 * Math.log10(size) : size, integer ? (angle * 180) / Math.PI : angle];
    return (toPolar ? [size * Math.cos(angle), size * Math.sin(angle)] : polar).map((part) => near(precision, part));
  };
  return {
    draw: (random) => ({
      octave: Math.round(2 * octaves(random)),
      pastOctave: offset(random),
      turns: Math.round(16 * pick(random, mostTurns) * (2 * random() - 1)),
      pastTurns: offset(random),
    }),
    shared: [],
    batch: () => 128,
    rounds: roundsFor(precision, 12),
    // The shortest data set has two points.
    measure: (inputs) => measurePoints(subject, (inputs.length > 1 ? inputs : [inputs[0], inputs[0]]).map(pointOf), 1),
  };
}
