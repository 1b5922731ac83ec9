import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { ROUTINES } from '../../generator/src/catalogue/index.js';
import { root } from '../../scripts/workspace.mjs';
import { surface } from '../api/signatures.js';
import { inChromium } from '../browser/chromium.js';
import { Project } from '../support/project.js';

const site = new Project();
const FOLDERS: Record<string, string> = {
  function: 'functions',
  class: 'classes',
  interface: 'interfaces',
  type: 'types',
  const: 'variables',
};

function readPage(folder: string, specifier: string, name: string): string {
  const path = site.path('docs', folder, `${specifier.replace(/\W/g, '_')}.${name}.html`);
  expect(existsSync(path), `a page for ${name}`).toBe(true);
  return readFileSync(path, 'utf8');
}

function functionPages() {
  return surface
    .filter(({ entry }) => entry.isPrimary)
    .flatMap(({ entry: { specifier }, exported }) =>
      exported
        .filter(({ signatures }) => signatures[0].startsWith('function '))
        .map(({ name }) => ({ name, specifier, page: readPage('functions', specifier, name) })),
    );
}

beforeAll(async () => {
  await site.run(process.execPath, [join(root, 'scripts/site/build.mjs'), site.path('docs')]);
});

test('each of the 470 routines has a page with its arguments, its IFAIL codes and its own example', () => {
  expect(ROUTINES).toHaveLength(470);
  for (const routine of ROUTINES) {
    const page = readPage('functions', `@dsplib/${routine.package}`, routine.name);
    expect(page, routine.name).toContain('Parameters');
    expect(page, routine.name).not.toMatch(/\{\{|undefined/);
    expect(page.split('id="example"')[1], routine.name).toContain(`>${routine.name}</span>`);
    for (let code = 1; code <= routine.ifail.length; code++) expect(page, routine.name).toContain(`<td>${code}</td>`);
  }
});

test('every export has a page that describes it, and each function one with an example', () => {
  const lacking: string[] = [];
  for (const { entry, exported } of surface.filter(({ entry }) => entry.isPrimary)) {
    for (const { name, signatures } of exported) {
      const kind = signatures[0].split(' ')[0];
      const page = readPage(FOLDERS[kind], entry.specifier, name);
      if (!page.includes('tsd-comment')) lacking.push(`${name}: a description`);
      if (kind === 'function' && !page.includes('tsd-tag-example')) lacking.push(`${name}: an example`);
    }
  }
  expect(lacking).toEqual([]);
});

const words = (html: string) => html.replace(/<.*?>/g, '').replace(/\s+/g, ' ');

test("a function's page lists its options with their defaults, and its result's fields", () => {
  const [options, result] = words(readPage('functions', '@dsplib/spectral', 'spectrogram')).split('Returns');
  expect(options).toMatch(/pool\? number .*The default is 1\./);
  expect(options).toMatch(/segment\? number .*256/);
  expect(result).toMatch(/times Float64Array Each row/);
  expect(words(readPage('functions', '@dsplib/fft', 'fft'))).toContain("norm? 'backward' | 'forward' | 'ortho' Which");
  expect(words(readPage('functions', '@dsplib/io', 'readSignal'))).toMatch(/skipRows\?.*channel\?.*Returns.*data/);
});

test('each function links to others or to the manual (list a new one in scripts/site/see-also.mjs)', () => {
  const lacking = functionPages().filter(({ page }) => !/See also.*?<li><a href=/s.test(page));
  expect(lacking.map(({ name }) => name)).toEqual([]);
  const seeAlso = readPage('functions', '@dsplib/fft', 'CF_FFT1_I5').split('tsd-tag-see')[1].split('</ul>')[0];
  expect(seeAlso).toContain('CI_FFT1_I5.html');
  expect(seeAlso).toContain('documents/The_DSPLIB_FFTs.html');
});

test('each function names its small package, and explains every option and field', () => {
  const lacking = functionPages().flatMap(({ name, specifier, page }) => [
    ...(page.includes(`or <code>${specifier}</code>`) ? [] : [`${name}: its package`]),
    ...[...page.matchAll(/<td><code>(\w+)\??<\/code><\/td>\s*<td>.*<\/td>\s*<td><\/td>/g)].map(
      (row) => `${name}: ${row[1]}`,
    ),
  ]);
  expect(lacking).toEqual([]);
});

inChromium('the docs site', (open) => {
  test('has one title, the manual in reading order, and the tapered FFTs in numerical order', async () => {
    const page = await open(pathToFileURL(site.path('docs/index.html')).href);
    expect(await page.locator('h1').count()).toBe(1);
    const guides = page.locator('#tsd-nav-container a[href*="documents/"]');
    await guides.first().waitFor();
    const titles = await guides.allTextContents();
    expect(titles[0]).toBe('Installing');
    expect(titles.indexOf('The Dap and its arrays')).toBeLessThan(titles.indexOf('Conversions'));

    await page.goto(pathToFileURL(site.path('docs/functions/_dsplib_fft.CF_FFT_T_2_S_IN_8.html')).href);
    const links = page.locator('#tsd-nav-container a', { hasText: /CF_FFT_T_\d+_L_IN_(9|10)$/ });
    await links.first().waitFor();
    const lengths = [2, 4, 8, 16, 32, 64, 128, 256, 512];
    expect(await links.allTextContents()).toEqual(
      lengths.flatMap((n) => [9, 10].map((m) => `CF_FFT_T_${n}_L_IN_${m}`)),
    );
  });

  test('finds a routine by its name, straight from the disk', async () => {
    const page = await open(pathToFileURL(site.path('docs/index.html')).href);
    await page.click('#tsd-search-trigger');
    await page.waitForFunction('window.searchData');
    const result = page.locator('#tsd-search-results a', { hasText: 'RI_FFT1_I5' });
    await expect
      .poll(() => page.fill('#tsd-search-input', 'RI_FFT1_I5').then(() => result.count()), {
        interval: 500,
        timeout: 30_000,
      })
      .toBe(1);
    await result.click();
    await page.waitForURL(/RI_FFT1_I5/);
    expect(await page.textContent('h1')).toContain('RI_FFT1_I5');
  });
});
