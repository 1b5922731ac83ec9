// Everything that the command says in words.
/** The flag for each option that the readers name in backquotes. */
const FLAGS: Record<string, string> = {
  sampleRate: '--rate',
  format: '--format',
  channel: '--channel',
  column: '--column',
  sheet: '--sheet',
  skipRows: '--skip-rows',
  iq: '--iq',
  'iq: false': '--no-iq',
  fillGaps: '--fill-gaps',
  timeColumn: '--time-column',
  delimiter: '--delimiter',
  decimal: '--decimal',
  dateOrder: '--date-order',
  encoding: '--encoding',
};

/** Keeps text from a file from steering a terminal, or from breaking a picture. */
export function printable(text: string): string {
  return text.replace(/(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

export function inCommandTerms(message: string): string {
  const withFlags = message.replace(/`([\w: ]+)`/g, (quoted, name) =>
    Object.hasOwn(FLAGS, name) ? FLAGS[name] : quoted,
  );
  return withFlags.replace(/^(openSignal|blocks|allBlocks|getWindow|WelchStream|SpectrogramStream): /, '');
}

export function print(lines: string[]): void {
  process.stdout.write(`${printable(lines.join('\n'))}\n`);
}

const warned = new Set<string>();

/** Each message is given once, though a file may be analysed twice. */
export function warn(messages: readonly string[]): void {
  for (const message of messages) {
    if (!warned.has(message)) process.stderr.write(`warning: ${printable(inCommandTerms(message))}\n`);
    warned.add(message);
  }
}

export function reportError(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  process.stderr.write(`error: ${printable(inCommandTerms(message))}\n`);
  process.exitCode = 1;
}

export function alignColumns(rows: string[][]): string[] {
  const widths = rows[0].map((_, i) => rows.reduce((width, row) => Math.max(width, row[i].length), 0));
  return rows.map((row) =>
    row
      .map((cell, i) => cell.padEnd(widths[i]))
      .join('  ')
      .trimEnd(),
  );
}
