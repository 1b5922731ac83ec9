// The whole command, from start to exit, on an hour of audio and on a tenth of that.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { encodeWav } from '../../../packages/cli/dist/wav-writer.js';
import { noise } from '../../support/random.js';
import { dsplib, program } from '../contenders/program.js';
import { type Contender, race } from '../race.js';
import { wanted } from '../settings.js';
import type { Table } from '../table.js';

const [RATE, TONE, ROUNDS] = [48_000, 6000, 3];

/** A tone in faint noise, as 16-bit mono. */
function writeRecording(path: string, seconds: number): string {
  const samples = noise(RATE, 1).map((hiss, i) => 0.5 * Math.sin((2 * Math.PI * TONE * i) / RATE) + 0.001 * hiss);
  const wave = { samples: seconds * RATE, rate: RATE, bits: 16, valueAt: (i: number) => samples[i % RATE] };
  for (const piece of encodeWav(wave)) appendFileSync(path, piece);
  return path;
}

/** The tone must be the brightest line, a quarter of the way up. */
function checkPicture(path: string): void {
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  const light = (y: number) =>
    data
      .subarray(4 * (y * width + (width >> 1)))
      .subarray(0, 3)
      .reduce((a, b) => a + b);
  let best = height >> 1;
  for (let y = Math.floor(0.2 * height); y < 0.85 * height; y++) if (light(y) > light(best)) best = y;
  assert.ok(Math.abs(best / height - 0.73) < 0.04, `${path} does not show the tone`);
}

const seconds = (contenders: Contender[]) => race(contenders, ROUNDS).map((microseconds) => microseconds / 1e6);

function scaling(files: string[], picture: string): Table {
  const commands = {
    spectrogram: (args: string[]) => dsplib(['spectrogram', ...args, '-o', picture], () => checkPicture(picture)),
    spectrum: (args: string[]) =>
      dsplib(['spectrum', ...args], (output) => assert.match(output, /RMS\n6000 Hz .* 0\.353[56]\n/)),
  };
  const variants = Object.entries(commands).flatMap(([name, make]) =>
    [[], ['--threads', '1']].map((flags) => ({ name, make, flags })),
  );
  const rows = variants.map(({ name, make, flags }) => {
    const contenders = files.map((file) => make([file, ...flags]));
    const [short, long] = seconds(contenders);
    const memory = contenders.map(({ megabytes }) => megabytes.toFixed(0));
    return [[name, ...flags].join(' '), short.toFixed(2), long.toFixed(2), `${(long / short).toFixed(1)}x`, ...memory];
  });
  const columns = ['Command', '6 minutes (s)', 'An hour (s)', 'Time ratio', '6 minutes (peak MB)', 'An hour (peak MB)'];
  return { title: 'The command on 48 kHz 16-bit mono, start-up included', columns, rows };
}

function againstSox(files: string[], picture: string): Table {
  const rows = files.map((file, i) => {
    const check = () => checkPicture(picture);
    // Both draw 1025 bins of a 2048-point transform, about 1000 pixels wide.
    const flags = ['spectrogram', file, '--segment', '2048', '--width', '1177', '--height', '1141', '-o', picture];
    const [sox, one, all] = seconds([
      program('sox', [file, '-n', 'spectrogram', '-x', '1000', '-y', '1025', '-o', picture], check),
      dsplib([...flags, '--threads', '1'], check),
      dsplib(flags, check),
    ]);
    const ratios = [one, all].map((time) => `${(sox / time).toFixed(2)}x`);
    return [['6 minutes', 'An hour'][i], ...[sox, one, all].map((time) => time.toFixed(2)), ...ratios];
  });
  const columns = [
    'Audio',
    'sox (s)',
    'One thread (s)',
    'Default (s)',
    'One thread against sox',
    'Default against sox',
  ];
  return { title: 'dsplib spectrogram and sox -n spectrogram, 2048 points', columns, rows };
}

export function run(): Table[] {
  if (!wanted('The command: spectrum, and spectrogram against sox')) return [];
  const folder = mkdtempSync(join(tmpdir(), 'dsplib-bench-'));
  try {
    const files = [360, 3600].map((length) => writeRecording(join(folder, `${length}.wav`), length));
    const picture = join(folder, 'picture.png');
    const hasSox = spawnSync('sox', ['--version']).status === 0;
    if (!hasSox) console.error('sox is not installed, so the command is not compared with it.');
    return [scaling(files, picture), ...(hasSox ? [againstSox(files, picture)] : [])];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
