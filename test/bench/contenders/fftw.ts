// The system's FFTW, through an add-on that is compiled into a cache. It is no part of the product.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Peer } from '../comparison.js';
import type { Contender } from '../race.js';
import { settings } from '../settings.js';
import { DOUBLE_TOLERANCE, type Floats, interleaved, SINGLE_TOLERANCE, type Workload } from '../workload.js';
import { checked, interleavedReader } from './checked.js';

interface AddOn {
  version: string;
  bytesToCacheLine(bytes: Uint8Array): number;
  plan(input: Floats, output: Floats, n: number, rows: number, real: number, pitch: number): object;
  execute(plan: object): void;
  destroy(plan: object): void;
  describe(plan: object): string;
  wisdom(singleFile: string, doubleFile: string, save: number): void;
}

const require = createRequire(import.meta.url);
const SOURCE = fileURLToPath(new URL('fftw.c', import.meta.url));
const CACHE = fileURLToPath(new URL('../../node_modules/.cache/fftw', import.meta.url));
const WISDOM = [join(CACHE, 'single.wisdom'), join(CACHE, 'double.wisdom')] as const;

/** The add-on, or why there is none. */
function load(): AddOn | string {
  mkdirSync(CACHE, { recursive: true });
  const binary = join(CACHE, 'fftw.node');
  const linking = process.platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : [];
  const flags = ['-O2', '-shared', '-fPIC', `-I${require('node-api-headers').include_dir}`, ...linking];
  const { error, status } = spawnSync(process.env.CC ?? 'cc', [...flags, SOURCE, '-o', binary, '-lfftw3f', '-lfftw3']);
  if (error) return 'there is no C compiler';
  if (status !== 0) return 'the compiler cannot build against it (on Debian, install libfftw3-dev)';
  const addOn: AddOn = require(binary);
  // Plans that were measured on a busy machine may be poor ones, so a full run measures its own.
  if (settings.quick) addOn.wisdom(...WISDOM, 0);
  process.on('exit', () => addOn.wisdom(...WISDOM, 1));
  return addOn;
}

let loaded: AddOn | string | undefined;
const instructionsUsed = new Set<string>();

function aligned(double: boolean, length: number): Floats {
  const Kind = double ? Float64Array : Float32Array;
  const bytes = new Uint8Array(length * Kind.BYTES_PER_ELEMENT + 64);
  return new Kind(bytes.buffer, (loaded as AddOn).bytesToCacheLine(bytes), length);
}

/** One measured plan for the whole batch, on aligned arrays in FFTW's own layout. */
function fftw(work: Workload, double: boolean, inPlace: boolean): Contender {
  const { plan, execute, destroy, describe } = loaded as AddOn;
  const { rows, n, real } = work;
  const outputPitch = real ? 2 * ((n >> 1) + 1) : 2 * n;
  const inputPitch = real && !inPlace ? n : outputPitch;
  const output = aligned(double, rows * outputPitch);
  const input = inPlace ? output : aligned(double, rows * inputPitch);
  const handle = plan(input, output, n, rows, Number(real), inputPitch);
  // A codelet's name ends with its instruction set, as "t2fv_8_avx" does.
  for (const [, name] of describe(handle).matchAll(/v_\d+_(\w+)"/g)) instructionsUsed.add(name);
  if (real) for (let row = 0; row < rows; row++) input.set(work.re.subarray(row * n, (row + 1) * n), row * inputPitch);
  else interleaved(work, input);
  const original = inPlace ? input.slice() : undefined;
  return checked(
    work,
    double ? DOUBLE_TOLERANCE : SINGLE_TOLERANCE,
    interleavedReader(() => output, outputPitch),
    {
      run: () => execute(handle),
      ...(original && { reset: () => input.set(original), longestBurst: 8 }),
      dispose() {
        destroy(handle);
        // The plan holds only addresses, so this is what keeps the input alive until now.
        input.fill(0, 0, 1);
      },
    },
  );
}

/** The faster of in and out of place, unless our side cannot work in place. */
export function fftwPeer(data: (n: number) => Workload, { double = false, outOfPlace = false } = {}): Peer {
  return {
    name: 'FFTW',
    ways: (outOfPlace ? [false] : [false, true]).map((inPlace) => (n) => fftw(data(n), double, inPlace)),
    missing() {
      loaded ??= load();
      return typeof loaded === 'string' ? loaded : undefined;
    },
    note() {
      const used = [...instructionsUsed].sort().join(', ') || 'no vector instructions';
      return `FFTW is ${(loaded as AddOn).version}, and its plans used ${used}.`;
    },
  };
}
