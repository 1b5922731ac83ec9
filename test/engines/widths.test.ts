// The library picks a width for each job, and a machine runs only its own instructions. Here each build runs everything.
import { engines, setEngines } from '@dsplib/core/internal';
import { useNative } from '@dsplib/native';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findCompiler } from '../../packages/native/addon/compiler.mjs';
import { loadGroups, measure, routinesOf } from '../conformance/harness.js';
import { Project } from '../support/project.js';
import { hasNativeEngine, hasPrograms } from './available.js';
import { numbersIn, PLAIN_CALLS } from './plain-calls.js';
import { remoteEngine } from './remote.js';

const project = new Project();
const groups = await loadGroups();
const expected = Object.fromEntries(Object.entries(PLAIN_CALLS).map(([name, call]) => [name, numbersIn(call())]));

const builds = {};
if ((await useNative()).active)
  for (const engine of engines()) builds[`the add-on at ${engine.vectorBytes} bytes`] = () => ({ engine });
if (hasNativeEngine())
  builds['64 bytes, a lane at a time'] = () => remoteEngine(project, 'portable', findCompiler().command);
if (hasPrograms('aarch64-linux-gnu-gcc', 'qemu-aarch64'))
  builds['NEON, under qemu'] = () => remoteEngine(project, 'arm64', ['aarch64-linux-gnu-gcc'], ['qemu-aarch64']);

if (Object.keys(builds).length === 0) test.skip('there is no native build to try');

describe.each(Object.keys(builds))('%s', (name) => {
  let build: Awaited<ReturnType<typeof remoteEngine>>;

  beforeAll(async () => {
    build = await builds[name]();
    setEngines([build.engine]);
  }, 300_000);

  afterAll(() => build.stop?.());

  test.each(groups)('keeps the promises of: $title', async (group) => {
    for (const routine of routinesOf(group)) {
      for (const kind of ['distinct', 'most negative'] as const) {
        for (const { quantity, error, promise } of await measure(group, routine, kind))
          expect(error, `${routine.name}, ${kind} input: ${quantity}`).toBeLessThanOrEqual(promise);
      }
    }
  });

  // The other suites hold WebAssembly to independent references.
  test('agrees with WebAssembly on plain arrays', () => {
    for (const [call, run] of Object.entries(PLAIN_CALLS)) {
      const [found, wanted] = [numbersIn(run()), expected[call]];
      const size = (values: number[]) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0));
      const error = size(wanted.map((value, i) => found[i] - value)) / size(wanted);
      expect(error, call).toBeLessThan(call.startsWith('Float32') ? 1e-6 : 2e-15);
    }
  });
});
