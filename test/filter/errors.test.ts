import {
  butter,
  cheby1,
  FilterStream,
  firwin,
  frequencyResponse,
  iirnotch,
  ResampleStream,
  resamplePoly,
  sosfilt,
  sosfiltfilt,
} from '@dsplib/filter';
import { expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.ts';

const rate = { sampleRate: 1000 };
const sos = butter(4, 100, rate);
const x = new Float64Array(64);
const secondSection = (a1, a2) => [1, 0, 0, 1, 0, 0, 1, 0, 0, 1, a1, a2];

test.each([
  [
    () => butter(4, 500, rate),
    /^butter: cutoff is 500; it must be above 0 and below 500, which is half the sample rate/,
  ],
  [() => butter(4, 0, rate), /cutoff is 0/],
  [() => butter(4, Number.NaN, rate), /cutoff is NaN/],
  [() => butter(4, '100', rate), /cutoff is the string/],
  [() => butter(4, 0.2), /options is undefined; .*sampleRate/],
  [() => butter(4, 0.2, {}), /sampleRate is undefined/],
  [() => butter(0, 100, rate), /order is 0/],
  [() => butter(1e9, 100, rate), /from 1 to 64/],
  [() => butter(4, [100, 200], rate), /set type to 'bandpass'/],
  [() => butter(4, 100, { ...rate, type: 'bandstop' }), /takes two/],
  [() => butter(4, [200, 100], { ...rate, type: 'bandpass' }), /must rise/],
  [() => butter(4, [100, 600], { ...rate, type: 'bandpass' }), /cutoff\[1\] is 600/],
  [() => butter(4, 100, { ...rate, type: 'low' }), /use one of 'lowpass'/],
  [() => butter(4, 1e-9, rate), /double precision cannot hold/],
  [() => butter(64, 0.001, rate), /double precision cannot hold/],
  [() => butter(3, 1e-200, { ...rate, type: 'highpass' }), /double precision cannot hold/],
  [() => cheby1(4, -1, 100, rate), /rippleDb is -1/],
  [() => cheby1(2.5, 1, 100, rate), /order is 2.5/],
  [() => iirnotch(500, 30, rate), /frequency is 500/],
  [() => iirnotch(50, 0, rate), /q is 0/],
  [() => iirnotch(400, 0.5, rate), /wider than the whole band/],
  [() => firwin(0, 100, rate), /taps is 0/],
  [() => firwin(11, 501, rate), /cutoff is 501/],
  [() => firwin(10, 100, { ...rate, type: 'highpass' }), /odd number/],
  [() => firwin(11, 100, { ...rate, window: [1, 1] }), /2 weights, but taps is 11/],
  [() => firwin(11, 100, { ...rate, window: 'hanning' }), /^firwin: the window's name/],
  [() => firwin(2, 100, { ...rate, window: 'hann' }), /no gain/],
  [() => frequencyResponse(sos, [1], rate), /pass { sos } or { taps }/],
  [() => frequencyResponse({ taps: [1], a: [1, 2] }, [1], rate), /as 'sos'/],
  [() => frequencyResponse({ sos }, 512, rate), /frequencies is 512/],
  [() => sosfilt(secondSection(0, 1.01), x), /section 1 of sos is unstable/],
  [() => sosfilt(secondSection(-1, 0), x), /unstable/],
  [() => sosfiltfilt(secondSection(1.6, 0.5), x), /^sosfiltfilt: section 1 of sos is unstable/],
  [() => new FilterStream(secondSection(0, -1)), /unstable/],
  [() => sosfilt([1, 2, 3], x), /sos has 3 numbers/],
  [
    () =>
      sosfilt(
        [
          [1, 0, 0],
          [1, 0, 0],
        ],
        x,
      ),
    /sos\[0\] has 3 numbers/,
  ],
  [() => sosfilt([1, 0, 0, 0, 0, 0], x), /a0 is 0/],
  [() => sosfilt(sos.with(2, Number.NaN), x), /sos\[2\] is NaN/],
  [() => sosfilt(sos, []), /x is empty/],
  [() => sosfilt(sos, { re: x, im: x }), /re and its im separately/],
  [() => sosfilt(sos, x, { shape: [3, 20] }), /holds 60 values/],
  [() => sosfilt(sos, x, { out: new Float64Array(3) }), /out has length 3/],
  [() => sosfiltfilt(sos, x.subarray(0, 15)), /too short: it has 15 samples .* more than 15/],
  [() => sosfiltfilt(butter(3, 100, rate), x, { shape: [8, 8] }), /it has 8 samples .* more than 12/],
  [() => new FilterStream(sos, { channels: 0 }), /channels is 0/],
  [() => new FilterStream(sos, { channels: 3 }).push(x), /3 channels cannot share/],
  [() => resamplePoly(x, 1.5, 1), /up is 1.5/],
  [() => resamplePoly(x, 1, 0), /down is 0/],
  [() => resamplePoly(x, 1_000_001, 1_000_000), /neither part may pass 500000/],
  [() => resamplePoly(x, 1, 2, { window: [1, Number.NaN] }), /window\[1\] is NaN/],
  [() => new ResampleStream(1, 2, { window: { name: 'kaiser', beta: -1 } }), /window's beta is -1/],
])('refusal %# names its cause', (action, message) => {
  expectRefusal(action, message);
});

test('sosfiltfilt takes the shortest signal that its error allows', () => {
  for (const value of sosfiltfilt(sos, new Float64Array(16).fill(3))) expect(value).toBeCloseTo(3, 13);
});

test('a refused block leaves a stream as it was, and a finished one takes no more', () => {
  const ramp = x.map((_, k) => k);
  const [filter, resampler] = [new FilterStream(sos), new ResampleStream(2, 1)];
  expectRefusal(() => filter.push(ramp, new Float64Array(63)), /out has length 63/);
  expectRefusal(() => resampler.push(ramp, new Float64Array(127)), /may give 128 values/);
  expect(filter.push(ramp)).toEqual(sosfilt(sos, ramp));
  expect(Float64Array.of(...resampler.push(ramp), ...resampler.finish())).toEqual(resamplePoly(ramp, 2, 1));
  expectRefusal(() => resampler.push(ramp), /has finished/);
});
