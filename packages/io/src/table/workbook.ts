import type { SeekableBytes } from '../bytes.js';
import { refuse } from '../messages.js';
import type { Context, Recording } from '../recording.js';

export async function openWorkbook(_bytes: SeekableBytes, _context: Context): Promise<Recording> {
  refuse('this is an .xlsx workbook. Save the sheet as CSV.');
}
