// Pictures are checked by reading positions off their own axes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { floats, lines, npy } from '../io/files.js';
import { noise } from '../support/random.js';
import { channelsWav, floatWav, sine, workbench } from './command.js';

const { folder, save, dsplib } = workbench();

async function draw(line: string, name: string, input?: Uint8Array) {
  expect(await dsplib(`${line} -o ${name}`, input)).toMatchObject({ code: 0, err: '' });
  return readFileSync(join(folder, name));
}

/** The brightest pixel of a spectrogram, in the units of its axes. */
function brightest(svg: string, panel = 0) {
  const [, left, top, data] = [...svg.matchAll(/<image x="(\d+)" y="(\d+)".*?base64,([^"]+)/g)][panel];
  const image = PNG.sync.read(Buffer.from(data, 'base64'));
  const light = (i: number) => image.data[4 * i] + 3 * image.data[4 * i + 1];
  let best = 0;
  for (let i = 0; i < image.width * image.height; i++) if (light(i) > light(best)) best = i;

  const along = (pattern: RegExp, pixel: number, from = 0, to = Number.POSITIVE_INFINITY) => {
    const ticks = [...svg.matchAll(pattern)]
      .map(([, at, label]) => [Number(at), Number(label.replace('−', '-'))])
      .filter(([at]) => at >= from && at <= to);
    const [[a, first], [b, last]] = [ticks[0], ticks.at(-1)];
    return first + ((pixel - a) * (last - first)) / (b - a);
  };
  return {
    time: along(/x2="([\d.]+)".*\n<text[^>]*"middle">([\d.]+)</g, Number(left) + (best % image.width) + 0.5),
    frequency: along(
      /y2="([\d.]+)".*\n<text[^>]*"end">([−\d.]+)</g,
      Number(top) + Math.floor(best / image.width) + 0.5,
      Number(top),
      Number(top) + image.height,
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

const textsOf = (svg: Buffer) => [...String(svg).matchAll(/<text[^>]*>([^<]*)</g)].map(([, content]) => content);

test('threads draw the very same picture, and see a constant channel or a gap wherever it lies', async () => {
  const hiss = noise(300_000, 1);
  const waves = [(t) => hiss[Math.round(1000 * t)], () => 0.25, (t) => Number(t > 299.9)];
  const file = channelsWav(300_000, 1000, waves);
  const line = `spectrogram ${save('three.wav', file)} --channel all --start 7 --segment 64 --overlap 20`;
  const [one, three] = await Promise.all([1, 3].map((n) => dsplib(`${line} --threads ${n} -o ${n}.png`)));
  expect(one.err).toMatch(/^warning: .*channel 2 is constant at 0.25.\n$/);
  expect(three.err).toBe(one.err);
  expect(readFileSync(join(folder, '3.png')).equals(readFileSync(join(folder, '1.png')))).toBe(true);

  file.writeFloatLE(Number.NaN, file.length - 4);
  save('three.wav', file);
  const err = expect.stringMatching(/^error: .*sample 299999 .* is NaN. Set --fill-gaps.*\n$/);
  expect(await dsplib(`${line} --threads 3 -o gap.png`)).toMatchObject({ code: 1, err });
});

test('every channel gets a panel or a trace, under its own name', async () => {
  const burst = (hertz: number, at: number, t: number) => sine(hertz, t) * Math.exp(-(((t - at) / 0.1) ** 2));
  const row = (t: number) => `${t},${burst(100, 1, t)},${9 * burst(350, 3, t)}`;
  save('rig.csv', `time (s),hub (g),mount (g)\n${lines(4000, (i) => row(i / 1000))}`);
  const stacked = await draw('spectrogram rig.csv --channel all --segment 200', 'rig.svg');
  const [hub, mount] = [0, 1].map((panel) => brightest(String(stacked), panel));
  expect([hub.time, hub.frequency / 100, mount.time, mount.frequency / 100]).toEqual(
    [1, 1, 3, 3.5].map((value) => expect.closeTo(value, 1)),
  );
  const traces = await draw('spectrum rig.csv --channel all', 'rig.svg');
  expect(new Set(String(traces).match(/(?<=<polyline.* stroke=")#\w+/g)).size).toBe(2);
  for (const svg of [stacked, traces]) {
    expect(textsOf(svg)).toEqual(expect.arrayContaining(['hub (g)', 'mount (g)', 'Power density (dB g²/Hz)']));
  }
});

test.each([
  ['spectrum', 'Power density (dBFS/Hz)'],
  ['spectrogram --scaling amplitude', 'Peak amplitude (dBFS)'],
])('%s of a narrow radio band reads in MHz', async (command, level) => {
  const parts = Array.from({ length: 8192 }, (_, i) => sine(1, 0.1234 * (i >> 1) + (i % 2 ? 0 : 0.25)));
  save('radio.cf32', floats(parts, 4));
  const texts = textsOf(await draw(`${command} radio.cf32 --rate 250k --center 433.92M`, 'radio.svg'));
  const subtitle = expect.stringMatching(/^sample rate 250000 Hz, centre 433.92 MHz, hann/);
  expect(texts).toEqual(expect.arrayContaining(['Frequency (MHz)', '433.90', level, subtitle]));
});

test('a logarithmic axis from low frequencies is not taken for a radio band', async () => {
  const file = floatWav(9000, 4e6, (t) => sine(5e4, t));
  expect(textsOf(await draw('spectrum - --log-frequency', 'wide.svg', file))).toContain('Frequency (kHz)');
});

test('the subtitle tells of resampling, and a narrow picture wraps it', async () => {
  save('uneven.csv', `time (s),x\n${lines(200, (i) => `${i / 100 + (i > 99 ? 0.05 : 0)},${sine(0.1, i)}`)}`);
  await dsplib('spectrum uneven.csv --fill-gaps --width 400 -o uneven.svg');
  const texts = textsOf(readFileSync(join(folder, 'uneven.svg')));
  expect(texts.join(', ')).toMatch(/sample rate 100 Hz, resampled.*detrend constant, bins of [\d.]+ Hz/);
});

test('each mark has a label, which gives the digits that are known', async () => {
  const tones = [1000.37, 1030.61, 1061.13, 1090.85, 1121.29, 1150.5];
  const hiss = noise(8000, 2);
  const labels = async (loudness: number) => {
    const wave = (t: number) => tones.reduce((sum, f) => sum + 0.1 * sine(f, t), loudness * hiss[Math.round(8000 * t)]);
    const svg = await draw('spectrum - --peaks 6', 'crowd.svg', floatWav(8000, 8000, wave));
    expect(String(svg).match(/<circle/g)).toHaveLength(6);
    return textsOf(svg)
      .filter((content) => /^[\d.]+ Hz$/.test(content))
      .sort();
  };
  expect(await labels(0)).toEqual(tones.map((f) => `${f.toFixed(2)} Hz`));
  for (const [i, label] of (await labels(0.2)).entries()) {
    const decimals = label.match(/\.(\d+)/)?.[1].length ?? 0;
    expect(decimals).toBeLessThan(2);
    expect(Math.abs(Number.parseFloat(label) - tones[i])).toBeLessThan(10 ** -decimals);
  }
});

test('a painted spectrogram looks like one from the SVG renderer', async () => {
  save(
    'sweep.wav',
    floatWav(8000, 8000, (t) => sine(1000 * t, t)),
  );
  // A Cyrillic title needs the renderer.
  const [painted, rendered] = await Promise.all(
    ['a', 'я'].map(async (title, i) =>
      PNG.sync.read(await draw(`spectrogram sweep.wav --width 600 --height 300 --title ${title}`, `sweep${i}.png`)),
    ),
  );
  let [ink, difference] = [0, 0];
  for (let i = 4 * 600 * 35; i < painted.data.length; i += 4) {
    const [a, b] = [painted.data[i], rendered.data[i]];
    if (b > 128 && b < 255) ink++;
    if (Math.abs(a - b) > 150) difference++;
  }
  expect(difference).toBeLessThan(ink / 10);
});
