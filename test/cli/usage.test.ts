import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { floats, wav } from '../io/files.js';
import { BIN, floatWav, sine, workbench } from './command.js';

const { folder, save, dsplib } = workbench();
const TABLE = 't,a\n0,1\n0.5,3\n1,2\n1.5,0\n';
save(
  'tone.wav',
  floatWav(800, 8000, (t) => sine(1000, t)),
);
save('empty.wav', wav(Buffer.alloc(0)));
save('huge.wav', wav(floats([1e300, 0, -1e300, 0], 8), { tag: 3, bytes: 8 }));
save('many.wav', wav(Buffer.alloc(1800), { channels: 9 }));
save('song.flac', 'fLaC\0\0\0\0');
save('old.png', 'an older picture');
symlinkSync(save('table.csv', TABLE), join(folder, 'link.csv'));
linkSync(join(folder, 'table.csv'), join(folder, 'same.csv'));
const FILES = readdirSync(folder);

function expectFolderUntouched() {
  expect(readdirSync(folder)).toEqual(FILES);
  expect(readFileSync(join(folder, 'table.csv'), 'utf8')).toBe(TABLE);
  expect(readFileSync(join(folder, 'old.png'), 'utf8')).toBe('an older picture');
}

test('--version and --help', async () => {
  const { version } = JSON.parse(readFileSync(join(BIN, '../../package.json'), 'utf8'));
  expect(await dsplib('--version')).toEqual({ code: 0, out: `${version}\n`, err: '' });
  for (const command of ['', 'spectrogram ', 'spectrum ', 'info ', 'generate ']) {
    expect((await dsplib(`${command}--help`)).out).toContain(`Examples:\n  dsplib ${command}`);
  }
});

test.each([
  ['spectrum absent.wav', 'absent.wav: there is no such file'],
  ['spectrogram tone.wav', "required option '-o"],
  ['spectrogram song.flac -o old.png', 'song.flac: its FLAC header is cut off'],
  ['spectrogram empty.wav -o old.png', 'holds no samples'],
  ['spectrogram huge.wav -o old.png', 'too large to square'],
  ['spectrum huge.wav', 'too large to square'],
  ['spectrogram tone.wav -o tone.jpg', 'must end in .png, .svg, .npy or .csv'],
  ['spectrogram tone.wav -o nowhere/tone.png', 'its folder does not exist'],
  ['spectrum table.csv -o ./table.csv', 'is the file that is being read'],
  ['spectrum table.csv -o link.csv', 'is the file that is being read'],
  ['spectrum table.csv -o same.csv', 'is the file that is being read'],
  ['spectrum table.csv --channel b', 'no --channel "b". It has 1 channel: 1 "a"'],
  ['spectrum tone.wav --rate fast', 'Give a number above 0'],
  ['spectrum tone.wav --format aac', 'error: --format must be wav'],
  ['spectrum tone.wav --segment 64 --overlap 64', 'must be less than the segment'],
  ['spectrum tone.wav --start 9', 'past the end, which is at 100 ms'],
  ['spectrum tone.wav --min-frequency 5k', 'The bins run from 0 Hz to 4000 Hz'],
  ['spectrum tone.wav -o - --json', 'both write to standard output'],
  ['spectrogram many.wav --channel all --height 240 -o old.png', '9 spectrograms do not fit'],
  ['info -', 'the input: it is empty'],
  ['generate sine --frequency 30k -o new.wav', 'above half the rate'],
  ['generate sine --duration 1e9 -o new.wav', 'Ask for 1 to 2000000000'],
  ['generate sine --amplitude 2 -o new.wav', 'would be clipped'],
])('dsplib %s fails cleanly', async (line, message) => {
  const { code, out, err } = await dsplib(line);
  expect({ code, out }).toEqual({ code: 1, out: '' });
  expect(err).toMatch(/^error: /m);
  expect(err).toContain(message);
  expect(err).not.toMatch(/^\s+at /m);
  expectFolderUntouched();
});

test.skipIf(process.platform === 'win32').each([
  ['a write that fails half way', 'ulimit -f 1; "$0" "$1" spectrogram tone.wav -o old.png', 'cannot be written'],
  ['an input that fails half way', '"$0" "$1" spectrogram huge.wav -o new.npy', 'huge.wav: the samples are too large'],
  ['an output that is standard input', '"$0" "$1" spectrum - -o table.csv < table.csv', 'is being read'],
])('%s leaves the old file', (_, script, message) => {
  const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, BIN], { cwd: folder, encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  expectFolderUntouched();
});

test.skipIf(process.platform === 'win32')('an interrupted write leaves nothing', async () => {
  const child = spawn(process.execPath, [BIN, 'generate', 'sine', '--duration', '3600', '-o', 'long.wav'], {
    cwd: folder,
  });
  try {
    await vi.waitUntil(() => readdirSync(folder).length > FILES.length, { timeout: 60_000, interval: 10 });
  } finally {
    child.kill('SIGINT');
  }
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expectFolderUntouched();
});
