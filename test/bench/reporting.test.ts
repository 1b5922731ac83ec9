import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { drawChart } from './chart.ts';
import { checked } from './contenders/checked.ts';
import { ratioTable, readSpeeds } from './ratio-table.ts';
import { toMarkdown } from './table.ts';
import { checkAgreement, workload } from './workload.ts';
import { CHART, PAGE, withBlock } from './write-page.ts';

test('a table gives each peer a line, whose geometric means can be read back', () => {
  const peers = [
    {
      name: 'A',
      ratios: [
        [1, 4],
        [0.5, 0.125],
      ],
    },
    { name: 'B', ratios: [[], [3, 3]] },
  ];
  const table = ratioTable(
    ['Slow', 'Fast'],
    [
      {
        work: 'W',
        sizes: [8, [2, 4]],
        times: [
          [1, 200],
          [0.5, 10],
        ],
        peers,
      },
    ],
    false,
  );
  expect(table.rows[0].slice(0, 6)).toEqual(['W', '8, 2×4', '1.00, 200', '0.500, 10.0', 'A', '**2.00x** (1.00, 4.00)']);
  expect(readSpeeds(toMarkdown({ title: 'T', ...table }))).toEqual([
    { work: 'W', against: 'A', engine: 'Slow', speed: 2 },
    { work: 'W', against: 'A', engine: 'Fast', speed: 0.25 },
    { work: 'W', against: 'B', engine: 'Fast', speed: 3 },
  ]);
});

test("a suite's tables replace its old ones, and nothing else", () => {
  const page = (first) => withBlock(`${withBlock('Top\n', 'a', first)}Between\n`, 'b', 'second\n');
  expect(withBlock(page('old\n'), 'a', 'new $&\n')).toBe(page('new $&\n'));
  expect(page('old\n')).toMatch(/^Top\s.*old.*Between.*second/s);
});

test('the chart shows the figures of docs/performance.md', () => {
  const chart = readFileSync(CHART, 'utf8');
  expect(chart).toBe(drawChart(readSpeeds(readFileSync(PAGE, 'utf8'))));
  for (const peer of ['FFTW', 'SciPy', 'PFFFT']) expect(chart).toContain(`Against ${peer}`);
});

test('a wrong result is never timed', () => {
  expect(checked(workload(2, 16), 1e-6, () => [1, 1], { run() {} }).check).toThrow(/it should be/);
  for (const wrong of [[1, 2.001], [1, Number.NaN], [1]])
    expect(() => checkAgreement('W', [Float64Array.from(wrong)], [Float64Array.of(1, 2)], 1e-6)).toThrow(/^W: /);
});
