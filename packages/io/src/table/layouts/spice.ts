// Transient analyses as LTspice and PSpice export them, and as ngspice prints or writes them: a time column, and probes
// such as V(out). ngspice repeats the names on each page, and LTspice puts a line before each run of a stepped simulation.
import { refuse } from '../../messages.js';
import { isValue } from '../cells/kinds.js';
import { probeUnit } from '../cells/units.js';
import { filledCells, isBlank, type Row, textOf } from '../sheet.js';
import { type Heading, MARK_ROWS, type Recognizer, type RowFilter } from './layout.js';

const RUN = /^Step Information:/;
const NAMES = /^(Index )?(time|freq\.|frequency) /i;

export function spiceHeading(
  name: string,
  unit: string = name.endsWith('#branch') ? 'A' : (probeUnit(name) ?? ''),
): Heading {
  if (/^time$/i.test(name)) return { name, unit: 's', role: 'adaptive time' };
  return { name, unit, role: name === 'Index' ? 'unused' : 'channel' };
}

export function refuseAnalysis(): never {
  refuse('it holds a simulation that is not over time, such as an AC sweep. Export a transient analysis.');
}

/** ngspice parts the names with blanks, and the numbers with tabs. */
function namesIn(row: Row): Row {
  const cells = filledCells(row);
  const spaced = cells[0]?.startsWith('Index ');
  // A comma also parts the two nodes of V(a,b).
  return spaced
    ? cells.join(',').split(/\s+/)
    : cells
        .join('\n')
        .replace(/(\([^()\n]*)\n(?=[^()\n]*\))/g, '$1,')
        .split('\n');
}

function isNamesRow(row: Row): boolean {
  if (!NAMES.test(textOf(row).replace(/\s+/g, ' '))) return false;
  return namesIn(row).some((name) => probeUnit(name) || name.endsWith('#branch')) || /^Index +time/.test(row[0]);
}

function pageFilter(names: Row, warn: (message: string) => void): RowFilter {
  const paged = names[0] === 'Index';
  let ended = false;
  return {
    passesNumbers: () => !ended,
    take(row, number, samples) {
      if (ended) return undefined;
      if (isValue(row[0])) return row;
      const text = textOf(row);
      const repeated = isNamesRow(row) && namesIn(row).join() === names.join();
      if (isBlank(row) || repeated || /^-{10}/.test(text) || (RUN.test(text) && samples === 0)) return undefined;
      if (!RUN.test(text) && !(paged && /^\s/.test(row[0]))) return row;
      const part = RUN.test(text) ? 'run of the simulation' : 'table';
      warn(`another ${part} begins at row ${number}, and is not read. To read it, set \`skipRows\` to ${number - 1}.`);
      ended = true;
      return undefined;
    },
  };
}

export const spice: Recognizer = ({ head }, { warn }) => {
  const at = head.slice(0, MARK_ROWS).findIndex((row) => isNamesRow(row) || RUN.test(textOf(row)));
  if (at < 0) return undefined;
  const named = isNamesRow(head[at]);
  // A run has no names above it where the rows before it were skipped.
  if (!named && head.slice(0, at).some((row) => !isBlank(row))) return undefined;
  const names = named ? namesIn(head[at]) : filledCells(head[at + 1] ?? []).map((_, i) => (i === 0 ? 'time' : ''));
  if (names.slice(0, 2).some((name) => /^freq/i.test(name))) refuseAnalysis();
  const headings = names.map((name) => spiceHeading(name));
  return { name: 'SPICE', start: named ? at + 1 : at, headings, filter: () => pageFilter(names, warn) };
};
