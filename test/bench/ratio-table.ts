// Lays out the figures of comparisons, and reads them back for the chart.
import type { Size } from './comparison.js';
import type { Table } from './table.js';

/** The inner lists have an entry for each size, and the outer ones for each engine. */
export interface Figures {
  work: string;
  sizes: Size[];
  /** Ours, in microseconds. */
  times: number[][];
  /** Their time over ours, so above 1 we are ahead. */
  peers: { name: string; ratios: number[][] }[];
}

const microseconds = (time: number) => (time < 100 ? time.toPrecision(3) : time.toFixed(0));
const sizeLabel = (size: Size) => [size].flat().join('×');

function geometricMean(ratios: number[]): string {
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  return `**${mean.toFixed(2)}x**`;
}

function speed(ratios: number[]): string {
  if (ratios.length < 2) return ratios.length > 0 ? geometricMean(ratios) : '';
  return `${geometricMean(ratios)} (${ratios.map((ratio) => ratio.toFixed(2)).join(', ')})`;
}

export function ratioTable(engines: string[], figures: Figures[], overall: boolean): Pick<Table, 'columns' | 'rows'> {
  const rows = figures.flatMap(({ work, sizes, times, peers }) => {
    const ours = [work, sizes.map(sizeLabel).join(', '), ...times.map((list) => list.map(microseconds).join(', '))];
    return peers.map(({ name, ratios }, i) => [...ours.map((cell) => (i > 0 ? '' : cell)), name, ...ratios.map(speed)]);
  });
  if (overall && rows.length > 1) {
    const means = engines.map((_, e) => {
      const ratios = figures.flatMap(({ peers }) => peers[0].ratios[e]);
      return `${geometricMean(ratios)} (least ${Math.min(...ratios).toFixed(2)})`;
    });
    rows.push(['All of these', '', ...engines.map(() => ''), figures[0].peers[0].name, ...means]);
  }
  const each = (suffix: string) => engines.map((engine) => `${engine} ${suffix}`);
  return { columns: ['Work', 'Sizes', ...each('µs'), 'Against', ...each('speed')], rows };
}

export interface MeanSpeed {
  work: string;
  against: string;
  engine: string;
  speed: number;
}

/** Every geometric mean in a page's tables of this layout. */
export function readSpeeds(page: string): MeanSpeed[] {
  const speeds: MeanSpeed[] = [];
  let [columns, work]: [string[], string] = [[], ''];
  for (const line of page.split('\n')) {
    const cells = line.split('|').map((cell) => cell.trim());
    if (!line.startsWith('|')) columns = [];
    else if (columns.length === 0) columns = cells;
    work = cells[1] || work;
    for (const [i, column] of columns.entries()) {
      const [engine, mean] = [/^(\w+) speed$/.exec(column), /^\*\*([\d.]+)x/.exec(cells[i])];
      if (engine && mean)
        speeds.push({ work, against: cells[columns.indexOf('Against')], engine: engine[1], speed: Number(mean[1]) });
    }
  }
  return speeds;
}
