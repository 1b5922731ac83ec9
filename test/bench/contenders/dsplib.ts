import { Dap, type MatrixArray, type Precision } from '@dsplib/core';
import * as routines from '@dsplib/fft';
import { TAPERED_LENGTHS } from '../../../generator/src/catalogue/tapered.js';
import type { Contender } from '../race.js';
import {
  checkSpectrum,
  DOUBLE_TOLERANCE,
  interleaved,
  partsOf,
  SINGLE_TOLERANCE,
  type Signal,
  type Workload,
} from '../workload.js';
import { checked } from './checked.js';

type Transform = (X: MatrixArray, Y: MatrixArray, N: number, M: number) => number;

/** Integer results are within 1, which is this share of a typical bin at the workloads' amplitudes. */
const INTEGER_TOLERANCE = 0.02;

/** In place, on data that is already in MatrixArrays. */
export function onDap(family: 'CF_FFT1' | 'RF_FFT1', precision: Precision, work: Workload): Contender {
  const { rows, n } = work;
  const dap = new Dap({ batch: rows });
  const [X, Y] = [dap.array(precision, n), dap.array(precision, n)];
  const transform = (routines as object as Record<string, Transform>)[`${family}_${precision}`];
  const tolerance = { R4: SINGLE_TOLERANCE, R8: DOUBLE_TOLERANCE }[precision as string] ?? INTEGER_TOLERANCE;
  return checked(work, tolerance, (row, k) => [Number(X.get(row, k)), Number(Y.get(row, k))], {
    reset() {
      X.load(work.re);
      Y.load(work.im);
    },
    run: () => void transform(X, Y, n, Math.log2(n)),
    // A second transform of its own output would overflow an integer.
    longestBurst: precision.startsWith('I') ? 1 : 8,
    dispose() {
      X.free();
      Y.free();
    },
  });
}

export function tapered(len: 'S' | 'L', work: Workload): Contender {
  const { rows, n } = work;
  const depth = 2 * n + 2;
  const pairs = interleaved(work, new Float32Array(2 * rows * n));
  const values = new Float32Array(rows * depth);
  for (let row = 0; row < rows; row++) values.set(pairs.subarray(2 * n * row, 2 * n * (row + 1)), row * depth);
  const DATA = new Dap({ batch: rows }).array(len === 'S' ? 'I2' : 'I3', depth);
  const transform = routines.taperedFft({ direction: 'forward', n, len, m: 11 });
  const divisor = TAPERED_LENGTHS.find((row) => row.n === n)?.divisor as number;
  return checked(
    work,
    INTEGER_TOLERANCE,
    (row, k) => [divisor * DATA.get(row, 2 * k), divisor * DATA.get(row, 2 * k + 1)],
    {
      reset: () => void DATA.load(values),
      run: () => transform(DATA, 2, 0),
      longestBurst: 8,
      dispose: () => DATA.free(),
    },
  );
}

/** From one pair of typed arrays to another. */
export function plain(work: Workload, { double = false } = {}): Contender {
  const { rows, n, real } = work;
  const Floats = double ? Float64Array : Float32Array;
  const bins = real ? n / 2 + 1 : n;
  const x = { re: Floats.from(work.re), im: Floats.from(work.im) };
  const out = { re: new Floats(rows * bins), im: new Floats(rows * bins) };
  const options = (rows === 1 ? { out } : { shape: [rows, n], out }) as never;
  return checked(
    work,
    double ? DOUBLE_TOLERANCE : SINGLE_TOLERANCE,
    (row, k) => [out.re[row * bins + k], out.im[row * bins + k]],
    {
      run: real ? () => void routines.rfft(x.re, options) : () => void routines.fft(x, options),
    },
  );
}

/** Forward, then inverse. The data comes back as it was, so nothing interrupts the run to reload it. */
export function roundTrip(work: Workload): Contender {
  const { rows, n } = work;
  const dap = new Dap({ batch: rows });
  const [X, Y] = [dap.array('R4', n).load(work.re), dap.array('R4', n).load(work.im)];
  const forward = () => routines.CF_FFT1_R4(X, Y, n, Math.log2(n));
  const inverse = () => routines.CI_FFT1_R4(X, Y, n, Math.log2(n));
  return {
    run: () => void (forward() + inverse()),
    check() {
      forward();
      inverse();
      forward();
      checkSpectrum(work, (row, k) => [X.get(row, k), Y.get(row, k)], SINGLE_TOLERANCE);
      inverse();
    },
    dispose() {
      X.free();
      Y.free();
    },
  };
}

/** A call that returns a new result, to be checked against a peer's. */
export function allocating(call: () => Signal): Contender {
  return { run: call, result: () => partsOf(call()), allocates: true };
}
