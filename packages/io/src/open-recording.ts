// Tells a file's format, and hands the file to that format's reader.
import { extname } from 'node:path';
import { type Bytes, seekable } from './bytes.js';
import { refuseIfForeign } from './foreign.js';
import { refuse } from './messages.js';
import { NPY_MAGIC, openNpy } from './npy.js';
import { openRaw, parseRawFormat } from './raw.js';
import type { Context, Recording } from './recording.js';
import { openSigmf } from './sigmf.js';
import { guessEncoding } from './text-encoding.js';
import { openWav, WAV_MAGIC } from './wav.js';

type Reader = (bytes: Bytes, context: Context) => Promise<Recording>;

const openTable: Reader = async (bytes, context) =>
  (await import('./table/table.js')).openTable(await seekable(bytes), context);

const openWorkbook: Reader = async (bytes, context) =>
  (await import('./table/workbook.js')).openWorkbook(await seekable(bytes), context);

/** A ZIP archive whose first entry is a part of an Office document. */
const WORKBOOK_MAGIC = /^PK[^ -~]{2}.{26}(\[Content_Types\]|_rels\/|docProps\/|xl\/)/s;

const READERS = new Map<string, Reader>([
  ['wav', openWav],
  ['npy', async (bytes, context) => openNpy(await seekable(bytes), context)],
  ['sigmf', async (bytes, context) => openSigmf(await seekable(bytes), context)],
  ['csv', openTable],
  ['tsv', openTable],
  ['xlsx', openWorkbook],
]);

export const FORMATS = 'wav, sigmf, npy, csv, xlsx, cu8, cs8, cs16, cf32, or a SigMF datatype such as ri16_le';

export function readerOf(format: string): Reader | undefined {
  const name = format.toLowerCase();
  const datatype = parseRawFormat(name);
  return datatype ? async (bytes, context) => openRaw(bytes, datatype, context) : READERS.get(name);
}

function detectFormat(head: Buffer, path: string | undefined): string {
  const extension = extname(path ?? '')
    .slice(1)
    .toLowerCase();
  const magic = head.toString('latin1');
  if (/^sigmf(-meta|-data)?$/.test(extension)) return 'sigmf';
  if (WAV_MAGIC.test(magic)) return 'wav';
  if (NPY_MAGIC.test(magic)) return 'npy';
  // Bare samples may begin with anything, so their extension counts for more than a short signature.
  if (parseRawFormat(extension)) return extension;
  if (magic.startsWith('ustar', 257)) return 'sigmf';
  if (WORKBOOK_MAGIC.test(magic) || (magic.startsWith('PK') && /^xls[xm]$/.test(extension))) return 'xlsx';
  refuseIfForeign(magic, path);
  if (READERS.has(extension) && extension !== 'xlsx') return extension;
  if (guessEncoding(head) && !/^(raw|bin|iq|pcm)$/.test(extension)) return 'csv';
  refuse(`its format cannot be told from its name or its first bytes. Give the \`format\`: ${FORMATS}.`);
}

export async function openRecording(bytes: Bytes, context: Context): Promise<Recording> {
  const head = await bytes.read(0, 1024);
  if (head.length === 0) refuse('it is empty.');
  const { format = detectFormat(head, context.path) } = context.options;
  if (format === 'wav') refuseIfForeign(head.toString('latin1'), context.path);
  return (readerOf(format) as Reader)(bytes, context);
}
