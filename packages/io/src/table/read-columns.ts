// A pass over a table that has been scanned, for the samples of some of its columns.
import { refuse } from '../messages.js';
import { type Allocate, BLOCK_FRAMES, type Samples } from '../recording.js';
import { isMissing } from './cells/numbers.js';
import { type Column, numberIn } from './columns/columns.js';
import { dataRows } from './data-rows.js';
import { describeText, type Place, type Span } from './faults.js';
import type { Table } from './inspect.js';
import { isSkipped } from './scan.js';

export interface Request {
  columns: Column[];
  span: Span;
  /** Refuses an empty cell. Without it, such a cell is read as NaN. */
  refuseEmpty?(column: Column, place: Place): never;
}

function copyColumn(values: Float64Array, first: number, stride: number, out: Samples): void {
  for (let i = 0, at = first; i < out.length; i++, at += stride) out[i] = values[at];
}

export async function* readForwards(table: Table, request: Request, allocate: Allocate): AsyncGenerator<Samples[]> {
  const { columns, span, refuseEmpty } = request;
  const [from, to] = span;
  const stride = columns.length;
  let [frame, filled] = [0, 0];
  let out: Samples[] = [];
  const beginBlock = (): Samples[] => columns.map((_, slot) => allocate(slot, Math.min(BLOCK_FRAMES, to - frame)));

  function readRow(cells: string[], row: number): void {
    for (let slot = 0; slot < stride; slot++) {
      const column = columns[slot];
      const cell = cells[column.index] ?? '';
      out[slot][filled] = numberIn(cell, column);
      if (!Number.isNaN(out[slot][filled])) continue;
      if (!isMissing(cell)) refuse(describeText(column, { row, cell }));
      refuseEmpty?.(column, { row, cell });
    }
  }

  for await (const batch of dataRows(table, { width: table.width, read: columns, checked: [] })) {
    const count = 'plain' in batch ? batch.plain.count : batch.rows.length;
    for (let i = 0, taken = 1; i < count; i += taken) {
      if ('rows' in batch && isSkipped(batch.rows[i], table, !refuseEmpty)) continue;
      if (frame >= from && filled === 0) out = beginBlock();
      if ('plain' in batch) taken = Math.min(count - i, frame < from ? from - frame : out[0].length - filled);
      frame += taken;
      if (frame <= from) continue;

      if ('rows' in batch) readRow(batch.rows[i], batch.numbers[i]);
      else {
        for (const [slot, lane] of out.entries()) {
          copyColumn(batch.plain.values, i * stride + slot, stride, lane.subarray(filled, filled + taken));
        }
      }
      filled += taken;
      if (filled < out[0].length) continue;
      yield out;
      filled = 0;
      if (frame >= to) return;
    }
  }
  refuse('the file changed while it was read. Try again once it is written.');
}

export async function* readBackwards(table: Table, request: Request, allocate: Allocate): AsyncGenerator<Samples[]> {
  const blocks: Samples[][] = [];
  for await (const block of readForwards(table, request, (_, length) => new Float64Array(length))) blocks.push(block);
  for (const block of blocks.reverse()) {
    yield block.map((lane, slot) => {
      const out = allocate(slot, lane.length);
      out.set(lane.reverse());
      return out;
    });
  }
}
