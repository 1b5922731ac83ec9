// A text file as a sheet: its encoding, its delimiter and its rows.
import type { SeekableBytes } from '../../bytes.js';
import { quote, refuse } from '../../messages.js';
import type { Context } from '../../recording.js';
import { CODE_PAGE_GUESS, guessEncoding } from '../../text-encoding.js';
import { LEAST_HEAD_ROWS, type Piece, type PlainPlan, type Row, type Sheet } from '../sheet.js';
import { findDelimiter } from './delimiter.js';
import { readLines, textOfLines } from './lines.js';
import { plainReader } from './plain-rows.js';
import { NO_DELIMITER, splitRows } from './split.js';

const HEAD_CHARACTERS = 200_000;
/** The head of a wide table grows this far, to hold a few rows. */
const MOST_HEAD_CHARACTERS = 4_000_000;

const DELIMITER_NAMES: Record<string, string> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  ' ': 'blanks',
  [NO_DELIMITER]: 'one column',
};

async function readHead(lines: AsyncIterable<Buffer>): Promise<{ text: string; whole: boolean }> {
  let [text, count] = ['', 0];
  for await (const piece of lines) {
    const enough = text.length >= (count < LEAST_HEAD_ROWS ? MOST_HEAD_CHARACTERS : HEAD_CHARACTERS);
    if (enough && count > 1) return { text, whole: false };
    const unified = textOfLines(piece);
    text += unified;
    count += unified.split('\n').length - 1;
  }
  return { text, whole: true };
}

export async function openTextSheet(bytes: SeekableBytes, { options, warn }: Context): Promise<Sheet> {
  const { skipRows: skipped = 0 } = options;
  const encoding =
    options.encoding ??
    guessEncoding(await bytes.read(0, HEAD_CHARACTERS)) ??
    refuse('it is not text, so it is not a table. Give its `format`, or its `encoding`.');
  const { text, whole } = await readHead(readLines(bytes, encoding, skipped));
  const delimiter = options.delimiter ?? findDelimiter(text, options.decimal, warn);

  async function* pieces(plan?: PlainPlan): AsyncGenerator<Piece> {
    const readPlain = plan && plainReader(delimiter, plan);
    let open = '';
    const split = (lines: string, final: boolean): Row[] => {
      const { rows, rest, enclosesRows } = splitRows(open + lines, delimiter, final);
      if (enclosesRows) warn('some rows of numbers lie between two quotation marks. They are read as rows.');
      open = rest;
      return rows;
    };
    for await (const lines of readLines(bytes, encoding, skipped)) {
      yield { rows: () => split(textOfLines(lines), false), plain: () => (open ? undefined : readPlain?.(lines)) };
    }
    if (open) yield { rows: () => split('', true) };
  }

  return {
    format: 'csv',
    storage: `${encoding}, ${DELIMITER_NAMES[delimiter] ?? quote(delimiter)}`,
    delimiter,
    guessedCodePage: encoding === CODE_PAGE_GUESS && !options.encoding,
    skipped,
    head: splitRows(text, delimiter, whole).rows,
    whole,
    pieces,
  };
}
