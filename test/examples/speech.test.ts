import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { encode, hasFfmpeg } from '../io/encoders.js';
import { integers, wav } from '../io/files.js';
import { Project } from '../support/project.js';

const EXAMPLE = fileURLToPath(new URL('../../examples/speech.mjs', import.meta.url));
const project = new Project();

/** One second, with a tone of each frequency in a channel of its own. */
function tones(rate: number, frequencies: number[], amplitude: number): Buffer {
  const samples = Array.from({ length: rate }, (_, i) =>
    frequencies.map((frequency) => Math.round(32768 * amplitude * Math.sin((2 * Math.PI * frequency * i) / rate))),
  );
  return wav(integers(samples.flat(), 2), { channels: frequencies.length, rate, bytes: 2 });
}

async function middleFrame(name: string, content: Uint8Array): Promise<Float32Array> {
  const printed = await project.run(process.execPath, [EXAMPLE, project.write(name, content), `${name}.f32`]);
  expect(printed).toBe('100 frames of 80 bands\n');
  return new Float32Array(new Uint8Array(readFileSync(project.path(`${name}.f32`))).buffer).slice(80 * 50, 80 * 51);
}

/** A tone of amplitude A at 1 kHz gives 100·A in bin 25, and half of that in each neighbour. Band 26 holds 25 and 26. */
function levelOfBand26(amplitude: number): number {
  const step = (15 + (27 * Math.log(8)) / Math.log(6.4)) / 81;
  const hertzAt = (mel: number) => (mel < 15 ? (200 * mel) / 3 : 1000 * 6.4 ** ((mel - 15) / 27));
  const [low, peak, high] = [26, 27, 28].map((corner) => hertzAt(corner * step));
  const weights = (1000 - low) / (peak - low) + (high - 1040) / (high - peak) / 4;
  return (Math.log10((2 * weights * (100 * amplitude) ** 2) / (high - low)) + 4) / 4;
}

test.each([
  ['mono at 16 kHz', 16000, [1000], 0.25],
  ['stereo at 44.1 kHz, with a tone that must not fold down', 44100, [1000, 13000], 0.5],
  ['mono at 8 kHz', 8000, [1000], 0.25],
])("the speech example gives a tone Whisper's level, from %s", async (_, rate, frequencies, amplitude) => {
  const frame = await middleFrame(`${rate}.wav`, tones(rate, frequencies, amplitude));
  expect(frame[26]).toBeCloseTo(levelOfBand26(0.25), 2);
  expect(Math.max(...frame)).toBe(frame[26]);
  expect(Math.max(...frame.subarray(30))).toBeLessThan(frame[26] - 1.25);
  expect(Math.min(...frame)).toBeCloseTo(frame[26] - 2, 1);
});

test.runIf(hasFfmpeg)('it reads compressed sound', async () => {
  const frame = await middleFrame('copy.flac', encode(tones(48000, [1000], 0.25), project.path('made.flac')));
  expect(frame[26]).toBeCloseTo(levelOfBand26(0.25), 2);
});

test('it explains a missing file', async () => {
  await expect(project.run(process.execPath, [EXAMPLE, 'absent.wav'])).rejects.toThrow(
    /absent\.wav(?![\s\S]*\n\s+at )/,
  );
});
