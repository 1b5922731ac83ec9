// A workbook is a ZIP archive of XML parts. Its parser trusts their sizes and ignores their checksums, so they are unpacked
// and checked here first.
import { zipSync } from 'fflate';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { reflectedCrc } from '../../audio/crc.js';
import type { SeekableBytes } from '../../bytes.js';
import { refuse } from '../../messages.js';
import { columnNumber, withReferences } from './references.js';

export type Parts = Map<string, Buffer>;

const MOST_MB = 200;
const MOST_ENTRIES = 10_000;
/** The parser fills out the rectangle from A1 to each sheet's last row and column. */
const MOST_CELLS = 20_000_000;
/** Excel's own limit. */
const MOST_ROWS = 2 ** 20;

const NEEDED = /^xl\/(_rels\/workbook\.xml\.rels|(worksheets\/)?(?!calcChain)[^/]+\.xml)$/;
const CURE = 'Save the sheet as CSV, which has no such limit.';

const zipCrc = reflectedCrc(0xedb88320);

export function refuseDamaged(cause: string): never {
  refuse(
    `the workbook is damaged or cut off (${cause.replace(/[^ -~]/g, '?').slice(0, 100)}). Save it again, or save the sheet as CSV.`,
  );
}

function refuseIfLarge(bytes: number, what: string): void {
  if (bytes > MOST_MB * 1e6) refuse(`${what} ${Math.ceil(bytes / 1e6)} MB, and the limit is ${MOST_MB} MB. ${CURE}`);
}

/** The stream fails as soon as it gives more than the size that the archive states. */
async function unpackEntry(zip: ZipFile, entry: Entry): Promise<Buffer> {
  const part = Buffer.alloc(entry.uncompressedSize);
  let filled = 0;
  for await (const chunk of await zip.openReadStreamPromise(entry)) filled += (chunk as Buffer).copy(part, filled);
  if (~zipCrc(part, 0, part.length, -1) >>> 0 !== entry.crc32) refuseDamaged(`${entry.fileName} fails its checksum`);
  return part;
}

function cellsSpanned(sheet: Buffer): number {
  let [rows, columns] = [0, 0];
  const tags = /<(?:\w+:)?(?:row|c)\s[^<>]*?\br\s*=\s*["']([A-Za-z]*)([^"'<>]*)[^<>]*>/g;
  for (const [tag, letters, digits] of sheet.toString('latin1').matchAll(tags)) {
    if (!(Number(digits) <= MOST_ROWS)) refuseDamaged(`a sheet has no row ${digits}`);
    // Such a row or cell is only formatted.
    if (tag.endsWith('/>')) continue;
    columns = Math.max(columns, columnNumber(letters));
    rows = Math.max(rows, Number(digits));
  }
  return rows * columns;
}

export async function unpack(bytes: SeekableBytes): Promise<Parts> {
  refuseIfLarge(bytes.size, 'the workbook takes');
  const zip = await yauzl.fromBufferPromise(await bytes.read(0, bytes.size));
  if (zip.entryCount > MOST_ENTRIES)
    refuse(`the workbook has ${zip.entryCount} parts, and the limit is ${MOST_ENTRIES}. ${CURE}`);
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) if (NEEDED.test(entry.fileName)) entries.push(entry);
  if (!entries.some(({ fileName }) => fileName === 'xl/workbook.xml')) {
    refuse(
      'this ZIP archive holds no .xlsx workbook. If it is an .xlsb or a document, save its table as .xlsx or CSV.',
    );
  }
  refuseIfLarge(
    entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0),
    'the workbook unpacks to',
  );

  const parts: Parts = new Map();
  for (const entry of entries) parts.set(entry.fileName, withReferences(await unpackEntry(zip, entry)));
  const cells = [...parts.values()].reduce((sum, part) => sum + cellsSpanned(part), 0);
  if (cells > MOST_CELLS)
    refuse(`its sheets span ${cells} cells, empty ones included, and the limit is ${MOST_CELLS}. ${CURE}`);
  return parts;
}

/** Programs that write a workbook, unlike spreadsheets, leave its formulas without values. */
export function hasUnworkedFormulas(parts: Parts): boolean {
  const unworked = /(?<!t="str"[^<>]{0,40})><f>[^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/;
  return [...parts.values()].some((part) => part.includes('</f>') && unworked.test(part.toString('latin1')));
}

/** An archive of these parts, not compressed. */
export function repack(parts: Parts): ArrayBuffer {
  return zipSync(Object.fromEntries(parts), { level: 0 }).buffer as ArrayBuffer;
}
