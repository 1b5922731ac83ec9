// Headers and clocks as loggers, phones and laboratory instruments write them.
import { openSignal, readSignal } from '@dsplib/io';
import { expect, test } from 'vitest';
import { lines } from './files.js';
import { BIOPAC, lvm, TOA5, wave, waves, workbook, workbookParts, YOKOGAWA, zip } from './table-files.js';

const COUNT = 600;
const table = (header: string, before: (i: number) => string = () => '') =>
  Buffer.from(header + lines(COUNT, (i) => before(i) + wave(i)));
/** At 100 Hz, through a midnight. */
const stamp = (i: number) => new Date(Date.UTC(2024, 0, 31, 23, 59, 58, 10 * i)).toISOString().slice(0, -1);

const AT_100_HZ = {
  'a rate among other settings': table('# device=abc, fs=100, gain=2\nv\n'),
  'a rate with a remark': table('# Gain: 2; Sample Rate: 0.1 kHz 2 channels\nv\n'),
  'a rate with no colon': table('# Sampling rate 100 Hz\nv\n'),
  'a rate in words': table('Sample rate: 100 samples per second\nv\n'),
  'a rate in JSON': table('# {"device": "a", "sampling rate": 100, "bits": 10}\n'),
  'a rate after a comma, above one column': table('Sample Rate,100 hertz\n\n'),
  'a timer of 16 bits': table('millis,v\n', (i) => `${(63_000 + 10 * i) % 2 ** 16},`),
  'a timer of 32 bits': table('time_us,v\n', (i) => `${(2 ** 32 - 3e6 + 1e4 * i) % 2 ** 32},`),
  'a counter that counts down': table('# fs = 100 Hz\ncounter,v\n', (i) => `${255 - (i % 256)},`),
  "nanoseconds from a phone's start": table('timestamp,v\n', (i) => `${123_456_789_012_345 + 1e7 * i},`),
  'a colon before the milliseconds': table('time,v\n', (i) => `${stamp(i).slice(11).replace('.', ':')},`),
  'compact ISO times': table('time,v\n', (i) => `${stamp(i).replace(/[-:]/g, '')},`),
  "C's dates": table('time,v\n', (i) => `Mon Jan 15 10:00:0${(i / 100).toFixed(2)} 2024,`),
  "pandas' durations": table(',v\n', (i) => `0 days 00:00:0${(i / 100).toFixed(2)},`),
  'a clock named by letters': table('Y,M,D,h,m,s,v\n', (i) => `${stamp(i).replace(/[-T:]/g, ',')},`),
  'sec and nanosec': table('stamp.sec,stamp.nanosec,v\n', (i) => `${17e8 + Math.floor(i / 100)},${(i % 100) * 1e7},`),
  'a GPS week': table('GPS week,GPS seconds,v\n', (i) => `2297,${345_600 + i / 100},`),
  'an index whose unit is an interval': table("'SAMPLE INTERVAL','II'\n'0.01 sec','mV'\n", (i) => `${i},`),
  "SoX's text": table('; Sample Rate 100\n; Channels 1\n', (i) => ` ${i / 100} `),
  BIOPAC: table(`${BIOPAC}CH1\n600\n`),
  'BIOPAC with times': table(`${BIOPAC}sec,CH1,\n,600 samples,\n`, (i) => `${i / 100},`),
  Yokogawa: table(YOKOGAWA, () => ','),
  TOA5: table(TOA5, (i) => `"${stamp(i).replace('T', ' ')}",${900 + i},`),
};

async function read(file: Buffer) {
  const signal = await openSignal(file);
  const values: number[] = [];
  for await (const block of signal.blocks()) values.push(...(block as Float64Array));
  await signal.close();
  return { rate: signal.sampleRate, channels: signal.channels, values };
}

test.each(Object.entries(AT_100_HZ))('reads %s', async (_, file) => {
  expect(await read(file)).toEqual({ rate: 100, channels: 1, values: waves(COUNT) });
});

test.each(['Maximum sample rate: 1 GS/s', 'Sample rate: 10 x 100', 'Sample rate 1 000 or so', 'sample rate: 8-48 kHz'])(
  'takes no rate from "%s"',
  async (line) => expect((await read(table(`# ${line}\nv\n`))).rate).toBeUndefined(),
);

test('a time that starts again, but not at a power of two, is no overflow', async () => {
  await expect(readSignal(table('time (ms),v\n', (i) => `${(10 * i) % 5000},`))).rejects.toThrow(/goes back/);
});

test("Empatica's start and rate are no samples", async () => {
  expect(await read(table('1700000000.000000\n64.000000\n'))).toEqual({ rate: 64, channels: 1, values: waves(COUNT) });
});

test('a workbook need not say where its cells are', async () => {
  const parts = workbookParts({ Data: [['time', 'v'], ...waves(COUNT).map((value, i) => [i / 100, value])] });
  const unplaced = Object.entries(parts).map(([name, xml]) => [name, xml.replace(/ r="\w+"/g, '')]);
  expect(await read(zip(Object.fromEntries(unplaced)))).toEqual({ rate: 100, channels: 1, values: waves(COUNT) });
});

test("a workbook's durations may pass 1000 hours", async () => {
  const file = workbook({ Data: [['time', 'v'], ...waves(COUNT).map((value, i) => [{ days: i / 4 }, value])] });
  expect(await read(file)).toEqual({ rate: 4, channels: 1, values: waves(COUNT) });
});

test('a formula with no saved value is warned of', async () => {
  const parts = workbookParts({ Data: [['v'], ...waves(20).map((value) => [value]), [12345]] });
  const unworked = Object.entries(parts).map(([name, xml]) => [name, xml.replace('<v>12345</v>', '<f>A2</f><v/>')]);
  const signal = await openSignal(zip(Object.fromEntries(unworked)));
  expect(signal.warnings.join()).toMatch(/formulas have no saved value/);
});

test("LabVIEW's times refine a small Delta_X that is rounded, and without them it is warned of", async () => {
  const [step, samples] = [1 / 25_600, 2000];
  expect((await read(Buffer.from(lvm({ step, samples })))).rate).toBe(25_600);
  const signal = await openSignal(Buffer.from(lvm({ step, x: 'No' })));
  expect(signal.warnings.join()).toMatch(/Delta_X is rounded/);
});
