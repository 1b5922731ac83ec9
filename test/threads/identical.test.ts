import { createHash } from 'node:crypto';
import * as conversions from '@dsplib/convert';
import { Dap, DapOverflowError } from '@dsplib/core';
import { engines, heap, threadCount } from '@dsplib/core/internal';
import { startThreads, stopThreads } from '@dsplib/core/threads';
import * as transforms from '@dsplib/fft';
import { butter, resamplePoly, sosfilt, sosfiltfilt } from '@dsplib/filter';
import * as generators from '@dsplib/generate';
import { convolve, csd, istft, mfcc, spectrogram, stft, welch } from '@dsplib/spectral';
import * as windows from '@dsplib/window';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { noise } from '../support/random.js';

const samples = noise(300_001, 1);

function digest(result): string {
  const hash = createHash('sha1');
  const add = (value) => {
    if (ArrayBuffer.isView(value)) hash.update(value);
    else if (typeof value === 'object') Object.values(value).forEach(add);
    else hash.update(String(value));
  };
  add(result);
  return hash.digest('hex');
}

function loaded(dap, precision, depth, offset, peak = 1) {
  const values = samples.subarray(offset, offset + dap.batch * depth);
  return dap.array(precision, depth).load(precision[0] === 'R' ? values : values.map((x) => Math.round(peak * x)));
}

function routine(family, precision, options = {}, peak = 3) {
  const dap = new Dap({ batch: 1001, overflow: 'saturate', ...options });
  const [X, Y] = [0, 7].map((offset) => loaded(dap, precision, 128, offset, peak));
  let outcome: unknown;
  try {
    outcome = Reflect.get(transforms, `${family}_${precision}`)(X, Y, 128, 7);
  } catch (error) {
    expect(error).toBeInstanceOf(DapOverflowError);
    outcome = error.message;
  }
  const result = [outcome, X.toArray(), Y.toArray()];
  for (const array of [X, Y]) array.free();
  return result;
}

const work: Record<string, () => unknown> = {};

for (const precision of 'I1 I2 I3 I4 I5 I6 I7 I8 R3 R4 R5 R6 R7 R8'.split(' '))
  work[`the ${precision} FFTs`] = () => ['CF_FFT1', 'RF_FFT1', 'RI_FFT1'].map((family) => routine(family, precision));

for (const precision of ['I1', 'I4', 'I8', 'R4', 'R8']) {
  work[`the ${precision} windows, generators and conversions`] = () => {
    const named = (family) => ({ ...windows, ...generators, ...conversions })[`${family}_${precision}`];
    const dap = new Dap({ batch: 1001, overflow: 'saturate' });
    const [X, Y] = [0, 7].map((offset) => loaded(dap, precision, 128, offset, 100));
    const after = (ifail) => {
      expect(ifail).toBe(0);
      return digest([X.toArray(), Y.toArray()]);
    };
    return [
      after(named('IN_WIN1')(1, 2, 0, 128, dap)),
      after(named('WIN1')(X, 128)),
      ...['IQ_MAG', 'MAG_IQ', 'IQ_PWR', 'PWR_IQ'].map((family) => after(named(family)(X, Y, 128))),
      after(named('CHIRP')(X, 1, 20, 100, 128)),
      after(named('CSINE')(Y, 3, 100, 128)),
      after(named('EX_DECAY')(X.load(new Float64Array(1001 * 128).fill(1)), Y, 100, 128)),
    ];
  };
}

work['integers that saturate, overflow and fit'] = () => {
  const refused = routine('CF_FFT1', 'I2', { overflow: 'throw' }, 1200);
  expect(refused[0]).toMatch(/does not fit/);
  return [refused, routine('CF_FFT1', 'I2', {}, 30000), routine('CI_FFT1', 'I2', { overflow: 'throw' }, 30000)];
};

for (const [len, precision] of [
  ['S', 'I2'],
  ['L', 'I3'],
]) {
  work[`tapered ${len}`] = () => {
    const DATA = loaded(new Dap(), precision, 130, 0, 127);
    transforms.taperedFft({ direction: 'forward', n: 64, len, m: 8 })(DATA, 1, 1);
    return DATA.toArray('by-plane').subarray(0, 128 * 1024);
  };
}

for (const Floats of [Float32Array, Float64Array]) {
  // The odd offset takes the copies off their alignment.
  const x = Floats.from(samples).subarray(1);
  const z = { re: x, im: x.toReversed() };
  const sos = butter(5, 1, { sampleRate: 10 });
  work[`${Floats.name} filters`] = () => [
    sosfilt(sos, x, { shape: [15, 20_000] }),
    sosfiltfilt(sos, x, { shape: [1000, 300], axis: 0 }),
    resamplePoly(x, 160, 441),
  ];
  work[`${Floats.name} conversions`] = () => [conversions.phase(z), conversions.decibels(x, { floor: -30 })];
  for (const n of [30, 75, 400, 1009]) {
    const shape = [Math.floor(x.length / n), n];
    const [re, im] = [z.re, z.im].map((part) => part.subarray(0, shape[0] * n));
    work[`${Floats.name} rows of ${n}`] = () => [
      transforms.fft({ re, im }, { shape }),
      transforms.irfft(transforms.rfft(re, { shape }), { shape: [shape[0], (n >> 1) + 1], n }),
      transforms.dct(re, { shape }),
      transforms.fft(re, { shape: shape.toReversed(), axis: 0 }),
    ];
    work[`${Floats.name} frames of ${n}`] = () => [
      welch(x, { segment: n, detrend: 'linear' }),
      spectrogram(z, { segment: n, pool: 5 }),
      spectrogram(x, { segment: n }),
      csd(x, z.im, { segment: n, fftLength: n + 3 }),
      mfcc(x, { sampleRate: 8000, segment: n, hop: n >> 1, bands: 4 }),
      istft(stft(x, { segment: n })),
      convolve(x, x.subarray(0, n)),
      convolve(z, x.subarray(0, n)),
    ];
  }
}

work['rows in many blocks, in place and padded'] = () => {
  const shape = [4001, 300];
  const [re, im] = [2, 3].map((seed) => Float32Array.from(noise(4001 * 300, seed)));
  return [transforms.rfft(re, { shape, n: 512 }), transforms.fft({ re, im }, { shape, out: { re, im } })];
};

/** The most threads that any job of `run` was given. */
function threadsUsedBy(run: () => void): number {
  const spies = engines().map((engine) => vi.spyOn(engine, 'run'));
  run();
  const counts = spies.flatMap((spy) => spy.mock.calls.map(([, , threads]) => threads));
  for (const spy of spies) spy.mockRestore();
  return Math.max(...counts);
}

const alone = {};

beforeAll(() => {
  for (const [name, run] of Object.entries(work)) alone[name] = digest(run());
});

afterAll(stopThreads);

describe.each([2, 3])('%i threads', (count) => {
  beforeAll(() => startThreads(count));

  test.each(Object.keys(work))('%s are the same to the bit', (name) => {
    expect(threadsUsedBy(() => expect(digest(work[name]())).toBe(alone[name]))).toBe(count);
    expect(threadCount()).toBe(count);
  });
});

test('a small job stays on the calling thread', async () => {
  await startThreads(2);
  expect(threadsUsedBy(() => transforms.fft(new Float32Array(16 * 64), { shape: [16, 64] }))).toBe(1);
});

test('threads do not multiply the memory that a batch of long rows takes', async () => {
  await startThreads(16);
  const before = heap().bytes;
  transforms.rfft(new Float32Array(40 << 20), { shape: [40, 1 << 20] });
  expect(heap().bytes - before).toBeLessThan(160 << 20);
});
