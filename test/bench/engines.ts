// Both of our engines in one process. A Dap keeps the engine that it was made with; plain calls use the current one.
import { engines, setEngines } from '@dsplib/core/internal';
import { useNative } from '@dsplib/native';
import type { Contender } from './race.js';
import { settings } from './settings.js';

export interface BenchEngine {
  name: 'wasm' | 'native';
  title: string;
  instructions: string;
  use(): void;
}

function current(name: BenchEngine['name'], title: string, instructions: string): BenchEngine {
  const list = engines();
  return { name, title, instructions, use: () => void (engines() === list || setEngines(list)) };
}

const webAssembly = current('wasm', 'WebAssembly', '128-bit SIMD');

async function native(): Promise<BenchEngine[]> {
  const status = await useNative();
  // The suites' processes leave it to the first to say why.
  if (!status.active && !process.send) console.error(`The native engine is skipped: ${status.reason}`);
  return status.active ? [current('native', 'Native', status.instructions)] : [];
}

export const ENGINES = [
  ...(settings.engine === 'native' ? [] : [webAssembly]),
  ...(settings.engine === 'wasm' ? [] : await native()),
];
webAssembly.use();

/** A contender that is made on this engine, and returns to it before each burst. */
export async function onEngine({ use }: BenchEngine, make: () => Contender | Promise<Contender>): Promise<Contender> {
  use();
  const contender = await make();
  const using =
    <Result>(action?: () => Result) =>
    () => {
      use();
      return action?.() as Result;
    };
  const { check, result, reset } = contender;
  return { ...contender, check: check && using(check), result: result && using(result), reset: using(reset) };
}
