import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { createServer, preview } from 'vite';
import { afterAll, describe, expect, test } from 'vitest';
import { root } from '../../scripts/workspace.mjs';
import { encode, hasFfmpeg } from '../io/encoders.js';
import { integers, wav } from '../io/files.js';
import { Project } from '../support/project.js';
import { inChromium } from './chromium.js';

const scratch = new Project();
const servers: { close(): Promise<void> }[] = [];
afterAll(() => Promise.all(servers.map((server) => server.close())));

async function underVite(): Promise<string> {
  const options = { root: join(root, 'examples/browser'), cacheDir: scratch.path('cache'), server: { port: 0 } };
  const server = await createServer(options);
  servers.push(await server.listen());
  return server.resolvedUrls?.local[0] as string;
}

async function asStaticFiles(): Promise<string> {
  const server = await preview({ root: scratch.folder, build: { outDir: root }, preview: { port: 0 } });
  servers.push(server);
  return `${server.resolvedUrls?.local[0]}examples/browser/`;
}

async function drop(page: Page, name: string, bytes: Buffer): Promise<string | null> {
  const dataTransfer = await page.evaluateHandle(`{
    const transfer = new DataTransfer();
    const bytes = Uint8Array.from(atob('${bytes.toString('base64')}'), (c) => c.charCodeAt(0));
    transfer.items.add(new File([bytes], ${JSON.stringify(name)}));
    transfer;
  }`);
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await page.waitForFunction("!document.querySelector('[role=status]').textContent.startsWith('Reading')");
  return page.textContent('[role=status]');
}

/** Half a second of a tone, in a 16-bit WAV file. */
function tone(frequency: number, rate = 16_000): Buffer {
  const sampleAt = (i: number) => Math.round(16_000 * Math.sin((2 * Math.PI * frequency * i) / rate));
  return wav(
    integers(
      Array.from({ length: rate / 2 }, (_, i) => sampleAt(i)),
      2,
    ),
    { channels: 1, rate, bytes: 2 },
  );
}

/** How far up the picture its brightest row lies, from 0 to 1. */
const BRIGHTEST_ROW = `{
  const { data } = document.querySelector('canvas').getContext('2d').getImageData(500, 12, 1, 512);
  const blues = data.filter((_, i) => i % 4 === 2);
  1 - blues.indexOf(Math.max(...blues)) / 512;
}`;

/** How far across the picture its highest yellow pixel lies, from 0 to 1. */
const CREST_OF_TRACE = `{
  const { data } = document.querySelector('canvas').getContext('2d').getImageData(0, 0, 1000, 440);
  (data.findIndex((red, i) => i % 4 === 0 && red > data[i + 2] + 60) / 4 / 1000) % 1;
}`;

inChromium('the example page', (open) => {
  describe.each([
    ['under Vite', underVite],
    ['as static files', asStaticFiles],
  ])('%s', (_, serve) => {
    test('draws a dropped file, and explains one that is not sound', async () => {
      const page = await open(await serve());
      expect(await drop(page, 'tone.wav', tone(2000))).toBe(
        'tone.wav, first channel: 0.50 s, strongest near 2000 Hz. Read at its own rate, 16000 Hz.',
      );
      expect(await page.evaluate(BRIGHTEST_ROW)).toBeCloseTo(2000 / 8000, 2);
      expect(await drop(page, 'quiet.wav', tone(0))).toContain('silent.');
      expect(await drop(page, '<b>notes.txt', Buffer.from('no sound'))).toMatch(
        /^Cannot draw <b>notes\.txt: .*Try a WAV/,
      );
    });

    test('shows a live spectrum from an AudioWorklet', async () => {
      const page = await open(`${await serve()}live.html`);
      const says = (text: string) => page.getByRole('status').filter({ hasText: text }).waitFor();
      await page.click('#tone');
      await says('Strongest at 440 Hz, RMS 0.707.');
      const nyquist = await page.evaluate('new AudioContext().sampleRate / 2');
      expect(await page.evaluate(CREST_OF_TRACE)).toBeCloseTo(Math.log(440 / 30) / Math.log(nyquist / 30), 1.7);
      await page.click('#stop');
      await says('Stopped.');
      // The page has been given no leave to use a microphone.
      await page.click('#microphone');
      await says('Cannot listen: ');
    });
  });

  test('keeps an ultrasonic tone, and says so when the browser has to resample', async () => {
    const page = await open(await asStaticFiles());
    expect(await drop(page, 'bat.wav', tone(36_000, 96_000))).toContain(
      'near 36000 Hz. Read at its own rate, 96000 Hz.',
    );
    if (!hasFfmpeg) return;
    const as = (name: string, source: Buffer) => drop(page, name, encode(source, scratch.path(name)));
    expect(await as('bat.flac', tone(36_000, 96_000))).toContain('near 36000 Hz. Read at its own rate, 96000 Hz.');
    expect(await as('tone.mp3', tone(3000))).toContain('near 3000 Hz. The browser resampled it to 48000 Hz');
  });
});
