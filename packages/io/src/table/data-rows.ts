// A pass over the rows below a table's header, as its layout presents them.
import type { Layout } from './layouts/layout.js';
import { isBlank, type PlainPlan, type PlainRows, type Row, type Sheet } from './sheet.js';

export interface Source extends Pick<Layout, 'start' | 'filter'> {
  sheet: Sheet;
}

/** Rows as cells, each with the number that a spreadsheet would give it; or plain rows, with that of the first. */
export type Batch = { rows: Row[]; numbers: number[] } | { plain: PlainRows; number: number };

/** Without a plan, every batch has cells. */
export async function* dataRows({ sheet, start, filter: makeFilter }: Source, plan?: PlainPlan): AsyncGenerator<Batch> {
  const filter = makeFilter?.();
  let [index, samples] = [0, 0];
  for await (const piece of sheet.pieces(plan)) {
    const plain = index >= start && (filter?.passesNumbers() ?? true) ? piece.plain?.() : undefined;
    if (plain) {
      yield { plain, number: sheet.skipped + index + 1 };
      index += plain.count;
      samples += plain.count;
      continue;
    }
    const rows: Row[] = [];
    const numbers: number[] = [];
    for (const cells of piece.rows()) {
      if (index++ < start) continue;
      const row = filter ? filter.take(cells, sheet.skipped + index, samples) : cells;
      if (!row) continue;
      if (filter && !isBlank(row)) samples++;
      rows.push(row);
      numbers.push(sheet.skipped + index);
    }
    yield { rows, numbers };
  }
}
