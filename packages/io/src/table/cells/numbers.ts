// Numbers as people, instruments and spreadsheets write them.
export type Mark = '.' | ',';

const GRAMMARS: Record<Mark, RegExp> = {
  '.': /^([+-]?) ?(\d*|[1-9]\d{0,2}([,' ])(?:\d{2,3}\3)*\d{3})(?:\.(\d*))?(?:[ed]([+-]?\d+))?$/i,
  ',': /^([+-]?) ?(\d*|[1-9]\d{0,2}([.' ])(?:\d{3}\3)*\d{3})(?:,(\d+))?(?:[ed]([+-]?\d+))?$/i,
};

const MISSING = /^(|[-–—?.]+|[+-]?(nan|inf|infinity|∞)|n\/?a|null|none|nil|missing|#[\p{L}/0]+[!?]?)$/iu;
const LONGEST_NUMBER = 80;
/** Most cells are like this, and are spared the slower tests. */
const ORDINARY = /^ *[-+]?\d{1,20}(\.(\d{1,2}|\d{4,30}))?(e[-+]?\d\d?)? *$/i;

function parseUnusual(cell: string, mark: Mark): number {
  if (cell.length > LONGEST_NUMBER) return Number.NaN;
  const text = cell
    .normalize('NFKC')
    .trim()
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'")
    .replace(/^\(([\d.].*)\)$|^([\d.].*)-$/, '-$1$2');
  const [, sign, whole, , fraction = '', exponent = '0'] = GRAMMARS[mark].exec(text) ?? [];
  if (!whole && !fraction) return Number.NaN;
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${exponent}`);
  return Number.isFinite(value) ? value : Number.NaN;
}

/** A finite number, or NaN. */
export function parseNumber(cell: string, mark: Mark): number {
  if (mark === '.' || !cell.includes('.')) {
    const value = Number(mark === '.' || cell.trimEnd().endsWith(',') ? cell : cell.replace(',', '.'));
    if (Number.isFinite(value) && (value !== 0 || cell.trim() !== '')) return value;
  }
  return parseUnusual(cell, mark);
}

/** Whether the cell is empty, or one of the ways to say that there is no value. */
export function isMissing(cell: string): boolean {
  return MISSING.test(cell.trim());
}

/** Parts "1.5 V" into "1.5" and "V". */
export function splitUnit(cell: string): [number: string, unit: string] {
  if (ORDINARY.test(cell)) return [cell, ''];
  const [, number, unit] = /^(.{0,80}\d)\s*([\p{L}%°][\p{L}/²]{0,7})$/u.exec(cell.trim()) ?? [cell, cell, ''];
  return [number, unit];
}

export function isNumber(cell: string): boolean {
  if (ORDINARY.test(cell)) return true;
  const [number] = splitUnit(cell);
  return !Number.isNaN(parseNumber(number, '.')) || !Number.isNaN(parseNumber(number, ','));
}

/** The decimal mark that alone makes sense of the cell; "either" for such as 1,234; undefined if it has no mark. */
export function markOf(cell: string): Mark | 'either' | undefined {
  if (!/[.,]/.test(cell)) return undefined;
  if (ORDINARY.test(cell)) return '.';
  const [number] = splitUnit(cell);
  const marks = (['.', ','] as const).filter((mark) => !Number.isNaN(parseNumber(number, mark)));
  return marks.length === 2 ? 'either' : marks[0];
}

/** A number that stands by itself, as in a header. `usual` is the mark for such as 1,234. */
export function parseLoneNumber(cell = '', usual: Mark = '.'): number {
  const mark = markOf(cell);
  return parseNumber(cell, mark === '.' || mark === ',' ? mark : usual);
}
