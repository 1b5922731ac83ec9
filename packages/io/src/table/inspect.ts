// All that is learnt from the first part of a table.
import { quote, refuse } from '../messages.js';
import type { Context } from '../recording.js';
import { CODE_PAGE_GUESS } from '../text-encoding.js';
import { isValue, share } from './cells/kinds.js';
import { type Column, describeColumns, title } from './columns/columns.js';
import { settleMarks } from './columns/decimal-mark.js';
import { assignRoles, type Roles } from './columns/roles.js';
import { dataRows, type Source } from './data-rows.js';
import { findLayout } from './layouts/find-layout.js';
import type { Layout } from './layouts/layout.js';
import { refuseIfTooWide } from './limits.js';
import { isBlank, isComment, type Row, type Sheet } from './sheet.js';

export interface Table extends Source, Roles, Pick<Layout, 'statedRate' | 'statedSamples'> {
  storage: string;
  width: number;
}

const SAMPLE_CELLS = 20_000;
const LEAST_SAMPLE_ROWS = 20;
/** Past this many columns with one fault, the rest are only counted. */
const MOST_NAMED = 8;

async function firstRows(source: Source, width: number): Promise<Row[]> {
  const wanted = Math.max(LEAST_SAMPLE_ROWS, SAMPLE_CELLS / width);
  let body: Row[] = [];
  for await (const batch of dataRows(source)) {
    if ('rows' in batch) body = body.concat(batch.rows.filter((row) => !isBlank(row) && !isComment(row)));
    if (body.length >= wanted) break;
  }
  return body.slice(0, wanted);
}

function warnOfColumns(columns: Column[], { guessedCodePage }: Sheet, { warn }: Context): void {
  const named = columns.findLastIndex(({ name }) => name !== '');
  const unnamed = columns.find(({ index, kind }) => named > 0 && index > named && kind === 'number');
  if (unnamed && columns[0].name) {
    warn(`its rows have more numbers than its header has names, from ${title(unnamed)}. Check the \`delimiter\`.`);
  }
  const unread = columns.filter(({ role }) => role !== 'unused');
  const empty = unread.filter(
    ({ kind, name, unit }) => kind === 'missing' && name && !isValue(unit) && !/[:=]/.test(name),
  );
  for (const column of empty.slice(0, MOST_NAMED))
    warn(`${title(column)} is empty in the first rows, so it is not a channel.`);
  const texts = unread.filter(({ kind, sample }) => kind === 'text' && share(sample, (cell) => /\d/.test(cell)) > 0.5);
  for (const column of texts.slice(0, MOST_NAMED)) {
    warn(`${title(column)} holds such as ${quote(column.sample[0])}, which is no number or date, so it is not read.`);
  }
  const others = Math.max(0, empty.length - MOST_NAMED) + Math.max(0, texts.length - MOST_NAMED);
  if (others > 0) warn(`${others} more of its columns hold no numbers, and are not read.`);
  if (guessedCodePage && columns.some(({ name }) => /[^ -~°µ²]/.test(name))) {
    warn(`it is not UTF-8, and is read as ${CODE_PAGE_GUESS}. If its column names look wrong, give the \`encoding\`.`);
  }
}

export async function inspect(given: Sheet, context: Context): Promise<Table> {
  const layout = await findLayout(given, context);
  const { sheet = given, start, filter, statedRate, statedSamples } = layout;
  refuseIfTooWide(sheet.head, sheet.skipped);
  const source = { sheet, start, filter };
  const body = await firstRows(source, layout.valued?.length ?? layout.headings.length);
  if (body.length === 0) refuse('no rows of numbers were found below its header. Check that the export finished.');

  const columns = describeColumns(body, layout);
  await settleMarks(columns, source, context);
  const roles = assignRoles(columns, body, statedRate, context);
  const { clock, channels } = roles;
  if (channels.length === 0) {
    const found = clock ? `beside the time in ${title(clock.columns[0])}` : 'in it';
    refuse(`there is no column of numbers ${found}. Check the export, or set \`timeColumn\` to none to read that one.`);
  }
  warnOfColumns(columns, sheet, context);

  const storage = [layout.name, sheet.storage, channels[0].mark === ',' && 'decimal commas'].filter(Boolean).join(', ');
  return { ...source, ...roles, storage, width: columns.length, statedRate, statedSamples };
}
