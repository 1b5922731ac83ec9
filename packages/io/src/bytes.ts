// One way to read bytes from a file, from memory, or from a stream that only goes forward.
import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { refuse } from './messages.js';

export interface Bytes {
  /** Undefined for a stream. */
  size: number | undefined;
  /** Reads `length` bytes, or those before the end. A stream forgets what lies before `position`. */
  read(position: number, length: number, scratch?: Buffer): Promise<Buffer>;
  close(): Promise<void>;
}

const MOST_HELD_MB = 256;

export async function fileBytes(path: string): Promise<Bytes> {
  const stats = await stat(path);
  if (!stats.isFile()) return streamBytes(createReadStream(path));
  const file = await open(path);
  return {
    size: stats.size,
    async read(position, length, scratch) {
      const wanted = Math.max(0, Math.min(length, stats.size - position));
      const buffer = scratch ?? Buffer.allocUnsafe(wanted);
      for (let filled = 0; filled < wanted; ) {
        const { bytesRead } = await file.read(buffer, filled, wanted - filled, position + filled);
        if (bytesRead === 0) refuse('the file became shorter while it was read. Try again once it is written.');
        filled += bytesRead;
      }
      return buffer.subarray(0, wanted);
    },
    close: () => file.close(),
  };
}

export function memoryBytes(data: Uint8Array): Bytes {
  const buffer = Buffer.from(data.buffer, data.byteOffset, data.length);
  return {
    size: buffer.length,
    read: async (position, length) => buffer.subarray(position, position + length),
    close: async () => {},
  };
}

export function streamBytes(stream: AsyncIterable<Uint8Array>): Bytes {
  const chunks = stream[Symbol.asyncIterator]();
  const held: Uint8Array[] = [];
  let heldFrom = 0;
  let heldTo = 0;

  const forgetBefore = (position: number): void => {
    while (held.length > 0 && heldFrom < position) {
      const dropped = Math.min(held[0].length, position - heldFrom);
      heldFrom += dropped;
      if (dropped === held[0].length) held.shift();
      else held[0] = held[0].subarray(dropped);
    }
  };

  return {
    size: undefined,
    async read(position, length, scratch) {
      if (position < heldFrom) refuse('a stream can be read only once. Save it to a file first.');
      for (forgetBefore(position); heldTo < position + length; forgetBefore(position)) {
        const { done, value } = await chunks.next();
        if (done) break;
        if (!(value instanceof Uint8Array)) refuse('the stream must give bytes. Do not set an encoding on it.');
        held.push(value);
        heldTo += value.length;
      }
      const buffer = (scratch ?? Buffer.allocUnsafe(length)).subarray(0, Math.min(length, heldTo - heldFrom));
      for (let filled = 0, i = 0; filled < buffer.length; filled += held[i++].length) {
        buffer.set(held[i].subarray(0, buffer.length - filled), filled);
      }
      return buffer;
    },
    async close() {
      await chunks.return?.();
    },
  };
}

export type SeekableBytes = Bytes & { size: number };

/** Gathers a stream into memory, for the formats that are not read from front to back. */
export async function seekable(bytes: Bytes): Promise<SeekableBytes> {
  if (bytes.size !== undefined) return bytes as SeekableBytes;
  const megabyte = 1 << 20;
  const parts: Buffer[] = [];
  do {
    if (parts.length > MOST_HELD_MB) {
      refuse(`only audio and raw samples can be streamed past ${MOST_HELD_MB} MB. Save it to a file first.`);
    }
    parts.push(await bytes.read(parts.length * megabyte, megabyte));
  } while (parts[parts.length - 1].length === megabyte);
  return memoryBytes(Buffer.concat(parts)) as SeekableBytes;
}

export function viewOf(buffer: Buffer): DataView {
  return new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
}
