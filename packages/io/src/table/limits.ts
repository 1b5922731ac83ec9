import { plural, refuse } from '../messages.js';
import type { Row } from './sheet.js';

const MOST_COLUMNS = 65535;

export function refuseIfTooWide(rows: Row[], skipped: number): void {
  const at = rows.findIndex((row) => row.length > MOST_COLUMNS);
  if (at < 0) return;
  refuse(
    `row ${skipped + at + 1} has ${rows[at].length} columns, and the limit is ${MOST_COLUMNS}. ` +
      'If the signals run along the rows, transpose it.',
  );
}

export function refuseSkipping(rows: number): never {
  refuse(`\`skipRows\` leaves nothing, as it has only ${plural(rows, 'row')}.`);
}
