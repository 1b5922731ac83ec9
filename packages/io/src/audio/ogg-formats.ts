// The kinds of audio that Ogg carries, each known by its first packet.
import type { OggVorbisDecoder } from '@wasm-audio-decoders/ogg-vorbis';
import { refuse } from '../messages.js';
import { joined } from '../recording.js';
import { COPY_AGAIN, type Codec, decoded } from './codec.js';
import { parseFlacHead, refuseWideFlac } from './flac.js';

export interface OggFormat extends Omit<Codec, 'format' | 'count' | 'decode'> {
  /** The samples at the start that the pages count, but the decoder leaves out. */
  preSkip: number;
  /** Gives a function that decodes the stream's packets in turn, its headers included. */
  start(): Promise<(packets: Buffer[]) => Promise<Float32Array[]>>;
}

const OPUS_RATE = 48000;
const SURROUND_MAPPING = 1;
const [VORBIS_IDENTIFICATION, VORBIS_SETUP] = [1, 5];
const DAMAGED = `its Ogg header is cut off or damaged. ${COPY_AGAIN}`;

/** Where Vorbis and Opus keep each of WAV's channels, for the numbers of channels at which they differ. */
const SURROUND_ORDERS: Record<number, number[]> = {
  3: [0, 2, 1],
  5: [0, 2, 1, 3, 4],
  6: [0, 2, 1, 5, 3, 4],
  7: [0, 2, 1, 6, 5, 3, 4],
  8: [0, 2, 1, 7, 5, 6, 3, 4],
};

function inWavOrder(piece: Float32Array[]): Float32Array[] {
  return SURROUND_ORDERS[piece.length]?.map((channel) => piece[channel]) ?? piece;
}

type VorbisPages = Parameters<OggVorbisDecoder['decodeOggPages']>[0];

function vorbis(head: Buffer): OggFormat {
  if (head.length < 30 || head[11] === 0 || head.readUInt32LE(12) === 0) refuse(DAMAGED);
  const start: OggFormat['start'] = async () => {
    const decoder = new (await import('@wasm-audio-decoders/ogg-vorbis')).OggVorbisDecoder();
    await decoder.ready;
    const header: { vorbisSetup?: Buffer } = {};
    return async (packets) => {
      header.vorbisSetup ??= packets.find((packet) => packet[0] === VORBIS_SETUP);
      // The decoder takes parsed pages, and reads only these fields of them. Packets of audio have an even first byte.
      const data = packets.find((packet) => packet[0] === VORBIS_IDENTIFICATION) ?? [];
      const codecFrames = packets.filter((packet) => packet[0] % 2 === 0).map((audio) => ({ data: audio, header }));
      const pages = [{ data, codecFrames }] as unknown as VorbisPages;
      return inWavOrder(await decoded(() => decoder.decodeOggPages(pages)));
    };
  };
  return { storage: 'Vorbis', sampleRate: head.readUInt32LE(12), channels: head[11], bits: 24, preSkip: 0, start };
}

/** RFC 7845. */
function opus(head: Buffer): OggFormat {
  const [channels, mapped] = [head[9], head[18] !== 0];
  if (!channels || head.length < (mapped ? 21 + channels : 19) || (!mapped && channels > 2)) refuse(DAMAGED);
  const [preSkip, gainDb, originalRate] = [head.readUInt16LE(10), head.readInt16LE(16) / 256, head.readUInt32LE(12)];
  const channelMappingTable = [...head.subarray(21, 21 + channels)];
  const mapping = mapped ? { streamCount: head[19], coupledStreamCount: head[20], channelMappingTable } : {};
  const start: OggFormat['start'] = async () => {
    const decoder = new (await import('opus-decoder')).OpusDecoder({ channels, preSkip, ...mapping });
    await decoder.ready;
    const gain = 10 ** (gainDb / 20);
    return async (packets) => {
      const audio = packets.filter((packet) => !/^Opus(Head|Tags)/.test(packet.toString('latin1', 0, 8)));
      const piece = await decoded(() => decoder.decodeFrames(audio));
      const scaled = gain === 1 ? piece : piece.map((samples) => samples.map((sample) => gain * sample));
      return head[18] === SURROUND_MAPPING ? inWavOrder(scaled) : scaled;
    };
  };
  const resampling =
    originalRate && originalRate !== OPUS_RATE ? `resampled by Opus from ${originalRate} Hz` : undefined;
  return { storage: 'Opus', sampleRate: OPUS_RATE, channels, bits: 24, resampling, preSkip, start };
}

function flac(head: Buffer, path: string | undefined): OggFormat {
  const { sampleRate, channels, bits, start: startFrames } = parseFlacHead(head.subarray(9));
  refuseWideFlac(bits, 'ogg', path);
  const start: OggFormat['start'] = async () => {
    const decode = await startFrames();
    return async (packets) => {
      const pieces: Float32Array[][] = [];
      // Only frames of audio begin with 0xff.
      for (const packet of packets) if (packet[0] === 0xff) pieces.push(await decode(packet));
      return (pieces[0] ?? []).map((_, channel) =>
        joined(
          pieces.map((piece) => piece[channel] ?? []),
          Float32Array,
        ),
      );
    };
  };
  return { storage: `${bits}-bit FLAC`, sampleRate, channels, bits, preSkip: 0, start };
}

/** Undefined for video, and for audio that has no decoder here. */
export function oggFormatOf(head: Buffer, path: string | undefined): OggFormat | undefined {
  const name = head.toString('latin1', 0, 8);
  if (name.startsWith('\x01vorbis')) return vorbis(head);
  if (name.startsWith('\x7fFLAC')) return flac(head, path);
  return name === 'OpusHead' ? opus(head) : undefined;
}
