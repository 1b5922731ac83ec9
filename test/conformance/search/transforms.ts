// The inputs of the FFTs.
import { isInverse } from '../../support/fft-error.js';
import { errorInU, exactPlain, FOURIER, mapParts, widenData } from '../../support/plain.js';
import { isInteger, largestOf, valueNear } from '../../support/precisions.js';
import { seededRandom } from '../../support/random.js';
import { library } from '../../support/routines.js';
import type { Signal } from '../../support/tapered.js';
import { measureTrial } from '../families/fft.js';
import { measureSignals, routineNamed } from '../families/tapered.js';
import type { Subject } from '../harness.js';
import { drawLength, pick, type Space } from './search.js';
import { drawSignal, type SignalSettings, signalOf } from './signals.js';

const filling = (points: number, n: number) => Math.min(128, Math.ceil(points / n));

/** An integer signal's peak is the largest value over N^quietness. At 1 every forward transform fits. */
type FftSettings = SignalSettings & { N: number; quietness: number };

export function fftSpace(subject: Subject): Space<FftSettings> {
  const { family, precision } = subject;
  const integer = isInteger(precision);
  const quietness = integer && !isInverse(family) ? [0, 0.5, 1] : [0];
  return {
    draw: (random) => ({ N: drawLength(random, 16), quietness: pick(random, quietness), ...drawSignal(random) }),
    shared: ['N', 'quietness'],
    batch: ({ N }) => filling(4096, N),
    // The other precisions are computed with bits to spare.
    rounds: precision === 'R4' || precision === 'R8' ? 400 : 20,
    measure(inputs) {
      const [{ N, quietness }] = inputs;
      const peak = integer ? Number(largestOf(precision)) / N ** quietness : 1;
      const signals = inputs.map((settings) => signalOf(settings, N));
      const randoms = inputs.map(() => seededRandom(N));
      const valueAt = (pe: number, k: number, part: number) =>
        valueNear(precision, peak * signals[pe][part][k], randoms[pe]);
      return measureTrial(subject, { family, precision, N, batch: inputs.length, valueAt }).map((found) => [found]);
    },
  };
}

/** `nudges` lists pairs: which of the 2n values, and by how many counts it moves towards zero. */
type TaperedSettings = SignalSettings & { nudges: number[] };

const MOST_NUDGES = 24;

export function taperedSpace(subject: Subject): Space<TaperedSettings> {
  const { n, m, len } = routineNamed(subject.name);
  const radius = 2 ** (m - 1) - 1.001;
  const integersOf = (settings: TaperedSettings) => {
    const parts = signalOf(settings, n).map((part) => Array.from(part, (value) => Math.trunc(radius * value) + 0));
    for (let i = 0; i < settings.nudges.length; i += 2) {
      const [place, counts] = settings.nudges.slice(i, i + 2);
      const [part, k] = [place % 2, place >> 1];
      const moved = parts[part][k] + (parts[part][k] < 0 ? counts : -counts);
      if (Math.hypot(moved, parts[1 - part][k]) < radius) parts[part][k] = moved;
    }
    return parts as Signal;
  };
  return {
    draw: (random) => ({ ...drawSignal(random), nudges: [] }),
    shared: [],
    batch: () => filling(8192, n),
    rounds: len === 'S' ? 100 : 20,
    nudge(settings, random) {
      const more = [Math.floor(2 * n * random()), 1 + Math.floor(7 * random())];
      return { ...settings, nudges: [...settings.nudges, ...more].slice(-2 * MOST_NUDGES) };
    },
    measure: (inputs) => measureSignals(subject, inputs.map(integersOf)),
  };
}

/** A lone row and a batch take different routes. */
type PlainSettings = SignalSettings & { n: number; type: number; rows: string };

const PRIMES = [2, 2, 2, 3, 3, 5, 7, 11, 13, 31, 59, 61];

/** Lengths of every route: powers of two, products of the radices, and any others, which take a convolution. */
function drawAnyLength(random: () => number, most: number): number {
  const limit = 2 * most ** random();
  if (random() < 0.4) return Math.floor(limit);
  let n = 2 ** Math.floor(2 * random());
  for (const primes = pick(random, [[2], PRIMES, PRIMES]); n < limit / 2 || n < 2; ) n *= pick(random, primes);
  return n;
}

/** Enough rows to fill the widest vectors. */
const BATCH_ROWS = 16;

export function plainSpace(
  name: string,
  Floats: Float32ArrayConstructor | Float64ArrayConstructor,
): Space<PlainSettings> {
  const types = FOURIER.includes(name) ? [0] : [1, 2, 3, 4];
  return {
    draw: (random) => ({
      n: drawAnyLength(random, types.length > 1 ? 512 : 4096),
      type: pick(random, types),
      rows: pick(random, ['one', 'many']),
      ...drawSignal(random),
    }),
    shared: ['n', 'type', 'rows'],
    batch: ({ n }) => filling(types.length > 1 ? 256 : 2048, n),
    rounds: 60,
    measure: (inputs) =>
      inputs.map((settings) => {
        const { n, type } = settings;
        const length = name === 'irfft' ? (n >> 1) + 1 : n;
        const [re, im] = signalOf(settings, length).map((part) => Floats.from(part));
        const row = /^(i?fft|irfft)$/.test(name) ? { re, im } : re;
        const options = { ...(type > 0 && { type }), ...(name === 'irfft' && { n }) };
        const rows = settings.rows === 'one' ? 1 : BATCH_ROWS;
        const repeated = mapParts(row, (part) => {
          const all = new Floats(rows * length);
          for (let i = 0; i < rows; i++) all.set(part as Float64Array, i * length);
          return all;
        });
        const result = library[name](repeated, { ...options, shape: [rows, length] });
        const first = mapParts(result, (part) => (part as Float64Array).subarray(0, part.length / rows));
        const error = errorInU(first, exactPlain(name, widenData(row), options));
        return [{ quantity: 'relative L2, u', error, promise: 12 }];
      }),
  };
}
