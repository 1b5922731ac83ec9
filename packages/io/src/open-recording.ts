// Tells a file's format, and hands the file to that format's reader.
import { extname } from 'node:path';
import { type Bytes, seekable } from './bytes.js';
import { ForeignAudio, refuseIfForeign } from './foreign.js';
import { refuse } from './messages.js';
import { NPY_MAGIC, openNpy } from './npy.js';
import { factsInRawName } from './radio/names.js';
import { openRaw, parseRawFormat } from './raw.js';
import type { Context, Recording } from './recording.js';
import { openSigmf } from './sigmf.js';
import { guessEncoding } from './text-encoding.js';
import { openWav, WAV_MAGIC } from './wav.js';

type Reader = (bytes: Bytes, context: Context) => Promise<Recording>;

const openTable: Reader = async (bytes, context) =>
  (await import('./table/table.js')).openTable(await seekable(bytes), context);

const openWorkbook: Reader = async (bytes, context) =>
  (await import('./table/workbook/workbook.js')).openWorkbook(await seekable(bytes), context);

function compressed(format: 'flac' | 'mp3' | 'ogg'): [string, Reader] {
  return [
    format,
    async (bytes, context) => (await import('./audio/compressed.js')).openCompressed(bytes, context, format),
  ];
}

const COMPRESSED_MAGIC = Object.entries({
  flac: /^fLaC/,
  ogg: /^OggS/,
  // An ID3 tag, or a frame of layer II or III. Layer I begins like text in UTF-16.
  mp3: /^(ID3[^ -~]|\xff[\xe2\xe3\xf2-\xf5\xfa-\xfd])/,
});

/** Extensions that say no more than that a file holds bare samples. */
const BARE = /^(raw|bin|iq|pcm)$/;

/** A ZIP archive whose first entry is a part of an Office document. */
const WORKBOOK_MAGIC = /^PK[^ -~]{2}.{26}(\[Content_Types\]|_rels\/|docProps\/|xl\/)/s;

/** A simulator's raw file is named .raw too. */
const SPICE_MAGIC = /^Title:.*\nPlotname:/s;

const READERS = new Map<string, Reader>([
  ['wav', openWav],
  compressed('flac'),
  compressed('mp3'),
  compressed('ogg'),
  ['npy', async (bytes, context) => openNpy(await seekable(bytes), context)],
  ['sigmf', async (bytes, context) => openSigmf(await seekable(bytes), context)],
  ['csv', openTable],
  ['tsv', openTable],
  ['xlsx', openWorkbook],
]);

export const FORMATS =
  'wav, flac, mp3, ogg, sigmf, npy, csv, xlsx, cu8, cs8, cs16, cf32, or a SigMF datatype such as ri16_le';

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
  if (/^sigmf(-meta|-data|-collection)?$/.test(extension)) return 'sigmf';
  if (WAV_MAGIC.test(magic)) return 'wav';
  if (NPY_MAGIC.test(magic)) return 'npy';
  // Bare samples may begin with anything, so their extension counts for more than a short signature.
  if (parseRawFormat(extension)) return extension;
  const namedType = factsInRawName(path ?? '').format;
  if (namedType && BARE.test(extension)) return namedType;
  if (magic.startsWith('ustar', 257)) return 'sigmf';
  if (WORKBOOK_MAGIC.test(magic) || (magic.startsWith('PK') && /^xls[xm]$/.test(extension))) return 'xlsx';
  const audio = COMPRESSED_MAGIC.find(([, pattern]) => pattern.test(magic));
  if (audio) return audio[0];
  refuseIfForeign(magic, path);
  if (SPICE_MAGIC.test(magic)) return 'csv';
  if (READERS.has(extension) && extension !== 'xlsx') return extension;
  if (guessEncoding(head) && !BARE.test(extension)) return 'csv';
  if (namedType) return namedType;
  refuse(`its format cannot be told from its name or its first bytes. Give the \`format\`: ${FORMATS}.`);
}

async function openByFormat(bytes: Bytes, context: Context): Promise<Recording> {
  const head = await bytes.read(0, 1024);
  if (head.length === 0) refuse('it is empty.');
  const { format = detectFormat(head, context.path) } = context.options;
  if (format === 'wav') refuseIfForeign(head.toString('latin1'), context.path);
  return (readerOf(format) as Reader)(bytes, context);
}

export async function openRecording(bytes: Bytes, context: Context): Promise<Recording> {
  try {
    return await openByFormat(bytes, context);
  } catch (error) {
    if (!(error instanceof ForeignAudio) || context.path === undefined || bytes.size === undefined) throw error;
    return (await import('./audio/ffmpeg.js')).openThroughFfmpeg(context.path, error, context);
  }
}
