// Splits compressed audio into its frames. The decoders pass over damage without a word, so it is found here, and they
// are given whole frames only.
import type { Bytes } from '../bytes.js';
import { plural } from '../messages.js';
import { tagLength } from './tags.js';

export interface Framing {
  /** Where the first frame should begin. */
  start: number;
  /** The most bytes that `lengthAt` needs to see. */
  reach: number;
  /** The length of the sound frame that begins at `at`, or 0. `expected` says that another has just ended there. */
  lengthAt(data: Buffer, at: number, expected: boolean): number;
}

const READ_BYTES = 1 << 18;
/** More zeros than this at the end are what an unfinished download leaves. */
const MOST_PADDING = 1024;

export async function* splitFrames(
  bytes: Bytes,
  { start, reach, lengthAt }: Framing,
  warn: (message: string) => void,
): AsyncGenerator<Buffer> {
  // The bytes that belong to no frame: since the last frame, and before it.
  let [stray, damaged] = [0, 0];
  let [position, expected, found, onlyZeros] = [start, false, false, true];
  try {
    for (let last = false; !last; ) {
      const data = await bytes.read(position, READ_BYTES + reach);
      last = data.length < READ_BYTES + reach;
      let at = 0;
      while (at < (last ? data.length : READ_BYTES)) {
        const length = lengthAt(data, at, expected);
        const tag = length === 0 && stray === 0 ? tagLength(data, at) : 0;
        if (length > 0) {
          // Zeros before the first frame, or after the last, are padding.
          if (found || !onlyZeros) damaged += stray;
          [stray, found, onlyZeros] = [0, true, true];
          yield data.subarray(at, at + length);
        } else if (tag === 0) {
          stray++;
          onlyZeros &&= data[at] === 0;
        }
        expected = length > 0;
        at += length || tag || 1;
      }
      position += at;
    }
    if (!onlyZeros || stray > MOST_PADDING)
      warn(`it is cut off or damaged at its end, so the last ${plural(stray, 'byte')} cannot be read.`);
  } finally {
    // A reader that stops early is still told of what it has passed.
    if (damaged > 0) warn('it is damaged. The parts that cannot be read are left out, so later samples come early.');
  }
}
