// SPICE's raw file, in text. A header lists the variables. Each point then takes a line for each of them, and its number
// stands before the first.
import { refuse } from '../../messages.js';
import { type Row, textOf } from '../sheet.js';
import { MARK_ROWS, type Recognizer, type RowFilter } from './layout.js';
import { refuseAnalysis, spiceHeading } from './spice.js';

const UNITS: Record<string, string> = { voltage: 'V', current: 'A', device_current: 'A', subckt_current: 'A' };

function pointFilter(variables: number, warn: (message: string) => void): RowFilter {
  let point: Row = [];
  let ended = false;
  return {
    passesNumbers: () => false,
    take(row, number) {
      const text = textOf(row);
      if (ended || text === '') return undefined;
      if (text.startsWith('Title:')) {
        warn(
          `another analysis begins at row ${number}, and is not read. To read it, set \`skipRows\` to ${number - 1}.`,
        );
        ended = true;
        return undefined;
      }
      const words = text.split(/\s+/);
      if (words.length !== (point.length === 0 ? 2 : 1)) {
        if (point.length === 0 && words.length === 1 && /^\d+$/.test(text)) return [];
        refuse(`row ${number} does not fit the ${variables} variables that its header lists. Write the file again.`);
      }
      point.push(words[words.length - 1]);
      if (point.length < variables) return undefined;
      const whole = point;
      point = [];
      return whole;
    },
  };
}

export const spiceRaw: Recognizer = ({ head }, { warn }) => {
  if (!head.slice(0, MARK_ROWS).some((row) => textOf(row).startsWith('Plotname:'))) return undefined;
  const lines = head.map(textOf);
  const [listed, values] = [lines.indexOf('Variables:'), lines.indexOf('Values:')];
  if (listed < 0 || values < listed) return undefined;
  const variables = lines
    .slice(listed + 1, values)
    .filter(Boolean)
    .map((line) => line.split(/\s+/));
  if (variables[0]?.[2] !== 'time') refuseAnalysis();
  const headings = variables.map(([, name = '', type]) =>
    spiceHeading(name, Object.hasOwn(UNITS, type) ? UNITS[type] : ''),
  );
  const points = /^No\. Points: *(\d+)$/m.exec(lines.slice(0, listed).join('\n'))?.[1];
  const statedSamples = points === undefined ? undefined : Number(points);
  return {
    name: 'SPICE',
    start: values + 1,
    headings,
    statedSamples,
    filter: () => pointFilter(variables.length, warn),
  };
};
