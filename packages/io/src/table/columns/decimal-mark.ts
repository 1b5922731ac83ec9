// Tells 1,234 from 1.234 by the cells that can be read in only one way.
import { quote } from '../../messages.js';
import type { Context } from '../../recording.js';
import { commonest, commonestMark } from '../cells/kinds.js';
import { markOf } from '../cells/numbers.js';
import { dataRows, type Source } from '../data-rows.js';
import type { Column } from './columns.js';

async function searchFile(source: Source, columns: Column[], width: number) {
  let doubt: { row: number; index: number; cell: string } | undefined;
  let unmarked = false;
  const wholeNumbers = { width, read: [], checked: columns.map(({ index }) => ({ index })) };
  for await (const batch of dataRows(source, wholeNumbers)) {
    if ('plain' in batch) {
      unmarked ||= doubt !== undefined;
      continue;
    }
    for (const [i, cells] of batch.rows.entries()) {
      for (const { index } of columns) {
        const mark = markOf(cells[index] ?? '');
        if (mark === 'either') doubt ??= { row: batch.numbers[i], index, cell: cells[index].trim() };
        else if (mark) return { mark };
        else if (index === doubt?.index) unmarked ||= /\d/.test(cells[index] ?? '');
      }
    }
  }
  return { doubt, unmarked };
}

/** Sets each column's mark: by its own first rows, else by the other columns', else by the whole file. */
export async function settleMarks(columns: Column[], source: Source, { options, warn }: Context): Promise<void> {
  const { delimiter } = source.sheet;
  const numeric = columns.filter(({ kind }) => kind === 'number');
  const votes = numeric.map(({ sample }) => options.decimal ?? commonestMark(sample));
  let usual = commonest(votes.filter(Boolean));
  if (!usual) {
    const { mark, doubt, unmarked } = await searchFile(source, numeric, columns.length);
    const comma = doubt?.cell.includes(',') ?? false;
    // Beside 999, 1,234 is more likely a thousand and more.
    const groups = comma ? delimiter === ',' || unmarked : delimiter === ';' && unmarked;
    usual = mark ?? (comma === Boolean(groups) ? '.' : ',');
    if (doubt && (comma || delimiter === ';')) {
      const [taken, other] = usual === ',' ? ['comma', '"."'] : ['point', '","'];
      warn(
        `${quote(doubt.cell)} in row ${doubt.row} can be read in two ways. The decimal mark is taken to be a ${taken}. ` +
          `If it is not, set \`decimal\` to ${other}.`,
      );
    }
  }
  for (const [i, column] of numeric.entries()) column.mark = votes[i] ?? usual;
}
