// FLAC (RFC 9639), decoded by libFLAC.
import type { Bytes } from '../bytes.js';
import { refuseAudio } from '../foreign.js';
import { refuse } from '../messages.js';
import type { Context } from '../recording.js';
import { COPY_AGAIN, type Codec, decoded } from './codec.js';
import { crc } from './crc.js';
import { splitFrames } from './frames.js';
import { tagLength } from './tags.js';

/** The signature and the STREAMINFO block. */
const HEAD_BYTES = 42;
const LONGEST_FRAME_HEADER = 16;
/** The decoder gives single precision, which holds no more. */
const MOST_BITS = 24;
const DAMAGED = `its FLAC header is cut off or damaged. ${COPY_AGAIN}`;

const headerCrc = crc(8, 0x07);
const frameCrc = crc(16, 0x8005);

/** Reads STREAMINFO, and gives a way to decode the frames that it describes. */
export function parseFlacHead(head: Buffer) {
  if (head.length < HEAD_BYTES || head.toString('latin1', 0, 4) !== 'fLaC' || (head[4] & 0x7f) !== 0) refuse(DAMAGED);
  const fields = head.readUInt32BE(18);
  const [sampleRate, channels, bits] = [fields >>> 12, ((fields >> 9) & 7) + 1, ((fields >> 4) & 31) + 1];
  if (sampleRate === 0 || bits < 4) refuse(DAMAGED);
  const statedSamples = (fields & 15) * 2 ** 32 + head.readUInt32BE(22);

  // Frames may leave their rate and width to STREAMINFO, so it goes first, marked as the last metadata block.
  const streamInfo = Buffer.from(head.subarray(0, HEAD_BYTES)).fill(0x80, 4, 5);

  async function start() {
    const decoder = new (await import('@wasm-audio-decoders/flac')).FLACDecoder();
    await decoder.ready;
    let expected: number | undefined;
    return async (frame: Buffer): Promise<Float32Array[]> => {
      const { number, next } = frameNumbers(frame);
      if (number !== expected) {
        // libFLAC stumbles where frames are missing, so it begins afresh there.
        if (expected !== undefined) await decoder.reset();
        await decoded(() => decoder.decodeFrames([streamInfo]));
      }
      expected = next;
      const piece = await decoded(() => decoder.decodeFrames([frame]));
      for (const samples of piece) rescale(samples, 2 ** (bits - 1));
      return piece;
    };
  }
  return { sampleRate, channels, bits, statedSamples, longestBlock: head.readUInt16BE(10), start };
}

/** The decoder divides by one less than full scale. This recovers the integers, and scales them as WAV's are. */
function rescale(samples: Float32Array, fullScale: number): void {
  for (let i = 0; i < samples.length; i++) samples[i] = Math.floor(samples[i] * (fullScale - 1) + 0.5) / fullScale;
}

export function refuseWideFlac(bits: number, demuxer: string, path: string | undefined): void {
  if (bits > MOST_BITS) refuseAudio(`${bits}-bit FLAC`, demuxer, path);
}

/** A frame's number is coded as in UTF-8: the leading ones of its first byte count its bytes. */
function numberBytes(first: number): number {
  return Math.max(1, Math.clz32(~(first << 24)));
}

/** A frame's number, and the next one's. Where blocks vary in size, it counts samples and not frames. */
function frameNumbers(frame: Buffer): { number: number; next: number } {
  const bytes = numberBytes(frame[4]);
  const top = bytes === 1 ? frame[4] : frame[4] & (0x7f >> bytes);
  const number = frame.subarray(5, 4 + bytes).reduce((sum, byte) => 64 * sum + (byte & 63), top);
  return { number, next: number + (frame[1] & 1 ? blockSizeAt(frame, 0) : 1) };
}

/** The samples in the frame whose header begins at `at`, or 0 if no sound header does. */
function blockSizeAt(data: Buffer, at: number): number {
  if (data[at] !== 0xff || (data[at + 1] & 0xfe) !== 0xf8) return 0;
  const [sizeCode, rateCode] = [data[at + 2] >> 4, data[at + 2] & 15];
  const sizeAt = at + 4 + numberBytes(data[at + 4]);
  const sizeBytes = sizeCode === 6 ? 1 : sizeCode === 7 ? 2 : 0;
  const crcAt = sizeAt + sizeBytes + (rateCode === 12 ? 1 : rateCode > 12 ? 2 : 0);
  if (sizeCode === 0 || crcAt >= data.length || headerCrc(data, at, crcAt) !== data[crcAt]) return 0;
  if (sizeBytes > 0) return data.readUIntBE(sizeAt, sizeBytes) + 1;
  return sizeCode === 1 ? 192 : (sizeCode < 6 ? 144 : 1) << sizeCode;
}

/** A frame does not state its length. It ends where its checksum comes out right, before a header, a tag or the end. */
function frameLengthAt(data: Buffer, at: number, longest: number): number {
  if (blockSizeAt(data, at) === 0) return 0;
  const limit = Math.min(data.length, at + longest);
  for (let from = at, sum = 0; from < limit; ) {
    const next = data.indexOf(0xff, from + 1);
    const to = next < 0 ? data.length : next;
    sum = frameCrc(data, from, Math.min(to, limit), sum);
    if (sum === 0 && (to === data.length || blockSizeAt(data, to) > 0)) return to - at;
    from = to;
  }
  // Only the last frame, or one next to damage, needs this slower search.
  for (let to = at + 1, sum = 0; to < limit; to++) {
    sum = frameCrc(data, to - 1, to, sum);
    if (sum === 0 && tagLength(data, to) > 0) return to - at;
  }
  return 0;
}

async function skipMetadata(bytes: Bytes, first: number): Promise<number> {
  for (let position = first; ; ) {
    const header = await bytes.read(position, 4);
    if (header.length < 4) refuse(DAMAGED);
    position += 4 + header.readUIntBE(1, 3);
    if (header[0] & 0x80) return position;
  }
}

export async function flacCodec(bytes: Bytes, first: number, { path, warn }: Context): Promise<Codec> {
  const head = parseFlacHead(Buffer.from(await bytes.read(first, HEAD_BYTES)));
  const { sampleRate, channels, bits, statedSamples, longestBlock } = head;
  refuseWideFlac(bits, 'flac', path);
  // Twice the size of a frame that is not compressed at all.
  const longest = Math.ceil((Math.max(longestBlock, 4608) * channels * bits) / 4);
  const framing = {
    start: await skipMetadata(bytes, first + 4),
    reach: longest + 2 * LONGEST_FRAME_HEADER,
    lengthAt: (data: Buffer, at: number) => frameLengthAt(data, at, longest),
  };

  let samples = 0;
  async function* frames(): AsyncGenerator<Buffer> {
    let found = 0;
    for await (const frame of splitFrames(bytes, framing, warn)) {
      found += blockSizeAt(frame, 0);
      yield frame;
    }
    if (statedSamples > 0 && found !== statedSamples) {
      warn(`it is cut off or damaged: it holds ${found} samples, and its header says ${statedSamples}.`);
    }
    samples = found;
  }

  return {
    format: 'flac',
    storage: `${bits}-bit`,
    sampleRate,
    channels,
    bits,
    async count() {
      for await (const _frame of frames());
      return samples;
    },
    async *decode() {
      const decode = await head.start();
      for await (const frame of frames()) yield await decode(frame);
    },
  };
}
