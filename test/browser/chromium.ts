import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, describe, test } from 'vitest';
import { findProgram } from './find-program.js';

const executablePath = process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

/** A suite whose tests open pages. Without Chromium it is skipped, and says so. */
export function inChromium(title: string, define: (open: (url: string) => Promise<Page>) => void): void {
  if (!executablePath) {
    process.stderr.write(
      `Skipping "${title}": there is no Chromium. Put it on the PATH, or set CHROMIUM to its path.\n`,
    );
    test.skip(`${title} (needs Chromium)`);
    return;
  }
  describe(title, () => {
    let browser: Browser | undefined;
    afterAll(() => browser?.close());
    define(async (url) => {
      browser ??= await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
      const page = await browser.newPage();
      page.on('pageerror', (error) => console.error(error));
      await page.goto(url);
      return page;
    });
  });
}
