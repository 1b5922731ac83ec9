// CSV, TSV and other tables in text.
import type { SeekableBytes } from '../bytes.js';
import type { Context, Recording } from '../recording.js';
import { recordingOf } from './recording.js';
import { openTextSheet } from './text/text-sheet.js';

export async function openTable(bytes: SeekableBytes, context: Context): Promise<Recording> {
  if (context.options.sheet !== undefined) context.warn('it is text, not a workbook, so `sheet` has no effect.');
  return recordingOf(await openTextSheet(bytes, context), context);
}
