// The chunks of RIFF, big-endian RIFX, and RF64 or BW64 (EBU Tech 3306).
import { type Bytes, viewOf } from './bytes.js';
import { refuse } from './messages.js';
import { type Extent, packedRecording } from './packed.js';
import { wavTuning } from './radio/tuning.js';
import type { Context, Recording } from './recording.js';
import { parseWavFormat, type WavFormat } from './wav-format.js';

export const WAV_MAGIC = /^(RIFF|RIFX|RF64|BW64).{4}WAVE/s;

const SIZE_IN_DS64 = 0xffffffff;
const MOST_CHUNKS = 4096;
const MOST_AUXI_BYTES = 1 << 16;
const FRAME_COUNT = 'frame count';

function isChunk(header: Buffer): boolean {
  return header.length >= 8 && /^\w[ -~]{3}/.test(header.toString('latin1', 0, 4));
}

/** What a writer that cannot seek leaves for the size. Some round it down to whole frames. */
function isPlaceholder(size: number, frameBytes: number): boolean {
  return size === 0 || [0x7ffff000, 0x7fffffff, 0x80000000, 0xffffffff].some((n) => size <= n && size > n - frameBytes);
}

/** The 64-bit sizes, by chunk name, and the FRAME_COUNT. */
function parseLongSizes(chunk: Buffer): Map<string, number> {
  if (chunk.length < 16) refuse('its ds64 chunk is cut off. Copy or export the file again.');
  const sizes = new Map([['data', Number(chunk.readBigUInt64LE(8))]]);
  if (chunk.length >= 24) sizes.set(FRAME_COUNT, Number(chunk.readBigUInt64LE(16)));
  const entries = chunk.length < 28 ? 0 : chunk.readUInt32LE(24);
  for (let i = 0, at = 28; i < entries && at + 12 <= chunk.length; i++, at += 12) {
    sizes.set(chunk.toString('latin1', at, at + 4), Number(chunk.readBigUInt64LE(at + 4)));
  }
  return sizes;
}

/** The start of the chunk after one that ends at `end`. An odd size is padded with a byte, which some writers forget. */
async function nextChunk(bytes: Bytes, end: number, size: number): Promise<number> {
  if (size % 2 === 0) return end;
  const next = await bytes.read(end, 9);
  return /^(fmt |data|LIST|fact)/.test(next.toString('latin1')) || !isChunk(next.subarray(1)) ? end : end + 1;
}

async function findChunks(bytes: Bytes, little: boolean, path: string | undefined) {
  let format: WavFormat | undefined;
  let data: Extent | undefined;
  let auxi: Buffer | undefined;
  let longSizes = new Map<string, number>();
  for (let at = 12, seen = 0; seen < MOST_CHUNKS; seen++) {
    const header = await bytes.read(at, 8);
    if (!isChunk(header)) break;
    const name = header.toString('latin1', 0, 4);
    let size = viewOf(header).getUint32(4, little);
    if (size === SIZE_IN_DS64) size = longSizes.get(name) ?? size;
    const offset = at + 8;
    if (name === 'ds64') longSizes = parseLongSizes(await bytes.read(offset, Math.min(size, 4096)));
    if (name === 'fmt ') format = parseWavFormat(await bytes.read(offset, Math.min(size, 40)), little, path);
    if (name === 'auxi') auxi = await bytes.read(offset, Math.min(size, MOST_AUXI_BYTES));
    if (name === 'data') data = { offset, length: size };
    if (format && data) return { format, data, auxi, statedFrames: longSizes.get(FRAME_COUNT) };
    at = await nextChunk(bytes, offset + size, size);
  }
  refuse(`it has no WAV ${format ? 'data' : 'format'} chunk, so it is cut off or damaged. Copy or export it again.`);
}

/** An editor may move the auxi chunk behind the samples, where a stream would meet it too late. */
async function auxiAfter(bytes: Bytes, { offset, length }: Extent, little: boolean): Promise<Buffer | undefined> {
  for (let [at, size, seen] = [offset, length, 0]; at + size < (bytes.size ?? 0) && seen < MOST_CHUNKS; seen++) {
    const start = await nextChunk(bytes, at + size, size);
    const header = await bytes.read(start, 8);
    if (!isChunk(header)) break;
    [at, size] = [start + 8, viewOf(header).getUint32(4, little)];
    if (header.toString('latin1', 0, 4) === 'auxi') return bytes.read(at, Math.min(size, MOST_AUXI_BYTES));
  }
  return undefined;
}

/** Whether the file ends, or another chunk begins, where the header says that the samples stop. */
async function endsCleanly(bytes: Bytes, { offset, length }: Extent, little: boolean): Promise<boolean> {
  if (bytes.size === undefined || offset + length > bytes.size) return false;
  const at = await nextChunk(bytes, offset + length, length);
  const header = await bytes.read(at, 8);
  if (header.length < 8) return length > 0 || header.length === 0;
  return isChunk(header) && at + 8 + viewOf(header).getUint32(4, little) <= bytes.size;
}

export async function openWav(bytes: Bytes, context: Context): Promise<Recording> {
  const container = WAV_MAGIC.exec((await bytes.read(0, 12)).toString('latin1'))?.[1];
  if (!container) refuse('it does not begin with a WAV header. If it holds bare samples, give their `format`.');
  const little = container !== 'RIFX';
  const { format, data, auxi, statedFrames = 0 } = await findChunks(bytes, little, context.path);
  const { type, channels, sampleRate } = format;

  if (!(await endsCleanly(bytes, data, little))) {
    const beyond = (bytes.size ?? 0) - data.offset - data.length;
    if (isPlaceholder(data.length, type.bytes * channels)) {
      context.warn('its header holds a placeholder for the length, so it is read to its last whole frame.');
      data.length = Number.POSITIVE_INFINITY;
    } else if (beyond > 0) {
      context.warn(`${beyond} bytes after the length in its header are not read. The header may be out of date.`);
    }
  }
  // ffmpeg counts the byte that pads an odd size as data, but it states the number of frames rightly.
  if (data.length % 2 === 0 && data.length === statedFrames * channels * type.bytes + 1) data.length--;
  const storage = `${container}, ${format.storage}`;
  const tuning = wavTuning(context, channels, auxi ?? (await auxiAfter(bytes, data, little)));
  const details = { format: 'wav', storage, sampleRate, ...tuning } as const;
  return packedRecording(bytes, { type, channels, complex: false, extents: [data] }, context, details);
}
