import { readSignal } from '@dsplib/io';
import { expect, test } from 'vitest';
import { inPieces } from './files.js';
import { type Cell, wave, waves, workbook, workbookParts, zip } from './table-files.js';

const table = (time: (i: number) => Cell, value: (i: number) => Cell = wave): Cell[][] => [
  ['time', 'level'],
  ...Array.from({ length: 60 }, (_, i) => [time(i), value(i)]),
];
const DATA = table((i) => i / 8);
const SHEET = 'xl/worksheets/sheet1.xml';

test('the first sheet with numbers is read, or the one that is named', async () => {
  const file = workbook({ Notes: [['Bench test']], Run: DATA, Repeat: table((i) => i / 16) });
  expect(await readSignal(inPieces(file, 100))).toMatchObject({
    format: 'xlsx',
    storage: 'sheet "Run"',
    sampleRate: 8,
    data: Float64Array.from(waves(60)),
    warnings: [expect.stringContaining('For "Repeat", give the `sheet`')],
  });
  expect(await readSignal(file, { sheet: 'repeat' })).toMatchObject({ sampleRate: 16, warnings: [] });
  await expect(readSignal(file, { sheet: 'x' })).rejects.toThrow('no `sheet` "x". It has "Notes", "Run", "Repeat"');
  await expect(readSignal(file, { sheet: 'Notes' })).rejects.toThrow('no rows of numbers');
  await expect(readSignal(workbook({ Empty: [] }))).rejects.toThrow('none of its sheets holds numbers');
});

test.each([
  ['dates', (i) => 45000 + i, 1, 'day'],
  ['dates and times', (i) => 45000 + i / 1440, 1 / 60, 'second'],
  ['milliseconds', (i) => 45000.5 + i / 86_400_000, 1000, 'second'],
  ['times of day, past midnight', (i) => ((86_370 + i) % 86_400) / 86_400, 1, 'second'],
  ['durations of over a day', (i) => i / 24, 24, 'day'],
])('%s give the rate', async (_, days, rate, timeUnit) => {
  const signal = await readSignal(workbook({ Data: table((i) => ({ days: days(i) })) }));
  expect(signal).toMatchObject({ sampleRate: expect.closeTo(rate, 12), timeUnit, channels: 1, warnings: [] });
});

test("a cell's number is never in doubt, whatever the text beside it", async () => {
  const rows = [
    ['a', 'b'],
    [1.234, '0,5'],
    [2.345, '1,25'],
  ];
  const file = workbook({ Data: rows });
  expect(await readSignal(file)).toMatchObject({ data: Float64Array.of(1.234, 2.345), warnings: [] });
  expect((await readSignal(file, { channel: 'b' })).data).toEqual(Float64Array.of(0.5, 1.25));
});

test('rows keep their numbers, under a title, beside an empty column, and when some are skipped', async () => {
  const rows = table(
    (i) => i / 8,
    (i) => (i === 5 ? '#DIV/0!' : wave(i)),
  ).map((row) => [undefined, ...row]);
  const file = workbook({ Data: [['Bench test'], [], ...rows] });
  for (const skipRows of [0, 2])
    await expect(readSignal(file, { skipRows })).rejects.toThrow('1 empty cell, the first in row 9');
  await expect(readSignal(file, { skipRows: 99 })).rejects.toThrow('has only 63 rows');
});

test('a long sheet is read whole, with its rows in their places', async () => {
  const far = (first: number) => (_: string, start: string, row: string) => start + (Number(row) + first);
  for (const first of [65_500, 131_071]) {
    const parts = workbookParts({
      Long: table(
        (i) => i / 8,
        (i) => (i === 50 ? undefined : wave(i)),
      ),
      Short: DATA,
    });
    const file = zip({ ...parts, [SHEET]: parts[SHEET].replace(/( r="[A-Z]*)(\d+)/g, far(first)) });
    const options = { sheet: 'Long', skipRows: first };
    expect((await readSignal(file, { ...options, count: 50 })).data).toEqual(Float64Array.from(waves(50)));
    await expect(readSignal(file, options)).rejects.toThrow(`1 empty cell, the first in row ${first + 52}`);
    expect(await readSignal(file, { sheet: 'Short' })).toMatchObject({ samples: 60, warnings: [] });
  }
});

const PARTS = workbookParts({ Data: DATA });
const edited = (from: string | RegExp, to: string) => zip({ ...PARTS, [SHEET]: PARTS[SHEET].replace(from, to) });
const claiming = (size: number) => zip(PARTS, (name, actual) => (name === SHEET ? size : actual));

test.each([
  ['a size past the limit', claiming(3e8), 'unpacks to 301 MB, and the limit is 200 MB'],
  ['a size that is understated', claiming(100), 'damaged'],
  [
    'a cell in the far corner',
    edited('</sheetData>', '<row r="999999"><c r="XFD999999"><v>1</v></c></row>$&'),
    'the limit is 20000000',
  ],
  ['a row past the last', edited('</sheetData>', '<row r="4000000000"/>$&'), 'damaged'],
  ['a sheet that stops short', edited(/<row r="40">.*/, ''), 'damaged'],
  ['a document', zip({ '[Content_Types].xml': '<Types/>', 'word/document.xml': '<a/>' }), 'holds no .xlsx workbook'],
])('%s is refused', async (_, file, message) => {
  await expect(readSignal(file)).rejects.toThrow(message);
});

test('a changed byte never changes a sample', async () => {
  const file = zip(PARTS);
  const expected = { data: Float64Array.from(waves(60)), sampleRate: 8 };
  for (let at = 0; at < file.length; at += 11) {
    const damaged = Buffer.from(file);
    damaged[at] ^= 1 << (at % 8);
    await readSignal(damaged, { format: 'xlsx' }).then(
      (signal) => expect(signal).toMatchObject(expected),
      (error) => expect(error.name).toBe('DsplibError'),
    );
  }
});
