import { join } from 'node:path';
import { readSignal } from '@dsplib/io';
import { expect, test } from 'vitest';
import { floats, inPieces, integers, scratchFolder, sigmfMeta, tar } from './files.js';

const { folder, save } = scratchFolder();

function recording(name: string, data: Buffer, global: object, captures: object[] = []) {
  save(global.dataset ?? `${name}.sigmf-data`, data);
  return save(`${name}.sigmf-meta`, sigmfMeta(global, captures));
}

const wide = ['f32', 'f64', 'i32', 'i16', 'u32', 'u16'].flatMap((type) => [`${type}_le`, `${type}_be`]);
const DATATYPES = ['r', 'c'].flatMap((domain) => [...wide, 'i8', 'u8'].map((type) => domain + type));

test('all 28 datatypes', async () => {
  expect(DATATYPES).toHaveLength(28);
  for (const datatype of DATATYPES) {
    const bits = Number.parseInt(datatype.slice(2), 10);
    const [bytes, little, top] = [bits / 8, !datatype.endsWith('be'), 2 ** (bits - 1)];
    const [data, expected] = {
      f: () => [floats([-1, 0.25, 3, 0], bytes, little), [-1, 0.25, 3, 0]],
      i: () => [integers([-top, top / 4, 1, 0], bytes, little), [-1, 0.25, 1 / top, 0]],
      u: () => [integers([0, 2 * top - 1, top, 1], bytes, little), [-1, 1, 1 / (2 * top - 1), 2 / (2 * top - 1) - 1]],
    }[datatype[1]]();
    const signal = await readSignal(recording(datatype, data, { datatype }));
    const { re, im } = signal.data;
    expect(signal.complex).toBe(datatype[0] === 'c');
    expect(re ? [re[0], im[0], re[1], im[1]] : [...signal.data]).toEqual(expected.map((x) => expect.closeTo(x, 15)));
  }
});

test('either file of the pair opens it, with its rate, centre and channels', async () => {
  const global = { datatype: 'cf32_le', sample_rate: 2e6, num_channels: 2 };
  const meta = recording('pair', floats([1, 2, 3, 4, 5, 6, 7, 8], 4), global, [{ sample_start: 0, frequency: 915e6 }]);
  for (const path of [meta, join(folder, 'pair.sigmf-data')]) {
    const signal = await readSignal(path, { channel: 2 });
    expect(signal).toMatchObject({ sampleRate: 2e6, centerFrequency: 915e6, channels: 2, samples: 2, warnings: [] });
    expect(signal.data).toEqual({ re: Float64Array.of(3, 7), im: Float64Array.of(4, 8) });
    expect(signal.files).toHaveLength(2);
  }
});

test('the sample rate may be missing, or overridden', async () => {
  const path = recording('rateless', Buffer.of(1, 2), { datatype: 'ri8' });
  expect(await readSignal(path)).toMatchObject({ sampleRate: undefined, timeUnit: 'sample' });
  expect(await readSignal(path, { sampleRate: 5 })).toMatchObject({ sampleRate: 5, timeUnit: 'second' });
});

test.each([0, 1000])('header and trailing bytes are left out, with an offset of %i', async (offset) => {
  const data = Buffer.concat([
    Buffer.from('HDR'),
    floats([1, 2], 4),
    Buffer.from('H'),
    floats([3, 4], 4),
    Buffer.from('ENDED'),
  ]);
  const captures = [
    { sample_start: offset, header_bytes: 3 },
    { sample_start: offset + 2, header_bytes: 1 },
  ];
  const path = recording('ncd', data, { datatype: 'rf32_le', dataset: 'ncd.dat', trailing_bytes: 5, offset }, captures);
  expect(await readSignal(path)).toMatchObject({ data: Float64Array.of(1, 2, 3, 4), samples: 4, warnings: [] });
  expect((await readSignal(path, { start: 1, count: 2 })).data).toEqual(Float64Array.of(2, 3));
});

test('a retuned recording has no one centre, and lost samples are reported', async () => {
  const captures = [
    { sample_start: 0, frequency: 1e8, global_index: 0 },
    { sample_start: 1, frequency: 2e8, global_index: 501 },
  ];
  const signal = await readSignal(recording('hop', Buffer.alloc(4), { datatype: 'ci8' }, captures));
  expect(signal.centerFrequency).toBeUndefined();
  expect(signal.warnings.join()).toMatch(/500 samples were lost.*2 centre frequencies/);
});

test('an archive is read in place, long names and all', async () => {
  const meta = sigmfMeta({ datatype: 'rf32_le', sample_rate: 10 });
  const long = `${'folder/'.repeat(20)}x`;
  const pax = (path: string) => ['pax', `${path.length + 10} path=${path}\n`, 'x'];
  const data = floats([1, 2, 3], 4);
  const archives = [
    tar([
      ['x/', '', '5'],
      ['x/._x.sigmf-meta', 'junk'],
      ['x/x.sigmf-data', data],
      ['x/x.sigmf-meta', meta],
    ]),
    tar([pax(`${long}.sigmf-meta`), ['a', meta], ['link', `${long}.sigmf-data\0`, 'L'], ['b', data]]),
  ];
  for (const archive of archives) {
    for (const source of [save('x.sigmf', archive), inPieces(archive, 100)]) {
      expect(await readSignal(source)).toMatchObject({ sampleRate: 10, data: Float64Array.of(1, 2, 3), warnings: [] });
    }
  }
});

test.each([
  [sigmfMeta({ datatype: 'cf32' }), 'core:datatype "cf32" is none of'],
  [sigmfMeta({ datatype: 'cu8', sample_rate: 'fast' }), 'core:sample_rate must be a positive number'],
  [sigmfMeta({ datatype: 'cu8', dataset: '../other' }), 'without a folder'],
  [sigmfMeta({ datatype: 'cu8', metadata_only: true }), 'it has no samples'],
  [sigmfMeta({ datatype: 'cu8' }), 'alone.sigmf-data, is missing'],
  ['{"global": ', 'not valid JSON'],
])('%s is refused', async (meta, message) => {
  await expect(readSignal(save('alone.sigmf-meta', meta))).rejects.toThrow(message);
});

test.each([
  ['cu8', Buffer.of(255, 0), 1, -1],
  ['cs8', integers([64, -128], 1), 0.5, -1],
  ['cs16', integers([16384, -32768], 2), 0.5, -1],
  ['cf32', floats([0.5, -7], 4), 0.5, -7],
])('raw %s, by its extension or from a stream', async (format, data, re, im) => {
  const expected = { format: 'raw', samples: 1, data: { re: Float64Array.of(re), im: Float64Array.of(im) } };
  expect(await readSignal(save(`capture.${format.toUpperCase()}`, data))).toMatchObject(expected);
  const ragged = await readSignal(inPieces(Buffer.concat([data, Buffer.of(9)]), 1), { format });
  expect(ragged).toMatchObject({ ...expected, warnings: [expect.stringContaining('cut off inside a frame')] });
});

test('bare samples of no known format are not guessed at', async () => {
  await expect(readSignal(save('capture.bin', Buffer.alloc(64, 127)))).rejects.toThrow('Give the `format`');
});

test('a collection is refused with a list of its recordings', async () => {
  const collection = { 'core:version': '1.2.0', 'core:streams': [{ name: 'north', hash: '0' }, ['south', '1']] };
  await expect(readSignal(save('set.sigmf-collection', JSON.stringify({ collection })))).rejects.toThrow(
    'a SigMF collection of 2 recordings. Name one: "north.sigmf-meta", "south.sigmf-meta".',
  );
});
