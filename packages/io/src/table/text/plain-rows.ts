// The quick way through a long table: plain numbers straight from the bytes, with no string for each cell. Whatever else
// it meets makes it give up, and the CSV parser then takes those lines.
import type { PlainPlan, PlainRows } from '../sheet.js';
import { POWERS_OF_TEN, roundDecimal } from './long-decimal.js';
import { NO_DELIMITER } from './split.js';

const TAB = 9;
const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const NINE = 57;
const LOWER_E = 101;
const NO_BYTE = 256;
const BEGINS_COMMENT = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number('#%/`'.includes(String.fromCharCode(byte))),
);

/** What is done with a column, unless it has a place among the values. */
const SKIPPED = -2;
const CHECKED = -1;

/** Below this the digits are an exact double, as are powers of ten to 22, so one operation rounds correctly. */
const MOST_EXACT = 2 ** 53;
/** A number with fewer whole digits is finite. */
const MOST_WHOLE_DIGITS = 300;

interface Form {
  delimiter: number;
  /** For each column, its place in a row of values, or SKIPPED or CHECKED. */
  uses: Int32Array;
  marks: Uint16Array;
  lastNeeded: number;
  stride: number;
}

function mayBeComment(bytes: Buffer, from: number): boolean {
  let at = from;
  while (bytes[at] === QUOTE || bytes[at] === SPACE) at++;
  return BEGINS_COMMENT[bytes[at]] === 1;
}

/** The position after a cell, or -1. */
function skipCell(bytes: Buffer, from: number, delimiter: number): number {
  const quoted = bytes[from] === QUOTE;
  // After a run of blanks the parser takes a quotation mark as text.
  if (quoted && delimiter !== SPACE && from > 0 && bytes[from - 1] !== delimiter && bytes[from - 1] !== NEWLINE)
    return -1;
  const end = quoted ? QUOTE : delimiter;
  const otherEnd = end === SPACE ? TAB : end;
  let at = quoted ? from + 1 : from;
  let byte = bytes[at];
  while (byte !== end && (byte > RETURN || (byte !== otherEnd && byte !== NEWLINE && byte !== RETURN)))
    byte = bytes[++at];
  if (!quoted) return at;
  return byte === QUOTE ? at + 1 : -1;
}

/**
 * Gives the number of rows, or -1. The bytes end in a newline, which stops every inner loop. This is one function, because
 * V8 would not inline a call for each number.
 */
function readRows(bytes: Buffer, { delimiter, uses, marks, lastNeeded, stride }: Form, values: Float64Array): number {
  const pad = delimiter === TAB ? SPACE : TAB;
  const { length } = bytes;
  const width = uses.length;
  let rows = 0;
  for (let at = 0, column = 0; at < length; ) {
    let byte = bytes[at];
    while (byte === SPACE || byte === pad) byte = bytes[++at];

    if (column < width && uses[column] === SKIPPED) {
      at = column === 0 && mayBeComment(bytes, at) ? -1 : skipCell(bytes, at, delimiter);
      if (at < 0) return -1;
      byte = bytes[at];
    } else if (column < width) {
      const quoted = byte === QUOTE;
      if (quoted) byte = bytes[++at];
      // Signs come in no order, so arithmetic is quicker than a branch.
      const negative = +(byte === MINUS);
      at += negative | +(byte === PLUS);
      const first = at;
      let digits = 0;
      for (byte = bytes[at]; byte >= ZERO && byte <= NINE; byte = bytes[++at]) digits = 10 * digits + (byte - ZERO);
      const wholeDigits = at - first;
      let power = 0;
      if (byte === marks[column] && (quoted || byte !== delimiter)) {
        const fraction = ++at;
        for (byte = bytes[at]; byte >= ZERO && byte <= NINE; byte = bytes[++at]) digits = 10 * digits + (byte - ZERO);
        power = fraction - at;
        if (power === 0) return -1;
      } else if (wholeDigits === 0) return -1;
      const last = at;

      let exponent = 0;
      // Setting this bit makes a letter small.
      if ((byte | 32) === LOWER_E) {
        const sign = bytes[++at];
        if (sign === MINUS || sign === PLUS) at++;
        const start = at;
        for (byte = bytes[at]; byte >= ZERO && byte <= NINE; byte = bytes[++at])
          exponent = 10 * exponent + (byte - ZERO);
        if (at === start || at > start + 3) return -1;
        if (sign === MINUS) exponent = 0 - exponent;
        power += exponent;
      }
      if (wholeDigits + exponent > MOST_WHOLE_DIGITS || (quoted && byte !== QUOTE)) return -1;

      if (uses[column] !== CHECKED) {
        let size: number;
        if (digits >= MOST_EXACT || power > 22 || power < -22) size = roundDecimal(bytes, first, last, power);
        else size = power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
        if (Number.isNaN(size)) size = Number(bytes.toString('latin1', first, at).replace(',', '.'));
        values[rows * stride + uses[column]] = size * (1 - 2 * negative);
      }
      if (quoted) byte = bytes[++at];
    }

    const cellEnd = at;
    while (byte === SPACE || byte === pad) byte = bytes[++at];
    if (byte === NEWLINE || byte === RETURN) {
      while (byte === RETURN) byte = bytes[++at];
      if (byte !== NEWLINE || column < lastNeeded) return -1;
      at++;
      rows++;
      column = 0;
    } else {
      if (byte === delimiter) at++;
      else if (delimiter !== SPACE || at === cellEnd) return -1;
      column++;
    }
  }
  return rows;
}

/** Gives a function that reads lines in UTF-8, or gives undefined if any of them does not fit the plan. */
export function plainReader(
  delimiter: string,
  { width, read, checked }: PlainPlan,
): (lines: Buffer) => PlainRows | undefined {
  const [uses, marks] = [new Int32Array(width).fill(SKIPPED), new Uint16Array(width)];
  for (const [place, { index, mark }] of [...read, ...checked].entries()) {
    uses[index] = place < read.length ? place : CHECKED;
    marks[index] = mark?.charCodeAt(0) ?? NO_BYTE;
  }
  const form: Form = {
    delimiter: delimiter === NO_DELIMITER ? NO_BYTE : delimiter.charCodeAt(0),
    uses,
    marks,
    lastNeeded: uses.findLastIndex((use) => use !== SKIPPED),
    stride: read.length,
  };
  const usable = !/[^\t\r -~]|[-+\de]/i.test(delimiter);
  let values = new Float64Array(0);
  return (lines) => {
    if (!usable || lines[lines.length - 1] !== NEWLINE) return undefined;
    // A number takes two bytes at least.
    if (values.length < lines.length / 2 + form.stride) values = new Float64Array(lines.length + form.stride);
    const count = readRows(lines, form, values);
    return count < 0 ? undefined : { count, values };
  };
}
