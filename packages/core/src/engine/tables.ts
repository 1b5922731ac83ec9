// Plans, twiddles and windows. A table is in the array memory for as long as some installed job holds it.
import { allocate, footprint, release } from './allocator.js';
import { ORIGIN } from './job-layout.js';
import { type Operand, operandAt } from './operand.js';

/** How to make one table. `fill` may run a job, but may hold no view of the memory while it does. */
export interface TableRecipe {
  bytes: number;
  fill(address: number, purpose: string): void;
}

export interface FilledTable {
  address: number;
  bytes: number;
  holders: number;
  forget(): void;
}

/** A table that is made when a job first needs it. */
export interface Table {
  filled: Map<unknown, FilledTable>;
  key: unknown;
  recipe(): TableRecipe;
}

let totalBytes = 0;

/** The room that all the tables take. */
export function tableBytes(): number {
  return totalBytes;
}

/**
 * Gives a function from a key to that key's table, as an operand whose points are `pointBytes` apart. The key alone must
 * decide the contents: `recipe` is called only if no job holds a table of that key.
 */
export function tableCache(): (key: unknown, recipe: () => TableRecipe, pointBytes?: number) => Operand {
  const filled = new Map<unknown, FilledTable>();
  return (key, recipe, pointBytes = 0) => ({
    ...operandAt(ORIGIN.memory, 0, 0, pointBytes),
    table: { filled, key, recipe },
  });
}

function fillTable({ filled, key, recipe }: Table, purpose: string): FilledTable {
  const { bytes, fill } = recipe();
  const address = allocate(bytes, purpose);
  try {
    fill(address, purpose);
  } catch (error) {
    release(address, bytes);
    throw error;
  }
  const table = { address, bytes, holders: 0, forget: () => filled.delete(key) };
  filled.set(key, table);
  totalBytes += footprint(bytes);
  return table;
}

export function holdTable(table: Table, purpose: string): FilledTable {
  const held = table.filled.get(table.key) ?? fillTable(table, purpose);
  held.holders++;
  return held;
}

export function releaseTable(table: FilledTable): void {
  if (--table.holders > 0) return;
  table.forget();
  release(table.address, table.bytes);
  totalBytes -= footprint(table.bytes);
}
