// Damaged audio gives a clear error or a warning, unless its samples are untouched.
import { join } from 'node:path';
import { DsplibError } from '@dsplib/core';
import { readSignal } from '@dsplib/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encode, hasFfmpeg, tones } from './encoders.js';
import { inPieces, scratchFolder } from './files.js';

const { folder } = scratchFolder();
const PAGES = '-page_duration 20000';
const RUNS = 80;

// The third number is how many bytes hold a header that has no checksum, so that a change in it cannot be found.
test.skipIf(!hasFfmpeg).each([
  ['x.flac', '-frame_size 512 -metadata_header_padding 0', 42],
  ['x.mp3', '-id3v2_version 0', 192],
  ['x.ogg', PAGES, 0],
  ['x.opus', PAGES, 0],
  ['x.oga', `${PAGES} -frame_size 512`, 0],
])('%s, cut and corrupted', async (name, flags, unchecked) => {
  const original = encode(tones({ samples: 6000, rate: 48_000 }), join(folder, name), flags);
  const clean = await readSignal(original);
  const place = fc.noBias(fc.nat(original.length - 1));
  const damage = fc.record({
    edits: fc.array(fc.tuple(fc.oneof(place, place, fc.nat(200)), fc.nat(255)), { maxLength: 3 }),
    length: fc.option(place, { freq: 2, nil: original.length }),
    streamed: fc.boolean(),
  });
  let warned = 0;
  const property = fc.asyncProperty(damage, async ({ edits, length, streamed }) => {
    const file = Buffer.from(original.subarray(0, length));
    for (const [at, value] of edits) file[at] = value;
    try {
      const format = name.slice(2).replace(/^o.*/, 'ogg');
      const { data, samples, warnings } = await readSignal(streamed ? inPieces(file, 333) : file, { format });
      expect(data).toHaveLength(samples);
      expect(data.every(Number.isFinite)).toBe(true);
      if (warnings.length > 0) warned++;
      else if (edits.every(([at]) => at >= unchecked)) expect(data).toEqual(clean.data);
    } catch (error) {
      if (!(error instanceof DsplibError)) throw error;
      expect(error.message).toMatch(/^the input: .*(damaged|empty|ffmpeg)/);
    }
  });
  await fc.assert(property, { seed: 6, numRuns: RUNS });
  expect(warned).toBeGreaterThan(RUNS / 10);
});

test.skipIf(!hasFfmpeg)('one bad byte in FLAC costs one frame', async () => {
  const source = tones();
  const file = encode(source, join(folder, 'scratched.flac'), '-frame_size 1000 -metadata_header_padding 0');
  file[file.length >> 1] ^= 1;
  const { data, warnings } = await readSignal(file);
  expect(warnings.join()).toMatch(/left out.*holds 19011 samples, and its header says 20011/);
  expect(data.subarray(-9000)).toEqual((await readSignal(source)).data.subarray(-9000));
});

test.skipIf(!hasFfmpeg)('an unfinished download is noticed, even with no length in its header', async () => {
  const file = encode(tones(), join(folder, 'bare.mp3'), '-write_xing 0 -id3v2_version 0');
  expect((await readSignal(Buffer.concat([file, Buffer.alloc(100)]))).warnings).toEqual([]);
  expect((await readSignal(file.fill(0, file.length >> 1))).warnings.join()).toContain('damaged at its end');
});
