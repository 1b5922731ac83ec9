// The blocks of titles and pictures that tagging programs put around compressed audio.
import type { Bytes } from '../bytes.js';

const ID3_HEADER_BYTES = 10;
const APE_HEADER_BYTES = 32;

function id3Length(header: Buffer): number {
  // The size has seven bits in each byte, and leaves out the header and the optional footer.
  const size = header.subarray(6, 10).reduce((sum, byte) => 128 * sum + byte, 0);
  return size + (header[5] & 0x10 ? 2 : 1) * ID3_HEADER_BYTES;
}

function apeLength(header: Buffer): number {
  const isHeader = (header[23] & 0x20) !== 0;
  return APE_HEADER_BYTES + (isHeader ? header.readUInt32LE(12) : 0);
}

/** The length of the ID3 or APE tag that begins at `at`, or 0 if none does. */
export function tagLength(data: Buffer, at: number): number {
  if (!'ITA'.includes(String.fromCharCode(data[at]))) return 0;
  const header = data.subarray(at, at + APE_HEADER_BYTES);
  const text = header.toString('latin1');
  if (/^ID3[^ -~]{3}[^\x80-\xff]{4}/.test(text)) return id3Length(header);
  if (text.startsWith('APETAGEX') && header.length === APE_HEADER_BYTES) return apeLength(header);
  return text.startsWith('TAG') ? 128 : 0;
}

/** Where the audio begins. */
export async function skipTags(bytes: Bytes): Promise<number> {
  for (let position = 0; ; ) {
    const length = tagLength(await bytes.read(position, APE_HEADER_BYTES), 0);
    if (length === 0) return position;
    position += length;
  }
}
