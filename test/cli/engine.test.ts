import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { hasNativeEngine } from '../engines/available.js';
import { BIN, floatWav, sine, workbench } from './command.js';

const { folder, save, dsplib } = workbench();
const chirp = (t: number) => sine(100 * t, t);
save('short.wav', floatWav(20_000, 48_000, chirp));
save('long.wav', floatWav(2 ** 20, 48_000, chirp));

test.runIf(hasNativeEngine()).each([
  ['short.wav', 'wasm'],
  ['long.wav', 'native'],
])('%s goes to the %s engine, and the other agrees but for the last digits', async (file, chosen) => {
  const densities = async (engine: string) => {
    const { out } = await dsplib(`spectrum ${file} --engine ${engine} --segment 256 -o -`);
    return out
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => Number(row.split(',')[1]));
  };
  const [auto, wasm, native] = await Promise.all(['auto', 'wasm', 'native'].map(densities));
  expect(auto).toEqual({ wasm, native }[chosen]);
  expect(native).not.toEqual(wasm);
  const peak = Math.max(...wasm);
  expect(Math.max(...native.map((value, k) => Math.abs(value - wasm[k]) / peak))).toBeLessThan(1e-13);
});

test('without the add-on, auto goes on quietly and native says why it cannot', () => {
  const run = (...flags: string[]) =>
    spawnSync(process.execPath, ['--no-addons', BIN, 'spectrum', 'long.wav', ...flags], {
      cwd: folder,
      encoding: 'utf8',
    });
  expect(run()).toMatchObject({ status: 0, stderr: '' });
  expect(run('--engine', 'native')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: --engine native cannot be used\. .*native engine/),
  });
});
