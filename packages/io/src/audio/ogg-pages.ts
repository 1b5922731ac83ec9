// The Ogg container (RFC 3533): pages with checksums, which carry the packets of one or more streams.
import type { Bytes } from '../bytes.js';
import { crc } from './crc.js';
import { splitFrames } from './frames.js';

export interface Page {
  /** The whole page, with its header. */
  bytes: Buffer;
  stream: number;
  sequence: number;
  first: boolean;
  last: boolean;
  /** The "granule position": the samples up to the last packet that ends here, or −1 if none does. */
  position: number;
}

const HEADER_BYTES = 27;
const LONGEST_PAGE = HEADER_BYTES + 255 + 255 * 255;
const CRC_AT = 22;
const ZEROS = Buffer.alloc(4);

const pageCrc = crc(32, 0x04c11db7);

/** The sizes of a page's segments. One of less than 255 bytes ends a packet. */
function segmentsAt(data: Buffer, at: number): Buffer {
  return data.subarray(at + HEADER_BYTES, at + HEADER_BYTES + data[at + HEADER_BYTES - 1]);
}

function pageLengthAt(data: Buffer, at: number): number {
  if (data[at] !== 0x4f || data.toString('latin1', at, at + 4) !== 'OggS') return 0;
  const end = segmentsAt(data, at).reduce((sum, size) => sum + 1 + size, at + HEADER_BYTES);
  if (end > data.length) return 0;
  // The checksum is made with zeros in its own place.
  const sum = pageCrc(data, at + CRC_AT + 4, end, pageCrc(ZEROS, 0, 4, pageCrc(data, at, at + CRC_AT)));
  return sum === data.readUInt32LE(at + CRC_AT) ? end - at : 0;
}

export async function* oggPages(file: Bytes, start: number, warn: (message: string) => void): AsyncGenerator<Page> {
  for await (const bytes of splitFrames(file, { start, reach: LONGEST_PAGE, lengthAt: pageLengthAt }, warn)) {
    yield {
      bytes,
      stream: bytes.readUInt32LE(14),
      sequence: bytes.readUInt32LE(18),
      first: (bytes[5] & 2) !== 0,
      last: (bytes[5] & 4) !== 0,
      position: Number(bytes.readBigInt64LE(6)),
    };
  }
}

export function bodyOf({ bytes }: Page): Buffer {
  return bytes.subarray(HEADER_BYTES + segmentsAt(bytes, 0).length);
}

/** Gives a function that takes a stream's pages in turn, and returns the packets that each completes. */
export function packetJoiner(): (page: Page) => Buffer[] {
  let parts: Buffer[] = [];
  let sequence = -1;
  return (page) => {
    const continues = (page.bytes[5] & 1) !== 0;
    // After a lost page, neither part of a packet that crossed it is of use.
    if (!continues || page.sequence !== sequence + 1) parts = [];
    let headless = continues && parts.length === 0;
    sequence = page.sequence;
    const [body, packets] = [bodyOf(page), [] as Buffer[]];
    let at = 0;
    for (const size of segmentsAt(page.bytes, 0)) {
      if (!headless) parts.push(body.subarray(at, at + size));
      at += size;
      if (size === 255) continue;
      if (!headless) packets.push(Buffer.concat(parts));
      [parts, headless] = [[], false];
    }
    return packets;
  };
}
