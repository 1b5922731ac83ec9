// Structured signals. Their sums are large and their rounding errors alike, so they err far more than noise does.
import { seededRandom } from '../../support/random.js';
import { pick, type Random } from './search.js';

export type SignalSettings = {
  shape: string;
  /** From 0 to 1: cycles a point, or where along the signal a step or an impulse lies. */
  frequency: number;
  /** In turns. */
  phase: number;
  /** The largest magnitude, up to 1. */
  level: number;
  parts: string;
};

/** A point's magnitude, from −1 to 1, and its angle in turns. */
type Shape = (k: number, n: number, frequency: number, random: Random) => [size: number, turns: number];

const turnsAt = (k: number, n: number, frequency: number) => ((Math.floor(frequency * n) * k) % n) / n;

const SHAPES: Record<string, Shape> = {
  tone: (k, n, frequency) => [1, turnsAt(k, n, frequency)],
  // The worst for an FFT: every pass adds like values, turned by twiddles near 1 whose own errors do not cancel.
  'tone near a quarter': (k, n, frequency) => {
    const [quarter, offset] = [Math.floor(64 * frequency) % 4, 1 + 2 * Math.floor(16 * frequency)];
    return [1, ((Math.floor((quarter * n) / 4 + offset) * k) % n) / n];
  },
  'tone between bins': (k, _, frequency) => [1, k * frequency],
  'ripple on a constant': (k, n, frequency) => [0.999 + 0.001 * Math.cos(2 * Math.PI * turnsAt(k, n, frequency)), 0],
  constant: () => [1, 0],
  ramp: (k, n) => [k / n, 0],
  sawtooth: (k, n, frequency) => [2 * turnsAt(k, n, frequency) - 1, 0],
  square: (k, n, frequency) => [turnsAt(k, n, frequency) < 0.5 ? 1 : -1, 0],
  step: (k, n, frequency) => [Number(k >= Math.floor(frequency * n)), 0],
  impulse: (k, n, frequency) => [Number(k === Math.floor(frequency * n)), 0],
  chirp: (k, n, frequency) => [1, (frequency * k * k) / (2 * n)],
  noise: (_, __, ___, random) => [Math.sqrt(random()), random()],
};

const CHOICES = [
  ...Object.keys(SHAPES),
  'tone',
  'tone',
  'tone near a quarter',
  'tone near a quarter',
  'tone near a quarter',
];

export function drawSignal(random: Random): SignalSettings {
  return {
    shape: pick(random, CHOICES),
    frequency: random() ** pick(random, [1, 4]),
    phase: pick(random, [0, random()]),
    // A float's rounding is coarsest just above a power of two.
    level: pick(random, [random(), 0.5 + 0.1 * random()]),
    parts: pick(random, ['real', 'complex']),
  };
}

export function signalOf({ shape, frequency, phase, level, parts }: SignalSettings, n: number): Float64Array[] {
  const random = seededRandom(2 ** 30 * frequency);
  const [re, im] = [new Float64Array(n), new Float64Array(n)];
  for (let k = 0; k < n; k++) {
    const [size, turns] = SHAPES[shape](k, n, frequency, random);
    re[k] = level * size * Math.cos(2 * Math.PI * (turns + phase));
    if (parts === 'complex') im[k] = level * size * Math.sin(2 * Math.PI * (turns + phase));
  }
  return [re, im];
}
