// What the command line asked for. Each suite's process is given the same arguments.
import { parseArgs } from 'node:util';

export const USAGE = `Usage: npm run bench -- [SUITE...] [flags]
  --only TEXT     Only rows whose "WORK against PEER" holds this text. Repeat it to narrow further.
  --sizes A,B     These lengths, in every row whose sizes are plain lengths.
  --engine NAME   Only wasm, or only native.
  --quick         One short pass, and FFTW's saved plans: for tuning.
  --write         Rewrite the suites' tables in docs/performance.md, and docs/speed.svg.`;

export function refuse(reason: string): never {
  console.error(`${reason}\n\n${USAGE}`);
  process.exit(2);
}

function parse() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        only: { type: 'string', multiple: true },
        sizes: { type: 'string' },
        engine: { type: 'string' },
        quick: { type: 'boolean' },
        write: { type: 'boolean' },
      },
    });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { values, positionals } = parse();

export const settings = { ...values, suites: positionals, sizes: values.sizes?.split(',').map(Number) };

if (settings.sizes?.some((n) => !Number.isInteger(n) || n < 1)) refuse('--sizes takes lengths, such as 128,512.');
if (![undefined, 'wasm', 'native'].includes(settings.engine)) refuse('--engine takes wasm or native.');
if (settings.write && (settings.only || settings.sizes || settings.engine))
  refuse('--write replaces whole tables, so it cannot go with --only, --sizes or --engine.');

/** Whether `--only` lets a row with this label run. */
export function wanted(label: string): boolean {
  const plain = (text: string) => text.replaceAll('`', '').toLowerCase();
  return (settings.only ?? []).every((text) => plain(label).includes(plain(text)));
}
