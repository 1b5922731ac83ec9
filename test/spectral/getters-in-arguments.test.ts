// Reading a user's array or options may run the user's code, and that may call the library.
import { fft } from '@dsplib/fft';
import * as spectral from '@dsplib/spectral';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.js';
import { noise } from '../support/random.js';

const SPECTRUM = { segment: 32, fftLength: 40 };
const MEL = { ...SPECTRUM, hop: 16, sampleRate: 8000, bands: 4 };
const taps = noise(40, 1);

function streamed(create, x) {
  const rows = [];
  const stream = create((power) => rows.push(...power));
  for (let i = 0; i < 2; i++) stream.push(x);
  return { ...stream.finish(), rows };
}

/** Each takes its signal, and a function to pass its other arrays and its options through. */
const CALLS = {
  welch: (x, wrap) => spectral.welch(x, wrap(SPECTRUM)),
  'welch of { re, im }': (x, wrap) => spectral.welch(wrap({ re: x, im: x }), SPECTRUM),
  'welch with weights': (x, wrap) => spectral.welch(x, { window: wrap([...taps]) }),
  spectrogram: (x, wrap) => spectral.spectrogram(x, wrap({ ...SPECTRUM, pool: 3 })),
  WelchStream: (x, wrap) => streamed(() => new spectral.WelchStream(wrap(SPECTRUM)), x),
  SpectrogramStream: (x, wrap) => streamed((onRows) => new spectral.SpectrogramStream(wrap(SPECTRUM), onRows), x),
  csd: (x, wrap) => spectral.csd(x, wrap([...taps]), wrap(SPECTRUM)),
  coherence: (x, wrap) => spectral.coherence(x, wrap([...taps]), wrap(SPECTRUM)),
  stft: (x, wrap) => spectral.stft(x, wrap({ ...SPECTRUM, edges: 'reflect' })),
  istft: (x, wrap) => spectral.istft(wrap({ re: x, im: x, ...SPECTRUM, hop: 8 })),
  convolve: (x, wrap) => spectral.convolve(x, wrap([...taps]), wrap({ mode: 'same' })),
  'direct convolve': (x, wrap) => spectral.convolve(x, wrap([1, 2, 3])),
  correlate: (x, wrap) => spectral.correlate(wrap([...taps]), x),
  hilbert: (x, wrap) => spectral.hilbert(x, wrap({ n: 700 })),
  melSpectrogram: (x, wrap) => spectral.melSpectrogram(x, wrap(MEL)),
  mfcc: (x, wrap) => spectral.mfcc(x, wrap(MEL)),
  findPeaks: (x, wrap) => spectral.findPeaks(wrap({ frequencies: [...Array(x.length).keys()], power: x })),
};

const values = noise(21 * 30, 2).map(Math.abs);
const other = values.map((value) => 5 - value);
const asItIs = (value) => value;

describe.each(Object.entries(CALLS))('%s', (_, call) => {
  let [interruptions, size] = [0, 2 ** 14];
  /** The same call on other data meets the same jobs, and a longer transform grows the memory. */
  const interrupt = () => {
    interruptions++;
    call(other, asItIs);
    if (size < 2 ** 17) size *= 2;
    if (interruptions < 4) fft(new Float64Array(size));
  };
  const proxied = (target) =>
    new Proxy(target, {
      get(from, key) {
        if (typeof key === 'string' && !(Number(key) % 97)) interrupt();
        return from[key];
      },
    });

  class Interrupting extends Float64Array {
    override get length() {
      interrupt();
      return values.length;
    }
    override subarray(...range) {
      interrupt();
      return values.subarray(...range);
    }
  }

  const withGetter = () =>
    Object.defineProperty([...values], 300, {
      get() {
        interrupt();
        return values[300];
      },
    });

  test.each([
    ['a getter', withGetter],
    ['a proxy', () => proxied([...values])],
    ['a subclass', () => new Interrupting(values)],
  ])('is not disturbed by %s', (_, make) => {
    const before = interruptions;
    const result = call(make(), (value) => (Array.isArray(value) ? proxied(value) : proxied({ ...value })));
    expect(interruptions).toBeGreaterThan(before);
    expect(result).toEqual(call(values, asItIs));
  });
});

test('a block whose getter pushes to the same stream follows what that pushed', () => {
  const stream = new spectral.WelchStream(SPECTRUM);
  const block = Object.defineProperty([...values], 5, {
    get() {
      stream.push([...other]);
      return values[5];
    },
  });
  stream.push(block);
  expect(stream.finish()).toEqual(spectral.welch([...other, ...values], SPECTRUM));
});

test('a block whose getter finishes the stream is refused', () => {
  const stream = new spectral.WelchStream(SPECTRUM);
  stream.push(values);
  const block = Object.defineProperty([0], 0, { get: () => stream.finish().power[0] });
  expectRefusal(() => stream.push(block), /has finished/);
});

test('a callback that repeats the very same analysis does not disturb its stream', () => {
  const x = noise(30000, 3);
  const rows = [];
  const stream = new spectral.SpectrogramStream(SPECTRUM, (power) => {
    spectral.spectrogram(other, SPECTRUM);
    for (const value of power) rows.push(value);
  });
  stream.push(x);
  expect(Float64Array.from(rows)).toEqual(spectral.spectrogram(x, SPECTRUM).power);
});
