import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../../scripts/workspace.mjs';
import { hasNativeEngine } from '../engines/available.js';
import { Project, shellEnv } from '../support/project.js';
import { expectRootPackage, INSTALL } from './user.js';

const [origin, machine, project, bare] = Array.from({ length: 4 }, () => new Project());

/** Commits the checkout as it stands, uncommitted work too, to a repository of its own. */
async function snapshot(): Promise<string> {
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  const git = (...args: string[]) => origin.run('git', [...author, `--work-tree=${root}`, ...args]);
  await origin.run('git', ['init']);
  await git('add', '--all');
  await git('commit', '--no-verify', '--message=Snapshot');
  return `git+${pathToFileURL(origin.folder)}`;
}

/** The clone may reuse what turbo has just built here from the same sources. Worktrees share one cache. */
function buildCache(): string {
  const { stdout } = spawnSync('git', ['rev-parse', '--git-common-dir'], { cwd: root, encoding: 'utf8' });
  return resolve(root, stdout.trim() || '.git', '../.turbo/cache');
}

/** A PATH with every program of the real one, but those that match. */
function pathWithout(hidden: RegExp, name: string): string {
  const folder = machine.path(name);
  mkdirSync(folder);
  const seen = new Set<string>();
  for (const from of shellEnv.PATH.split(delimiter).filter(existsSync)) {
    for (const program of readdirSync(from).filter((each) => !hidden.test(each) && !seen.has(each))) {
      seen.add(program);
      symlinkSync(join(from, program), join(folder, program));
    }
  }
  return folder;
}

let url: string;

beforeAll(async () => {
  url = await snapshot();
});

async function install(user: Project, PATH: string) {
  await user.run('npm', [...INSTALL, url], { ...shellEnv, PATH, CC: undefined, TURBO_CACHE_DIR: buildCache() });
  await expectRootPackage(user);
  return user.evaluate("import { useNative } from 'dsplib/native'; console.log(JSON.stringify(await useNative()));");
}

test('npm installs the root package from a git URL, on a machine without pnpm', { timeout: 480_000 }, async () => {
  expect((await install(project, pathWithout(/^pnpm$/, 'usual'))).active).toBe(hasNativeEngine());
});

test('with no C compiler it still installs and runs, and says what to install', { timeout: 480_000 }, async () => {
  const engine = await install(bare, pathWithout(/^pnpm$|(^|-)(cc|gcc|clang|c89|c99)(-|$)/, 'bare'));
  expect(engine).toEqual({ active: false, reason: expect.stringMatching(/Install a C compiler.*compile\.mjs/) });
});
