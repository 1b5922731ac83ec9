// The commands and their help. Each command's code is loaded only when it runs.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Argument, Command, Option } from 'commander';
import { addAnalysisFlags, addPictureFlags, addReaderFlags } from './flags.js';
import * as parse from './parse-value.js';

/** The version of the package that holds this folder: this one, or the one that bundles it. */
function versionAbove(folder: string): string {
  const manifest = join(folder, 'package.json');
  const version = existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version;
  return version || (dirname(folder) === folder ? 'unknown' : versionAbove(dirname(folder)));
}

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

function addSpectrogram(program: Command): void {
  const command = program
    .command('spectrogram')
    .description('draw power against time and frequency')
    .requiredOption('-o, --output <file>', 'a picture, .png or .svg; the numbers, .npy or .csv; or - to print CSV')
    .addOption(
      new Option('--mel <bands>', 'gather the bins into this many mel bands')
        .argParser(parse.whole(2, 4096))
        .conflicts('logFrequency'),
    )
    .addHelpText(
      'after',
      examples(
        'dsplib spectrogram song.wav -o song.png --max-frequency 4k',
        'dsplib spectrogram capture.cu8 --rate 2M --center 1090M -o capture.png',
        'dsplib spectrogram song.flac --channel all -o both.png',
        'dsplib spectrogram song.mp3 --segment 1024 -o frames.npy',
        'dsplib spectrogram talk.wav --mel 80 -o talk.png',
      ),
    )
    .action(async (file, flags) => (await import('./commands/spectrogram.js')).runSpectrogram(file, flags));
  for (const add of [addReaderFlags, addAnalysisFlags, addPictureFlags]) add(command);
}

function addSpectrum(program: Command): void {
  const command = program
    .command('spectrum')
    .description("list the strongest peaks of the spectrum, by Welch's method")
    .option('-o, --output <file>', 'also write the spectrum: .png, .svg or .csv; or - to print only CSV')
    .option('--json', 'print the spectrum and its peaks as JSON')
    .option('--peaks <n>', 'how many peaks to list', parse.whole(1, 10_000), 5)
    .addHelpText(
      'after',
      examples(
        'dsplib spectrum note.wav --segment 8192 -o note.png',
        'dsplib spectrum scope.csv --channel CH2 --json',
        'dsplib spectrum scope.csv --channel all --scaling amplitude -o -',
        'dsplib spectrum weekly.csv --fill-gaps --detrend linear',
      ),
    )
    .action(async (file, flags) => (await import('./commands/spectrum.js')).runSpectrum(file, flags));
  for (const add of [addReaderFlags, addAnalysisFlags, addPictureFlags]) add(command);
}

function addInfo(program: Command): void {
  const command = program
    .command('info')
    .description('say how a file is read')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('dsplib info scope.csv', 'dsplib info capture.sigmf --json'))
    .action(async (file, flags) => (await import('./commands/info.js')).runInfo(file, flags));
  addReaderFlags(command);
}

function addGenerate(program: Command): void {
  program
    .command('generate')
    .description('write a test signal')
    .addArgument(new Argument('<signal>', 'the kind').choices(['sine', 'chirp', 'decay']))
    .requiredOption('-o, --output <file>', 'the .wav file to write, or - for standard output')
    .option('--rate <hz>', 'the sample rate', parse.whole(1, 1e9), 48_000)
    .option('--duration <seconds>', 'the length', parse.positive, 1)
    .option('--frequency <hz>', "the frequency, or a chirp's first (default: 1000; a chirp's, 0)", parse.notNegative)
    .option('--to <hz>', "a chirp's last frequency (default: half the rate)", parse.notNegative)
    .option('--decay <seconds>', 'the time to fall to 1/e (default: a fifth of the length)', parse.positive)
    .option('--amplitude <level>', 'the peak, where full scale is 1', parse.positive, 0.5)
    .addOption(
      new Option('--bits <n>', 'PCM of 16 or 24 bits, or float of 32').choices(['16', '24', '32']).default('16'),
    )
    .addHelpText(
      'after',
      examples(
        'dsplib generate sine --frequency 440 --duration 2 -o a4.wav',
        'dsplib generate chirp --frequency 100 --to 8k -o sweep.wav',
        'dsplib generate decay -o - | dsplib spectrum -',
      ),
    )
    .action(async (kind, flags) => (await import('./commands/generate.js')).runGenerate(kind, flags));
}

export function makeProgram(): Command {
  const program = new Command('dsplib')
    .description('Spectra and spectrograms of audio, radio recordings, arrays and tables.')
    .version(versionAbove(dirname(fileURLToPath(import.meta.url))))
    .showHelpAfterError('(add --help for the flags and some examples)')
    .addHelpText(
      'after',
      examples(
        'dsplib generate chirp -o sweep.wav',
        'dsplib spectrogram sweep.wav -o sweep.png',
        'dsplib spectrum scope.csv',
        'dsplib spectrum --help',
      ),
    );
  for (const add of [addSpectrogram, addSpectrum, addInfo, addGenerate]) add(program);
  return program;
}
