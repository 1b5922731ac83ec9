import { printable } from './terminal.js';

/** Where a spreadsheet would begin a formula. Some split a row at semicolons, so a cell may begin after one too. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@])/g;

/** A cell that stays text in a spreadsheet. */
export function textCell(text: string): string {
  const safe = printable(text.replace(/[\t\r\n]+/g, ' ')).replace(FORMULA, "$1'");
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
