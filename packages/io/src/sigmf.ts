// A SigMF recording: a pair of files, or a tar archive that holds them.
import { existsSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { type Bytes, fileBytes, type SeekableBytes, seekable } from './bytes.js';
import { plural, quote, refuse } from './messages.js';
import { type Extent, packedRecording } from './packed.js';
import type { Context, Recording } from './recording.js';
import { parseCollection, parseSigmfMeta, type SigmfMeta } from './sigmf-meta.js';

const MOST_META_MB = 64;
const MOST_LISTED = 20;
const META = /\.sigmf-meta$/i;
const DATA = /\.sigmf-data$/i;

async function readMeta(bytes: Bytes, { offset, length }: Extent, context: Context): Promise<SigmfMeta> {
  if (length > MOST_META_MB << 20) refuse(`its SigMF metadata is over the limit of ${MOST_META_MB} MB.`);
  return parseSigmfMeta((await bytes.read(offset, length)).toString(), context);
}

function openDataset(bytes: Bytes, file: Extent, meta: SigmfMeta, context: Context): Recording {
  const { datatype, channels, captures, sampleRate, centerFrequency } = meta;
  const { type, complex } = datatype;
  const frameBytes = type.bytes * channels * (complex ? 2 : 1);
  const end = file.offset + file.length - meta.trailingBytes;
  const extents: Extent[] = [];
  let offset = file.offset;
  for (const [i, { start, headerBytes }] of captures.entries()) {
    offset += headerBytes;
    const left = Math.max(0, end - offset);
    const length = i + 1 < captures.length ? (captures[i + 1].start - start) * frameBytes : left;
    extents.push({ offset, length: Math.min(length, left) });
    if (length > left) {
      context.warn(`the file is cut off: its samples end before capture ${i + 2} of ${captures.length}.`);
      break;
    }
    offset += length;
  }
  const details = { format: 'sigmf', storage: datatype.name, sampleRate, centerFrequency } as const;
  return packedRecording(bytes, { type, channels, complex, extents }, context, details);
}

async function openArchive(bytes: SeekableBytes, context: Context): Promise<Recording> {
  const files = await (await import('./tar.js')).listTar(bytes);
  const recordings = [...files].filter(([name]) => META.test(name) && !posix.basename(name).startsWith('._'));
  if (recordings.length === 0) refuse('the archive has no .sigmf-meta file. It may be cut off: copy it again.');
  const [name, extent] = recordings[0];
  if (recordings.length > 1) {
    context.warn(`${quote(name)} is read, the first of ${recordings.length} recordings. Use tar -xf for the others.`);
  }
  const meta = await readMeta(bytes, extent, context);
  const dataName = name.replace(/[^/]*$/, (base) => meta.dataset ?? base.replace(META, '.sigmf-data'));
  const data = files.get(dataName) ?? refuse(`the archive lacks ${quote(dataName)}. It may be cut off: copy it again.`);
  return openDataset(bytes, data, meta, context);
}

/** A collection holds no samples. It names recordings that lie beside it. */
async function refuseCollection(bytes: SeekableBytes): Promise<never> {
  const names = parseCollection((await bytes.read(0, MOST_META_MB << 20)).toString());
  if (names.length === 0) refuse('this is a SigMF collection, and it lists no recordings.');
  const listed = names.slice(0, MOST_LISTED).map((name) => JSON.stringify(`${name.slice(0, 255)}.sigmf-meta`));
  const more = names.length > MOST_LISTED ? ', …' : '';
  refuse(`this is a SigMF collection of ${plural(names.length, 'recording')}. Name one: ${listed.join(', ')}${more}.`);
}

export async function openSigmf(given: SeekableBytes, context: Context): Promise<Recording> {
  const { path = '' } = context;
  if (/\.sigmf-collection$/i.test(path)) return refuseCollection(given);
  if (!META.test(path) && !DATA.test(path)) return openArchive(given, context);

  const openPart = async (part: string): Promise<SeekableBytes> => {
    if (part === path) return given;
    if (!existsSync(part)) refuse(`its other half, ${basename(part)}, is missing. Put it in the same folder.`);
    const bytes = await fileBytes(part);
    context.own(part, bytes);
    return seekable(bytes);
  };
  const metaBytes = await openPart(path.replace(DATA, '.sigmf-meta'));
  const meta = await readMeta(metaBytes, { offset: 0, length: metaBytes.size }, context);
  const data = await openPart(meta.dataset ? join(dirname(path), meta.dataset) : path.replace(META, '.sigmf-data'));
  return openDataset(data, { offset: 0, length: data.size }, meta, context);
}
