// Playwright drives only its own build of Firefox, so here the page runs by itself and posts what it finds.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/workspace.mjs';
import { Project } from '../support/project.js';
import { EXPECTED } from './expected.js';
import { findProgram } from './find-program.js';

const firefox = findProgram('firefox-esr', 'firefox');
const project = new Project();

const REPORT = `
  Promise.all(Object.entries(contexts).map(async ([name, run]) => [name, await run()]))
    .then(Object.fromEntries, String)
    .then((results) => fetch('/report', { method: 'POST', body: JSON.stringify(results) }));`;

test.skipIf(!firefox)('in Firefox, the library runs in the page, a Worker and an AudioWorklet', async () => {
  cpSync(join(root, 'test/browser/app'), project.withLibrary().folder, { recursive: true });
  appendFileSync(project.path('main.js'), REPORT);
  const base = { root: project.folder, logLevel: 'warn' } as const;
  await build(base);

  let report: (results: unknown) => void;
  const reported = new Promise((resolve) => (report = resolve));
  const listener = {
    name: 'report',
    configurePreviewServer({ middlewares }) {
      middlewares.use('/report', (request, response) =>
        json(request)
          .then(report)
          .finally(() => response.end()),
      );
    },
  };
  const server = await preview({ ...base, plugins: [listener], preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());

  // Without name look-ups, a new profile cannot call its maker's services.
  project.write('profile/user.js', 'user_pref("network.dns.disabled", true);\n');
  const flags = ['--headless', '--no-remote', '--profile', project.path('profile'), server.resolvedUrls.local[0]];
  const browser = spawn(firefox, flags, { stdio: 'ignore', env: { ...process.env, HOME: project.folder } });
  const closed = once(browser, 'close');
  onTestFinished(async () => {
    browser.kill();
    await closed;
  });

  const results = await Promise.race([reported, closed.then(() => 'Firefox ended without a report')]);
  expect(results).toEqual({ page: EXPECTED, Worker: EXPECTED, AudioWorklet: EXPECTED });
});
