// Packs pixels as PNG. The common libraries cannot write a palette, with which a spectrogram compresses four times as fast.
import { constants, deflateSync, gzipSync } from 'node:zlib';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const [INDEXED, RGBA] = [3, 6];

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [i, value] of values.entries()) bytes.writeUInt32BE(value, 4 * i);
  return bytes;
}

/** Early releases of Node 20 have no zlib.crc32, but gzip's trailer holds the same sum. */
function crc32(data: Buffer): number {
  const stored = gzipSync(data, { level: 0, chunkSize: data.length + 1024 });
  return stored.readUInt32LE(stored.length - 8);
}

function chunk(name: string, body: Uint8Array): Buffer {
  const named = Buffer.concat([Buffer.from(name), body]);
  return Buffer.concat([words(body.length), named, words(crc32(named))]);
}

/** A pixel is an index into `palette`, which has three bytes for each colour. With no palette it is four bytes, RGBA. */
export function encodePng(size: { width: number; height: number }, pixels: Uint8Array, palette?: Uint8Array): Buffer {
  const { width, height } = size;
  const rowBytes = pixels.length / height;
  // Each row begins with a 0, for no filter: few colours recur often, so they compress best as they are.
  const rows = new Uint8Array(pixels.length + height);
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * rowBytes, (y + 1) * rowBytes), y * (rowBytes + 1) + 1);
  // A heat map is mostly noise, in which a search for repeats finds only runs.
  const method = palette ? { strategy: constants.Z_RLE } : { level: 2 };
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', Buffer.concat([words(width, height), Buffer.of(8, palette ? INDEXED : RGBA, 0, 0, 0)])),
    ...(palette ? [chunk('PLTE', palette)] : []),
    chunk('IDAT', deflateSync(rows, { ...method, chunkSize: 2 ** 20 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
