// `npm run accuracy`: searches for every routine's worst input on each engine, keeps the worst for the tests, and
// rewrites the tables at the end of docs/accuracy.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { engines, setEngines } from '@dsplib/core/internal';
import { useNative } from '@dsplib/native';
import { type Table, toMarkdown } from '../bench/table.js';
import { type Measurement, worstByQuantity } from './harness.js';
import { search } from './search/search.js';
import { loadTargets, readWorstCases, type Target, type WorstCase, writeWorstCases } from './search/targets.js';

const PAGE = new URL('../../docs/accuracy.md', import.meta.url);
const MARK = '<!-- `npm run accuracy` writes everything below this line. -->';

/** Of each row of the tables, the inputs of this many columns are kept for each engine. */
const KEPT_COLUMNS = 2;

type Result = Measurement & { target: Target };

/** Rounds up, so that no figure flatters. */
function figure(results: Result[]): string {
  const error = Math.max(...results.map((result) => result.error));
  return error === 0 ? '0' : (Math.ceil(100 * error - 1e-6) / 100).toFixed(2);
}

function groupsOf<T>(items: T[], keyOf: (item: T) => string): T[][] {
  return [...new Set(items.map(keyOf))].map((key) => items.filter((item) => keyOf(item) === key));
}

const rowsOf = <R extends Result>(results: R[]) =>
  groupsOf(results, ({ target, quantity }) => [target.table, target.family, quantity].join());

function tableOf(results: Result[]): Table {
  const cellsOf = (some: Result[]) => groupsOf(some, ({ target }) => target.column);
  return {
    title: results[0].target.table,
    columns: ['Family', 'Error', ...cellsOf(results).map(([{ target }]) => target.column)],
    rows: rowsOf(results).map((row) => [`\`${row[0].target.family}\``, row[0].quantity, ...cellsOf(row).map(figure)]),
  };
}

const { values } = parseArgs({
  options: { effort: { type: 'string', default: '1' }, seed: { type: 'string', default: '1' } },
});
const [effort, seed] = [Number(values.effort), Number(values.seed)];
if (!(effort >= 0 && Number.isInteger(seed))) throw new Error('--effort takes a number from 0, and --seed an integer.');

const chosen = [engines()[0]];
const status = await useNative();
if (status.active) chosen.push(engines().at(-1));
else console.warn(`Only WebAssembly is searched: ${status.reason}`);

const targets = await loadTargets();
const known = readWorstCases();
const results: Result[] = [];
// What was found on an engine that this machine lacks is kept as it is.
const kept: WorstCase[] = known.filter((found) => chosen.every(({ name }) => name !== found.engine));

for (const engine of chosen) {
  setEngines([engine]);
  const findings = [];
  for (const target of targets) {
    const starts = known.filter((found) => found.target === target.name).map(({ settings }) => settings);
    const found = target.space ? search(target.space, starts, effort, seed) : [];
    findings.push(...found.map((finding) => ({ ...finding, target })));
    for (const worst of worstByQuantity([...found, ...(await target.sample())])) {
      results.push({ ...worst, target });
      if (worst.error <= worst.promise) continue;
      console.error(`${target.name} breaks its promise on ${engine.name}: ${JSON.stringify(worst)}`);
      process.exitCode = 1;
    }
  }
  for (const row of rowsOf(findings)) {
    for (const { target, quantity, error, settings } of row.sort((a, b) => b.error - a.error).slice(0, KEPT_COLUMNS))
      kept.push({ target: target.name, engine: engine.name, quantity, error: Number(error.toFixed(3)), settings });
  }
}

writeWorstCases(kept);
const tables = groupsOf(results, ({ target }) => target.table).map((table) => toMarkdown(tableOf(table)));
console.log(tables.join('\n'));
const [prose] = readFileSync(PAGE, 'utf8').split(MARK);
writeFileSync(PAGE, [`${prose}${MARK}\n`, ...tables].join('\n'));
