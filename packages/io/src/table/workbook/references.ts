// A row or a cell need not say where it is: it then follows the one before. The parser needs every place spelt out.
const UNPLACED = /<(?:\w+:)?(?:row|c)(?=[\s/>])(?![^<>]*\sr\s*=)/;
const ROW_OR_CELL = /<((?:\w+:)?(row|c))(?=[\s/>])([^<>]*)>/g;
const REFERENCE = /\sr\s*=\s*["']([A-Z]*)(\d+)/;

/** The number of a column such as AB, from 1. */
export function columnNumber(letters: string): number {
  let column = 0;
  for (let i = 0; i < letters.length; i++) column = 26 * column + letters.charCodeAt(i) - 64;
  return column;
}

function columnLetters(column: number): string {
  if (column === 0) return '';
  return columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}

export function withReferences(part: Buffer): Buffer {
  const xml = part.toString('latin1');
  if (!xml.includes('sheetData') || !UNPLACED.test(xml)) return part;
  let [row, column] = [0, 0];
  const placed = xml.replace(ROW_OR_CELL, (tag, name: string, kind: string, attributes: string) => {
    const stated = REFERENCE.exec(attributes);
    if (kind === 'row') [row, column] = [stated ? Number(stated[2]) : row + 1, 0];
    else column = stated ? columnNumber(stated[1].slice(0, 4)) : column + 1;
    return stated ? tag : `<${name} r="${columnLetters(column)}${row}"${attributes}>`;
  });
  return Buffer.from(placed, 'latin1');
}
