// What each compressed format provides, and how it becomes a recording.
import { DsplibError } from '@dsplib/core';
import type { Bytes } from '../bytes.js';
import { refuse } from '../messages.js';
import { type Allocate, BLOCK_FRAMES, type Recording, type Samples } from '../recording.js';

export interface Codec
  extends Pick<Recording, 'format' | 'storage' | 'sampleRate' | 'channels' | 'bits' | 'resampling'> {
  /** Counts the samples without decoding them. Gives undefined for a file too irregular for that. */
  count(): Promise<number | undefined>;
  /** Decodes the file from its start, in short pieces with an array for each channel. */
  decode(): AsyncGenerator<Float32Array[]>;
}

interface Decoded {
  channelData: Float32Array[];
  errors: unknown[];
}

export const COPY_AGAIN = 'Copy or export the file again.';

/** Makes one call of a decoder. Whether it reports a fault or throws, the cause is the file. */
export async function decoded(call: () => Decoded | Promise<Decoded>): Promise<Float32Array[]> {
  let cause: unknown;
  try {
    const { channelData, errors } = await call();
    if (errors.length === 0) return channelData;
    [cause] = errors;
  } catch (error) {
    cause = error;
  }
  throw new DsplibError(`its audio cannot be decoded, so it is damaged. ${COPY_AGAIN}`, { cause });
}

export function lengthOf(piece: Float32Array[]): number {
  return piece[0]?.length ?? 0;
}

async function countByDecoding(codec: Codec): Promise<number> {
  let frames = 0;
  for await (const piece of codec.decode()) frames += lengthOf(piece);
  return frames;
}

export async function codecRecording(bytes: Bytes, codec: Codec): Promise<Recording> {
  const { count, decode, ...details } = codec;

  async function* read(lanes: number[], from: number, to: number, allocate: Allocate): AsyncGenerator<Samples[]> {
    let [position, filled] = [0, 0];
    let block: Samples[] = [];
    if (from >= to) return;
    for await (const piece of decode()) {
      const length = lengthOf(piece);
      if (length > 0 && piece.length < codec.channels)
        refuse('its number of channels changes part of the way through.');
      for (let at = Math.max(0, from - position), end = Math.min(length, to - position); at < end; ) {
        if (filled === 0) block = lanes.map((_, slot) => allocate(slot, Math.min(BLOCK_FRAMES, to - position - at)));
        const taken = Math.min(end - at, block[0].length - filled);
        for (const [slot, lane] of lanes.entries()) block[slot].set(piece[lane].subarray(at, at + taken), filled);
        at += taken;
        filled = (filled + taken) % block[0].length;
        if (filled === 0) yield block;
      }
      position += length;
      if (position > to) return;
    }
    recording.frames = position;
    if (filled > 0) yield block.map((lane) => lane.subarray(0, filled));
  }

  const frames = bytes.size === undefined ? undefined : ((await count()) ?? (await countByDecoding(codec)));
  const recording: Recording = { ...details, frames, complex: false, floating: false, read };
  return recording;
}
