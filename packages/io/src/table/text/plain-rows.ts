// The quick way through a long table: plain numbers straight from the bytes, with no string for each cell. Whatever else
// it meets makes it give up, and the CSV parser then takes those lines.
import type { PlainPlan, PlainRows } from '../sheet.js';
import { NO_DELIMITER } from './split.js';

const [TAB, NEWLINE, RETURN, SPACE, QUOTE, PLUS, MINUS, ZERO, LOWER_E] = Buffer.from('\t\n\r "+-0e');
const BEGINS_COMMENT = Uint8Array.from({ length: 256 }, (_, byte) => Number(Buffer.from('#%/`').includes(byte)));
const NO_BYTE = 256;

/** What is done with a column, unless it has a place among the values. */
const [SKIPPED, CHECKED] = [-2, -1];

/** Up to here both the digits and the power of ten are exact doubles, so one operation rounds correctly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const MOST_EXACT = 2 ** 53;
/** A number with fewer whole digits is finite. */
const MOST_WHOLE_DIGITS = 300;

const encoder = new TextEncoder();

export class PlainReader {
  readonly #delimiter: number;
  /** For each column, its place in a row of values, or SKIPPED or CHECKED. */
  readonly #uses: Int32Array;
  readonly #marks: Uint16Array;
  readonly #lastNeeded: number;
  readonly #stride: number;
  #bytes = Buffer.alloc(0);
  /** The bytes as text, a character each. */
  #text = '';
  #values = new Float64Array(0);

  constructor(delimiter: string, { width, read, checked }: PlainPlan) {
    this.#delimiter = delimiter === NO_DELIMITER || delimiter > '~' ? NO_BYTE : delimiter.charCodeAt(0);
    this.#uses = new Int32Array(width).fill(SKIPPED);
    this.#marks = new Uint16Array(width);
    for (const [place, { index, mark }] of [...read, ...checked].entries()) {
      this.#uses[index] = place < read.length ? place : CHECKED;
      this.#marks[index] = mark?.charCodeAt(0) ?? NO_BYTE;
    }
    this.#lastNeeded = this.#uses.findLastIndex((use) => use !== SKIPPED);
    this.#stride = read.length;
  }

  read(text: string): PlainRows | undefined {
    if (!text.endsWith('\n')) return undefined;
    if (this.#bytes.length < 3 * text.length) {
      this.#bytes = Buffer.allocUnsafe(4 * text.length);
      // A number takes two bytes at least, and a character at most three.
      this.#values = new Float64Array(this.#bytes.length / 4 + this.#stride);
    }
    const { written } = encoder.encodeInto(text, this.#bytes);
    this.#text = written === text.length ? text : this.#bytes.toString('latin1', 0, written);
    let count = 0;
    for (let at = 0; at < written; count++) {
      at = this.#row(at, count * this.#stride);
      if (at < 0) return undefined;
    }
    return { count, values: this.#values };
  }

  /** Like the methods below, this gives the position after what it has read, or -1. */
  #row(from: number, firstValue: number): number {
    const [bytes, uses, delimiter] = [this.#bytes, this.#uses, this.#delimiter];
    const pad = delimiter === TAB ? SPACE : TAB;
    let at = from;
    for (let column = 0; ; column++) {
      while (bytes[at] === SPACE || bytes[at] === pad) at++;
      if (column < uses.length) {
        const use = uses[column];
        if (use === SKIPPED) at = column === 0 && this.#mayBeComment(at) ? -1 : this.#skip(at);
        else at = this.#number(at, this.#marks[column], use === CHECKED ? CHECKED : firstValue + use);
        if (at < 0) return -1;
      }
      const cellEnd = at;
      while (bytes[at] === SPACE || bytes[at] === pad) at++;
      if (bytes[at] === delimiter) at++;
      else if (bytes[at] === NEWLINE || bytes[at] === RETURN) {
        while (bytes[at] === RETURN) at++;
        return bytes[at] === NEWLINE && column >= this.#lastNeeded ? at + 1 : -1;
      } else if (delimiter !== SPACE || at === cellEnd) return -1;
    }
  }

  #mayBeComment(from: number): boolean {
    let at = from;
    while (this.#bytes[at] === QUOTE || this.#bytes[at] === SPACE) at++;
    return BEGINS_COMMENT[this.#bytes[at]] === 1;
  }

  #skip(from: number): number {
    const [bytes, delimiter] = [this.#bytes, this.#delimiter];
    const quoted = bytes[from] === QUOTE;
    const end = quoted ? QUOTE : delimiter;
    const otherEnd = end === SPACE ? TAB : end;
    // After a run of blanks the parser takes a quotation mark as text.
    if (quoted && delimiter !== SPACE && from > 0 && bytes[from - 1] !== delimiter && bytes[from - 1] !== NEWLINE)
      return -1;
    let at = quoted ? from + 1 : from;
    while (bytes[at] !== end && bytes[at] !== otherEnd && bytes[at] !== NEWLINE && bytes[at] !== RETURN) at++;
    if (!quoted) return at;
    return bytes[at] === QUOTE ? at + 1 : -1;
  }

  #number(from: number, mark: number, place: number): number {
    const bytes = this.#bytes;
    const quoted = bytes[from] === QUOTE;
    let at = quoted ? from + 1 : from;
    const negative = bytes[at] === MINUS;
    if (negative || bytes[at] === PLUS) at++;

    const first = at;
    let digits = 0;
    for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO)
      digits = 10 * digits + digit;
    const wholeDigits = at - first;
    let power = 0;
    if (bytes[at] === mark && (quoted || mark !== this.#delimiter)) {
      const fraction = ++at;
      for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO)
        digits = 10 * digits + digit;
      power = fraction - at;
      if (power === 0) return -1;
    } else if (wholeDigits === 0) return -1;

    let exponent = 0;
    // Setting this bit makes a letter small.
    if ((bytes[at] | 32) === LOWER_E) {
      const sign = bytes[++at];
      if (sign === MINUS || sign === PLUS) at++;
      const start = at;
      for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO)
        exponent = 10 * exponent + digit;
      if (at === start || at > start + 3) return -1;
      if (sign === MINUS) exponent = -exponent;
    }
    if (wholeDigits + exponent > MOST_WHOLE_DIGITS || (quoted && bytes[at] !== QUOTE)) return -1;

    if (place !== CHECKED) {
      power += exponent;
      let size: number;
      if (digits >= MOST_EXACT || power > 22 || power < -22)
        size = Number(this.#text.slice(first, at).replace(',', '.'));
      else size = power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
      this.#values[place] = negative ? -size : size;
    }
    return quoted ? at + 1 : at;
  }
}
