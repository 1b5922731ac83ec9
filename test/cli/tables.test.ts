// Tables that once gave a wrong frequency, or none.
import { expect, test } from 'vitest';
import { lines } from '../io/files.js';
import { arrival, lvm, workbook } from '../io/table-files.js';
import { sine, workbench } from './command.js';

const { save, json } = workbench();
const saying = (text: string) => expect.arrayContaining([expect.stringContaining(text)]);
const tone = (hertz: number, t: number) => sine(hertz, t).toFixed(5);

/** Times that take these steps, in no order. */
function unevenTimes(count: number, steps: number[], pause = 0): number[] {
  let time = 0;
  return Array.from({ length: count }, (_, i) => {
    const now = time;
    time += steps[Math.floor(steps.length * Math.abs((1e4 * Math.sin(i + 1)) % 1))] + (i === 100 ? pause : 0);
    return Number(now.toPrecision(9));
  });
}

const LOGGED = unevenTimes(200, [0.1, 0.1, 0.1, 0.13, 0.2], 2);
const SIMULATED = unevenTimes(300, [6e-5, 1.3e-4, 2.3e-4, 2.7e-4, 3.4e-4, 4e-4]);
const timed = (times: number[], hertz: number, between = ',') =>
  lines(times.length, (i) => times[i] + between + tone(hertz, times[i]));
const drifting = Array.from({ length: 500 }, (_, i) => Number((i / 100 + 3e-5 * Math.min(i, 500 - i)).toFixed(6)));
const scope = (names: string, cells: (t: number, i: number) => string) =>
  `x-axis,${names}\nsecond,${names.replace(/\d/g, 'Volt')}\n${lines(200, (i) => `${(i / 1e5).toExponential(5)},${cells(i / 1e5, i)}`)}`;
const NUMBERED = scope('2,4', (t) => `${tone(1000, t)},${tone(5000, t)}`);

test.concurrent.each([
  {
    line: 'interval.csv',
    text: `'sample interval','II'\n'0.004 sec','mV'\n${lines(500, (i) => `${i},${tone(10, i / 250)}`)}`,
    hertz: 10,
    facts: { sampleRate: 250, channels: 1, warnings: [] },
  },
  {
    line: 'stray-quote.csv',
    text: `v,note\n${lines(2000, (i) => `${tone(0.1, i)},${{ 500: '"A" probe', 900: '"ok"' }[i] ?? 'x'}`)}`,
    hertz: 0.1,
    facts: { samples: 2000 },
  },
  {
    line: 'quote-in-header.txt',
    text: `MIN=0\t-1\nMAX=2\t1\nDEF="Time" t / s\t"Length" s / m\n${lines(200, (i) => `${(i / 100).toFixed(2)}\t${tone(5, i / 100)}`)}`,
    hertz: 5,
    facts: { sampleRate: 100, samples: 200 },
  },
  {
    line: 'no-x.lvm',
    text: lvm({ x: 'No', samples: 200, value: (i, channel) => sine(50 + 70 * channel, i / 1000) }),
    hertz: 50,
    facts: { sampleRate: 1000, samples: 200, channels: 2, warnings: [] },
  },
  {
    line: 'uneven-x.lvm --fill-gaps',
    text: lvm({
      samples: 1,
      segments: 200,
      headings: false,
      step: 1,
      time: (i) => LOGGED[i],
      value: (i) => sine(0.5, LOGGED[i]),
    }),
    hertz: 0.5,
    within: 0.005,
  },
  {
    line: 'uneven.csv --fill-gaps',
    text: `time (s),v\n${timed(unevenTimes(100, [0.0101, 0.0101, 0.0131, 0.02]), 10)}`,
    hertz: 10,
  },
  { line: 'spice.txt --fill-gaps', text: `time\tV(out)\n${timed(SIMULATED, 200, '\t')}`, hertz: 200 },
  {
    line: 'eeg.txt',
    text: `%Sample Rate = 250 Hz\nSample Index, EXG Channel 0, Timestamp\n${lines(750, (i) => `${i % 256}, ${tone(10, i / 250)}, ${arrival(i)}`)}`,
    hertz: 10,
    facts: { sampleRate: 250, channels: 1 },
  },
  {
    line: 'phone.csv',
    text: `"Time (s)","Acceleration x (m/s^2)"\n${timed(drifting, 5)}`,
    hertz: 5,
    facts: { sampleRate: 100, warnings: saying('drift') },
  },
  {
    line: 'blank-first.csv',
    text: scope('1', (t, i) => (i < 3 ? '' : tone(1000, t))),
    hertz: 1000,
    facts: { samples: 197, warnings: saying('no samples in the first 3 rows') },
  },
  {
    line: 'ends-sooner.csv --column 4',
    text: scope('2,4', (t, i) => `${tone(1000, t)},${i < 160 ? tone(5000, t) : ''}`),
    hertz: 5000,
    facts: { samples: 160, segment: 160, warnings: saying('no samples in the last 40 rows') },
  },
  { line: 'position.csv --channel 2', text: NUMBERED, hertz: 5000, facts: { warnings: saying('give --column 2') } },
  { line: 'name.csv --column 2', text: NUMBERED, hertz: 1000 },
  {
    line: 'book.xlsx --sheet Run --skip-rows 1',
    text: workbook({
      Setup: [['gain', 2]],
      Run: [[7, 7], ['t', 'v'], ...Array.from({ length: 100 }, (_, i) => [i / 100, sine(20, i / 100)])],
    }),
    hertz: 20,
    facts: { format: 'xlsx', samples: 100, warnings: [] },
  },
])('$line', async ({ line, text, hertz, within = 0.001, facts = {} }) => {
  save(line.split(' ')[0], text);
  const result = await json(`spectrum ${line}`);
  expect(Math.abs(result.peaks[0].centroid / hertz - 1)).toBeLessThan(within);
  expect(result).toMatchObject(facts);
});

test("info gives a simulation's own length, and a probe's unit", async () => {
  save('run.txt', `time\tV(out)\n${timed(SIMULATED, 200, '\t')}`);
  const duration = expect.closeTo(SIMULATED[299], 12);
  expect(await json('info run.txt')).toMatchObject({ duration, columns: [{ name: 'V(out)', unit: 'V' }] });
});
