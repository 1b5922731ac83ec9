import { openSignal, readSignal } from '@dsplib/io';
import { describe, expect, test } from 'vitest';
import { chunk, floats, inPieces, integers, scratchFolder, wav } from './files.js';

const { save } = scratchFolder();
const PCM = integers([16384, -32768, 8192, 0, -4096, 32767], 2);
const VALUES = Float64Array.of(0.5, -1, 0.25, 0, -0.125, 32767 / 32768);

describe.each(['RIFF', 'RIFX', 'RF64', 'BW64'])('%s', (container) => {
  const little = container !== 'RIFX';

  test.each([
    [16, 2],
    [12, 2],
    [24, 3],
    [20, 3],
    [24, 4],
    [32, 4],
    [36, 5],
    [48, 6],
    [53, 7],
    [64, 8],
  ])('PCM of %i bits in %i bytes', async (bits, bytes) => {
    const top = 2n ** BigInt(bits - 1);
    const codes = [-top, top / 2n, -1n, 1n, top - 1n];
    const data = integers(
      codes.map((code) => code << BigInt(8 * bytes - bits)),
      bytes,
      little,
    );
    for (const extensible of [false, true]) {
      const signal = await readSignal(wav(data, { container, bits, bytes, extensible }));
      expect([...signal.data]).toEqual(codes.map((code) => Number(code) / Number(top)));
      expect(signal).toMatchObject({ format: 'wav', sampleRate: 8000, samples: 5, channels: 1, warnings: [] });
    }
  });

  test.each([4, 8])('floats of %i bytes, which may pass full scale', async (bytes) => {
    for (const extensible of [false, true]) {
      const file = wav(floats([0.5, -3, 2 ** -100], bytes, little), { container, tag: 3, bytes, extensible });
      expect([...(await readSignal(file)).data]).toEqual([0.5, -3, 2 ** -100]);
    }
  });
});

test('8-bit PCM is unsigned about 128', async () => {
  expect([...(await readSignal(wav(Buffer.of(0, 128, 192), { bytes: 1 }))).data]).toEqual([-1, 0, 0.5]);
});

test.each([
  ['A-law', 6, [0xd5, 0x55, 0xda, 0xc5, 0xf5, 0xaa, 0x2a], [8, -8, 248, 264, 528, 32256, -32256]],
  ['mu-law', 7, [0xff, 0xfe, 0x7e, 0xf0, 0xef, 0x80, 0x00], [0, 8, -8, 120, 132, 32124, -32124]],
])('%s gives the levels of G.711', async (_, tag, codes, levels) => {
  const { data } = await readSignal(wav(Buffer.from(codes), { tag, bytes: 1 }));
  expect([...data].map((value) => value * 32768)).toEqual(levels);
});

test('channels count from 1, and pair up as I and Q', async () => {
  const three = await readSignal(wav(PCM, { channels: 3 }), { channel: 2 });
  expect(three).toMatchObject({ channels: 3, samples: 2, data: Float64Array.of(-1, -0.125) });
  const iq = await readSignal(wav(PCM, { channels: 2 }), { iq: true });
  expect(iq).toMatchObject({ channels: 1, complex: true, samples: 3 });
  expect(iq.data).toEqual({ re: VALUES.filter((_, i) => i % 2 === 0), im: VALUES.filter((_, i) => i % 2 === 1) });
  await expect(readSignal(wav(PCM), { iq: true })).rejects.toThrow('in pairs, and it has 1 channel');
  await expect(readSignal(wav(PCM), { channel: 2 })).rejects.toThrow('no `channel` "2". It has 1 channel');
});

test('unknown chunks are passed over: odd-sized, unpadded or after the data', async () => {
  const odd = chunk('bext', Buffer.from('odd'));
  for (const before of [[odd], [odd.subarray(0, -1)], [chunk('JUNK', Buffer.alloc(70_000)), odd]]) {
    const file = wav(PCM, { before, after: [odd] });
    for (const source of [file, inPieces(file, 999)]) {
      expect(await readSignal(source)).toMatchObject({ data: VALUES, samples: 6, warnings: [] });
    }
  }
});

test('the format chunk may follow the data', async () => {
  const file = wav(PCM);
  const swapped = Buffer.concat([file.subarray(0, 12), file.subarray(36), file.subarray(12, 36)]);
  expect((await readSignal(swapped)).data).toEqual(VALUES);
});

test.each([0, 0x7ffff000, 0xffffffff])('a size of %i is a placeholder', async (size) => {
  const file = wav(PCM, { size });
  for (const source of [file, inPieces(file, 5)]) {
    const warnings = [expect.stringContaining('placeholder')];
    expect(await readSignal(source)).toMatchObject({ data: VALUES, samples: 6, warnings });
  }
});

test('an empty data chunk before another chunk is no placeholder', async () => {
  const file = wav(Buffer.alloc(0), { after: [chunk('LIST', Buffer.from('INFOtext'))] });
  expect(await readSignal(file)).toMatchObject({ samples: 0, warnings: [] });
});

test('a cut-off file is read to its last whole frame', async () => {
  const file = wav(PCM, { channels: 2 }).subarray(0, -1);
  for (const source of [file, inPieces(file, 7)]) {
    const warnings = [expect.stringContaining('cut off: it holds 2 frames of the 3')];
    expect(await readSignal(source)).toMatchObject({ data: Float64Array.of(0.5, 0.25), samples: 2, warnings });
  }
});

test('samples past an out-of-date length are reported', async () => {
  expect((await readSignal(wav(PCM, { size: 2 }))).warnings).toEqual([expect.stringContaining('10 bytes after')]);
});

test('a long file gives the same samples from disk, from a stream and in parts', async () => {
  const codes = Int16Array.from({ length: 1_200_002 }, (_, i) => i * 7919);
  const file = wav(Buffer.from(codes.buffer), { channels: 2 });
  const right = Float64Array.from({ length: 600_001 }, (_, i) => codes[2 * i + 1] / 32768);
  const same = (a, b) => expect(Buffer.from(a.buffer).equals(Buffer.from(b.buffer))).toBe(true);
  for (const source of [() => save('long.wav', file), () => inPieces(file, 9999)]) {
    same((await readSignal(source(), { channel: 2 })).data, right);
    same((await readSignal(source(), { channel: 2, start: 70_000, count: 66_000 })).data, right.slice(70_000, 136_000));
    expect((await readSignal(source(), { start: 700_000 })).data).toHaveLength(0);
  }

  const signal = await openSignal(save('long.wav', file));
  const [copies, buffers] = [[], new Set()];
  for await (const block of signal.blocks({ channel: 2, precision: 'single', reuse: true })) {
    copies.push(Buffer.from(block.slice().buffer));
    buffers.add(block.buffer);
  }
  await signal.close();
  same(new Uint8Array(Buffer.concat(copies)), Float32Array.from(right));
  expect(buffers.size).toBe(1);
});

test.each([
  ['misnamed.wav', Buffer.from('fLaC\0\0\0\x22'), /FLAC header is cut off/],
  ['page.wav', Buffer.from('<!DOCTYPE html>'), /a web page/],
  ['run.tdms', Buffer.from('TDSm\x0e\0\0\0'), /TDMS file/],
  ['book.xlsx', Buffer.from('PK\x03\x04'), /workbook is damaged or cut off/],
  ['bare.wav', Buffer.alloc(99), /does not begin with a WAV header/],
  ['wide.wav', wav(PCM, { bits: 24 }), /header is damaged/],
])('%s is refused by name', async (name, content, message) => {
  await expect(readSignal(save(name, content))).rejects.toThrow(message);
});

test.each([1, 3])(
  "the byte that pads RF64's data is no sample, though its size counts it (%i bytes)",
  async (bytes) => {
    const file = wav(Buffer.alloc(1001 * bytes + 1), { container: 'RF64', bytes });
    file.writeUInt32LE(1001, file.indexOf('ds64') + 24);
    for (const source of [file, inPieces(file, 100)]) {
      expect(await readSignal(source)).toMatchObject({ samples: 1001, warnings: [] });
    }
  },
);
