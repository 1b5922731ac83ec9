// Any other table. Finds where the data begins, under any preamble and header.
import { plural, refuse } from '../../messages.js';
import type { Context } from '../../recording.js';
import { commonest, isValue, kindOf } from '../cells/kinds.js';
import { refuseIfTooWide } from '../limits.js';
import { isBlank, isComment, type Row, type Sheet, transposed } from '../sheet.js';
import { findHeadings } from './general-header.js';
import type { Layout } from './layout.js';
import { findStatedRate } from './stated-rate.js';

function typicalColumns(rows: Row[]): number[] {
  const shapes: string[] = [];
  for (let i = rows.length - 1; i >= 0 && shapes.length < 15; i--) {
    const valued = isComment(rows[i]) ? [] : rows[i].flatMap((cell, column) => (isValue(cell) ? [column] : []));
    if (valued.length > 0) shapes.push(valued.join());
  }
  const shape = commonest(shapes.reverse());
  if (shape === undefined) {
    refuse('no rows of numbers were found. Check that the export finished, or give the `delimiter` or the `format`.');
  }
  return shape.split(',').map(Number);
}

function findStart(rows: Row[], valued: number[]): number {
  const kinds = (row: Row) => valued.map((column) => kindOf(row[column]));
  const isFull = (row: Row): boolean => !isComment(row) && valued.every((column) => isValue(row[column]));
  const isHeader = (row: Row | undefined): boolean =>
    row !== undefined && !isComment(row) && kinds(row).every((kind) => kind === 'text');
  // pandas names columns 0, 1, 2 when they have no names.
  const isNumberedHeader = (row: Row): boolean =>
    row[0] === '' && row.length > 1 && row.slice(1).every((cell, i) => cell === String(i));

  let start = rows.findIndex(isFull);
  // A row or two of bare numbers above the column names is still preamble.
  const header = rows.slice(start, start + 20).findIndex(isHeader) + start;
  if (valued.length > 1 && header > start && rows.slice(start, header).filter(isFull).length <= 2) {
    const next = rows.findIndex((row, i) => i > header && isFull(row));
    if (next > 0 && !isHeader(rows[start - 1])) start = next;
  }

  // The first rows of data may have empty or damaged cells, and must not pass for a header.
  const isPartial = (i: number): boolean => {
    const row = rows[i];
    const found = kinds(row);
    if (isComment(row) || (i === 0 && isNumberedHeader(row))) return false;
    if (isValue(row[valued[0]])) return true;
    if (!found.includes('text')) return valued.some((column) => /\w/.test(row[column] ?? ''));
    const texts = valued.filter((_, k) => found[k] === 'text');
    const amongData =
      valued.length > texts.length || (valued.length === 1 && isHeader(rows[i - 1]) && !/[:=]/.test(row.join()));
    const belowNames = valued.length > texts.length && isHeader(rows[i - 1]);
    if (belowNames && texts.every((column) => /\s\d+\s*$/.test(row[column]))) return true;
    return amongData && texts.every((column) => /\d[.,]\d+\s*$/.test(row[column]));
  };
  for (let i = start - 1; i >= 0 && (isBlank(rows[i]) || isPartial(i)); i--) if (!isBlank(rows[i])) start = i;
  return start;
}

/** A preamble may hold a row or two of bare numbers, but more than that, or a file that begins with them, is data. */
function warnOfNumbersAbove(above: Row[], valued: number[], skipped: number, warn: Context['warn']): void {
  const isData = (row: Row): boolean =>
    !isComment(row) && isValue(row[valued[0]]) && valued.every((column) => kindOf(row[column]) !== 'text');
  const [first, count] = [above.findIndex(isData), above.filter(isData).length];
  if (count > 2 || (count > 0 && above.slice(0, first).every(isBlank))) {
    const where = `from row ${skipped + first + 1}, above the data that begins at row ${skipped + above.length + 1}`;
    warn(`it passes over ${plural(count, 'row')} of numbers ${where}. If they are samples, remove the text between.`);
  }
}

export function general(given: Sheet, { warn }: Context): Layout {
  // A row vector is one channel, not many of one sample each.
  const filled = given.whole ? given.head.filter((row) => !isBlank(row)) : [];
  const sheet = filled.length === 1 ? transposed(filled, given) : given;
  const { head, skipped, delimiter } = sheet;
  refuseIfTooWide(head, skipped);

  const valued = typicalColumns(head);
  const start = findStart(head, valued);
  const above = head.slice(0, start);
  warnOfNumbersAbove(above, valued, skipped, warn);
  const body = head.slice(start).filter((row) => !isBlank(row) && !isComment(row));
  return {
    sheet,
    start,
    valued,
    headings: findHeadings(above, valued, body, delimiter),
    statedRate: findStatedRate(above, body),
  };
}
