const KEYS = 12;

/**
 * Keeps what `make` gave for its latest few lists of at most 12 arguments, such as the job for one kind of call. Finding
 * one allocates nothing. Put first the argument that differs most often. `capacity` is a power of two.
 */
export function remembering<Arguments extends unknown[], Value>(
  make: (...given: Arguments) => Value,
  capacity = 64,
): (...given: Arguments) => Value {
  const keys: unknown[] = [];
  const values: Value[] = [];
  let newest = -1;
  // A list of rest arguments would be allocated.
  const find = (
    a: never,
    b: never,
    c: never,
    d: never,
    e: never,
    f: never,
    g: never,
    h: never,
    i: never,
    j: never,
    k: never,
    l: never,
  ) => {
    for (let age = 0; age < values.length; age++) {
      const entry = (newest - age) & (capacity - 1);
      const at = entry * KEYS;
      if (keys[at] !== a || keys[at + 1] !== b || keys[at + 2] !== c || keys[at + 3] !== d) continue;
      if (keys[at + 4] !== e || keys[at + 5] !== f || keys[at + 6] !== g || keys[at + 7] !== h) continue;
      if (keys[at + 8] === i && keys[at + 9] === j && keys[at + 10] === k && keys[at + 11] === l) return values[entry];
    }
    const given: unknown[] = [a, b, c, d, e, f, g, h, i, j, k, l];
    const value = make(...(given as Arguments));
    newest = (newest + 1) % capacity;
    keys.splice(newest * KEYS, KEYS, ...given);
    values[newest] = value;
    return value;
  };
  return find as unknown as (...given: Arguments) => Value;
}
