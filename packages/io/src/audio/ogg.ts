// The first stream of audio in an Ogg file.
import type { Bytes } from '../bytes.js';
import { refuseAudio } from '../foreign.js';
import { refuse } from '../messages.js';
import type { Context } from '../recording.js';
import { COPY_AGAIN, type Codec, lengthOf } from './codec.js';
import { type OggFormat, oggFormatOf } from './ogg-formats.js';
import { bodyOf, oggPages, type Page, packetJoiner } from './ogg-pages.js';

/** Every stream's first page comes before any other page. */
async function findAudio(bytes: Bytes, start: number, path?: string): Promise<{ stream: number; format: OggFormat }> {
  let streams = 0;
  for await (const page of oggPages(bytes, start, () => {})) {
    if (!page.first) break;
    const format = oggFormatOf(Buffer.from(bodyOf(page)), path);
    if (format) return { stream: page.stream, format };
    streams++;
  }
  if (streams > 0) refuseAudio('an unusual kind of Ogg', 'ogg', path);
  refuse(`its first Ogg page is cut off or damaged. ${COPY_AGAIN}`);
}

export async function oggCodec(bytes: Bytes, start: number, context: Context): Promise<Codec> {
  const { stream, format } = await findAudio(bytes, start, context.path);
  const { preSkip, start: startDecoder, ...details } = format;
  let regular = true;
  const warn = (message: string): void => {
    regular = false;
    context.warn(message);
  };

  async function* pages(): AsyncGenerator<Page> {
    let previous: Page | undefined;
    for await (const page of oggPages(bytes, start, warn)) {
      if (page.first && previous && !previous.first) {
        context.warn('it holds several recordings, one after another, and only the first is read.');
        return;
      }
      if (page.stream !== stream || previous?.last) continue;
      if (previous && page.sequence !== previous.sequence + 1) {
        warn('some of its Ogg pages are lost, so later samples come early.');
      }
      previous = page;
      yield page;
    }
    if (!previous?.last) warn('it is cut off: its last Ogg page is missing.');
  }

  /** The position of the first sample. A recording of a broadcast begins part of the way through. */
  let origin = preSkip;

  async function* decode(): AsyncGenerator<Float32Array[]> {
    const [decodePackets, packetsOf] = [await startDecoder(), packetJoiner()];
    let samples = 0;
    for await (const page of pages()) {
      const piece = await decodePackets(packetsOf(page));
      const length = lengthOf(piece);
      if (length === 0) continue;
      if (samples === 0 && !page.last) origin = page.position - length;
      // The last packet is padded, and the last page's position says where the sound stops.
      const kept = page.last ? Math.max(0, Math.min(length, page.position - origin - samples)) : length;
      samples += kept;
      yield piece.map((channel) => channel.subarray(0, kept));
    }
  }

  async function count(): Promise<number | undefined> {
    // Decoding the first sound sets the origin.
    let first = 0;
    for await (const piece of decode()) {
      first = lengthOf(piece);
      break;
    }
    let [end, audioPages] = [0, 0];
    for await (const { position } of pages()) if (position > 0) [end, audioPages] = [position, audioPages + 1];
    return regular && first > 0 && audioPages > 1 && end - origin >= first ? end - origin : undefined;
  }

  return { ...details, format: 'ogg', count, decode };
}
