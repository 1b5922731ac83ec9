import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { melSpectrogram } from '@dsplib/spectral';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { errorOf } from '../spectral/reference.js';
import { floatWav, sine, workbench } from './command.js';

const { folder, save, dsplib } = workbench();
const read = (name: string) => readFileSync(join(folder, name));

const wave = (t: number) => 0.5 * sine(2000, t) + 0.01 * sine(300 + 200 * t, t);
save('tone.wav', floatWav(16000, 16000, wave));

test("the numbers are melSpectrogram's, as densities", async () => {
  const flags = '--mel 40 --segment 400 --overlap 240 --detrend none --min-frequency 100 --max-frequency 7k';
  const { out, err } = await dsplib(`spectrogram tone.wav ${flags} -o -`);
  const [heading, ...rows] = out
    .trim()
    .split('\n')
    .map((line) => line.split(',').slice(1).map(Number));
  const x = Float32Array.from({ length: 16000 }, (_, i) => wave(i / 16000));
  const options = { sampleRate: 16000, segment: 400, hop: 160, bands: 40, minFrequency: 100, maxFrequency: 7000 };
  const { power } = melSpectrogram(x, { ...options, edges: 'none' });
  // Both sides of the spectrum, over the segment and the sum of the Hann window's squares.
  expect(
    errorOf(
      rows.flat(),
      Array.from(power, (value) => (2 * value) / 400 / 150),
    ),
  ).toBeLessThan(5e-7);
  expect(Math.abs(heading[rows[9].indexOf(Math.max(...rows[9]))] - 2000)).toBeLessThan(70);
  expect(err).toBe('');
});

test('an array has a column for each band, and the default segment leaves none empty', async () => {
  const { out, err } = await dsplib('spectrogram tone.wav --mel 256 -o bands.npy');
  expect(out).toMatch(/segment 2048.*256 mel bands\n.*\nColumns: mel bands centred on 11\.7\d* Hz to 7/);
  expect([read('bands.npy').toString('latin1', 0, 128).includes('(14, 256)'), err]).toEqual([true, '']);
});

test('a tone lies at its tick, however the work is shared', async () => {
  save(
    'long.wav',
    floatWav(400_000, 16000, (t) => sine(2000, t) * t),
  );
  const line = 'spectrogram long.wav --mel 64 --segment 512 --width 400';
  await Promise.all(
    ['--threads 1 -o one.png', '--threads 2 -o two.png', '-o mel.svg'].map((end) => dsplib(`${line} ${end}`)),
  );
  expect(read('two.png').equals(read('one.png'))).toBe(true);
  const { data, width } = PNG.sync.read(read('one.png'));
  const pixel = (y: number) =>
    data.subarray(4 * (y * width + 200), 4 * (y * width + 200) + 3).reduce((a, b) => a + b, 0);
  const column = Array.from({ length: 440 }, (_, y) => pixel(y + 120));
  const brightest = [column.indexOf(Math.max(...column)), column.lastIndexOf(Math.max(...column))];
  const tick =
    Number(
      read('mel.svg')
        .toString()
        .match(/ y="([\d.]+)"[^>]*>2000</)[1],
    ) - 4.5;
  expect(Math.abs(120 + (brightest[0] + brightest[1]) / 2 - tick)).toBeLessThan(5);
});

test.each([
  ['--mel 128 --segment 64', 0, /^warning: \d+ of the 128 mel bands fall between.*Lower --mel/],
  ['--mel 40 --scaling amplitude', 1, /cannot go with --scaling amplitude/],
  ['--mel 40 --log-frequency', 1, /cannot be used with/],
  ['--mel 40 --center 1M', 1, /--mel is for sound/],
  ['--mel 40 --min-frequency 9k', 1, /no mel band lies between/],
])('%s is explained', async (flags, code, message) => {
  expect(await dsplib(`spectrogram tone.wav ${flags} -o out.png`)).toMatchObject({
    code,
    err: expect.stringMatching(message),
  });
});
