// Files as radio programs, recorders and oscilloscopes write them, which once gave a wrong answer.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encode, hasFfmpeg } from '../io/encoders.js';
import { auxi, integers, lines, wav } from '../io/files.js';
import { floatWav, sine, workbench } from './command.js';

const { folder, save, dsplib, json } = workbench();

/** I and Q in turn, of a tone at this share of the rate. */
const carrier = (share: number, scale: number, zero: number) =>
  Array.from({ length: 4096 }, (_, i) => Math.round(zero + scale * sine(1, share * (i >> 1) + (i % 2 ? 0 : 0.25))));

test("a square wave slower than the usual segment reads its fundamental's frequency", async () => {
  const row = (i: number) => `${(i / 20e6).toExponential(5)},${sine(1000, (i + 0.5) / 20e6) > 0 ? 3 : 0}`;
  const { peaks, segment } = await json(`spectrum ${save('square.csv', `Time (s),CH1 (V)\n${lines(48_000, row)}`)}`);
  expect(segment).toBe(48_000);
  expect(Math.abs(peaks[0].centroid / 1000 - 1)).toBeLessThan(0.05);
});

test("HDSDR's WAV is I and Q around its centre, unless --no-iq says otherwise", async () => {
  const file = wav(integers(carrier(-1 / 8, 16_000, 0), 2), { channels: 2, rate: 96_000, before: [auxi(7.1e6)] });
  const path = save('HDSDR_20240115_100000Z_7100kHz_RF.wav', file);
  const { peaks, warnings } = await json(`spectrum ${path}`);
  expect(peaks[0].centroid).toBeCloseTo(7.088e6, 2);
  expect(warnings.join()).toMatch(/--no-iq.*from its auxi chunk/);
  const real = await json(`spectrum ${path} --no-iq`);
  expect(real).toMatchObject({ complex: false, channels: 2, warnings: [] });
  expect(real.peaks[0].centroid).toBeCloseTo(12_000, 2);
});

test("rtl_433's name gives the rate and the centre", async () => {
  const result = await json(`spectrum ${save('g001_433.92M_250k.cu8', Buffer.from(carrier(1 / 8, 64, 127.5)))}`);
  expect(result).toMatchObject({ sampleRate: 250e3, warnings: [expect.stringContaining('come from its name')] });
  expect(result.peaks[0].centroid).toBeCloseTo(433.95125e6, 2);
  expect((await dsplib('info g001_433.92M_250k.cu8 --no-iq')).err).toContain('--no-iq changes nothing');
});

test("RF64's pad byte is no sample", async () => {
  const file = wav(Buffer.from(carrier(1 / 8, 64, 128).slice(0, 1002)), { container: 'RF64', bytes: 1 });
  file.writeUInt32LE(1001, file.indexOf('ds64') + 24);
  expect(await json(`spectrum ${save('odd.wav', file)}`)).toMatchObject({ samples: 1001, warnings: [] });
});

test('a SigMF collection is answered with its recordings', async () => {
  save('set.sigmf-collection', JSON.stringify({ collection: { 'core:streams': [{ name: 'a', hash: '0' }] } }));
  const err = expect.stringContaining('Name one: "a.sigmf-meta"');
  expect(await dsplib('spectrum set.sigmf-collection')).toMatchObject({ code: 1, err });
});

test.skipIf(!hasFfmpeg).each(['mp3', 'opus', 'm4a'])('a tone in .%s reads rightly', async (extension) => {
  encode(
    floatWav(48_000, 48_000, (t) => 0.5 * sine(440, t)),
    join(folder, `tone.${extension}`),
  );
  const { peaks, warnings } = await json(`spectrum tone.${extension}`);
  expect(warnings).toEqual([]);
  expect(peaks[0].centroid).toBeCloseTo(440, 1);
  expect(Math.abs(peaks[0].rms * Math.SQRT2 - 0.5)).toBeLessThan(0.03);
});
