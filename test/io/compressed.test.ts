// The references are the samples that were encoded, and ffmpeg's own decoders.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openSignal, readSignal } from '@dsplib/io';
import { describe, expect, test } from 'vitest';
import { encode, ffmpeg, hasFfmpeg, hasSox, tones } from './encoders.js';
import { inPieces, integers, scratchFolder, wav } from './files.js';

const { folder, save } = scratchFolder();

async function channelsOf(source) {
  const signal = await openSignal(source);
  const stated = signal.samples;
  const channels = Array.from({ length: signal.channels }, (): number[][] => []);
  for await (const blocks of signal.allBlocks())
    for (const [i, block] of blocks.entries()) channels[i].push([...block]);
  await signal.close();
  return { signal, stated, channels: channels.map((blocks) => blocks.flat()) };
}

function worstDifference(a: number[][], b: number[][]): number {
  const differences = a.flatMap((channel, i) => channel.map((value, k) => Math.abs(value - (b[i][k] ?? value))));
  return differences.reduce((worst, difference) => Math.max(worst, difference));
}

async function expectSamples(name: string, reference: Buffer, samples: number, tolerance: number) {
  const expected = await channelsOf(reference);
  const { sampleRate, channels } = expected.signal;
  const path = join(folder, name);
  for (const source of [path, inPieces(readFileSync(path), 1000)]) {
    const found = await channelsOf(source);
    expect(found.signal).toMatchObject({ sampleRate, channels, samples, warnings: [] });
    expect(found.stated).toBe(source === path ? samples : undefined);
    expect(found.channels[0]).toHaveLength(samples);
    expect(worstDifference(found.channels, expected.channels)).toBeLessThanOrEqual(tolerance);
  }
}

const decodedByFfmpeg = (name: string) =>
  ffmpeg(['-i', join(folder, name), '-map_metadata', '-1', '-c:a', 'pcm_f32le', '-f', 'wav', '-']);

describe.skipIf(!hasFfmpeg)('compressed audio', () => {
  test.each([
    ['mono.flac', {}, ''],
    ['wide.flac', { channels: 2, bytes: 3, rate: 96_000, samples: 70_001 }, ''],
    ['eight.flac', { channels: 8, rate: 12_345, samples: 3000 }, '-frame_size 192'],
    ['one-block.flac', { samples: 65_535, channels: 2 }, '-frame_size 65535'],
    ['tiny.flac', { samples: 17 }, ''],
    ['flac.oga', { channels: 2 }, ''],
  ])('%s gives the very samples that were encoded', async (name, shape, flags) => {
    encode(tones(shape), join(folder, name), flags);
    await expectSamples(name, tones(shape), shape.samples ?? 20_011, 0);
  });

  test('so does FLAC of silence and full scale, with tags at both ends and no length in its header', async () => {
    const source = wav(integers([-(2 ** 23), 2 ** 23 - 1, ...Array(30_000).fill(0)], 3), { bytes: 3 });
    const tags = [Buffer.from('ID3\x04\0\0\0\0\0\x02ab'), Buffer.from('TAG'.padEnd(128))];
    save('tagged.flac', Buffer.concat([tags[0], ffmpeg(['-i', '-', '-f', 'flac', '-'], source), tags[1]]));
    await expectSamples('tagged.flac', source, 30_002, 0);
  });

  test.skipIf(!hasSox)('and FLAC at a rate that only its header can state', async () => {
    const source = tones({ rate: 250_001 });
    execFileSync('sox', [save('odd.wav', source), join(folder, 'odd.flac')]);
    await expectSamples('odd.flac', source, 20_011, 0);
  });

  const LONG_TAG = `-metadata comment=${'x'.repeat(100_000)}`;
  test.each([
    ['mono.mp3', {}, '', 20_011, 1e-5],
    ['tagged.mp3', { channels: 2 }, `-q:a 3 -write_id3v1 1 ${LONG_TAG}`, 20_011, 1e-5],
    ['slow.mp3', { rate: 8000 }, '', 20_011, 1e-5],
    ['bare.mp3', { rate: 22_050, channels: 2 }, '-write_xing 0 -id3v2_version 0', 37 * 576, 1e-5],
    ['layer2.mp2', { channels: 2 }, '', 18 * 1152, 1e-4],
    ['short.ogg', {}, '', 20_011, 1e-6],
    ['long.ogg', { channels: 2, rate: 8000 }, LONG_TAG, 20_011, 1e-6],
    ['surround.ogg', { channels: 6 }, '-page_duration 100000', 20_011, 1e-6],
    ['late.ogg', { rate: 8000 }, '-output_ts_offset 100', 20_011, 1e-6],
    ['short.opus', { rate: 48_000 }, '', 20_011, 1e-3],
    ['long.opus', { rate: 48_000, channels: 2 }, `-page_duration 100000 ${LONG_TAG}`, 20_011, 1e-3],
    ['surround.opus', { rate: 48_000, channels: 6 }, '', 20_011, 1e-3],
    ['dense.opus', { rate: 48_000, channels: 2 }, '-b:a 500k -frame_duration 120', 20_011, 1e-3],
  ])('%s decodes as ffmpeg decodes it, without its padding', async (name, shape, flags, samples, tolerance) => {
    encode(tones(shape), join(folder, name), flags);
    await expectSamples(name, decodedByFfmpeg(name), samples, tolerance);
  });

  test('Opus says that it was resampled', async () => {
    const file = encode(tones({ rate: 16_000, samples: 1600 }), join(folder, 'voice.opus'));
    const resampling = 'resampled by Opus from 16000 Hz';
    expect(await readSignal(file)).toMatchObject({ sampleRate: 48_000, samples: 4800, resampling });
  });

  test('a part of a channel is read, as often as it is asked for', async () => {
    const source = tones({ channels: 2, samples: 150_000 });
    const file = encode(source, join(folder, 'part.flac'));
    for (const [start, count] of [
      [4608, 65_536],
      [70_000, 70_000],
      [149_990, 99],
      [5, 0],
    ]) {
      const part = { channel: 2, start, count };
      expect((await readSignal(file, part)).data).toEqual((await readSignal(source, part)).data);
    }
  });

  test('of joined files, MP3 is read whole, and Ogg to its first end with a warning', async () => {
    const twice = (name: string) => Buffer.concat(Array(2).fill(encode(tones(), join(folder, name))));
    const mp3 = await channelsOf(twice('joined.mp3'));
    expect(mp3.stated).toBeGreaterThanOrEqual(2 * 20_011);
    expect(mp3.channels[0]).toHaveLength(mp3.stated);
    const warnings = [expect.stringContaining('only the first is read')];
    expect(await readSignal(twice('joined.ogg'))).toMatchObject({ samples: 20_011, warnings });
  });
});
