// Each case is a program of its own, so that a hang or a crash shows as one.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { KERNEL_FINGERPRINT } from '@dsplib/core/internal';
import { describe, expect, test } from 'vitest';
import { hasNativeEngine } from '../engines/available.js';
import { Project, shellEnv } from '../support/project.js';

const [project, damaged] = [new Project().withRoot(), new Project().withRoot()];

const PRELUDE = `
  import { CF_FFT1_R4, Dap, fft, rfft } from 'dsplib';
  import { useNative } from 'dsplib/native';
  import { startThreads, stopThreads } from 'dsplib/threads';
  const print = (value) => console.log(JSON.stringify(value));
  const rowSums = (rows) => [...new Set(rfft(new Float32Array(rows * 256).fill(1), { shape: [rows, 256] }).re.filter((_, k) => k % 129 === 0))];
  function flatSpectrum(dap) {
    const [X, Y] = [dap.array('R4', 256).setPlane(0, Array(dap.batch).fill(3)), dap.array('R4', 256)];
    CF_FFT1_R4(X, Y, 256, 8);
    return [...new Set(X.toArray())];
  }`;

const run = (body: string, ...flags: string[]) => project.evaluate(PRELUDE + body, ...flags);

describe.skipIf(!hasNativeEngine())('the add-on', () => {
  test('says which instructions it uses, each time that it is asked', async () => {
    const [first, second] = await run('print([await useNative(), await useNative()]);');
    expect(first).toEqual({ active: true, instructions: expect.stringMatching(/^(avx2|avx512|neon)$/) });
    expect(second).toEqual(first);
  });

  test.each(['', 'await startThreads(2);'])('leaves earlier Daps and their arrays working %s', async (before) => {
    const body = `${before}
      const early = new Dap();
      const kept = early.array('R4', 1).setPlane(0, Array(1024).fill(5));
      await useNative();
      await startThreads(3);
      const found = [flatSpectrum(early), flatSpectrum(new Dap()), rowSums(999)];
      stopThreads();
      print([...found, flatSpectrum(early), flatSpectrum(new Dap()), kept.get(1023, 0)]);`;
    expect(await run(body)).toEqual([[3], [3], [256], [3], [3], 5]);
  });

  test('survives growth of the memory, and its threads let the process end', async () => {
    const body = `await useNative();
      await startThreads(2);
      print([1, 64, 1024, 8192].flatMap((batch) => [...flatSpectrum(new Dap({ batch })), ...rowSums(batch)]));`;
    expect(await run(body)).toEqual([3, 256, 3, 256, 3, 256, 3, 256]);
  });

  test('works in several Workers at once, even ones that are terminated while it works', async () => {
    project.write(
      'busy.js',
      `${PRELUDE}
      import { parentPort } from 'node:worker_threads';
      await useNative();
      await startThreads(2);
      parentPort.postMessage(rowSums(2000));
      for (;;) rowSums(2000);`,
    );
    const body = `
      import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      const workers = [1, 2, 3].map(() => new Worker('./busy.js'));
      const found = await Promise.all(workers.map((worker) => once(worker, 'message')));
      await Promise.all(workers.map((worker) => worker.terminate()));
      await useNative();
      print([...found.flat(2), ...rowSums(2000)]);`;
    expect(await run(body)).toEqual([256, 256, 256, 256]);
  });

  test('refuses an array that claims to be longer than it is', async () => {
    const body = `await useNative();
      const short = () => Object.defineProperties(new Float32Array(4), { length: { value: 2 ** 20 }, byteLength: { value: 2 ** 22 } });
      try {
        fft(new Float32Array(2 ** 20), { shape: [1024, 1024], out: { re: short(), im: short() } });
      } catch (error) {
        print([error instanceof Error, rowSums(8)]);
      }`;
    expect(await run(body)).toEqual([true, [256]]);
  });

  test('can be held to AVX2', async () => {
    const file = project.write('main.js', `${PRELUDE} print([(await useNative()).instructions, rowSums(64)]);`);
    const printed = await project.run(process.execPath, [file], { ...shellEnv, DSPLIB_INSTRUCTIONS: 'avx2' });
    expect(JSON.parse(printed)).toEqual([process.arch === 'x64' ? 'avx2' : 'neon', [256]]);
  });

  const ASK = 'print([await useNative(), rowSums(8)]);';
  const inactive = (reason: RegExp) => [{ active: false, reason: expect.stringMatching(reason) }, [256]];

  test('says so where add-ons are forbidden', async () => {
    expect(await run(ASK, '--no-addons')).toEqual(inactive(/Let Node load add-ons/));
  });

  test('refuses a binary from other kernels, a damaged one and a missing one, and WebAssembly goes on', async () => {
    const binary = damaged.path(`node_modules/dsplib/dist/native/addon/${process.platform}-${process.arch}.node`);
    const bytes = readFileSync(binary);
    bytes.write('other', bytes.indexOf(KERNEL_FINGERPRINT));
    writeFileSync(binary, bytes);
    expect(await damaged.evaluate(PRELUDE + ASK)).toEqual(inactive(/built from other kernels.*compile\.mjs/));
    writeFileSync(binary, 'not a library');
    expect(await damaged.evaluate(PRELUDE + ASK)).toEqual(inactive(/did not load.*compile\.mjs/));
    rmSync(binary);
    expect(await damaged.evaluate(PRELUDE + ASK)).toEqual(inactive(/not compiled.*GCC or Clang.*compile\.mjs/));
  });
});
