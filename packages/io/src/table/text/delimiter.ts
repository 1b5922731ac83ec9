// Finds what separates the cells, by which choice makes the most of them numbers.
import { isValue, kindOf, share } from '../cells/kinds.js';
import { isNumber, type Mark } from '../cells/numbers.js';
import { isBlank, isComment } from '../sheet.js';
import { NO_DELIMITER, splitRows } from './split.js';

const CANDIDATES = ['\t', ';', '|', ',', ' '];
const SAMPLE_LINES = 40;
const SAMPLE_CHARACTERS = 2000;

function score(lines: string[], delimiter: string): number {
  const rows = lines.flatMap((line) => splitRows(`${line}\n`, delimiter).rows).filter((row) => row.some(isValue));
  if (share(rows, (row) => row.length > 1) <= 0.5) return 0;
  const cells = rows.flat().filter((cell) => kindOf(cell) !== 'missing');
  return share(cells, isValue) * Math.sqrt(rows.length / lines.length);
}

/** Whether lines such as 12,5 are one number each, and not two. */
function isDecimalCommaColumn(lines: string[]): boolean | 'perhaps' {
  const first = lines.findIndex(isValue);
  const body = lines.slice(first);
  if (first < 0 || share(body, (line) => isNumber(line) && !line.includes('.')) < 0.9) return false;
  if (first > 0) return !lines[first - 1].includes(',');
  if (body.some((line) => /^-0,|,0\d/.test(line)) || share(body, (line) => line.includes(',')) < 0.9) return true;
  const counts = body.map((line) => Number.parseInt(line, 10));
  return counts.every((count, i) => i === 0 || count > counts[i - 1]) ? false : 'perhaps';
}

export function findDelimiter(head: string, decimal: Mark | undefined, warn: (message: string) => void): string {
  const declared = /^"?sep=(.)"?\n/i.exec(head)?.[1];
  if (declared && declared !== '"') return declared;
  const lines = head
    .split('\n')
    .map((line) => line.slice(0, SAMPLE_CHARACTERS))
    .filter((line) => !isBlank([line]) && !isComment([line]));
  const scores = CANDIDATES.map((delimiter) => score(lines.slice(-SAMPLE_LINES), delimiter));
  const best = Math.max(...scores);
  if (best === 0) return NO_DELIMITER;
  const delimiter = CANDIDATES[scores.findIndex((value) => value >= 0.99 * best)];
  if (delimiter === ' ' && share(lines, (line) => /\d[ \t]+[-+.\d]/.test(line)) === 0) return NO_DELIMITER;
  if (delimiter !== ',') return delimiter;

  const single = isDecimalCommaColumn(lines);
  if (single && decimal) return decimal === ',' ? NO_DELIMITER : ',';
  if (single === 'perhaps') {
    warn(`a line such as ${lines[0].trim()} is taken as two numbers. If it is one, set \`decimal\` to ",".`);
  }
  return single === true ? NO_DELIMITER : ',';
}
