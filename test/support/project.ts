// Folders outside the checkout, in which a test does what a user would.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { packages, readManifest } from '../../scripts/packages.mjs';
import { root } from '../../scripts/workspace.mjs';

/** The environment of a shell: nothing that npm, pnpm or vitest added on the way here. */
export const shellEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_|pnpm_|vitest|node_(path|env)$|init_cwd$)/.test(name.toLowerCase()) || /^NPM_CONFIG/.test(name),
    ),
  ),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** What runs a user's program. To try another runtime, set the variable to its command, such as `deno run -A`. */
const RUNTIME = process.env.DSPLIB_RUNTIME?.split(' ') ?? [process.execPath];

export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'dsplib-')));

  /** Make one at the top of a test file. It is deleted after the file's last test. */
  constructor() {
    this.write('package.json', '{ "private": true, "type": "module" }');
    afterAll(() => rmSync(this.folder, { recursive: true, force: true }));
  }

  path(...parts: string[]): string {
    return join(this.folder, ...parts);
  }

  write(name: string, content: string | Uint8Array): string {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  withRoot(): this {
    return this.install([root]);
  }

  withPackages(): this {
    return this.install(packages.map(({ folder }) => folder));
  }

  withLibrary(): this {
    return this.withRoot().withPackages();
  }

  /** Installs packages without a registry, as copies of what they publish. */
  private install(folders: string[]): this {
    for (const folder of folders) {
      const { name, files, dependencies = {} } = readManifest(folder);
      const target = this.path('node_modules', name);
      for (const file of ['package.json', ...files.filter((pattern: string) => !pattern.startsWith('!'))]) {
        cpSync(join(folder, file), join(target, file), { recursive: true });
      }
      for (const dependency of Object.keys(dependencies).filter((other) => !other.startsWith('@dsplib/'))) {
        const link = join(target, 'node_modules', dependency);
        mkdirSync(dirname(link), { recursive: true });
        symlinkSync(realpathSync(join(folder, 'node_modules', dependency)), link, 'junction');
      }
    }
    return this;
  }

  /** Gives the command's standard output, or rejects with all that it printed. */
  run(command: string, args: string[], env: NodeJS.ProcessEnv = shellEnv): Promise<string> {
    return new Promise((resolve, reject) => {
      execFile(command, args, { cwd: this.folder, env, maxBuffer: 2 ** 26 }, (error, stdout) =>
        error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
      ).stdin?.end();
    });
  }

  /** Runs a module in a new process, and gives the JSON that it prints. */
  async evaluate(source: string, ...nodeFlags: string[]) {
    const [runtime, ...flags] = RUNTIME;
    return JSON.parse(await this.run(runtime, [...flags, ...nodeFlags, this.write('main.js', source)]));
  }
}
