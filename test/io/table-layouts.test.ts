// The layouts of particular instruments and programs, as they write them and as people save them again.
import { readSignal } from '@dsplib/io';
import { describe, expect, test } from 'vitest';
import { lines, scratchFolder } from './files.js';
import {
  audacity,
  cellsOf,
  ltspice,
  lvm,
  ngspicePrint,
  openBci,
  physioNet,
  spiceRaw,
  wave,
  waves,
  workbook,
} from './table-files.js';

const { save: saveFile } = scratchFolder();
const read = (content: string | Buffer, options = {}) => readSignal(Buffer.from(content), options);
const saying = (text: string) => [expect.stringContaining(text)];
const both = (between: string) => lines(40, (i) => `${wave(i)}${between}${wave(i, 1)}`);
const clock = (i: number) => new Date(Date.UTC(2024, 0, 2, 23, 59, 59, 900 + 4 * i)).toISOString().slice(11, 23);

/** Each has the two waves for its first two channels: [text, delimiter, rate, samples, first channel's unit]. */
const LAYOUTS: Record<string, [string, string, number | undefined, number, string]> = {
  'LabVIEW, no X column': [lvm({ x: 'No' }), '\t', 1000, 40, 'Volts'],
  'LabVIEW, one X column': [lvm(), '\t', 1000, 40, 'Volts'],
  'LabVIEW, an X column for each channel': [lvm({ x: 'Multi' }), '\t', 1000, 40, 'Volts'],
  'LabVIEW, segments with no X column': [lvm({ x: 'No', segments: 3 }), '\t', 1000, 120, 'Volts'],
  'LabVIEW, segments with X columns': [lvm({ x: 'Multi', segments: 3 }), '\t', 1000, 120, 'Volts'],
  'LabVIEW, segments under one header': [lvm({ segments: 3, headings: false }), '\t', 1000, 120, 'Volts'],
  'LabVIEW, a Delta_X that is rounded': [lvm({ step: 1 / 2560, samples: 200 }), '\t', 2560, 200, 'Volts'],
  'LabVIEW, a sample in each segment, timed by the X column': [
    lvm({ samples: 1, segments: 30, step: 1, time: (i) => i / 4 }),
    '\t',
    4,
    30,
    'Volts',
  ],
  'OpenBCI 5': [openBci(600, 5), ',', 250, 600, 'µV'],
  'OpenBCI 4': [openBci(600, 4), ',', 250, 600, 'µV'],
  'PhysioNet, an interval': [physioNet('sample interval', '0.00277778 sec', String), ',', 360, 40, 'mV'],
  'PhysioNet, seconds': [physioNet('Elapsed time', 'seconds', (i) => (i / 250).toFixed(3)), ',', 250, 40, 'mV'],
  'PhysioNet, a clock': [
    physioNet('Elapsed time', 'hh:mm:ss.mmm', (i) => `'0:${(i / 250).toFixed(3).padStart(6, '0')}'`),
    ',',
    250,
    40,
    'mV',
  ],
  'PhysioNet, past midnight': [
    physioNet('Time and date', 'hh:mm:ss.mmm dd/mm/yyyy', (i) => `'[${clock(i)} 0${i < 25 ? 2 : 3}/01/2024]'`),
    ',',
    250,
    40,
    'mV',
  ],
  'PhysioNet, raw units': [
    `'sample #','MLII','V5'\n${lines(40, (i) => `${i},${wave(i)},${wave(i, 1)}`)}`,
    ',',
    undefined,
    40,
    '',
  ],
  LTspice: [ltspice(), '\t', 1000, 40, 'V'],
  'ngspice, printed in pages': [ngspicePrint(), '\t', 1000, 40, 'V'],
  'a SPICE raw file': [spiceRaw(), '\t', 1000, 40, 'V'],
  'Audacity, on one line': [audacity('Left channel then Right channel on same line.', both('\t')), '\t', 44100, 40, ''],
  'Audacity, with times': [
    audacity(
      'Left channel then Right channel on same line.',
      lines(40, (i) => [0, 1].map((k) => `${(i / 44100).toFixed(5)}\t${wave(i, k)}`).join('\t')),
    ),
    '\t',
    44100,
    40,
    '',
  ],
  'Audacity, on alternate lines': [
    audacity('Left and right channels on alternate lines.', both('\n')),
    '\t',
    44100,
    40,
    '',
  ],
  'Audacity, one channel after the other': [
    audacity(
      'Left channel first then right channel.',
      `Left Channel.\n\n${waves(40).join('\n')}\n\n\nRight Channel.\n\n${waves(40, 1).join('\n')}\n`,
    ),
    '\t',
    44100,
    40,
    '',
  ],
  'Audacity, in columns': [audacity('One column per channel.', both(',')), ',', 44100, 40, ''],
};

function padded(text: string, from: string, to: string): string {
  const rows = text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(from));
  const width = Math.max(2, ...rows.map((row) => row.length));
  return lines(rows.length, (i) => Array.from({ length: width }, (_, k) => rows[i][k] ?? '').join(to));
}

const SAVINGS: Record<string, (text: string, delimiter: string) => string | Buffer> = {
  'as it is written': (text) => text,
  'in UTF-16 with CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'with commas, padded': (text, delimiter) => padded(text, delimiter, ','),
  'with semicolons and decimal commas': (text, delimiter) =>
    padded(text, delimiter, ';').replace(/(\d)\.(\d)/g, '$1,$2'),
  'with every cell quoted': (text, delimiter) => padded(text, delimiter, '\t').replace(/[^\t\n]+/g, '"$&"'),
  'with trailing separators': (text, delimiter) => text.replace(/(?<=\S)\n/g, `${delimiter}\n`),
  'under a title': (text) => `Bench test\n\n${text}`,
  'as a workbook': (text, delimiter) => workbook({ Data: cellsOf(text, delimiter) }),
};

describe.each(Object.entries(LAYOUTS))('%s', (_, [text, delimiter, sampleRate, samples, unit]) => {
  test.each(Object.entries(SAVINGS))('%s', async (_, save) => {
    for (const channel of [1, 2]) {
      const signal = await read(save(text, delimiter), { channel });
      expect([...signal.data]).toEqual(waves(samples, channel - 1));
      expect(signal).toMatchObject({ sampleRate, samples, warnings: [] });
      expect(signal.columns[0].unit).toBe(unit);
    }
  });
});

test.each([
  [
    'with a time for each sample',
    audacity(
      '',
      lines(40, (i) => `${(i / 44100).toFixed(5)}\t${wave(i)}`),
    ),
  ],
  ['with no index', audacity('', `${waves(40).join('\n')}\n`)],
  ['in rows', audacity('One row per channel.', `Left Channel.\n\n${waves(40)},\n\nRight Channel.\n\n${waves(40, 1)},`)],
])('Audacity %s', async (_, text) => {
  expect(await read(text)).toMatchObject({ sampleRate: 44100, data: Float64Array.from(waves(40)), warnings: [] });
});

test('a SPICE file is not taken for bare samples, though it is named .raw', async () => {
  expect(await readSignal(saveFile('text.raw', spiceRaw()))).toMatchObject({ sampleRate: 1000, samples: 40 });
  const binary = saveFile('binary.raw', spiceRaw().replace(/Values:.*/s, 'Binary:\n\0\0\0\0'));
  await expect(readSignal(binary)).rejects.toThrow('a SPICE raw file in binary');
});

test('headers between segments are found anywhere in a long file', async () => {
  const { data, warnings } = await read(lvm({ x: 'No', segments: 3, samples: 9000 }), { channel: 'ai1' });
  expect({ data: [...data], warnings }).toEqual({ data: waves(27_000, 1), warnings: [] });
});

test.each([
  ['X values that start again', lvm({ segments: 2, time: (i) => (i % 40) / 1000 }), 80, 'starts again at row 74'],
  [
    'a pause between segments',
    lvm({ x: 'No', segments: 2, time: (i) => i / 10 }),
    80,
    'does not begin where the last one ends',
  ],
  ['a Delta_X of 1', lvm({ x: 'No', step: 1 }), 40, 'its Delta_X is 1'],
  ['a rounded Delta_X and no times', lvm({ x: 'No', step: 1 / 2560 }), 40, 'Delta_X is rounded'],
  ['a segment at another rate', lvm() + lvm({ step: 0.002 }), 40, 'set `skipRows` to 62'],
  [
    'a channel at another rate',
    lvm().replace('0.001000\t0.001000', '0.001000\t0.002000'),
    40,
    'column "ai1" has another rate',
  ],
  ['an X axis of frequency', lvm().replaceAll('Time\tTime', 'Frequency\tFrequency'), 40, 'not time'],
  [
    'a second run',
    ltspice().replace('\n', '\nStep Information: R=1K\n') + ltspice().replace(/.*/, 'Step Information: R=2K'),
    40,
    'another run',
  ],
  ['a raw file that is cut off', spiceRaw().slice(0, -20), 39, 'its header says 40'],
  ['an export that is cut off', audacity('', `${waves(30).join('\n')}\n`), 30, 'its header says 40'],
])('%s is reported', async (_, text, samples, warning) => {
  expect(await read(text)).toMatchObject({ data: Float64Array.from(waves(samples)), warnings: saying(warning) });
});

test('the rows that a warning says to skip lead to the next part', async () => {
  expect(await read(lvm() + lvm({ step: 0.002 }), { skipRows: 62 })).toMatchObject({
    sampleRate: 500,
    samples: 40,
    warnings: [],
  });
});

test("OpenBCI's counter shows a lost packet, even at its wrap", async () => {
  for (const lost of [100, 255, 256]) {
    const text = openBci(900, 5, (i) => (i < lost ? i : i + 1));
    expect(await read(text)).toMatchObject({ samples: 900, warnings: saying(`2 usual steps at row ${lost + 5}`) });
    const { data } = await read(text, { fillGaps: true });
    expect([...data]).toEqual(waves(901).with(lost, expect.closeTo((wave(lost - 1) + wave(lost + 1)) / 2, 12)));
  }
});

test.each([
  [audacity('', '-3.1\n-6.2\n').replace('linear', 'dB'), 'in dB, which loses their signs'],
  ['Freq.\tV(out)\n1.0e+00\t(-3.0e+00dB,-4.5e+01°)\n', 'not over time'],
  [lvm({ samples: 1 }).replace(/.*\n$/, ''), 'no rows of numbers'],
])('what holds no signal is refused: %#', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
