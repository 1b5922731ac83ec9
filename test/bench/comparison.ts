import { type Contender, race } from './race.js';
import type { Table } from './table.js';

/** One kind of work, raced at several lengths. */
export interface Comparison {
  work: string;
  against: string;
  lengths: number[];
  /** Ours, then theirs. */
  contenders(n: number): Promise<[Contender, Contender]> | [Contender, Contender];
  /** Why the row must be skipped, if it must. */
  missing?(): string | undefined;
  /** The least speed ratio that we aim for. */
  target?: number;
}

function microseconds(time: number): string {
  return time < 100 ? time.toPrecision(3) : time.toFixed(0);
}

/** Each ratio is the other's time over ours, so above 1 we are ahead. */
export async function compare(title: string, comparisons: Comparison[]): Promise<Table> {
  const withTargets = comparisons.some(({ target }) => target);
  const rows: string[][] = [];
  for (const { work, against, lengths, contenders, target, missing } of comparisons) {
    const reason = missing?.();
    if (reason) {
      console.error(`Skipped ${work} against ${against}: ${reason}.`);
      continue;
    }
    const times: number[][] = [];
    for (const n of lengths) times.push(race(await contenders(n)));
    const ratios = times.map(([ours, theirs]) => theirs / ours);
    const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
    const verdict = target ? `${target.toFixed(1)}x, ${mean >= target ? 'met' : 'missed'}` : '';
    rows.push([
      work,
      against,
      lengths.join(', '),
      times.map(([ours]) => microseconds(ours)).join(', '),
      ratios.map((ratio) => ratio.toFixed(2)).join(', '),
      `**${mean.toFixed(2)}x**`,
      ...(withTargets ? [verdict] : []),
    ]);
  }
  const columns = ['Work', 'Against', 'Lengths', 'Our µs', 'Speed ratios', 'Geometric mean'];
  return { title, columns: withTargets ? [...columns, 'Target'] : columns, rows };
}
