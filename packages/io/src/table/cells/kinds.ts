import { parseStamp } from './dates.js';
import { isMissing, isNumber, type Mark, markOf } from './numbers.js';

export type Kind = 'number' | 'stamp' | 'missing' | 'text';

export function kindOf(cell = ''): Kind {
  if (isMissing(cell)) return 'missing';
  if (isNumber(cell)) return 'number';
  return parseStamp(cell, 'dmy') || parseStamp(cell, 'mdy') ? 'stamp' : 'text';
}

export function isValue(cell: string | undefined): boolean {
  const kind = kindOf(cell);
  return kind === 'number' || kind === 'stamp';
}

/** The item that occurs most often; of equals, the latest. */
export function commonest<T>(items: T[]): T | undefined {
  const counts = new Map<T, number>();
  let [best, most]: [T | undefined, number] = [undefined, 0];
  for (const item of items) {
    const count = (counts.get(item) ?? 0) + 1;
    counts.set(item, count);
    if (count >= most) [best, most] = [item, count];
  }
  return best;
}

export function share<T>(items: T[], holds: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(holds).length / items.length;
}

/** The decimal mark of most of the cells that can be read in only one way. */
export function commonestMark(cells: string[]): Mark | undefined {
  return commonest(cells.map(markOf).filter((mark) => mark === '.' || mark === ','));
}
