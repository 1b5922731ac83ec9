// MPEG-1, 2 and 2.5 audio, layers I to III, decoded by mpg123.
import type { Bytes } from '../bytes.js';
import { refuse } from '../messages.js';
import type { Context } from '../recording.js';
import { COPY_AGAIN, type Codec, decoded } from './codec.js';
import { reflectedCrc } from './crc.js';
import { splitFrames } from './frames.js';
import { tagLength } from './tags.js';

interface Header {
  layer: number;
  sampleRate: number;
  channels: number;
  samples: number;
  bytes: number;
}

/** What an encoder leaves in a first frame that holds no sound: a Xing or Info tag, with LAME's additions. */
interface Summary {
  frames?: number;
  /** The samples that the encoder added at the two ends, and that the decoder takes off. */
  added?: number;
  checksum?: number;
}

/** In units of 8 kbit/s, for each layer. */
const MPEG_1_BIT_RATES = [
  [0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56],
  [0, 4, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48],
  [0, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40],
];
const MPEG_2_BIT_RATES = [
  [0, 4, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 28, 32],
  [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20],
];
/** Enough for three of the longest frames. */
const REACH = 1 << 14;
const MOST_BYTES_BEFORE_AUDIO = 1 << 17;

const audioCrc = reflectedCrc(0xa001);

function headerAt(data: Buffer, at: number): Header | undefined {
  if (data[at] !== 0xff || data[at + 1] < 0xe0 || at + 4 > data.length) return undefined;
  const [version, layer] = [(data[at + 1] >> 3) & 3, 4 - ((data[at + 1] >> 1) & 3)];
  const mpeg1 = version === 3;
  const sampleRate = [44100, 48000, 32000][(data[at + 2] >> 2) & 3] / [4, Number.NaN, 2, 1][version];
  const bitRates = mpeg1 ? MPEG_1_BIT_RATES[layer - 1] : MPEG_2_BIT_RATES[layer === 1 ? 0 : 1];
  const bytesPerSecond = 1000 * bitRates?.[data[at + 2] >> 4];
  if (layer === 4 || !sampleRate || !bytesPerSecond) return undefined;
  const samples = layer === 1 ? 384 : layer === 3 && !mpeg1 ? 576 : 1152;
  const slot = layer === 1 ? 4 : 1;
  const bytes = slot * (Math.floor((samples * bytesPerSecond) / sampleRate / slot) + ((data[at + 2] >> 1) & 1));
  return { layer, sampleRate, channels: data[at + 3] >> 6 === 3 ? 1 : 2, samples, bytes };
}

/** The length of a whole frame of the same kind as `like`. Headers occur by chance, so `followers` more must follow it. */
function frameLengthAt(data: Buffer, at: number, followers: number, like?: Header): number {
  const header = headerAt(data, at);
  if (!header || at + header.bytes > data.length) return 0;
  if (like && (header.layer !== like.layer || header.sampleRate !== like.sampleRate)) return 0;
  const end = at + header.bytes;
  const sure = followers === 0 || end === data.length || tagLength(data, end) > 0;
  return sure || frameLengthAt(data, end, followers - 1, header) > 0 ? header.bytes : 0;
}

function parseSummary(frame: Buffer, { layer, samples, channels }: Header): Summary | undefined {
  // It follows the header and the side information, whose size depends on the version and the channels.
  let at = 4 + (samples === 1152 ? [17, 32] : [9, 17])[channels - 1];
  if (layer !== 3 || at + 12 > frame.length || !/Xing|Info/.test(frame.toString('latin1', at, at + 4)))
    return undefined;
  const flags = frame[at + 7];
  const frames = (flags & 1 && frame.readUInt32BE(at + 8)) || undefined;
  // Each flag adds a field: the frames, the bytes, a table for seeking, and the quality.
  at += [4, 4, 100, 4].reduce((sum, size, bit) => sum + (flags & (1 << bit) ? size : 0), 8);
  if (at + 36 > frame.length || !/LAME|Lav[cf]/.test(frame.toString('latin1', at, at + 4))) return { frames };
  const [delay, padding] = [frame.readUIntBE(at + 21, 3) >> 12, frame.readUIntBE(at + 21, 3) & 0xfff];
  // mpg123's own delay of 529 samples comes out of the padding.
  return { frames, added: delay + Math.max(padding, 529), checksum: frame.readUInt16BE(at + 32) || undefined };
}

export async function mp3Codec(bytes: Bytes, start: number, { warn }: Context): Promise<Codec> {
  const head = await bytes.read(start, MOST_BYTES_BEFORE_AUDIO);
  const firstAt = head.findIndex((_, at) => frameLengthAt(head, at, 2) > 0);
  const first = headerAt(head, firstAt) ?? refuse(`no MP3 audio is found in it, so it is damaged. ${COPY_AGAIN}`);
  const summary = parseSummary(head.subarray(firstAt, firstAt + first.bytes), first);
  const framing = {
    start,
    reach: REACH,
    lengthAt: (data: Buffer, at: number, expected: boolean) => frameLengthAt(data, at, expected ? 0 : 2, first),
  };

  let samples: number | undefined;
  async function* frames(): AsyncGenerator<Buffer> {
    let [found, checksum] = [summary ? -1 : 0, 0];
    for await (const frame of splitFrames(bytes, framing, warn)) {
      if (found++ >= 0 && summary?.checksum) checksum = audioCrc(frame, 0, frame.length, checksum);
      yield frame;
    }
    const { frames: stated = found, added, checksum: statedChecksum = checksum } = summary ?? { added: 0 };
    // Some encoders count the summary's own frame.
    if (found < stated - (added === undefined ? 1 : 0)) {
      warn(`it is cut off or damaged: it holds ${found} of the ${stated} MP3 frames in its header.`);
    } else if (found === stated && checksum !== statedChecksum) {
      warn('its audio does not match the checksum in its header, so it was damaged or edited after it was encoded.');
    }
    const regular = !summary || (found === summary.frames && added !== undefined);
    samples = regular ? Math.max(0, found * first.samples - (added ?? 0)) : undefined;
  }

  return {
    format: 'mp3',
    storage: `layer ${'I'.repeat(first.layer)}`,
    sampleRate: first.sampleRate,
    channels: first.channels,
    bits: 24,
    async count() {
      for await (const _frame of frames());
      return samples;
    },
    async *decode() {
      const decoder = new (await import('mpg123-decoder')).MPEGDecoder();
      await decoder.ready;
      for await (const frame of frames()) yield await decoded(() => decoder.decodeFrame(frame));
    },
  };
}
