import { expect, test } from 'vitest';
import { floats, lines } from '../io/files.js';
import { channelsWav, floatWav, sine, workbench } from './command.js';

const { save, dsplib, json } = workbench();
const UNRESOLVED = expect.stringContaining('cannot be resolved');

// The usual segment for these files is 8192 samples, which is 1.024 s.
test.each([0.7, 1.9, 3.3])('a tone of %f Hz gets a segment that resolves it', async (hertz) => {
  const file = floatWav(100_000, 8000, (t) => 0.3 + 0.5 * sine(hertz, t) + 0.01 * sine(900, t));
  const { peaks, segment, warnings } = await json('spectrum -', file);
  expect(warnings).toEqual([]);
  expect((segment * hertz) / 8000).toBeGreaterThan(7.5);
  expect(segment).toBeLessThanOrEqual(hertz > 3 ? 32_768 : 100_000);
  expect(Math.abs(peaks[0].centroid / hertz - 1)).toBeLessThan(1e-3);
});

test('so does a carrier beside the centre, and the slowest of several channels', async () => {
  const parts = Array.from({ length: 200_000 }, (_, i) => sine(1, (-1.3 * (i >> 1)) / 8000 + (i % 2 ? 0 : 0.25)));
  const radio = await json(`spectrum ${save('near.cf32', floats(parts, 4))} --rate 8k --center 1M`);
  expect(radio.peaks[0].centroid).toBeCloseTo(1e6 - 1.3, 2);
  save('both.wav', channelsWav(100_000, 8000, [(t) => sine(500, t), (t) => sine(1.3, t)]));
  const { channelResults } = await json('spectrum both.wav --channel all');
  expect(channelResults.map(({ peaks }) => peaks[0].centroid)).toEqual([500, 1.3].map((f) => expect.closeTo(f, 2)));
});

test('a long file is read again, but a long stream can only warn', async () => {
  const file = floatWav(1_300_000, 1e6, (t) => sine(11, t));
  const fromFile = await json(`spectrum ${save('deep.wav', file)} --max-frequency 1k`);
  expect(fromFile.warnings).toEqual([]);
  expect(fromFile.peaks[0].centroid).toBeCloseTo(11, 2);
  const warnings = [expect.stringMatching(/cannot be resolved.*longer --segment/)];
  expect(await json('spectrum -', file)).toMatchObject({ segment: 65_536, warnings });
});

test('a drift is warned of, and each cure in the warning works', async () => {
  save(
    'drift.wav',
    floatWav(40_000, 8000, (t) => t + 0.01 * sine(900, t)),
  );
  expect(await json('spectrum drift.wav')).toMatchObject({ warnings: [UNRESOLVED] });
  for (const cure of ['--detrend linear', '--min-frequency 10']) {
    const { peaks, ...rest } = await json(`spectrum drift.wav ${cure}`);
    expect(rest).toMatchObject({ segment: 8192, warnings: [] });
    expect(peaks[0].centroid).toBeCloseTo(900, 2);
  }
});

test('a segment that is given stays, and so does a mean that is kept', async () => {
  save(
    'offset.wav',
    floatWav(40_000, 8000, (t) => 1 + 0.01 * sine(2, t)),
  );
  expect(await json('spectrum offset.wav --segment 4096')).toMatchObject({ segment: 4096, warnings: [] });
  expect(await json('spectrum offset.wav --detrend none')).toMatchObject({ segment: 8192, warnings: [] });
});

test('a constant channel is called constant', async () => {
  save('flat.csv', `time (s),supply (V),load (A)\n${lines(999, (i) => `${i / 100},3.3,${i === 998 ? 0.2 : 0.1}`)}`);
  const { out, err } = await dsplib('spectrum flat.csv');
  expect(out).toContain('The channel is constant at 3.3 V. There is no peak.');
  expect(err).toMatch(/^warning: .*"supply \(V\)" is constant at 3.3 V. Choose another with --channel.\n$/);
  expect((await dsplib('spectrogram flat.csv -o flat.svg')).err).toBe(err);
  const { channelResults } = await json('spectrum flat.csv --channel all --detrend none');
  expect(channelResults).toMatchObject([{ constant: true, peaks: [{ frequency: 0 }] }, { constant: false }]);
});
