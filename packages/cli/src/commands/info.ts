import type { ReaderFlags } from '../flags.js';
import { basicFacts, type Input, selectedSamples, warningsOf, withInput } from '../input.js';
import { alignColumns, inCommandTerms, print, warn } from '../terminal.js';
import { showDuration, showFrequency, showRate } from '../units.js';

const FORMAT_NAMES = {
  wav: 'WAV',
  flac: 'FLAC',
  mp3: 'MPEG audio',
  ogg: 'Ogg',
  ffmpeg: 'audio read by ffmpeg',
  sigmf: 'SigMF',
  raw: 'raw samples',
  npy: 'NumPy',
  csv: 'table',
  xlsx: 'Excel workbook',
};

/** A stream's length is known only by reading it. */
async function countSamples({ signal, channels, start, count }: Input): Promise<number> {
  let samples = 0;
  for await (const block of signal.blocks({ channel: channels[0].number, start, count, reuse: true })) {
    samples += ('re' in block ? block.re : block).length;
  }
  return samples;
}

/** Uneven rows last as long as their times say, whatever their number. */
function durationOf({ signal, rate }: Input, samples: number): number {
  return (samples === signal.samples ? signal.timeSpan : undefined) ?? samples / rate;
}

function describe(input: Input, samples: number): string[][] {
  const { signal, path } = input;
  const { format, storage, sampleRate, timeUnit, channels, columns, complex, centerFrequency } = signal;
  const names = columns.map(
    ({ name, unit }, i) => `${name || i + 1}${unit && !name.includes(unit) ? ` (${unit})` : ''}`,
  );
  return [
    ['File', path],
    ['Format', `${FORMAT_NAMES[format]} (${storage})`],
    ['Sample rate', sampleRate ? showRate(sampleRate, timeUnit) : 'unknown (give it with --rate)'],
    ...(signal.resampling ? [['', signal.resampling]] : []),
    ['Samples', `${samples}${sampleRate ? ` (${showDuration(durationOf(input, samples), timeUnit)})` : ''}`],
    ['Channels', `${channels}, ${complex ? 'complex' : 'real'}${names.length > 0 ? `: ${names.join(', ')}` : ''}`],
    ...(centerFrequency === undefined ? [] : [['Centre', showFrequency(centerFrequency, 'second', 1)]]),
  ];
}

export function runInfo(file: string, flags: ReaderFlags & { json?: boolean }): Promise<void> {
  return withInput(file, flags, async (input) => {
    const { signal } = input;
    const samples = selectedSamples(input) ?? (await countSamples(input));
    if (flags.json) {
      const { storage, columns, sampleRate } = signal;
      const duration = sampleRate ? durationOf(input, samples) : null;
      const warnings = [...signal.gaps.map(inCommandTerms), ...warningsOf(input)];
      print([JSON.stringify({ ...basicFacts(input, samples), duration, storage, columns, warnings }, null, 2)]);
    } else print(alignColumns(describe(input, samples)));
    warn(signal.gaps);
  });
}
