import type { Peer } from '../comparison.js';
import type { Contender } from '../race.js';
import type { Workload } from '../workload.js';

export type Data = (n: number) => Workload;

/** A peer that has one way to transform a workload. */
export function peer(name: string, make: (work: Workload) => Contender | Promise<Contender>, data: Data): Peer {
  return { name, ways: [(n) => make(data(n))] };
}
