// Runs the workspace's tools on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findCompiler } from '../packages/native/addon/compiler.mjs';

export const root = fileURLToPath(new URL('..', import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const PNPM = ['--yes', '--prefer-offline', packageManager];

/** npm hands its flags down to scripts. These are meant for the user's own command, and would derail the build. */
const FOREIGN_SETTING = /^npm_config_(global|location|omit|only|production|dry_run|json)$/i;

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FOREIGN_SETTING.test(name))),
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

/** Runs a command, and ends this process if it fails. */
export function run(command, args, cwd = root, output = 'inherit') {
  const shell = process.platform === 'win32' && command === 'npx';
  const { status, error } = spawnSync(command, args, { cwd, stdio: ['inherit', output, 'inherit'], shell, env });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export function pnpm(...args) {
  run('npx', [...PNPM, ...args]);
}

/** Reports on standard error, which leaves standard output to the task itself, or to `npm pack`. */
function setUp(...args) {
  run('npx', [...PNPM, ...args], root, process.stderr);
}

export function install(...filters) {
  const flags = ['--frozen-lockfile', '--prefer-offline', '--prod=false', '--config.confirmModulesPurge=false'];
  // The root's own `prepare` script would start this install again.
  setUp('install', '--ignore-scripts', ...flags, ...filters);
  // With no lock file of its own, which git ignores, a later `npm install` would crash on pnpm's node_modules.
  const npmLock = join(root, 'package-lock.json');
  if (!existsSync(npmLock)) writeFileSync(npmLock, '{ "lockfileVersion": 3, "packages": {} }\n');
}

export function build(...filters) {
  install(...filters);
  // Turbo reuses a compiled add-on only while this is the same.
  env.DSPLIB_COMPILER = `${process.platform} ${process.arch} ${findCompiler()?.version}`;
  setUp('exec', 'turbo', 'run', 'build', 'compile', '--output-logs=errors-only');
  run(process.execPath, ['scripts/assemble-root.mjs']);
}
