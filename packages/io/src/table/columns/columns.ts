// Each column's name, unit and kind, from the header and the first rows.
import { quote } from '../../messages.js';
import { commonest, isValue, type Kind, kindOf, share } from '../cells/kinds.js';
import { type Mark, parseNumber, splitUnit } from '../cells/numbers.js';
import type { Layout, Role } from '../layouts/layout.js';
import type { Row } from '../sheet.js';

export interface Column {
  index: number;
  name: string;
  unit: string;
  /** All that the header calls it. */
  labels: string[];
  kind: Kind;
  /** Only a known layout gives one. */
  role?: Role;
  /** Its cells in the first rows. */
  sample: string[];
  /** The unit that is written after each number, if any. */
  suffix: string;
  mark: Mark;
}

export function title({ index, name }: Column): string {
  return `column ${name ? quote(name) : index + 1}`;
}

/** A finite number, or NaN. */
export function numberIn(cell: string | undefined, { mark, suffix }: Column): number {
  if (cell === undefined) return Number.NaN;
  return parseNumber(suffix && splitUnit(cell)[1] === suffix ? splitUnit(cell)[0] : cell, mark);
}

export function describeColumns(body: Row[], { headings, valued = [] }: Layout): Column[] {
  const typical = new Set(valued);
  const width = Math.max(headings.length, commonest(body.map((row) => row.length)) ?? 0, (valued.at(-1) ?? 0) + 1);

  return Array.from({ length: width }, (_, index): Column => {
    const { name = '', unit = '', aliases = [], role } = headings[index] ?? {};
    const sample = body.map((row) => row[index] ?? '');
    const filled = sample.filter((cell) => kindOf(cell) !== 'missing');
    const isData =
      typical.has(index) ||
      (role === 'channel' && (name !== '' || filled.length > 0)) ||
      (share(filled, isValue) > 0.5 && (name || filled.length > body.length / 2));
    const values = filled.slice(0, 400).filter(isValue);
    const kind = isData ? (commonest(values.map(kindOf)) ?? 'number') : filled.length > 0 ? 'text' : 'missing';
    const suffix = (kind === 'number' && commonest(values.map((cell) => splitUnit(cell)[1]))) || '';
    const labels = [name, name.replace(/\s*[([].*/, ''), ...aliases].filter(Boolean);
    return { index, name, unit: suffix || unit, labels, kind, role, sample, suffix, mark: '.' };
  });
}
