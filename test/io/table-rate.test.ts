// What decides a table's rate, and which columns are counters and clocks.
import { readSignal } from '@dsplib/io';
import { expect, test } from 'vitest';
import { lines, scratchFolder } from './files.js';
import { arrival, wave, waves } from './table-files.js';

const { save } = scratchFolder();
const read = (text: string, options = {}) => readSignal(Buffer.from(text), options);
const table = (header: string, before: (i: number) => unknown, count = 600) =>
  `${header},level\n${lines(count, (i) => `${before(i)},${wave(i)}`)}`;
const saying = (...texts: string[]) => texts.map((text) => expect.stringContaining(text));
const TIMED = table('time (s)', (i) => i / 100);

test('the option comes first, then the header, the times and the name, and each that disagrees is named', async () => {
  const stated = save('run_fs50.csv', `Sample rate: 200 Hz\n${TIMED}`);
  const [header, times, name] = ['its header says 200 Hz', 'column "time (s)" gives 100 Hz', 'its name says 50 Hz'];
  expect(await readSignal(stated, { sampleRate: 400 })).toMatchObject({
    sampleRate: 400,
    warnings: saying(header, times, name),
  });
  expect(await readSignal(stated)).toMatchObject({ sampleRate: 200, warnings: saying(times, name) });
  expect(await readSignal(stated, { timeColumn: 1 })).toMatchObject({
    sampleRate: 100,
    warnings: saying(header, name),
  });
  expect(await readSignal(save('b_fs50.csv', TIMED))).toMatchObject({ sampleRate: 100, warnings: saying(name) });
  expect(await readSignal(save('c_100sps.csv', `fs = 100\n${TIMED}`), { sampleRate: 100 })).toMatchObject({
    warnings: [],
  });
});

test.each([
  ['ecg_fs250.csv', 250],
  ['ecg fs=1.5kHz.csv', 1500],
  ['adc-2Msps.txt', 2e6],
  ['tone_250Hz.csv', undefined],
  ['sr2.csv', undefined],
  ['offs100.csv', undefined],
])('the name %s gives %s', async (name, sampleRate) => {
  const signal = await readSignal(save(name, table('index', String)));
  expect(signal).toMatchObject({ sampleRate, warnings: sampleRate ? saying('comes from its name') : [] });
});

test.each([
  ['could be any rate', 'Rate: 72', 1],
  ['has no unit, and is out by a thousand', 'Sample interval,10', 1],
  ['rounds the same rate', 'Sample interval: 0.010 s', 0],
])('the times prevail over a header that %s', async (_, header, warnings) => {
  const signal = await read(`${header}\n${TIMED}`);
  expect([signal.sampleRate, signal.warnings.length]).toEqual([100, warnings]);
});

test('a stated rate outweighs times of arrival, but does not hide a lost row', async () => {
  const bursts = table('Timestamp', arrival);
  expect(await read(`fs = 250 Hz\n${bursts}`)).toMatchObject({
    sampleRate: 250,
    samples: 600,
    warnings: saying('times of arrival'),
  });
  expect((await read(`fs = 500 Hz\n${bursts}`)).warnings).toEqual(
    saying('times of arrival', 'its header says 500 Hz, but'),
  );
  await expect(read(`fs = 100 Hz\n${TIMED.replace(/^3,.*\n/m, '')}`)).rejects.toThrow('2 usual steps at row 303');
});

test.each([[undefined], [70], [250]])(
  'uneven rows are resampled at the rate that is reported (given %s)',
  async (given) => {
    const time = (i: number) => i / 100 + 0.004 * Math.sin(i * i) + (i > 50 ? 0.05 : 0);
    const text = `time (s),level\n${lines(200, (i) => `${time(i)},${5 * time(i)}`)}`;
    const { data, sampleRate, timeSpan } = await read(text, { fillGaps: true, sampleRate: given });
    expect(sampleRate).toBe(given ?? sampleRate);
    expect(timeSpan).toBeCloseTo(time(199), 12);
    for (const [i, value] of data.slice(0, -1).entries()) expect(value).toBeCloseTo((5 * i) / sampleRate, 5);
  },
);

const two = (n: number) => String(Math.floor(n)).padStart(2, '0');
const hms = (seconds: number) => [(seconds / 3600) % 24, (seconds / 60) % 60, seconds % 60].map(Math.floor);

test.each([
  ['Sample Index', (i) => i % 256, undefined],
  ['packet', (i) => (i + 3) % 4, undefined],
  ['seq', (i) => (65_500 + i) % 65_536, undefined],
  ['PacketCounter', (i) => (2 * i + 1) % 256, undefined],
  ['time,counter', (i) => `${i / 50},${i % 16}`, 50],
  ['time,q', (i) => `${i / 50},${i % 128}`, 50, '"q" rises evenly'],
  ['frame no,time', (i) => `${i % 100},${i / 50}`, 50],
  ['hour,minute,second', (i) => hms(86_000 + i), 1],
  ['hh,mm,ss,ms', (i) => `${hms(3590 + i / 20)},${(50 * i) % 1000}`, 20],
  ['min,sec', (i) => `${Math.floor(i / 120)},${(i / 2) % 60}`, 2],
  ['secs,nsecs', (i) => `${1_700_000_000 + Math.floor(i / 200)},${(i % 200) * 5e6}`, 200],
  ['tv_sec,tv_usec', (i) => `${1_700_000_000 + Math.floor((i + 300) / 1000)},${((i + 300) % 1000) * 1000}`, 1000],
  [
    'time,millisecond',
    (i) =>
      `${hms(i / 10)
        .map(two)
        .join(':')},${100 * (i % 10)}`,
    10,
  ],
  [
    'date,time,ms',
    (i) =>
      `2024-01-15,${hms(i / 10)
        .map(two)
        .join(':')},${100 * (i % 10)}`,
    10,
  ],
  ['YY,MM,DD,hh,mm', (i) => `2024,1,${1 + Math.floor(i / 144)},${hms(600 * i).slice(0, 2)}`, 1 / 600],
  ['year,doy,hour', (i) => `2024,${50 + Math.floor(i / 24)},${i % 24}`, 24],
  ['recorded', (i) => 1_700_000_000 + i / 4, 4],
])('%s is not a channel', async (header, before, rate, ...warnings) => {
  const signal = await read(table(header, before));
  expect(signal).toMatchObject({ channels: 1, data: Float64Array.from(waves(600)), warnings: saying(...warnings) });
  expect(signal.sampleRate).toEqual(rate && expect.closeTo(rate, 9));
});

test.each([
  ['count', (i) => (i * i) % 7],
  ['saw', (i) => i % 4],
  ['min,s', (i) => `${(i * i) % 7},${(i * i) % 11}`],
  ['frequency', (i) => 1_420_000_000 + ((i * i) % 7)],
])('%s stays a channel', async (header, before) => {
  expect(await read(table(header, before))).toMatchObject({ channels: header.split(',').length + 1, warnings: [] });
});

test('a first column that only rises is time if it has no name, and is otherwise pointed out', async () => {
  const uneven = (i: number) => i + 30 * Math.floor(i / 100) + 0.4 * Math.sin(i * i);
  await expect(read(table('X_Value', uneven))).rejects.toThrow('unevenly spaced');
  await expect(read(table('', uneven).replace(/.*\n/, ''))).rejects.toThrow('unevenly spaced');
  expect(await read(table('Zt', uneven))).toMatchObject({ channels: 2, warnings: saying('"Zt" only rises') });
});

test('an index that starts again may be two recordings', async () => {
  expect(await read(table('index', (i) => i % 300))).toMatchObject({
    samples: 600,
    warnings: saying('starts again at row 302'),
  });
});
