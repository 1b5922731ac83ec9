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

inChromium('the docs site', (open) => {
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
