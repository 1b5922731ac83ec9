// From bytes to whole lines of text.
import iconv from 'iconv-lite';
import type { SeekableBytes } from '../../bytes.js';
import { quote, refuse } from '../../messages.js';
import { refuseSkipping } from '../limits.js';

const CHUNK_BYTES = 1 << 16;
const LONGEST_LINE = 10_000_000;

export function unifyLineEnds(text: string): string {
  return text.includes('\r')
    ? text.replace(/\r+\n?/g, (end) => (end.endsWith('\n') ? '\n' : '\n'.repeat(end.length)))
    : text;
}

async function* readAllLines(bytes: SeekableBytes, encoding: string): AsyncGenerator<string> {
  if (!iconv.encodingExists(encoding)) {
    refuse(`there is no \`encoding\` ${quote(encoding)}. Try windows-1252 or utf-8.`);
  }
  const decoder = iconv.getDecoder(encoding);
  let rest = '';
  for (let at = 0; at < bytes.size; at += CHUNK_BYTES) {
    const text = decoder.write(await bytes.read(at, CHUNK_BYTES));
    // Where lines end in "\r" alone, the last ones wait, in case a "\n" follows.
    const end = 1 + (text.includes('\n') ? text.lastIndexOf('\n') : lastInnerReturn(text));
    if (end > 0) {
      yield rest + text.slice(0, end);
      rest = '';
    }
    rest += text.slice(end);
    if (rest.length > LONGEST_LINE) {
      refuse('it has a line of over 10 million characters. Put each sample on its own row.');
    }
  }
  // Old programs end a file with Ctrl-Z.
  rest = (rest + (decoder.end() ?? '')).replace('\x1a', '');
  if (rest) yield `${rest}\n`;
}

function lastInnerReturn(text: string): number {
  let end = text.length;
  while (text[end - 1] === '\r') end--;
  return end > 0 ? text.lastIndexOf('\r', end - 1) : -1;
}

/** The text after its first `skip` lines, in pieces that each end a line. */
export async function* readLines(bytes: SeekableBytes, encoding: string, skip: number): AsyncGenerator<string> {
  let [left, found] = [skip, false];
  for await (let text of readAllLines(bytes, encoding)) {
    if (left > 0) {
      const lines = unifyLineEnds(text).split('\n');
      text = lines.slice(left).join('\n');
      left -= Math.min(left, lines.length - 1);
    }
    if (text === '') continue;
    found = true;
    yield text;
  }
  if (!found && skip > 0) refuseSkipping(skip - left);
}
