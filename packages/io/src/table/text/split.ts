// From lines to rows of cells. A quotation mark that is out of place is text, so it never swallows a row.
import Papa from 'papaparse';
import { refuse } from '../../messages.js';
import { isValue } from '../cells/kinds.js';
import type { Row } from '../sheet.js';

/** The delimiter of a table with one column: a character that no line holds. */
export const NO_DELIMITER = '\r';

/** A quotation that runs on for longer is taken to be unclosed. */
const LONGEST_QUOTATION = 1 << 16;

export interface Split {
  rows: Row[];
  /** The lines of a row whose quotation may close in the text to come. */
  rest: string;
  /** Whether a pair of quotation marks was found to have rows of data between them. */
  enclosesRows?: boolean;
}

function parse(text: string, delimiter: string): Row[] | undefined {
  const { data, errors } = Papa.parse<Row>(text, { delimiter, newline: '\n' });
  // What follows the last line end is no row.
  return errors.length > 0 ? undefined : data.slice(0, -1);
}

/** The first quotation mark after `open` that is not doubled, or -1. */
function findClose(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function endOfCell(text: string, from: number, delimiter: string): number {
  let at = from;
  while (at < text.length && text[at] !== delimiter && text[at] !== '\n') at++;
  return at;
}

/** Whether the last of these lines has as many cells as the first, and numbers in the same ones. */
function areRowsOfData(lines: string[], delimiter: string): boolean {
  const [first, last] = [lines[0], lines[lines.length - 1]].map((line) =>
    line.replaceAll('"', '').split(delimiter).map(isValue).join(),
  );
  return first.includes('true') && first === last;
}

/** Makes valid CSV of the text, by quoting each cell that begins with a stray quotation mark. */
function mendQuotes(text: string, delimiter: string, final: boolean): Omit<Split, 'rows'> & { valid: string } {
  let [valid, copied, enclosesRows] = ['', 0, false];
  // Where the row begins, and the end of the last quotation that may belong to it.
  let [rowStart, seen] = [0, 0];
  let mendedBeforeRow = { valid, copied };
  for (let open = text.indexOf('"'); open >= 0; open = text.indexOf('"', seen)) {
    const lineEnd = text.slice(seen, open).lastIndexOf('\n');
    if (lineEnd >= 0) [rowStart, mendedBeforeRow] = [seen + lineEnd + 1, { valid, copied }];
    seen = open + 1;
    if (open > rowStart && text[open - 1] !== delimiter) continue;

    const close = findClose(text, open);
    if (close < 0 && !final && text.length - open < LONGEST_QUOTATION) {
      const before = mendedBeforeRow.valid + text.slice(mendedBeforeRow.copied, rowStart);
      return { valid: before, rest: text.slice(rowStart), enclosesRows };
    }
    const near = close >= 0 && close - open < LONGEST_QUOTATION;
    if (near && text.slice(close + 1, endOfCell(text, close + 1, delimiter)).trim() === '') {
      const spansLines = text.slice(open, close).includes('\n');
      const lines = spansLines && text.slice(rowStart, text.indexOf('\n', close)).split('\n');
      if (!lines || !areRowsOfData(lines, delimiter)) {
        seen = close + 1;
        continue;
      }
      enclosesRows = true;
    }
    seen = endOfCell(text, open, delimiter);
    valid += `${text.slice(copied, open)}"${text.slice(open, seen).replaceAll('"', '""')}"`;
    copied = seen;
  }
  return { valid: valid + text.slice(copied), rest: '', enclosesRows };
}

function singleCell(line: string): Row {
  return [line.startsWith('"') ? line.replace(/^"(.*)"\s*$/, '$1') : line];
}

/** The rows of lines that each end in "\n". Unless the text is `final`, an open quotation waits for more. */
export function splitRows(text: string, delimiter: string, final = true): Split {
  if (delimiter === NO_DELIMITER) return { rows: text.split('\n').slice(0, -1).map(singleCell), rest: '' };
  let tidy = delimiter === ' ' ? text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '') : text;
  if (tidy.includes(`${delimiter} "`)) tidy = tidy.replaceAll(`${delimiter} "`, `${delimiter}"`);
  const { valid, ...others } = mendQuotes(tidy, delimiter, final);
  const rows = parse(valid, delimiter) ?? refuse('its quotation marks cannot be paired. Correct or remove them.');
  return { rows, ...others };
}
