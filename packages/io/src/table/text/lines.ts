// From a file's bytes to whole lines in UTF-8.
import iconv from 'iconv-lite';
import type { SeekableBytes } from '../../bytes.js';
import { quote, refuse } from '../../messages.js';
import { refuseSkipping } from '../limits.js';

const READ_BYTES = 1 << 20;
const PIECE_BYTES = 1 << 16;
const LONGEST_LINE_MB = 10;
const [NEWLINE, RETURN] = [10, 13];

/** The text of these lines, each ending in "\n" alone. */
export function textOfLines(lines: Buffer): string {
  const text = lines.toString();
  if (!text.includes('\r')) return text;
  return text.replace(/\r+\n?/g, (end) => (end.endsWith('\n') ? '\n' : '\n'.repeat(end.length)));
}

/** Each chunk lasts until the next is asked for. That one is read meanwhile, and a failure is met at the next await. */
async function* readChunks(bytes: SeekableBytes): AsyncGenerator<Buffer> {
  const scratch = [0, 1].map(() => Buffer.allocUnsafe(Math.min(READ_BYTES, bytes.size)));
  let ahead = bytes.read(0, READ_BYTES, scratch[0]);
  for (let at = 0, turn = 1; at < bytes.size; at += READ_BYTES, turn ^= 1) {
    const chunk = await ahead;
    ahead = bytes.read(at + READ_BYTES, READ_BYTES, scratch[turn]);
    ahead.catch(() => {});
    yield chunk;
  }
}

async function* readUtf8(bytes: SeekableBytes, encoding: string): AsyncGenerator<Buffer> {
  if (!iconv.encodingExists(encoding)) {
    refuse(`there is no \`encoding\` ${quote(encoding)}. Try windows-1252 or utf-8.`);
  }
  const decoder = /^utf-?8$/i.test(encoding) ? undefined : iconv.getDecoder(encoding);
  let first = true;
  for await (const chunk of readChunks(bytes)) {
    if (decoder) yield Buffer.from(decoder.write(chunk));
    else yield first && chunk.toString('utf8', 0, 3) === '\ufeff' ? chunk.subarray(3) : chunk;
    first = false;
  }
  if (decoder) yield Buffer.from(decoder.end() ?? '');
}

/** Where the last whole line ends, or 0. Where lines end in "\r" alone, the last ones wait, in case a "\n" follows. */
function endOfLines(text: Buffer): number {
  const newline = text.lastIndexOf(NEWLINE);
  if (newline >= 0) return newline + 1;
  let end = text.length;
  while (text[end - 1] === RETURN) end--;
  return text.subarray(0, end).lastIndexOf(RETURN) + 1;
}

async function* readAllLines(bytes: SeekableBytes, encoding: string): AsyncGenerator<Buffer> {
  // The start of a line, from earlier chunks.
  let held: Buffer[] = [];
  for await (const chunk of readUtf8(bytes, encoding)) {
    let from = 0;
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      const end = endOfLines(chunk.subarray(at, at + PIECE_BYTES));
      if (end === 0) continue;
      const lines = chunk.subarray(from, at + end);
      yield held.length > 0 ? Buffer.concat([...held, lines]) : lines;
      [held, from] = [[], at + end];
    }
    held.push(Buffer.from(chunk.subarray(from)));
    if (held.reduce((sum, part) => sum + part.length, 0) > LONGEST_LINE_MB * 1e6) {
      refuse(`it has a line of over ${LONGEST_LINE_MB} MB. Put each sample on its own row.`);
    }
  }
  // Old programs end a file with Ctrl-Z.
  const last = Buffer.concat(held).toString().replace('\x1a', '');
  if (last) yield Buffer.from(`${last}\n`);
}

/** What follows the first `skip` lines, in pieces that each end a line. Each lasts until the next is asked for. */
export async function* readLines(bytes: SeekableBytes, encoding: string, skip: number): AsyncGenerator<Buffer> {
  let [left, found] = [skip, false];
  for await (let piece of readAllLines(bytes, encoding)) {
    if (left > 0) {
      const lines = textOfLines(piece).split('\n');
      piece = Buffer.from(lines.slice(left).join('\n'));
      left -= Math.min(left, lines.length - 1);
    }
    if (piece.length === 0) continue;
    found = true;
    yield piece;
  }
  if (!found && skip > 0) refuseSkipping(skip - left);
}
