// The names and units of a general table's columns, from the rows above its data.
import { share } from '../cells/kinds.js';
import { bracketed, isUnit, probeUnit } from '../cells/units.js';
import { isBlank, type Row, textOf } from '../sheet.js';
import type { Heading } from './layout.js';
import { findStatedRate } from './stated-rate.js';

const SOX_SETTING = /^; (Sample Rate|Channels) \d+$/;

function tidyHeader(row: Row, delimiter: string): Row {
  const cells = row.map((cell) =>
    cell
      .replace(/\s+/g, ' ')
      .trim()
      .normalize()
      .replace(/^'(.*)'$/, '$1'),
  );
  if (cells[0] !== '#' || delimiter === ' ') cells[0] = cells[0].replace(/^(#+|%|\/\/) ?/, '');
  if (delimiter !== ' ') return cells;
  // Blanks do not part a name from its unit.
  const joined: Row = [];
  for (const cell of cells.filter(Boolean)) {
    if (/^[([]/.test(cell) && joined.length > 0 && !/[)\]]$/.test(joined[joined.length - 1])) {
      joined[joined.length - 1] += ` ${cell}`;
    } else joined.push(cell);
  }
  return joined;
}

/** The rows that name the columns and give their units, and the one above them. */
function findHeader(
  above: Row[],
  valued: number[],
  body: Row[],
  delimiter: string,
): Record<'names' | 'units' | 'groups', Row> {
  const isTitle = (row: Row): boolean => isBlank(row.slice(1)) && (valued.length > 1 || /^```|[:=]/.test(row[0]));
  const isSetting = (row: Row): boolean =>
    /=\s*$/.test(row[0]) || SOX_SETTING.test(textOf(row)) || (row.length === 1 && findStatedRate([row]) !== undefined);
  const rows = above.filter((row) => !isBlank(row) && !isTitle(row) && !isSetting(row)).slice(-2);
  const [last = [], before = []] = rows.reverse().map((row) => tidyHeader(row, delimiter));
  const width = valued[valued.length - 1] + 1;
  // R leaves out the name of its column of row numbers.
  if (last.length === width - 1 && width > 2 && body.every((row, i) => row[0] === String(i + 1))) last.unshift('');

  const cellsOf = (row: Row): string[] => valued.map((column) => row[column] ?? '').filter(Boolean);
  const namesColumns = (row: Row): boolean => row.length >= Math.min(width, 2) && cellsOf(row).length > 0;
  if (!namesColumns(last)) return { names: [], units: [], groups: [] };
  const unitsLast = namesColumns(before) && share(cellsOf(last), isUnit) > 0.5;
  if (unitsLast) return { names: before, units: last, groups: [] };
  return { names: last, units: [], groups: before.length === last.length && !before[0].endsWith(':') ? before : [] };
}

export function findHeadings(above: Row[], valued: number[], body: Row[], delimiter: string): Heading[] {
  const { names, units, groups } = findHeader(above, valued, body, delimiter);
  return Array.from({ length: Math.max(names.length, units.length) }, (_, index) => {
    const [name = '', below = '', group = ''] = [names[index], units[index], groups[index]];
    const unit = bracketed(below) || below.replace(/^[-–]+$/, '') || (probeUnit(name) ?? bracketed(name));
    return { name, unit, aliases: [below, group] };
  });
}
