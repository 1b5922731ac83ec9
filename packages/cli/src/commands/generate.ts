import { DsplibError } from '@dsplib/core';
import { checkOutput, writeWhole } from '../output.js';
import { Progress } from '../progress.js';
import { print } from '../terminal.js';
import { showDuration, showRate } from '../units.js';
import { encodeWav, type Wave } from '../wav-writer.js';

type Kind = 'sine' | 'chirp' | 'decay';

interface GenerateFlags {
  output: string;
  rate: number;
  duration: number;
  frequency?: number;
  to?: number;
  decay?: number;
  amplitude: number;
  bits: string;
}

const USUAL_FREQUENCY = 1000;

/** A WAV file's sizes have 32 bits. */
const MOST_BYTES = 4e9;

function waveOf(kind: Kind, flags: GenerateFlags): Wave {
  const { rate, amplitude, duration, to = rate / 2, decay = duration / 5 } = flags;
  const { frequency = kind === 'chirp' ? 0 : USUAL_FREQUENCY } = flags;
  const bits = Number(flags.bits);
  const [samples, most] = [Math.round(duration * rate), Math.floor((8 * MOST_BYTES) / bits)];
  if (samples < 1 || samples > most) {
    throw new DsplibError(`--duration ${duration} at --rate ${rate} is ${samples} samples. Ask for 1 to ${most}.`);
  }
  const perSample = (hertz: number, flag: string): number => {
    if (hertz <= rate / 2) return hertz / rate;
    throw new DsplibError(`${flag} ${hertz} is above half the rate, ${rate / 2} Hz. Lower it, or raise --rate.`);
  };
  const first = perSample(frequency, '--frequency');
  const bend = kind === 'chirp' ? (perSample(to, '--to') - first) / (2 * samples) : 0;
  const valueAt = (k: number): number => {
    const turns = (first + bend * k) * k;
    const level = kind === 'decay' ? amplitude * Math.exp(-k / rate / decay) : amplitude;
    return level * Math.sin(2 * Math.PI * (turns - Math.round(turns)));
  };
  return { samples, rate, bits, valueAt };
}

function checkFlags(kind: Kind, { to, decay, amplitude, bits, output }: GenerateFlags): void {
  if (to !== undefined && kind !== 'chirp') throw new DsplibError('--to is only for a chirp.');
  if (decay !== undefined && kind !== 'decay') throw new DsplibError('--decay is only for a decay.');
  if (amplitude > (bits === '32' ? 1e38 : 1)) {
    throw new DsplibError(`--amplitude ${amplitude} would be clipped. PCM holds up to 1, and --bits 32 up to 1e38.`);
  }
  if (output !== '-') checkOutput(output, ['wav']);
  else if (process.stdout.isTTY) throw new DsplibError('-o - writes WAV to standard output. Pipe it to a program.');
}

async function* withProgress(wave: Wave): AsyncGenerator<Buffer> {
  const progress = new Progress((wave.samples * wave.bits) / 8);
  let written = 0;
  try {
    for (const piece of encodeWav(wave)) {
      yield piece;
      written += piece.length;
      await progress.update(written);
    }
  } finally {
    progress.stop();
  }
}

export async function runGenerate(kind: Kind, flags: GenerateFlags): Promise<void> {
  checkFlags(kind, flags);
  const { output, rate } = flags;
  const wave = waveOf(kind, flags);
  if (output === '-') return writeWhole(output, encodeWav(wave));
  await writeWhole(output, withProgress(wave));
  print([
    `Wrote ${output}: a ${kind} of ${showDuration(wave.samples / rate, 'second')} at ${showRate(rate, 'second')}`,
  ]);
}
