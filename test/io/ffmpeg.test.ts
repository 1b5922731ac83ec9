import { join } from 'node:path';
import { DsplibError } from '@dsplib/core';
import { readSignal } from '@dsplib/io';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { encode, ffmpeg, hasFfmpeg, tones } from './encoders.js';
import { inPieces, scratchFolder, wav } from './files.js';

const { folder, save } = scratchFolder();
const SOURCE = tones({ channels: 2 });
afterEach(() => vi.unstubAllEnvs());

test.each([
  ['a song.m4a', Buffer.from('\0\0\0\x1cftypM4A '), /M4A audio.*\n {2}ffmpeg -i ".*a song.m4a" .*a song-pcm.wav"$/],
  ['tagged.mp3', Buffer.from('ID3\x04\0\0\0\0\0\0\xff\xf1', 'latin1'), /AAC audio/],
  ['ima.wav', wav(Buffer.alloc(8), { tag: 0x11, bits: 4 }), /IMA ADPCM audio.*sox \S+ima.wav .*ima-pcm.wav/s],
  ['ms.wav', wav(Buffer.alloc(8), { tag: 2, bits: 4, extensible: true }), /Microsoft ADPCM/],
])('without ffmpeg, %s is refused by name', async (name, content, message) => {
  vi.stubEnv('PATH', folder);
  await expect(readSignal(save(name, content))).rejects.toThrow(message);
});

describe.skipIf(!hasFfmpeg)('with ffmpeg', () => {
  test.each([
    ["-a: $HOME's.aiff", '', 0],
    ['apple.m4a', '-c:a alac', 0],
    ['packed.wv', '', 0],
    ['x.tta', '', 0],
    ['ima.wav', '-c:a adpcm_ima_wav', 0.1],
  ])('%s is read', async (name, flags, tolerance) => {
    encode(SOURCE, join(folder, name), flags);
    const part = { channel: 2, start: 1000 };
    const { data, ...info } = await readSignal(join(folder, name), part);
    expect(info).toMatchObject({ format: 'ffmpeg', sampleRate: 44_100, channels: 2, samples: data.length + 1000 });
    expect(info.warnings).toEqual([]);
    const errors = (await readSignal(SOURCE, part)).data.map((value, i) => Math.abs(value - data[i]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
  });

  test('a broadcast is known by its packets, and a silent film is called silent', async () => {
    encode(SOURCE, join(folder, 'broadcast'), '-f mpegts');
    expect(await readSignal(join(folder, 'broadcast'))).toMatchObject({ format: 'ffmpeg', channels: 2, warnings: [] });
    ffmpeg(['-f', 'lavfi', '-i', 'color=s=16x16:d=0.1', '-c:v', 'mpeg4', join(folder, 'silent.mp4')]);
    await expect(readSignal(join(folder, 'silent.mp4'))).rejects.toThrow('no sound track');
  });

  test('reading may stop early, and a stream is refused', async () => {
    const file = encode(tones({ samples: 100_000 }), join(folder, 'long.aiff'));
    expect(await readSignal(join(folder, 'long.aiff'), { count: 9 })).toMatchObject({
      data: { length: 9 },
      warnings: [],
    });
    await expect(readSignal(inPieces(file, 999))).rejects.toThrow('only from a file');
  });

  test('a playlist in the guise of audio does not make it open another file', async () => {
    save('other.wav', SOURCE);
    const path = save('list.au', '.snd\nffconcat version 1.0\nfile other.wav\n');
    await expect(readSignal(path)).rejects.toThrow('ffmpeg cannot read this Sun AU audio');
  });

  test.each(['x.aiff', 'x.m4a'])('%s, cut and corrupted', async (name) => {
    const original = encode(SOURCE, join(folder, name), name === 'x.m4a' ? '-movflags faststart' : '');
    const place = fc.noBias(fc.integer({ min: 16, max: Math.floor(0.9 * original.length) }));
    const property = fc.asyncProperty(place, place, async (length, at) => {
      const file = Buffer.from(original.subarray(0, length));
      file[at] ^= 255;
      const said = await readSignal(save(name, file)).then(
        ({ warnings }) => warnings.join(),
        (error) => (error instanceof DsplibError ? error.message : ''),
      );
      expect(said).toMatch(/damaged.* says:? \w/);
    });
    await fc.assert(property, { seed: 6, numRuns: 5, endOnFailure: true });
  });
});
