// Looks for the input on which a routine errs most. It draws structured inputs, and varies the worst of them.
import { seededRandom } from '../../support/random.js';
import { type Measurement, worstByQuantity } from '../harness.js';

export type Random = () => number;

/** A few settings that make an input. Each may be drawn again by itself, and all survive a trip through JSON. */
export type Settings = Record<string, number | string | number[]>;

/** The inputs of one routine. */
export interface Space<S extends Settings = Settings> {
  draw(random: Random): S;
  /** The settings that all the inputs of one call of `measure` must share, such as the length. */
  shared: string[];
  /** How many inputs like this make one round. */
  batch(like: S): number;
  rounds: number;
  /** Another way to change an input a little. */
  nudge?(settings: S, random: Random): S;
  measure(inputs: S[]): Measurement[][];
}

export interface Finding extends Measurement {
  settings: Settings;
}

export const pick = <T>(random: Random, choices: readonly T[]): T => choices[Math.floor(random() * choices.length)];

/** A power of two from 2 to 2^most. The long ones are slow, so they come up less often. */
export const drawLength = (random: Random, most: number): number =>
  2 << Math.floor(random() * (random() < 0.9 ? Math.min(most, 10) : most));

/** How many of the worst inputs of each quantity are varied further. */
const POOL = 6;

function vary(space: Space, parent: Settings, random: Random): Settings {
  if (space.nudge && random() < 0.6) return space.nudge(parent, random);
  const fresh = space.draw(random);
  const child = { ...parent };
  const key = pick(
    random,
    Object.keys(fresh).filter((name) => !space.shared.includes(name)),
  );
  const [old, other] = [parent[key], fresh[key]];
  // A step towards another valid value is valid too.
  const isContinuous = [old, other].every((value) => typeof value === 'number' && !Number.isInteger(value));
  const step = 2 ** (-16 * random());
  child[key] = isContinuous && random() < 0.7 ? Number(old) + step * (Number(other) - Number(old)) : other;
  return child;
}

/** Measures one input by itself, as the tests do. */
export function replay(space: Space, settings: Settings): Finding[] {
  return space.measure([settings])[0].map((measurement) => ({ ...measurement, settings }));
}

/** The worst input of each quantity. It goes on from the `known` ones, and `effort` multiplies its rounds. */
export function search(space: Space, known: Settings[], effort: number, seed: number): Finding[] {
  const random = seededRandom(seed);
  const pools = new Map<string, Finding[]>();
  const keep = (findings: Finding[]) => {
    for (const found of worstByQuantity(findings)) {
      const others = (pools.get(found.quantity) ?? []).filter(({ error }) => error !== found.error);
      const pool = [found, ...others].sort((a, b) => b.error - a.error);
      pools.set(found.quantity, Number.isNaN(found.error) ? [{ ...found, error: Infinity }] : pool.slice(0, POOL));
    }
  };
  for (const settings of known) keep(replay(space, settings));
  const rounds = Math.ceil(effort * space.rounds);
  for (let round = 0; round < rounds; round++) {
    const explores = pools.size === 0 || random() > round / rounds;
    const parent = explores ? space.draw(random) : pick(random, [...pools.values()].flat()).settings;
    const common = Object.fromEntries(space.shared.map((key) => [key, parent[key]]));
    const inputs = Array.from({ length: space.batch(parent) }, () =>
      explores ? { ...space.draw(random), ...common } : vary(space, parent, random),
    );
    keep(space.measure(inputs).flatMap((found, i) => found.map((each) => ({ ...each, settings: inputs[i] }))));
  }
  return [...pools.values()].map(([worst]) => worst);
}
