// Rows of cells, whether they come from text or from a workbook.
import type { Mark } from './cells/numbers.js';

export type Row = string[];

/** A column that must hold a plain number in every row. */
export interface NumberColumn {
  index: number;
  /** Without one, it must be a whole number. */
  mark?: Mark;
}

/** What a pass wants of rows that hold plain numbers. */
export interface PlainPlan {
  /** Cells past this many must be empty. */
  width: number;
  read: NumberColumn[];
  checked: NumberColumn[];
}

export interface PlainRows {
  count: number;
  /** The plan's `read` columns, row by row. The next piece overwrites them. */
  values: Float64Array;
}

/** Some rows that follow one another. Take them in one of the two ways before asking for the next piece. */
export interface Piece {
  rows(): Row[];
  /** The quick way, which makes no string for a cell. Undefined if any row does not fit the plan. */
  plain?(): PlainRows | undefined;
}

export interface Sheet {
  format: 'csv' | 'xlsx';
  /** How it is stored, in words. */
  storage: string;
  /** Empty where the cells were never joined. */
  delimiter: string;
  /** Whether text outside ASCII may have been decoded wrongly. */
  guessedCodePage?: boolean;
  /** The rows that were passed over, which still count in the numbers of the others. */
  skipped: number;
  /** The first rows. */
  head: Row[];
  /** Whether the head is all that there is. */
  whole: boolean;
  pieces(plan?: PlainPlan): AsyncIterable<Piece>;
}

const PIECE_CELLS = 40_000;
export const LEAST_HEAD_ROWS = 12;

/** A sheet of rows that are in memory. They become text a piece at a time. */
export function heldSheet<T extends unknown[]>(
  rows: T[],
  toText: (row: T) => Row,
  like: Omit<Sheet, 'head' | 'whole' | 'pieces'>,
): Sheet {
  const length = Math.max(10 * LEAST_HEAD_ROWS, Math.floor(PIECE_CELLS / (rows[0]?.length || 1)));
  const pieceAt = (first: number): Row[] => rows.slice(first, first + length).map(toText);
  async function* pieces(): AsyncGenerator<Piece> {
    for (let first = 0; first < rows.length; first += length) yield { rows: () => pieceAt(first) };
  }
  return { ...like, head: pieceAt(0), whole: rows.length <= length, pieces };
}

/** The sheet whose columns are these rows. */
export function transposed(rows: Row[], like: Sheet): Sheet {
  const length = Math.max(...rows.map((row) => row.length));
  const columns = Array.from({ length }, (_, i) => rows.map((row) => row[i] ?? ''));
  return heldSheet(columns, (row) => row, { ...like, skipped: 0 });
}

export function isBlank(row: Row): boolean {
  return row.every((cell) => cell.trim() === '');
}

export function isComment(row: Row): boolean {
  return /^\s*(#(?![A-Z/0]+[!?]|N\/A)|%|\/\/|```)/.test(row[0]);
}

export function filledCells(row: Row): Row {
  return row.map((cell) => cell.trim()).filter(Boolean);
}

/** The start of a row as running text, however a delimiter has cut it. */
export function textOf(row: Row = []): string {
  return filledCells(row.slice(0, 64)).join(' ').slice(0, 2000).replace(/\s/g, ' ');
}
