// What a layout tells the reader: where the data begins, what its columns are, and the rate that the file states.
import type { Context } from '../../recording.js';
import type { Row, Sheet } from '../sheet.js';

/**
 * - `time`: when each sample was taken.
 * - `adaptive time`: the same, from a simulator that chooses each step.
 * - `segment time`: the same, but it may start again with each block of samples.
 * - `arrival`: when each sample reached the computer, which shows the rate only on average.
 * - `counter`: the sample's number, which may wrap.
 */
export type Role = 'channel' | 'time' | 'adaptive time' | 'segment time' | 'arrival' | 'counter' | 'unused';

export interface Heading {
  name: string;
  unit: string;
  /** What else the header calls the column. */
  aliases?: string[];
  /** Left out by the general layout, whose columns are judged by their names and values. */
  role?: Role;
}

export interface StatedRate {
  hertz: number;
  /** The relative error that its few digits leave in it. */
  doubt?: number;
  /** Whether it was written with no unit, so that hertz or seconds were assumed. */
  bare?: boolean;
  /** Whether its key, such as "rate", could mean something else. */
  vague?: boolean;
}

/** Makes ordinary rows of a layout's own. Each pass over the file has a new one. */
export interface RowFilter {
  /** Gives the row as data, or undefined for a row of the layout's own. `samples` rows of data came before it. */
  take(row: Row, number: number, samples: number): Row | undefined;
  /** Whether rows of plain numbers would now pass unchanged, so that they need not be shown to it. */
  passesNumbers(): boolean;
}

export interface Layout {
  /** The maker's name, for a known layout. */
  name?: string;
  /** Takes the place of the sheet, where the samples do not run down it. */
  sheet?: Sheet;
  /** The index of the first row after the header. */
  start: number;
  headings: Heading[];
  /** The columns that hold numbers or dates in a typical row. */
  valued?: number[];
  statedRate?: StatedRate;
  /** The number of samples that the header promises. */
  statedSamples?: number;
  filter?(): RowFilter;
}

/** Gives the layout of a sheet that it knows, and otherwise undefined. */
export type Recognizer = (sheet: Sheet, context: Context) => Layout | undefined | Promise<Layout | undefined>;

/** A layout's mark is looked for in this many rows, since people put titles above it. */
export const MARK_ROWS = 50;
