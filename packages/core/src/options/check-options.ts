// The one check of the keys in an options object. docs/options.md states the rule for users.
import { DsplibError } from '../errors.js';
import { refuse } from '../refuse.js';
import { isNearMiss, lettersOf } from './near-miss.js';

// Every host has a console, but the package is compiled without any host's types.
declare const console: { warn(message: string): void };

/** A setting that users may ask of a family of functions, whether or not each of them has it. */
export interface Setting {
  /** Our name for it, then other libraries' names. Letter case and underscores do not matter in those. */
  names: readonly string[];
  /** What a function that lacks it says when it refuses. Leave it out if the setting has no bearing on such a function. */
  lacking?: string;
  /** Values that ask such a function for nothing but what it does anyway. */
  harmless?: readonly unknown[];
}

/** The keys of one function's options. Write it as a literal, without spreads, so that a bundler can drop it. */
export interface OptionKeys {
  takes: readonly string[];
  /** Its siblings' keys that have no bearing on it, beyond those that `settings` leaves without a `lacking`. */
  ignores?: readonly string[];
  settings?: readonly Setting[];
  /** Follows "pass an object such as", when the options are something else. */
  example: string;
}

const warned = /* @__PURE__ */ new Set<string>();

function checkOtherKey(caller: string, key: string, value: unknown, { takes, ignores, settings }: OptionKeys): void {
  const setting = settings?.find(({ names }) => names.some((name) => lettersOf(name) === lettersOf(key)));
  const name = setting?.names[0] ?? key;
  const ours = takes.find((taken) => (setting ? name === taken : isNearMiss(key, taken)));
  const hasNoBearing = ignores?.includes(name) || (setting && (!setting.lacking || setting.harmless?.includes(value)));
  if (hasNoBearing && name === key) return;
  const message = `${caller}: there is no option '${key}'; `;
  const cure = ours ? `use '${ours}'` : !hasNoBearing && setting?.lacking;
  if (cure) throw new DsplibError(`${message}${cure}.`);
  if (!warned.has(message)) console.warn(`${message}it is ignored. The options are ${takes.join(', ')}.`);
  warned.add(message);
}

/**
 * Refuses a key that asks for another result than the caller would give, and warns once of any other that it does not
 * know. With known keys it allocates nothing and reads no value, so it runs none of the user's getters.
 */
export function checkOptions(caller: string, options: unknown, keys: OptionKeys): void {
  // An array or a Map holds its contents under no key that a function reads.
  if (typeof options !== 'object' || !options || Symbol.iterator in options) {
    refuse(caller, 'options', options, `pass an object such as ${keys.example}`);
  }
  // Unlike Object.keys, this makes no array. It also sees inherited keys, as the caller's own reads do.
  for (const key in options) {
    if (keys.takes.includes(key)) continue;
    const value = (options as Record<string, unknown>)[key];
    if (value !== undefined) checkOtherKey(caller, key, value, keys);
  }
}
