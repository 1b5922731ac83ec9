// No row is lost without a word, and the quick way through a long table gives what the parser gives.
import { openSignal, readSignal } from '@dsplib/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lines } from './files.js';
import { wave, waves } from './table-files.js';

const read = (text: string, options = {}) => readSignal(Buffer.from(text), options);
const saying = (text: string) => [expect.stringContaining(text)];

test.each([
  ['"A" probe', '"ok"'],
  ['"open', 'x'],
  ['12" lead', '3" lead'],
  ['"open', 'closed"'],
])('the remarks %s and %s swallow no rows', async (first, second) => {
  for (const at of [5, 9000]) {
    const remark = (i: number) => (i === at ? first : i === at + 400 ? second : 'x');
    const { data } = await read(`v,note\n${lines(at + 500, (i) => `${wave(i)},${remark(i)}`)}`);
    expect([...data]).toEqual(waves(at + 500));
  }
});

test('rows of numbers that look like comments, or that stand above a header, are counted', async () => {
  const text = `note,v\n${lines(9, (i) => `${i === 4 ? '#1' : 'x'},${wave(i)}`)}`;
  expect(await read(text)).toMatchObject({
    samples: 8,
    warnings: saying('1 row of numbers marked as a comment, from row 6'),
  });
  const above = `1,5\n2,3\nt,v\n${lines(30, (i) => `${i / 8},${wave(i)}`)}`;
  expect(await read(above)).toMatchObject({
    samples: 30,
    warnings: saying('passes over 2 rows of numbers from row 1'),
  });
  expect(await read(above, { skipRows: 2 })).toMatchObject({ samples: 30, warnings: [] });
});

test.each([false, true])("empty cells at a channel's ends are no gap (newest first: %s)", async (backwards) => {
  const rows = Array.from(
    { length: 40 },
    (_, i) => `${i / 8},${i < 2 ? '' : wave(i)},${i < 3 || i > 35 ? '' : wave(i, 1)}`,
  );
  const text = `t,a,b\n${(backwards ? rows.reverse() : rows).join('\n')}\n`;
  const [a, b] = [await read(text), await read(text, { channel: 'b' })];
  expect(a).toMatchObject({ samples: 38, gaps: [], data: Float64Array.from(waves(40).slice(2)) });
  expect(a.warnings).toContainEqual(
    expect.stringContaining(`no samples in the ${backwards ? 'last' : 'first'} 2 rows`),
  );
  expect([...b.data]).toEqual(waves(36, 1).slice(3));
  expect(b.warnings).toContainEqual(expect.stringContaining('column "b" has no samples in the first'));
  expect([...(await read(text, { channel: 'b', start: 5, count: 2 })).data]).toEqual(waves(9, 1).slice(7));
  expect((await read(text, { fillGaps: true })).data).toHaveLength(40);
  for await (const blocks of (await openSignal(Buffer.from(text))).allBlocks()) {
    expect(blocks.map((block) => [...block])).toEqual([0, 1].map((channel) => waves(36, channel).slice(3)));
  }
});

test('too many columns are refused, though one long row is a channel', async () => {
  const row = `${waves(200_000)}\n`;
  await expect(read(row + row)).rejects.toThrow('row 1 has 200000 columns, and the limit is 65535');
  expect((await read(`${waves(70_000)}\n`)).data).toEqual(Float64Array.from(waves(70_000)));
});

/** Enough rows that the later ones are past the part that is read through the parser in any case. */
const LONG = 6000;

test('every way of writing a number is read to the nearest double', async () => {
  const digits = (most: number) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));
  const written = fc.oneof(
    fc.double({ noNaN: true, min: -1e290, max: 1e290 }).map(String),
    fc.double({ noNaN: true, min: -10, max: 10 }).map((value) => value.toExponential(18)),
    fc
      .tuple(fc.constantFrom('', '+', '-'), digits(9), digits(22), fc.integer({ min: -30, max: 30 }))
      .map(([sign, a, b, e]) => `${sign}${a}.${b}E${e}`),
    fc.tuple(digits(3), digits(17)).map((parts) => parts.join('.')),
    // Halfway between two doubles, and just beside that.
    fc
      .tuple(fc.bigInt(2n ** 52n, 2n ** 53n), fc.constantFrom('.5', '.49', '.51', '.500'))
      .map((parts) => parts.join('')),
  );
  const cells = fc.sample(written, { seed: 14, numRuns: LONG });
  const { data } = await read(`v,w\n${lines(3 * LONG, (i) => `${cells[i % LONG]},0.5`)}`);
  expect(data.findIndex((value, i) => !Object.is(value, Number(cells[i % LONG])))).toBe(-1);
});

test.each([
  ['1e999,1', 'is not a number'],
  [',1', 'empty cell'],
  ['1', undefined],
  ['1,2,3', 'more cells'],
  ['1.2.3,1', 'is not a number'],
  ['"1" ,2', undefined],
  ['1D0,2', undefined],
])('the row %s, far down a plain table, is judged as it is near the top', async (odd, message) => {
  for (const at of [30, 2 * LONG]) {
    const text = `t,a,b\r\n${lines(at + 30, (i) => `${i / 8},${i === at ? odd : '0.25,-7'}\r`)}`;
    if (message) await expect(read(text)).rejects.toThrow(new RegExp(`(?=.*${message}).*row ${at + 2}\\b`));
    else expect((await read(text, { start: at - 1, count: 3 })).data).toEqual(Float64Array.of(0.25, 1, 0.25));
  }
});
