// The Fortran-style routines, beside the function on plain arrays that each is built on.
import { C06FPF, C06FRF, C06FXF, C06HAF, C06HBF, C06HCF, C06PPF } from '@dsplib/c06';
import { dct, dst, fft, fftn, irfft, rfft } from '@dsplib/fft';
import { type Comparison, compare } from '../comparison.js';
import { inPlace } from '../contenders/checked.js';
import type { Contender } from '../race.js';
import type { Table } from '../table.js';
import { DOUBLE_TOLERANCE, samples } from '../workload.js';

/** Prepares a call on X, and on Y if the data is complex. `read` gives the result in the routine's layout and scale. */
type Side = (shape: number[], X: Float64Array, Y: Float64Array) => { run(): unknown; read?(): Float64Array[] };

interface Pair {
  routine: string;
  plain: string;
  /** [M, N], unless the routine takes three dimensions. */
  sizes?: number[][];
  /** Of X. */
  length(shape: number[]): number;
  ours: Side;
  theirs: Side;
}

const zeros = (length: number) => new Float64Array(length);
const product = (shape: number[]) => shape.reduce((size, length) => size * length);
const times = (X: Float64Array, gain: number) => () => [X.map((value) => gain * value)];
const columns = (points: number, M: number) => ({ shape: [points, M], axis: 0 });

/** The first call fills TRIG, and the others only check it, as in a ported program. */
function withTrig(N: number, call: (INIT: string, TRIG: Float64Array) => unknown): ReturnType<Side> {
  const TRIG = zeros(2 * N);
  return { run: () => call(TRIG[0] ? 'S' : 'I', TRIG) };
}

/** `pointOf` says where the routine keeps a part of bin k. */
function realForward(extraPoints: number, pointOf: (k: number, part: number, N: number) => number): Side {
  return ([M, N], X) => {
    const out = { re: zeros(M * (N / 2 + 1)), im: zeros(M * (N / 2 + 1)) };
    const [x, options] = [X.subarray(0, M * N), { ...columns(N, M), norm: 'ortho', out }] as const;
    const read = () => {
      const packed = zeros(M * (N + extraPoints));
      for (let k = 0; k <= N / 2; k++) {
        const parts = k > 0 && k < N / 2 ? [out.re, out.im] : [out.re];
        for (const [i, part] of parts.entries()) packed.set(part.subarray(k * M, (k + 1) * M), M * pointOf(k, i, N));
      }
      return [packed];
    };
    return { run: () => rfft(x, options), read };
  };
}

const PAIRS: Pair[] = [
  {
    routine: '`C06HBF`',
    plain: '`dct`, type 1',
    length: ([M, N]) => M * (N + 1),
    ours: ([M, N], X) => withTrig(N, (INIT, TRIG) => C06HBF(M, N, X, INIT, TRIG)),
    theirs([M, N], X) {
      const options = { ...columns(N + 1, M), type: 1, out: X } as const;
      return { run: () => dct(X, options), read: times(X, (2 * N) ** -0.5) };
    },
  },
  {
    routine: '`C06HAF`',
    plain: '`dst`, type 1',
    length: product,
    ours: ([M, N], X) => withTrig(N, (INIT, TRIG) => C06HAF(M, N, X, INIT, TRIG)),
    theirs([M, N], X) {
      const out = X.subarray(0, M * (N - 1));
      const options = { ...columns(N - 1, M), type: 1, norm: 'ortho', out } as const;
      return { run: () => dst(out, options), read: () => [X.fill(0, out.length)] };
    },
  },
  {
    routine: '`C06HCF`, forward',
    plain: '`dst`, type 3',
    length: product,
    ours: ([M, N], X) => withTrig(N, (INIT, TRIG) => C06HCF('F', M, N, X, INIT, TRIG)),
    theirs([M, N], X) {
      const options = { ...columns(N, M), type: 3, out: X } as const;
      return { run: () => dst(X, options), read: times(X, 0.5 / Math.sqrt(N)) };
    },
  },
  {
    routine: '`C06PPF`, forward',
    plain: '`rfft`',
    length: ([M, N]) => M * (N + 2),
    ours: ([M, N], X) => ({ run: () => C06PPF('F', M, N, X) }),
    theirs: realForward(2, (k, part) => 2 * k + part),
  },
  {
    routine: '`C06PPF`, backward',
    plain: '`irfft`',
    length: ([M, N]) => M * (N + 2),
    ours: ([M, N], X) => ({ run: () => C06PPF('B', M, N, X) }),
    theirs([M, N], X) {
      const part = (p: number) => zeros(M * (N / 2 + 1)).map((_, i) => X[i + M * (Math.floor(i / M) + p)]);
      const [bins, result] = [{ re: part(0), im: part(1) }, zeros(X.length)];
      const options = { ...columns(N / 2 + 1, M), norm: 'ortho', out: result.subarray(0, M * N) } as const;
      return { run: () => irfft(bins, options), read: () => [result] };
    },
  },
  {
    routine: '`C06FPF`',
    plain: '`rfft`',
    length: product,
    ours: ([M, N], X) => withTrig(N, (INIT, TRIG) => C06FPF(M, N, X, INIT, TRIG)),
    theirs: realForward(0, (k, part, N) => (part ? N - k : k)),
  },
  {
    routine: '`C06FRF`',
    plain: '`fft`',
    length: product,
    ours: ([M, N], X, Y) => withTrig(N, (INIT, TRIG) => C06FRF(M, N, X, Y, INIT, TRIG)),
    theirs([M, N], re, im) {
      const options = { ...columns(N, M), norm: 'ortho', out: { re, im } } as const;
      return { run: () => fft(options.out, options) };
    },
  },
  {
    routine: '`C06FXF`',
    plain: '`fftn`',
    sizes: [8, 30, 64].map((n) => [n, n, n]),
    length: product,
    ours: ([N], X, Y) => withTrig(N, (INIT, TRIG) => C06FXF(N, N, N, X, Y, INIT, TRIG, TRIG, TRIG)),
    theirs(shape, re, im) {
      const options = { shape, norm: 'ortho', out: { re, im } } as const;
      return { run: () => fftn(options.out, options) };
    },
  },
];

function contender(side: Side, shape: number[], length: number): Contender {
  const original = [1, 2].map((seed) => samples(Float64Array, length, seed));
  const [X, Y] = original.map((values) => values.slice());
  const { run, read = () => [X] } = side(shape, X, Y);
  const reset = () => {
    X.set(original[0]);
    Y.set(original[1]);
  };
  return inPlace({ run, reset, longestBurst: 32 }, () => [...read(), Y]);
}

function comparison({ routine, plain, sizes, length, ours, theirs }: Pair): Comparison<number[]> {
  return {
    work: routine,
    sizes: sizes ?? [1, 8, 256].map((M) => [M, 1024]),
    ours: (shape) => contender(ours, shape, length(shape)),
    peers: [{ name: plain, ours: true, ways: [(shape) => contender(theirs, shape, length(shape))] }],
    tolerance: DOUBLE_TOLERANCE,
  };
}

export async function run(): Promise<Table[]> {
  return [await compare('M sequences of N points, in double precision', PAIRS.map(comparison))];
}
