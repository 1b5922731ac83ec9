// Audacity's Sample Data Export. Sentences state the rate, the scale, and how two channels are laid out. Each value may
// follow its own index or time, which is too coarsely rounded to add anything to the stated rate.
import { refuse } from '../../messages.js';
import { kindOf } from '../cells/kinds.js';
import { filledCells, isBlank, type Row, type Sheet, textOf, transposed } from '../sheet.js';
import { type Heading, type Layout, MARK_ROWS, type Recognizer, type RowFilter } from './layout.js';

const MARK = /Sample Rate: (\d+) Hz\.\s+Sample values on (linear|dB) scale/;

function holdsNumbers(row: Row): boolean {
  const kinds = row.slice(0, 4).map(kindOf);
  return kinds.includes('number') && !kinds.includes('text');
}

function headingsFor(names: string[], indexed: boolean): Heading[] {
  return names.flatMap((name): Heading[] => [
    ...(indexed ? [{ name: '', unit: '', role: 'unused' } as const] : []),
    { name, unit: '', role: 'channel' },
  ]);
}

/** Sets each value of the right channel beside that of the left, which came a line or a whole block before. */
function pairingFilter(width: number, alternate: boolean): RowFilter {
  const left: Row[] = [];
  let [right, paired] = [false, 0];
  return {
    passesNumbers: () => false,
    take(row) {
      if (isBlank(row)) return undefined;
      if (!alternate && !right && /^Right Channel/.test(textOf(row))) {
        right = true;
        return undefined;
      }
      const cells = Array.from({ length: width }, (_, i) => row[i] ?? '');
      if (alternate ? left.length === 0 : !right) {
        left.push(cells);
        return undefined;
      }
      return [...((alternate ? left.pop() : left[paired++]) ?? cells.map(() => '')), ...cells];
    },
  };
}

async function rowsAsColumns(sheet: Sheet): Promise<Sheet> {
  const rows: Row[] = [];
  for await (const piece of sheet.pieces()) {
    for (const row of piece.rows()) if (holdsNumbers(row)) rows.push(filledCells(row));
    if (rows.length > 2)
      refuse('its header says one row for each channel, but it has more than two rows. Export it again.');
  }
  return transposed(rows, sheet);
}

export const audacity: Recognizer = async (sheet) => {
  const { head } = sheet;
  const at = head.slice(0, MARK_ROWS).findIndex((row) => MARK.test(textOf(row)));
  if (at < 0) return undefined;
  const [, rate, scale] = MARK.exec(textOf(head[at])) as string[];
  if (scale === 'dB') {
    refuse(
      'Audacity wrote these samples in dB, which loses their signs. Export them with the measurement scale Linear.',
    );
  }
  const start = head.findIndex((row, i) => i > at && holdsNumbers(row));
  if (start < 0) return undefined;

  const header = head.slice(0, start).map(textOf).join('\n');
  const length = /Length processed: (\d+) samples/.exec(header)?.[1];
  const stated: Omit<Layout, 'headings'> = {
    name: 'Audacity',
    start,
    statedRate: { hertz: Number(rate) },
    statedSamples: length === undefined ? undefined : Number(length),
  };
  if (!(Number(rate) > 0)) return undefined;
  const namesOf = (channels: number): string[] => (channels > 1 ? ['Left', 'Right'] : ['']);
  const width = filledCells(head[start]).length;

  if (/One row per channel/.test(header)) {
    const upright = await rowsAsColumns(sheet);
    return { ...stated, sheet: upright, start: 0, headings: headingsFor(namesOf(upright.head[0].length), false) };
  }
  if (/One column per channel/.test(header)) return { ...stated, headings: headingsFor(namesOf(width), false) };
  if (/on same line/.test(header)) return { ...stated, headings: headingsFor(namesOf(2), width > 2) };
  const alternate = /on alternate lines/.test(header);
  if (!alternate && !/Left channel first/.test(header))
    return { ...stated, headings: headingsFor(namesOf(1), width > 1) };
  const indexed = width > 1;
  return {
    ...stated,
    headings: headingsFor(namesOf(2), indexed),
    filter: () => pairingFilter(indexed ? 2 : 1, alternate),
  };
};
