// The scalings, several channels at once, and the files of numbers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { floats, lines } from '../io/files.js';
import { noise } from '../support/random.js';
import { channelsWav, floatWav, sine, workbench } from './command.js';

const { folder, save, dsplib, json } = workbench();
const read = (name: string) => readFileSync(join(folder, name));
const cells = (csv: string) =>
  csv
    .trimEnd()
    .split('\n')
    .map((row) => row.split(','));
const near = (values: number[], digits: number) => values.map((value) => expect.closeTo(value, digits));

save('stereo.wav', channelsWav(4000, 8000, [(t) => 0.5 * sine(1000, t), (t) => 0.25 * sine(2500, t)]));

test.each(['hann', 'rectangular', 'kaiser --alpha 2', 'kaiser --beta 14', 'flat-top', 'tukey --alpha 0'])(
  '--scaling reads a tone through %s',
  async (window) => {
    const wave = (t: number) => 0.1 + 0.5 * sine(1000, t) + 0.2 * Math.cos(8000 * Math.PI * t);
    const line = `spectrum ${save('tones.wav', floatWav(800, 8000, wave))} --detrend none --window ${window} --scaling`;
    const levels = async (scaling: string) =>
      (({ power }) => [0, 100, 400].map((k) => power[k]))(await json(`${line} ${scaling}`));
    expect(await levels('spectrum')).toEqual(near([0.01, 0.125, 0.04], 4));
    expect(await levels('amplitude')).toEqual(near([0.1, 0.5, 0.2], 4));
  },
);

test("a peak's amplitude is right between the bins, and for a complex tone", async () => {
  save('between.csv', `time (s),out (V)\n${lines(1000, (i) => `${i / 1000},${3 * sine(100.5, i / 1000)}`)}`);
  expect((await dsplib('spectrum between.csv --scaling amplitude')).out).toMatch(
    /Amplitude.*\n.* 100.5 Hz +3 V +2.121 V/,
  );
  const parts = Array.from({ length: 2000 }, (_, i) => 0.7 * sine(1, 0.1 * (i >> 1) + (i % 2 ? 0 : 0.25)));
  const { peaks, power } = await json('spectrum - --format cf32 --scaling amplitude', floats(parts, 4));
  expect([peaks[0].power, Math.max(...power)]).toEqual(near([0.7, 0.7], 6));
});

test('--channel all gives what each channel gives alone, in JSON and in CSV on standard output', async () => {
  const { channelResults, frequencies, ...first } = await json('spectrum - --channel all', read('stereo.wav'));
  const { peaks, power } = await json('spectrum stereo.wav --channel 2');
  expect(channelResults).toMatchObject([
    { channel: 1, name: 'channel 1', peaks: first.peaks, power: first.power },
    { channel: 2, name: 'channel 2', peaks, power },
  ]);
  const [head, ...rows] = cells((await dsplib('spectrum stereo.wav --channel all -o -')).out);
  expect(head).toEqual(['frequency (Hz)', 'channel 1: power (per Hz)', 'channel 2: power (per Hz)']);
  expect(rows.map((row) => row.map(Number))).toEqual(frequencies.map((f, k) => [f, first.power[k], power[k]]));
});

test('a column named "all" is still read by that name', async () => {
  save('totals.csv', `time (s),men,all\n${lines(64, (i) => `${i},${i % 3},${i % 4}`)}`);
  const warnings = [expect.stringContaining('reads that column alone')];
  expect(await json('spectrum totals.csv --channel all')).toMatchObject({ channel: 2, warnings });
});

test('names stay text in a spreadsheet, and tell the channels apart', async () => {
  save('names.csv', `t,=1+1,"@a,""b""",x;-2,same,same\n${lines(64, (i) => `${i}${`,${i % 3}`.repeat(5)}`)}`);
  const names = ["'=1+1", `"'@a,""b""`, `"x;'-2`, 'same (channel 4)', 'same (channel 5)'];
  for (const command of ['spectrum', 'spectrogram']) {
    const { out } = await dsplib(`${command} names.csv --channel all -o -`);
    for (const name of names) expect(out).toContain(`,${name}`);
  }
});

/** A frame's one-sided density through a Hann window, by its definition. */
function density(frame: number[], rate: number, bin: number): number {
  const n = frame.length;
  const mean = frame.reduce((a, b) => a + b) / n;
  const sum = (wave: (x: number) => number) =>
    frame.reduce((total, x, i) => total + (x - mean) * sine(0.5, i / n) ** 2 * wave((2 * Math.PI * bin * i) / n), 0);
  return (2 * (sum(Math.cos) ** 2 + sum(Math.sin) ** 2)) / (rate * 0.375 * n);
}

test('a spectrogram writes every frame, as CSV and as an array', async () => {
  const samples = [1, 2].map((seed) => Array.from(noise(70_000, seed), Math.fround));
  const waves = samples.map((channel) => (t: number) => channel[Math.round(1000 * t)]);
  const file = channelsWav(70_000, 1000, waves);
  const flags = '--segment 20 --start 1 --min-frequency 100 --max-frequency 200';
  const frames = 6899;
  const expected = (channel: number, frame: number) =>
    near(
      [2, 3, 4].map((bin) => density(samples[channel].slice(1000 + 10 * frame, 1020 + 10 * frame), 1000, bin)),
      15,
    );

  const [head, ...rows] = cells((await dsplib(`spectrogram - ${flags} --channel 2 -o -`, file)).out);
  expect(head).toEqual(['time (s)', '100', '150', '200']);
  expect(rows).toHaveLength(frames);
  expect(rows[6898].map(Number)).toEqual([69.99, ...expected(1, 6898)]);

  const { out } = await dsplib(`spectrogram - ${flags} --channel all -o frames.npy`, file);
  expect(out).toContain('times from 1.01 s, 0.01 s apart\nColumns: frequencies from 100 Hz, 50 Hz apart');
  const array = read('frames.npy');
  const start = 10 + array.readUInt16LE(8);
  expect(array.toString('latin1', 0, start)).toMatch(/^\x93NUMPY.*'<f8'.*False, 'shape': \(2, 6899, 3\), \} *\n$/s);
  expect(array).toHaveLength(start + 2 * frames * 3 * 8);
  for (const channel of [0, 1]) {
    for (const frame of [0, 6553, 6898]) {
      const row = [0, 1, 2].map((k) => array.readDoubleLE(start + 8 * (3 * (channel * frames + frame) + k)));
      expect(row).toEqual(expected(channel, frame));
    }
  }
});

test("a spectrogram's numbers follow --scaling", async () => {
  await dsplib('spectrogram stereo.wav --channel all --segment 16 --scaling amplitude -o frames.csv');
  const [head, left, right] = cells(String(read('frames.csv')));
  expect([left[1], right[1], left[0]]).toEqual(['channel 1', 'channel 2', right[0]]);
  expect([left[head.indexOf('1000')], right[head.indexOf('2500')]].map(Number)).toEqual(near([0.5, 0.25], 6));
});
