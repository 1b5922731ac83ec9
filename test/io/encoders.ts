// ffmpeg and sox, which build the compressed files and decode them for comparison.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { noise } from '../support/random.js';
import { integers, wav } from './files.js';

export const hasFfmpeg = spawnSync('ffmpeg', ['-version']).status === 0;
export const hasSox = spawnSync('sox', ['--version']).status === 0;

export function ffmpeg(args: string[], input?: Buffer): Buffer {
  return execFileSync('ffmpeg', ['-v', 'error', '-y', ...args], { input, maxBuffer: 1e8 });
}

/** A WAV file with another tone in each channel, over noise. */
export function tones({ samples = 20_011, channels = 1, rate = 44_100, bytes = 2 } = {}): Buffer {
  const values = Array.from(noise(samples * channels, 3), (hiss, i) => {
    const tone = Math.sin((Math.floor(i / channels) * (1 + (i % channels))) / 100);
    return Math.round(2 ** (8 * bytes - 1) * (0.6 * tone + 0.05 * hiss));
  });
  return wav(integers(values, bytes), { channels, rate, bytes });
}

/** Encodes a WAV file into `path`, and gives the result. */
export function encode(source: Buffer, path: string, flags = ''): Buffer {
  ffmpeg(['-i', '-', '-fflags', '+bitexact', ...flags.split(' ').filter(Boolean), path], source);
  return readFileSync(path);
}
