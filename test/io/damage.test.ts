// Whatever happens to a file, reading it gives a result or a clear error.
import { DsplibError } from '@dsplib/core';
import { openSignal, readSignal } from '@dsplib/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noise } from '../support/random.js';
import { chunk, floats, inPieces, lines, npy, scratchFolder, sigmfMeta, tar, wav } from './files.js';
import {
  audacity,
  BIOPAC,
  cellsOf,
  lvm,
  ngspicePrint,
  openBci,
  physioNet,
  spiceRaw,
  TOA5,
  workbook,
  YOKOGAWA,
} from './table-files.js';

const { folder, save } = scratchFolder();
const DATA = floats(noise(24, 1), 4);
const META = sigmfMeta({ datatype: 'cf32_le', sample_rate: 1e6, num_channels: 2, trailing_bytes: 4 }, [
  { sample_start: 0, header_bytes: 4, frequency: 1e8 },
  { sample_start: 2, header_bytes: 8 },
]);
save('x.sigmf-data', DATA);

const FILES = {
  'x.wav': wav(DATA, { channels: 2, before: [chunk('LIST', Buffer.from('odd'))] }),
  'rf64.wav': wav(DATA, { container: 'RF64', tag: 3, bytes: 4, extensible: true }),
  'radio.wav': wav(DATA, { channels: 2, before: [chunk('auxi', Buffer.alloc(68, 1))] }),
  'x.sigmf-collection': Buffer.from('{"collection":{"core:streams":[{"name":"x"},["y","0"]]}}'),
  'x.npy': npy("'<c8'", '(6, 2)', DATA, { fortran: true }),
  'v2.npy': npy("'<f4'", '(24,)', DATA, { version: 2 }),
  'x.cf32': DATA,
  'x.sigmf-meta': Buffer.from(META),
  'x.sigmf': tar([
    ['pax', '21 path=x.sigmf-meta\n', 'x'],
    ['a', META],
    ['x.sigmf-data', DATA],
  ]).subarray(0, -1024),
  'x.csv': Buffer.from(
    `Rate,5 Hz\n,CH1,CH2\nSecond,Volt,Volt\n${lines(12, (i) => `${i / 8},"${i % 3}.5",${i % 4}e3,`)}`,
  ),
  'dates.csv': Buffer.from(
    `\ufeffdate;time;x\r\n${lines(9, (i) => `${i + 9}/01/2024;10:00:00;${i % 3},5\r`)}`,
    'utf16le',
  ),
  'x.lvm': Buffer.from(lvm({ x: 'Multi', segments: 2, samples: 4 })),
  'no-x.lvm': Buffer.from(lvm({ x: 'No', segments: 2, samples: 4 })),
  'openbci.txt': Buffer.from(openBci(6, 4)),
  'physionet.csv': Buffer.from(physioNet('sample interval', '0.004 sec', String, 6)),
  'ngspice.txt': Buffer.from(ngspicePrint(6)),
  'spice.txt': Buffer.from(spiceRaw(4)),
  'audacity.txt': Buffer.from(
    audacity('Left and right channels on alternate lines.', '1\t0.5\n1\t0.1\n2\t0.3\n2\t0.2\n', 2),
  ),
  'biopac.txt': Buffer.from(`${BIOPAC}CH1\n3\n0.5\n0.1\n0.3\n`),
  'yokogawa.csv': Buffer.from(`${YOKOGAWA},0.5\n,0.1\n,0.3\n`),
  'toa5.dat': Buffer.from(TOA5 + lines(3, (i) => `"2024-01-15 10:00:0${i}",${i},${i % 2}.5`)),
  'empatica.csv': Buffer.from('1700000000.0\n4.0\n0.5\n0.1\n0.3\n'),
  'x.xlsx': workbook({ Data: cellsOf('t,v\n0,1\n0.5,3\n1,2', ',') }),
  'one.csv': Buffer.from(lines(6, (i) => `${i % 3}.25`)),
};

const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 255, ...Buffer.from('\n\r",;-e 019')));

test.each(Object.entries(FILES))('%s, cut and corrupted', async (name, original) => {
  const place = fc.nat(original.length - 1);
  const damage = fc.record({
    edits: fc.array(fc.tuple(place, byte), { maxLength: 4 }),
    length: fc.option(place, { freq: 2, nil: original.length }),
    fillGaps: fc.boolean(),
    streamed: fc.boolean(),
  });
  let results = 0;
  const property = fc.asyncProperty(damage, async ({ edits, length, fillGaps, streamed }) => {
    const file = Buffer.from(original.subarray(0, length));
    for (const [at, value] of edits) file[at] = value;
    try {
      const signal = await readSignal(streamed ? inPieces(file, 33) : save(name, file), { fillGaps });
      const samples = signal.data.re ?? signal.data;
      expect(samples).toHaveLength(signal.samples ?? 0);
      expect(samples.every(Number.isFinite)).toBe(true);
      expect(Number.isFinite(signal.sampleRate ?? 1)).toBe(true);
      results++;
    } catch (error) {
      if (!(error instanceof DsplibError)) throw error;
      expect(error.message).toMatch(streamed ? /^the input: ./ : `${name}: `);
      expect(error.message).not.toMatch(/undefined|NaN (usual|frames)|\[object/);
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 250 });
  if (!name.endsWith('collection')) expect(results).toBeGreaterThan(0);
});

test.each([
  ['RF64', wav(DATA, { container: 'RF64', size: 2 ** 44 }), 48],
  ['.npy', npy("'<f4'", '(4000000000000,)', DATA), 24],
  [
    'SigMF',
    tar([
      ['x.sigmf-meta', sigmfMeta({ datatype: 'ri8' }, [{ sample_start: 4e12 }])],
      ['x.sigmf-data', DATA],
    ]),
    96,
  ],
])('%s that claims terabytes allocates nothing for them', async (_, file, samples) => {
  for (const source of [file, inPieces(file, 64)]) {
    const before = process.memoryUsage().arrayBuffers;
    expect(await readSignal(source)).toMatchObject({ samples, warnings: [expect.stringContaining('cut off')] });
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(4e6);
  }
});

test('a claim of a trillion channels is refused', async () => {
  await expect(readSignal(npy("'<f4'", '(1000000000000, 1000000000000)', DATA))).rejects.toThrow('the limit is 65535');
});

test.each([
  [`${folder}/absent.wav`, {}, 'absent.wav: there is no such file'],
  [folder, {}, 'this is a folder'],
  [42, {}, 'openSignal: the source must be'],
  [DATA, { rate: 5 }, "there is no option 'rate'; use 'sampleRate'"],
  [DATA, { sampleRate: -1 }, '`sampleRate` must be a positive number, not -1'],
  [DATA, { format: 'aac' }, '`format` must be wav'],
])('wrong use %#', async (source, options, message) => {
  await expect(openSignal(source, options)).rejects.toThrow(message);
});
