import { Int, type IntLike, int } from './int.js';
import { emit, type Procedure, recordBlock, recordProcedure, type ValueType } from './program.js';
import { TARGET } from './target.js';
import { Vector } from './vector.js';

type Term = Int | Vector;

function term(type: ValueType, slot?: number): Term {
  return type === 'int' ? new Int(slot) : new Vector(type, slot);
}

/** The terms of a value, which may be one term, or arrays and records of them. */
function termsOf(value: unknown): Term[] {
  return value instanceof Int || value instanceof Vector ? [value] : Object.values(value as object).flatMap(termsOf);
}

function copyOf<T>(source: T): T {
  if (source instanceof Int || source instanceof Vector) {
    const target = term(source.type);
    emit({ kind: 'copy', target, source });
    return target as T;
  }
  if (Array.isArray(source)) return source.map(copyOf) as T;
  return Object.fromEntries(Object.entries(source as object).map(([key, part]) => [key, copyOf(part)])) as T;
}

/** The one kind of value that can change, and so carry something out of a loop or a branch. */
export interface Variable<T> {
  get(): T;
  set(value: T): void;
}

export function variable<T>(initial: T): Variable<T> {
  const held = copyOf(initial);
  return {
    get: () => copyOf(held),
    set(value) {
      const targets = termsOf(held);
      for (const [i, source] of termsOf(value).entries()) emit({ kind: 'copy', target: targets[i], source });
    },
  };
}

export function when(condition: Int, taken: () => void, otherwise: () => void = () => {}): void {
  emit({ kind: 'branch', condition, taken: recordBlock(taken), otherwise: recordBlock(otherwise) });
}

/** Emits `body` once for each choice, and runs the one that `selector` equals. */
export function choose(selector: Int, choices: readonly number[], body: (choice: number) => void): void {
  const [first, ...rest] = choices;
  if (rest.length === 0) body(first);
  else {
    when(
      selector.equals(first),
      () => body(first),
      () => choose(selector, rest, body),
    );
  }
}

/** A start, and what each turn of a loop adds to it. */
export type Cursor = readonly [start: IntLike, step: IntLike];

/** Runs `body` `count` times, with each cursor's position. The first cursor ends the loop, so its step is not zero. */
export function walk(count: IntLike, cursors: Cursor[], body: (...positions: Int[]) => void): void {
  const positions = cursors.map(([start]) => variable(int(start)));
  const end = int(count).times(cursors[0][1]).plus(cursors[0][0]);
  when(int(count), () => {
    const again = new Int();
    const statements = recordBlock(() => {
      body(...positions.map((position) => position.get()));
      for (const [i, position] of positions.entries()) position.set(position.get().plus(cursors[i][1]));
      emit({ kind: 'copy', target: again, source: positions[0].get().differsFrom(end) });
    });
    emit({ kind: 'loop', body: statements, again });
  });
}

let longestTurnAhead = 0;

/** The most bytes that any kernel recorded so far reads past the end of its data. */
export function bytesReadPastEnd(): number {
  return longestTurnAhead;
}

/**
 * Like `walk`, but in WebAssembly `fetch` runs a turn ahead of `body`, and so reads one turn past the end. V8 puts all of
 * a turn's loads before its arithmetic; carrying some results over from the turn before keeps the rest in registers.
 * `fetch` may read through the cursors whose steps are constants.
 */
export function walkAhead<T>(
  count: IntLike,
  cursors: Cursor[],
  fetch: (...positions: Int[]) => T,
  body: (fetched: T, ...positions: Int[]) => void,
): void {
  if (TARGET.native) {
    walk(count, cursors, (...positions) => body(fetch(...positions), ...positions));
    return;
  }
  for (const [, step] of cursors) if (typeof step === 'number') longestTurnAhead = Math.max(longestTurnAhead, step);
  const fetched = variable(fetch(...cursors.map(([start]) => int(start))));
  walk(count, cursors, (...positions) => {
    body(fetched.get(), ...positions);
    fetched.set(fetch(...positions.map((position, i) => position.plus(cursors[i][1]))));
  });
}

/** Makes `body` a function of its own, with its own registers. It may use no value but its arguments. */
export function subroutine<Terms extends Term[]>(body: (...terms: Terms) => void): (...terms: Terms) => void {
  let callee: Procedure | undefined;
  return (...inputs) => {
    const types = inputs.map((input) => input.type);
    callee ??= recordProcedure(types, () => body(...(types.map((type, slot) => term(type, slot)) as Terms)));
    emit({ kind: 'call', callee, inputs });
  };
}
