// Calls in orders, and with arguments, that once corrupted the engine. A case that needs a fresh memory has its own process.
import { Dap } from '@dsplib/core';
import { engines } from '@dsplib/core/internal';
import { dct, fft, fftn, fftshift, irfft, rfft } from '@dsplib/fft';
import { expect, test, vi } from 'vitest';
import { Project } from '../support/project.js';
import { noise } from '../support/random.js';

const project = new Project().withRoot();
const run = (body: string) =>
  project.evaluate(`import * as lib from 'dsplib';
    const { Dap, fft } = lib;
    const print = (value) => console.log(JSON.stringify(value));
    ${body}`);

test('a table may lie at the very end of the memory', async () => {
  // Each array pushes the next length's tables further on, so that some end with the memory.
  const body = `
    fft(new Float32Array(1024));
    const kept = [new Dap({ batch: 4 }).array('R4', 13516)];
    const sums = [fft(new Float32Array(64).fill(1)).re[0]];
    for (let n = 65; n < 700; n++) sums.push(Math.round(fft(new Float32Array(n).fill(1)).re[0]));
    print([kept.length, sums.every((sum, i) => sum === 64 + i)]);`;
  expect(await run(body)).toEqual([1, true]);
});

test('a long transform keeps its tables while it takes turns with a short one', () => {
  const [long, short] = [2 ** 21, 64].map((n) => new Float64Array(n));
  const spies = engines().map((engine) => vi.spyOn(engine, 'run'));
  const imagesAfter = (x: Float64Array) => {
    fft(x);
    return spies.flatMap((spy) => spy.mock.calls.splice(0).map(([job]) => job.image));
  };
  const [first, , second] = [long, short, long].map(imagesAfter);
  for (const spy of spies) spy.mockRestore();
  expect(second.length).toBeGreaterThan(0);
  for (const image of second) expect(first.includes(image)).toBe(true);
});

test("cached tables are given up to make room for a user's array", async () => {
  // The memory is held to 128 MiB, as on a phone.
  const body = `
    const { Memory } = WebAssembly;
    WebAssembly.Memory = function (limits) { return new Memory({ ...limits, maximum: 128 * 16 }); };
    const mebibytes = (count) => new Dap({ batch: 1024 }).array('R4', 256 * count);
    const kept = mebibytes(64);
    fft(new Float64Array(2 ** 19));
    mebibytes(62).free();
    print([kept.depth, fft(new Float64Array(2 ** 19).fill(1)).re[0]]);`;
  expect(await run(body)).toEqual([256 * 64, 2 ** 19]);
});

test('the collector feels the weight of dropped arrays', async () => {
  const body = `
    const dap = new Dap({ batch: 1024 });
    let peak = 0;
    for (let turn = 0; turn < 600; turn++) {
      dap.array('R4', 1024);
      await new Promise(setImmediate);
      peak = Math.max(peak, process.memoryUsage.rss());
    }
    print(peak / 2 ** 20);`;
  expect(await run(body)).toBeLessThan(600);
});

test.each(['IN_FFT1_R4(2 ** 30, 30, dap)', 'IN_FFT1_I8(2 ** 31, 31, dap)', 'IN_WIN1_R4(1, 2, 0, 2 ** 30, dap)'])(
  '%s gives an IFAIL, however large the store that the Dap models',
  async (call) => {
    expect(await run(`const dap = new Dap({ memoryMB: 2 ** 24 }); print(lib.${call});`)).toBeGreaterThan(0);
  },
);

/** A plain array whose middle element, when it is read, runs other work that also grows the memory. */
function meddling(values: ArrayLike<number>): number[] {
  const middle = values.length >> 1;
  return Object.defineProperty(Array.from(values), middle, {
    get() {
      fft(Array.from(noise(values.length, 9)));
      new Dap().array('R8', 512).load(new Float64Array(2 ** 19).fill(7));
      return values[middle];
    },
  });
}

test.each([
  ['fft', (x) => fft(x)],
  ['a complex fft', (x) => fft({ re: x, im: x }, { shape: [8, 32] })],
  ['rfft down columns', (x) => rfft(x, { shape: [4, 64], axis: 0 })],
  ['irfft', (x) => irfft({ re: x, im: x })],
  ['dct', (x) => dct(x)],
  ['fftn', (x) => fftn(x, { shape: [16, 16] })],
  ['fftshift', (x) => fftshift(x)],
  ['load', (x) => new Dap({ batch: 8 }).array('R8', 32).load(x).toArray()],
  ['setPlane', (x) => new Dap({ batch: 256 }).array('R4', 2).setPlane(1, x).toArray()],
])('an array whose getter calls the library does not corrupt %s', (_, call) => {
  const values = noise(256, 1);
  expect(call(meddling(values))).toEqual(call(Array.from(values)));
});

test('nor does an option whose getter does', () => {
  const x = noise(256, 1);
  const options = {
    get norm() {
      fft(noise(256, 2), { norm: 'ortho' });
      return 'ortho' as const;
    },
  };
  expect(fft(x, options)).toEqual(fft(x, { norm: 'ortho' }));
});
