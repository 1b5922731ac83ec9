// Pictures are checked by reading positions off their own axes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { floats, lines, npy } from '../io/files.js';
import { floatWav, sine, workbench } from './command.js';

const { folder, save, dsplib } = workbench();

async function draw(line: string, name: string, input?: Uint8Array) {
  expect(await dsplib(`${line} -o ${name}`, input)).toMatchObject({ code: 0, err: '' });
  return readFileSync(join(folder, name));
}

/** The brightest pixel of a spectrogram, in the units of its axes. */
function brightest(svg: string) {
  const [, left, top, data] = /<image x="(\d+)" y="(\d+)".*?base64,([^"]+)/.exec(svg);
  const image = PNG.sync.read(Buffer.from(data, 'base64'));
  const light = (i: number) => image.data[4 * i] + 3 * image.data[4 * i + 1];
  let best = 0;
  for (let i = 0; i < image.width * image.height; i++) if (light(i) > light(best)) best = i;

  const along = (pattern: RegExp, pixel: number) => {
    const ticks = [...svg.matchAll(pattern)].map(([, at, label]) => [Number(at), Number(label.replace('−', '-'))]);
    const [[a, first], [b, last]] = [ticks[0], ticks.at(-1)];
    return first + ((pixel - a) * (last - first)) / (b - a);
  };
  return {
    time: along(/x2="([\d.]+)".*\n<text[^>]*"middle">([\d.]+)</g, Number(left) + (best % image.width) + 0.5),
    frequency: along(
      /y2="([\d.]+)".*\n<text[^>]*"end">([−\d.]+)</g,
      Number(top) + Math.floor(best / image.width) + 0.5,
    ),
  };
}

test('a 5 ms burst in a long recording is drawn where it was, from a file or a stream', async () => {
  const file = floatWav(
    4_000_000,
    8000,
    (t) => 0.02 * sine(700, t) + (Math.abs(t - 371.3) < 0.0025 ? 0.5 * sine(3000, t) : 0),
  );
  for (const [source, input] of [[save('burst.wav', file)], ['-', file]]) {
    const svg = String(await draw(`spectrogram ${source} --segment 128`, 'burst.svg', input));
    for (const label of ['Time (s)', 'Frequency (kHz)', 'Power density (dBFS/Hz)']) expect(svg).toContain(label);
    const { time, frequency } = brightest(svg);
    expect(Math.abs(time - 371.3)).toBeLessThan(0.6);
    expect(Math.abs(frequency - 3)).toBeLessThan(0.04);
  }
});

test('a part of an IQ recording keeps its times, and its side of the centre', async () => {
  const pulse = (i: number) => Math.exp(-(((i - 7000) / 100) ** 2));
  const parts = Array.from({ length: 10_000 }, (_, i) => [Math.cos(i), -Math.sin(i)].map((x) => pulse(i) * x));
  save('pulse.cf32', floats(parts.flat(), 4));
  const svg = await draw('spectrogram pulse.cf32 --rate 1k --center 5k --start 5 --segment 256', 'pulse.svg');
  const { time, frequency } = brightest(String(svg));
  expect(Math.abs(time - 7)).toBeLessThan(0.03);
  expect(Math.abs(frequency - (5 - 1 / (2 * Math.PI)))).toBeLessThan(0.004);
});

test('samples too faint to square in single precision are still drawn', async () => {
  const samples = Float32Array.from({ length: 1_100_000 }, (_, i) => 1e-25 * sine(0.2, i));
  save('faint.npy', npy("'<f4'", '(1100000,)', floats(samples, 4)));
  const svg = String(await draw('spectrogram faint.npy --rate 10k', 'faint.svg'));
  expect(brightest(svg).frequency).toBeCloseTo(2, 1);
});

test.each(['spectrogram', 'spectrum --log-frequency'])('%s draws a PNG with its text and its data', async (command) => {
  save(
    'tone.wav',
    floatWav(8000, 8000, (t) => sine(1000, t)),
  );
  const png = PNG.sync.read(await draw(`${command} tone.wav --width 600 --height 300`, 'tone.PNG'));
  const count = (top: number, bottom: number, holds: (pixel: Buffer) => boolean) => {
    let found = 0;
    for (let i = 600 * top; i < 600 * bottom; i++) if (holds(png.data.subarray(4 * i, 4 * i + 3))) found++;
    return found;
  };
  expect([png.width, png.height]).toEqual([600, 300]);
  expect(count(0, 35, ([red]) => red < 128)).toBeGreaterThan(100);
  expect(count(62, 246, ([red, , blue]) => Math.abs(red - blue) > 60)).toBeGreaterThan(300);
});

test.each([
  ['silence', '0\n'.repeat(500)],
  ['two samples', '1\n-1\n'],
])('%s still gives both pictures', async (_, text) => {
  save('plain.csv', text);
  for (const command of ['spectrum', 'spectrogram']) {
    expect((await dsplib(`${command} plain.csv --rate 10 -o plain.svg`)).code).toBe(0);
    expect(readFileSync(join(folder, 'plain.svg'), 'utf8')).not.toMatch(/"[^",]*(NaN|Infinity)/);
  }
});

test("a column's name stays text in a picture and at the terminal", async () => {
  save('named.csv', `t,</text><b> & \x1b[2Jc\n${lines(64, (i) => `${i / 8},${sine(1, i / 8)}`)}`);
  const { out } = await dsplib('spectrum named.csv -o named.svg');
  const svg = readFileSync(join(folder, 'named.svg'), 'utf8');
  expect(svg).toContain('&#60;/text&#62;&#60;b&#62; &#38;');
  expect(svg + out).not.toContain('\x1b');
});
