// Runs once before the suites that use the checked engine.
import { execFileSync } from 'node:child_process';
import type { TestProject } from 'vitest/node';
import { root } from '../../scripts/workspace.mjs';

export function setup(project: TestProject) {
  const options = { cwd: root, encoding: 'utf8', maxBuffer: 1 << 28 } as const;
  project.provide('checkedKernels', execFileSync(process.execPath, ['generator/src/run.mjs', '--checked'], options));
}
