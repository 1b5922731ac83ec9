// Chapter 4 of the manual as it is printed, and a run of one tapered FFT against the reference.
import { Dap } from '@dsplib/core';
import { exactDft, exactInverseDft } from './dft.js';
import { ONE } from './fixed-point.js';
import { dataSetsOf } from './precisions.js';
import { seededRandom } from './random.js';
import { scaled, type Wide, widen } from './wide.js';

/** `reversed` lists the bits of a digit-reversed address, where 0 is the top bit of the point's number. */
export const PRINTED: Record<number, { mMax: number; NF: number; reversed: string }> = {
  2: { mMax: 15, NF: 1, reversed: '0' },
  4: { mMax: 15, NF: 2, reversed: '01' },
  8: { mMax: 14, NF: 2, reversed: '012' },
  16: { mMax: 14, NF: 4, reversed: '3012' },
  32: { mMax: 13, NF: 4, reversed: '34012' },
  64: { mMax: 13, NF: 8, reversed: '345012' },
  128: { mMax: 12, NF: 8, reversed: '6345012' },
  256: { mMax: 12, NF: 16, reversed: '67345012' },
  512: { mMax: 11, NF: 16, reversed: '678345012' },
};

export interface Tapered {
  direction: 'forward' | 'inverse';
  n: number;
  len: 'S' | 'L';
  m: number;
}

export const nameOf = ({ direction, n, len, m }: Tapered): string =>
  `C${direction === 'forward' ? 'F' : 'I'}_FFT_T_${n}_${len}_IN_${m}`;

export const LENGTHS = Object.keys(PRINTED).map(Number);

export const ALL_TAPERED: Tapered[] = (['forward', 'inverse'] as const).flatMap((direction) =>
  LENGTHS.flatMap((n) =>
    (['S', 'L'] as const).flatMap((len) =>
      Array.from({ length: (len === 'S' ? PRINTED[n].mMax : 16) - 7 }, (_, i) => ({ direction, n, len, m: 8 + i })),
    ),
  ),
);

/** The most that any output may differ from the exact one. */
export const promiseOf = ({ len }: Tapered): number => (len === 'S' ? 9 : 1);

export const precisionOf = ({ len }: Tapered) => (len === 'S' ? 'I2' : 'I3');

/** The plane, from 0, of point `k`'s real (`part` 0) or imaginary (1) part. OUTFLAG f is laid out as INFLAG f + 2. */
export function planeOf(n: number, inflag: number, k: number, part: number): number {
  const bits = k.toString(2).padStart(Math.log2(n), '0');
  const place = inflag < 2 ? Number.parseInt([...PRINTED[n].reversed].map((bit) => bits[Number(bit)]).join(''), 2) : k;
  return inflag % 2 === 0 ? 2 * place + part : part * n + place;
}

export type Signal = [re: number[], im: number[]];

/** A signal from each point's share of the largest magnitude allowed, and its angle in turns. */
export function polarSignal({ n, m }: Tapered, pointAt: (k: number) => [share: number, turns: number]): Signal {
  const points = Array.from({ length: n }, (_, k) => pointAt(k));
  const radius = 2 ** (m - 1) - 1.001;
  const partOf = (wave: (angle: number) => number) =>
    points.map(([share, turns]) => Math.trunc(share * radius * wave(2 * Math.PI * turns)) + 0);
  return [partOf(Math.cos), partOf(Math.sin)];
}

export function noiseSignals(routine: Tapered, count: number, share = 1): Signal[] {
  const random = seededRandom(routine.n + routine.m);
  return Array.from({ length: count }, () => polarSignal(routine, () => [share * Math.sqrt(random()), random()]));
}

/** Runs a routine with one signal in each processing element, and gives the outputs. */
export function runTapered(
  call: (...args: unknown[]) => unknown,
  routine: Tapered,
  signals: Signal[],
  inflag = 3,
  outflag = 1,
): Signal[] {
  const { n } = routine;
  const depth = 2 * n + 2;
  const planes = (flag: number) => [0, 1].map((part) => signals[0][0].map((_, k) => planeOf(n, flag, k, part)));
  const [inPlanes, outPlanes] = [planes(inflag), planes(outflag + 2)];
  // The workspace planes start dirty.
  const values = new Int32Array(signals.length * depth).fill(-12345);
  signals.forEach((signal, pe) => {
    for (const part of [0, 1]) for (let k = 0; k < n; k++) values[pe * depth + inPlanes[part][k]] = signal[part][k];
  });
  const DATA = new Dap({ batch: signals.length }).array(precisionOf(routine), depth).load(values);
  const returned = call(DATA, inflag, outflag);
  if (returned !== undefined) throw new Error(`${nameOf(routine)} returned ${returned}`);
  const sets = dataSetsOf(DATA);
  DATA.free();
  return sets.map((set) => outPlanes.map((list) => list.map((plane) => Number(set[plane]))) as Signal);
}

/** The plain sum divided by NF. */
export function exactTapered({ direction, n }: Tapered, signal: Signal): Wide {
  const { NF } = PRINTED[n];
  const x = widen(...signal);
  return direction === 'forward' ? scaled(exactDft(x), ONE / BigInt(NF)) : exactInverseDft(x, NF);
}
