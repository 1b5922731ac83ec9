// Races our work, on each engine, against its peers at several sizes.
import { type BenchEngine, ENGINES, onEngine } from './engines.js';
import { type Contender, takeTurns, typicalTime } from './race.js';
import { type Figures, ratioTable } from './ratio-table.js';
import { settings, wanted } from './settings.js';
import type { Table } from './table.js';
import { checkAgreement, type Floats } from './workload.js';

/** A length, or a shape. */
export type Size = number | number[];

export type Entrant<S> = (size: S) => Contender | Promise<Contender>;

export interface Peer<S = number> {
  name: string;
  /** Its ways of doing the work, of which the fastest counts. */
  ways: Entrant<S>[];
  /** For work of our own, which is raced on each engine against the same engine. */
  ours?: boolean;
  /** Why it must be skipped, if it must. */
  missing?(): string | undefined;
  /** A sentence for the foot of the table, asked for after the races. */
  note?(): string;
}

/** Adds a line that sets the native engine's time against WebAssembly's. */
export const OUR_WEBASSEMBLY: Peer<Size> = { name: 'our WebAssembly', ways: [] };

export interface Comparison<S extends Size = number> {
  work: string;
  sizes: S[];
  ours: Entrant<S>;
  peers: Peer<S>[];
  /** Each contender without a check of its own must agree with the first peer, to this relative L2 error. */
  tolerance?: number;
}

export type AnyComparison = Comparison<number> | Comparison<number[]>;

/** Each pass goes through the whole table with new arrays, so no slow spell or unlucky address decides a figure. */
const [PASSES, ROUNDS, LEAST_MS] = settings.quick ? [1, 5, 40] : [3, 4, 25];

/** One contender at one size, and its times from all the passes. */
interface Entry {
  peer?: Peer<Size>;
  engine?: BenchEngine;
  make(): Contender | Promise<Contender>;
  times: number[];
}

function entriesFor({ ours, peers }: Comparison<Size>, size: Size): Entry[] {
  const onEach = (way: Entrant<Size>, peer?: Peer<Size>) =>
    ENGINES.map((engine): Entry => ({ peer, engine, make: () => onEngine(engine, () => way(size)), times: [] }));
  const theirs = peers.flatMap((peer) =>
    peer.ways.flatMap((way) => (peer.ours ? onEach(way, peer) : [{ peer, make: () => way(size), times: [] }])),
  );
  return [...theirs, ...onEach(ours)];
}

function checkAll({ work, tolerance = 0 }: Comparison<Size>, contenders: Contender[]): void {
  const resultOf = ({ result }: Contender) => (result as () => Floats[])();
  let expected: Floats[] | undefined;
  for (const contender of contenders) {
    if (contender.check) contender.check();
    else if (expected) checkAgreement(work, resultOf(contender), expected, tolerance);
    else expected = resultOf(contender).map((part) => part.slice());
  }
}

/** What the flags and this machine leave of a comparison. */
function narrowed(comparison: Comparison<Size>, skipped: Set<string>): Comparison<Size>[] {
  const { work, sizes } = comparison;
  const peers = comparison.peers.filter((peer) => {
    if (!wanted(`${work} against ${peer.name}`)) return false;
    const reason = peer.missing?.();
    if (reason) skipped.add(`Rows against ${peer.name} are skipped: ${reason}.`);
    return !reason && (peer !== OUR_WEBASSEMBLY || ENGINES.length > 1);
  });
  if (peers.length === 0 || ENGINES.length === 0) return [];
  return [{ ...comparison, peers, sizes: (typeof sizes[0] === 'number' && settings.sizes) || sizes }];
}

function figuresOf({ work, sizes, peers }: Comparison<Size>, races: Entry[][]): Figures {
  const timesOf = (peer: Peer<Size> | undefined, engine: BenchEngine) =>
    races.map((entries) => {
      const ways = entries.filter((entry) => entry.peer === peer && (entry.engine ?? engine) === engine);
      return Math.min(...ways.map(({ times }) => typicalTime(times)));
    });
  const times = ENGINES.map((engine) => timesOf(undefined, engine));
  const ratiosAgainst = (peer: Peer<Size>) =>
    ENGINES.map((engine, e) => {
      const theirs = peer !== OUR_WEBASSEMBLY ? timesOf(peer, engine) : e > 0 ? times[0] : [];
      return theirs.map((time, i) => time / times[e][i]);
    });
  return { work, sizes, times, peers: peers.map((peer) => ({ name: peer.name, ratios: ratiosAgainst(peer) })) };
}

/** With `overall`, the table ends with the geometric mean of all its ratios. */
export async function compare(title: string, all: AnyComparison[], { overall = false } = {}): Promise<Table> {
  const notes = new Set<string>();
  const comparisons = (all as Comparison<Size>[]).flatMap((comparison) => narrowed(comparison, notes));
  const races = comparisons.map((comparison) => comparison.sizes.map((size) => entriesFor(comparison, size)));
  for (let pass = 0; pass < PASSES; pass++) {
    for (const [c, comparison] of comparisons.entries()) {
      for (const entries of races[c]) {
        const contenders: Contender[] = [];
        for (const { make } of entries) contenders.push(await make());
        if (pass === 0) checkAll(comparison, contenders);
        for (const [i, times] of takeTurns(contenders, ROUNDS, LEAST_MS).entries()) entries[i].times.push(...times);
        for (const contender of contenders) contender.dispose?.();
      }
    }
  }
  for (const { note } of comparisons.flatMap(({ peers }) => peers)) if (note) notes.add(note());
  const figures = comparisons.map((comparison, c) => figuresOf(comparison, races[c]));
  const engines = ENGINES.map(({ title }) => title);
  return { title, ...ratioTable(engines, figures, overall), notes: [...notes] };
}
