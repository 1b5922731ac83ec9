// An Excel workbook, of which one sheet is read as a table.
import { DsplibError } from '@dsplib/core';
import type { SeekableBytes } from '../../bytes.js';
import { quote, refuse } from '../../messages.js';
import type { Context, Recording } from '../../recording.js';
import { isNumber } from '../cells/numbers.js';
import { fold } from '../cells/units.js';
import { refuseSkipping } from '../limits.js';
import { recordingOf } from '../recording.js';
import { heldSheet } from '../sheet.js';
import { hasUnworkedFormulas, refuseDamaged, unpack } from './parts.js';
import { correctTimes, readSheets, rowWriter, type Values } from './values.js';

const UNWORKED =
  'formulas have no saved value, and read as empty cells. Open the workbook in a spreadsheet and save it.';

interface Named {
  name: string;
  values: Values;
}

function holdsNumbers({ values }: Named): boolean {
  const isNumeric = (value: unknown): boolean =>
    typeof value === 'number' || (typeof value === 'string' && isNumber(value));
  return values.some((row) => row.some(isNumeric));
}

function listOf(sheets: Named[]): string {
  return [...sheets.slice(0, 12).map(({ name }) => quote(name)), ...(sheets.length > 12 ? ['…'] : [])].join(', ');
}

function chooseSheet(sheets: Named[], { options: { sheet: wanted }, warn }: Context): Named {
  if (wanted !== undefined) {
    return (
      sheets.find(({ name }) => name === wanted) ??
      sheets.find(({ name }) => fold(name) === fold(wanted)) ??
      refuse(`there is no \`sheet\` ${quote(wanted)}. It has ${listOf(sheets)}.`)
    );
  }
  const numeric = sheets.filter(holdsNumbers);
  if (numeric.length === 0) refuse(`none of its sheets holds numbers. It has ${listOf(sheets)}.`);
  const [chosen, ...others] = numeric;
  if (others.length > 0) warn(`it reads the sheet ${quote(chosen.name)}. For ${listOf(others)}, give the \`sheet\`.`);
  return chosen;
}

async function readChosen(bytes: SeekableBytes, context: Context): Promise<Named & { unworked: boolean }> {
  try {
    const parts = await unpack(bytes);
    const sheets = await readSheets(parts);
    const chosen = chooseSheet(sheets, context);
    await correctTimes(chosen.values, parts, sheets.indexOf(chosen));
    return { ...chosen, unworked: hasUnworkedFormulas(parts) };
  } catch (error) {
    if (error instanceof DsplibError || (error as NodeJS.ErrnoException).syscall) throw error;
    if (error instanceof RangeError && /call stack/.test(error.message))
      refuse('the workbook is too large to parse. Save the sheet as CSV.');
    refuseDamaged(
      error instanceof TypeError ? 'a part is not as its format requires' : (error as Error).message.split(/\. |\n/)[0],
    );
  }
}

export async function openWorkbook(bytes: SeekableBytes, context: Context): Promise<Recording> {
  const { name, values, unworked } = await readChosen(bytes, context);
  const { skipRows: skipped = 0 } = context.options;
  if (skipped > 0 && skipped >= values.length) refuseSkipping(values.length);
  const rows = values.slice(skipped);
  const like = { format: 'xlsx', storage: `sheet ${quote(name)}`, delimiter: '', skipped } as const;
  if (unworked) context.warn(`some ${UNWORKED}`);
  try {
    return await recordingOf(heldSheet(rows, rowWriter(rows), like), context);
  } catch (error) {
    if (unworked && error instanceof DsplibError) refuse(`${error.message} Some ${UNWORKED}`);
    throw error;
  }
}
