import { availableParallelism } from 'node:os';
import { DsplibError } from '@dsplib/core';
import { type Engine, type Heap, heap, type Job } from '@dsplib/core/internal';
import type { Addon } from './addon.js';
import { FIRST_KERNELS, KERNELS_IN_A_WIDTH } from './generated/kernel-numbers.js';

/** An engine for each of the add-on's first few widths. They share its threads. */
export function enginesOf(addon: Addon, widths: number[]): Engine[] {
  let attached: Heap | undefined;
  let threads = 1;
  const given: (ArrayBufferView | undefined)[] = [];

  function setThreads(count: number): void {
    if (count === threads) return;
    threads = 1;
    try {
      addon.setThreads(count, availableParallelism());
    } catch (cause) {
      const reason = (cause as Error).message;
      throw new DsplibError(`startThreads: a native thread could not start (${reason}). Ask for fewer.`, { cause });
    }
    threads = count;
  }

  function run({ image, arrays }: Job, _tiles: number, sharers: number): void {
    if (attached !== heap()) {
      attached = heap();
      addon.attach(attached.f64);
    }
    const { address } = image as { address: number };
    let count = 0;
    for (let i = 0; i < arrays.length; i++) if (arrays[i]) given[count++] = arrays[i];
    try {
      // Spreading a list is slow, so the usual few are spelt out.
      if (count <= 4) addon.run(address, sharers, given[0], given[1], given[2], given[3]);
      else addon.run(address, sharers, ...given);
    } finally {
      while (count > 0) given[--count] = undefined;
    }
  }

  return widths.map((vectorBytes, place) => ({
    name: `native${vectorBytes}`,
    vectorBytes,
    native: true,
    kernelNumber: ({ name }, index) => place * KERNELS_IN_A_WIDTH + FIRST_KERNELS[name] + index,
    threads: () => threads,
    setThreads,
    run,
    runOnArrays: addon.run,
  }));
}
