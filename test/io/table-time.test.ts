// Time columns, uneven rows and missing cells.
import { openSignal, readSignal } from '@dsplib/io';
import { expect, test } from 'vitest';
import { lines } from './files.js';

const read = (text: string, options = {}) => readSignal(Buffer.from(text), options);
const value = (i: number) => (i * 37) % 11;
const table = (header: string, time: (i: number) => unknown, count = 60) =>
  `${header},level\n${lines(count, (i) => `${time(i)},${value(i)}`)}`;

const iso = (seconds: number) => new Date(Date.UTC(2024, 1, 28, 23, 59, 40) + 1000 * seconds).toISOString();
const day = (i: number) =>
  iso(86400 * i)
    .slice(0, 10)
    .split('-');
const WEEKLY = 365.25 / 7;

test.each([
  ['Time (ms)', (i) => i / 4, 4000, 'second'],
  ['time_us', (i) => 20 * i, 50_000, 'second'],
  ['time (10 ms)', (i) => i, 100, 'second'],
  ['t/ns', (i) => i, 1e9, 'second'],
  ['elapsedMinutes', (i) => i / 2, 1 / 30, 'second'],
  ['timestamp', (i) => 1.7e9 + i / 100, 100, 'second'],
  ['when', (i) => iso(i / 2), 2, 'second'],
  ['when', (i) => `2024-01-01 10:00:00.${String(i).padStart(6, '0')}`, 1e6, 'second'],
  ['when', (i) => (i < 30 ? iso(3600 * i) : iso(3600 * i + 19800).replace('Z', '+05:30')), 24, 'day'],
  ['clock', (i) => iso(i).slice(11, 19), 1, 'second'],
  ['clock', (i) => iso(i / 2).slice(14, 21), 2, 'second'],
  ['date,time', (i) => iso(i).slice(0, 19).replace('T', ','), 1, 'second'],
  ['when', (i) => `"${new Date(iso(3600 * i)).toLocaleString('en-US', { timeZone: 'UTC' })}"`, 24, 'day'],
  ['date', (i) => day(7 * i).join(''), WEEKLY, 'year'],
  [
    'date',
    (i) =>
      day(7 * i)
        .reverse()
        .join('.'),
    WEEKLY,
    'year',
  ],
  ['date', (i) => day(i).reverse().join('/'), 1, 'day'],
  ['date', (i) => new Date(iso(86400 * i)).toUTCString().slice(5, 16), 1, 'day'],
  ['date', (i) => `${(i % 12) + 1}/1/${2000 + Math.floor(i / 12)}`, 12, 'year'],
  ['Month', (i) => `${2000 + Math.floor(i / 12)}-${String((i % 12) + 1).padStart(2, '0')}`, 12, 'year'],
  ['year,month', (i) => `${2000 + Math.floor(i / 12)},${(i % 12) + 1}`, 12, 'year'],
  ['year,month,day,hour', (i) => `${day(Math.floor(i / 24))},${i % 24}`, 24, 'day'],
  ['"YEAR"', (i) => 1700 + i, 1, 'year'],
  ['index', (i) => i, undefined, 'sample'],
  ['', (i) => i + 1, undefined, 'sample'],
])('%s (case %#) gives the rate and is not a channel', async (header, time, rate, timeUnit) => {
  const signal = await read(table(header, time));
  expect(signal).toMatchObject({ timeUnit, channels: 1, columns: [{ name: 'level' }], warnings: [] });
  expect(signal.sampleRate).toEqual(rate && expect.closeTo(rate, 9));
  expect(signal.data[1]).toBe(value(1));
});

test.each([
  ['timestamp', (i) => 1.7e12 + 10 * i, 100, 'taken as milliseconds from 1970'],
  ['date', (i) => 45000 + i, 1, 'taken as days'],
  ['time (ticks)', (i) => i / 8, 8, 'taken as time in seconds'],
  ['time (10^-3 s)', (i) => i / 8, 8, 'taken as time in seconds'],
  ['depth', (i) => i / 8, undefined, 'rises evenly, so it is not a channel'],
  ['time', (i) => (i / 44100).toFixed(5), 44100, 'rounded or jitters'],
  ['time', (i) => (i / 44100).toFixed(4), 44100, 'rounded or jitters'],
  ['when', (i) => iso(Math.floor(i / 10 + 0.3)), 10, 'rounded or jitters'],
  ['time', (i) => i / 50 + 0.002 * Math.sin(i * i), 50, 'rounded or jitters'],
])('%s (case %#) says what it assumed', async (header, time, sampleRate, warning) => {
  const signal = await read(table(header, time, 2000));
  expect(signal).toMatchObject({ sampleRate, channels: 1, warnings: [expect.stringContaining(warning)] });
});

test('a signal with a name like time stays a signal, and the choice can be overridden', async () => {
  const text = `T,response time (ms),ramp\n${lines(20, (i) => `${value(i)},${value(i + 1)},${i / 4}`)}`;
  expect(await read(text)).toMatchObject({ channels: 3, sampleRate: undefined });
  expect(await read(text, { timeColumn: 'ramp' })).toMatchObject({ channels: 2, sampleRate: 4 });
  expect(await read(table('time', String), { timeColumn: 'none' })).toMatchObject({ channels: 2 });
  await expect(read(text, { timeColumn: 'clock' })).rejects.toThrow('no `timeColumn` "clock"');
  await expect(read(text, { channel: 'x' })).rejects.toThrow('3 channels: 1 "T", 2 "response time (ms)", 3 "ramp"');
  await expect(read('time\n0\n1\n2\n')).rejects.toThrow('no column of numbers beside the time');
});

test('dates that fit both orders are not guessed at', async () => {
  const text = table('date', (i) => `01/${i + 1}/2024`, 12);
  await expect(read(text)).rejects.toThrow('"01/2/2024" in column "date" may have the day or the month first');
  expect(await read(text, { dateOrder: 'mdy' })).toMatchObject({ sampleRate: 1, timeUnit: 'day' });
  expect(await read(text, { dateOrder: 'dmy' })).toMatchObject({ sampleRate: 12, timeUnit: 'year' });
});

test.each([6, 2000])('a lost row among %i is named, and can be filled', async (count) => {
  const lost = count / 2;
  const ramp = (header: string, scale: number) =>
    `${header},level\n\n${lines(count, (i) => `${(i < lost ? i : i + 1) / scale},${3 * (i < lost ? i : i + 1)}`)}`;
  for (const text of [ramp('time', 1000), ramp('index', 1)]) {
    await expect(read(text)).rejects.toThrow(new RegExp(`moves by 2 usual steps at row ${lost + 3}\\. Set .fillGaps`));
    const { data, samples } = await read(text, { fillGaps: true });
    expect([...data]).toEqual(Array.from({ length: count + 1 }, (_, i) => 3 * i));
    expect(samples).toBe(count + 1);
    expect(await read(text, { sampleRate: 7 })).toMatchObject({
      samples: count,
      warnings: expect.arrayContaining([expect.stringContaining('They are taken as even, at the rate given')]),
    });
  }
});

test.each([
  ['weekends', (i) => day(i + 2 * Math.floor(i / 5)).join('-'), /moves by 3 usual steps at row 7/],
  ['a repeat', (i) => (i < 9 ? i : i - 1) / 10, /repeats at row 11\. Sort/],
  ['a restart', (i) => (i % 40) / 10, /goes back at row 42/],
  ['a long pause', (i) => (i < 9 ? i : i + 1e12) / 10, /at row 11\. Split the file/],
  ['a change of rate', (i) => (i < 30 ? i : 30 + 1.2 * (i - 30)) / 10, /unevenly spaced/],
])('%s is uneven', async (_, time, message) => {
  await expect(read(table('time', time))).rejects.toThrow(message);
});

test.each(['', 'NaN', 'n/a', '#DIV/0!', '-inf'])('a cell of "%s" is named, and can be filled', async (cell) => {
  const text = `t,a,b\n0,${cell},1\n0.5,2,1\n1,${cell},1\n1.5,5,1\n`;
  await expect(read(text)).rejects.toThrow(/column "a" has 2 .* in row 2\. Set `fillGaps`/);
  expect((await read(text, { fillGaps: true })).data).toEqual(Float64Array.of(2, 2, 3.5, 5));
  expect((await read(text, { channel: 'b' })).data).toHaveLength(4);
  expect((await openSignal(Buffer.from(text))).gaps).toEqual([expect.stringContaining('column "a" has 2')]);
});

test('an empty row with no time to check it by is reported, and can be filled', async () => {
  const text = 'level\n1\n\n3\n0\n\n';
  expect(await read(text)).toMatchObject({
    samples: 3,
    warnings: [expect.stringContaining('1 empty row, from row 3')],
  });
  expect((await read(text, { fillGaps: true })).data).toEqual(Float64Array.of(1, 2, 3, 0));
});

test.each([
  ['t,a\n0,about 1.5\n1,2\n2,3\n', '"about 1.5" in row 2, which is not a number'],
  ['t,a,b\nabout 0,1,1\n1,2,7\n2,3,1\n3,1,2\n', 'row 2 holds "about 0"'],
  ['a\nabout 1.5\n2\n1\n', '"about 1.5" in row 2'],
  ['a\n1\n2\nagain\n1\n4\n', 'row 4 holds "again"'],
  ['t,a\n0,1\n1,2\nt,a\n2,3\n3,1\n', 'row 4 holds "t" in column "t", where a time belongs'],
  ['t,a\n0,1\n1,1,234.5\n2,3\n3,1\n', 'row 3 has more cells'],
  ['t,a\n0,1\n1,2\n2,"3\n3,1\n', '3" in row 4, which is not a number'],
  ['t,a\n', 'no rows of numbers'],
  ['', 'it is empty'],
])('%j is refused, even with fillGaps', async (text, message) => {
  await expect(read(text, { fillGaps: true })).rejects.toThrow(message);
});
