// SciPy, in one Python process that times itself, so that no time in the pipes is counted.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Peer } from '../comparison.js';
import type { Contender } from '../race.js';
import { type Floats, partsOf, type Signal } from '../workload.js';

/** An array for Python, where complex values are interleaved. Its precision is that of the typed array. */
export type Input = Signal | { values: Signal; shape: number[] };

export interface ScipyCall {
  /** A Python expression in the inputs' names, `numpy`, `fft` and `signal`, such as `signal.sosfilt(sos, x)`. */
  call: string;
  inputs: Record<string, Input>;
}

interface Python {
  version: string;
  ask(request: object, arrays?: Floats[]): { ms: number; parts: Float64Array[] };
}

const CHILD = fileURLToPath(new URL('scipy-child.py', import.meta.url));
const ONE_THREAD = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };
const MAKE_PIPES = 'import os, sys; [os.mkfifo(path) for path in sys.argv[1:]]';

function readBytes(pipe: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  for (let at = 0; at < length; ) {
    const count = readSync(pipe, bytes, at, length - at, null);
    if (count === 0) throw new Error('Python has stopped; its message is above.');
    at += count;
  }
  return bytes;
}

function readReply(pipe: number) {
  const header = JSON.parse(readBytes(pipe, readBytes(pipe, 4).readUInt32LE()).toString());
  return { ...header, parts: header.lengths.map((n: number) => new Float64Array(readBytes(pipe, 8 * n).buffer)) };
}

/** The pipes are named ones, because a race is synchronous and Node can block only on those. */
function start(command: string): Python | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'dsplib-scipy-'));
  const paths = ['requests', 'replies'].map((name) => join(folder, name));
  try {
    if (spawnSync(command, ['-c', `import scipy.fft; ${MAKE_PIPES}`, ...paths]).status !== 0) return undefined;
    const env = { ...process.env, ...ONE_THREAD };
    // It ends when its requests do, which is when this process does.
    spawn(command, [CHILD, ...paths], { env, stdio: ['ignore', 'ignore', 'inherit'] }).unref();
    const [requests, replies] = [openSync(paths[0], 'w'), openSync(paths[1], 'r')];
    return {
      version: readReply(replies).version,
      ask(request, arrays = []) {
        for (const piece of [`${JSON.stringify(request)}\n`, ...arrays]) writeFileSync(requests, piece);
        return readReply(replies);
      },
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

let started: { python?: Python } | undefined;
let jobs = 0;

function python(): Python | undefined {
  started ??= { python: start('python3') ?? start('/usr/bin/python3') };
  return started.python;
}

function scipy({ call, inputs }: ScipyCall): Contender {
  const { ask } = python() as Python;
  const id = jobs++;
  const arrays = Object.entries(inputs).map(([name, input]) => {
    const parts = partsOf('shape' in input ? input.values : input);
    const shape = 'shape' in input ? input.shape : [parts[0].length];
    const dtype = parts[0] instanceof Float32Array ? 'float32' : 'float64';
    return { name, parts, layout: { dtype, shape, parts: parts.length } };
  });
  const layouts = Object.fromEntries(arrays.map(({ name, layout }) => [name, layout]));
  ask(
    { do: 'define', id, call, inputs: layouts },
    arrays.flatMap(({ parts }) => parts),
  );
  const time = (runs: number) => ask({ do: 'time', id, runs }).ms;
  return {
    time,
    run: () => void time(1),
    allocates: true,
    result: () => ask({ do: 'result', id }).parts,
    dispose: () => void ask({ do: 'forget', id }),
  };
}

/** SciPy as a peer. The comparison's `tolerance` checks our result against SciPy's. */
export function scipyPeer<S>(callFor: (size: S) => ScipyCall): Peer<S> {
  return {
    name: 'SciPy',
    ways: [(size) => scipy(callFor(size))],
    missing: () => (python() ? undefined : 'neither `python3` nor /usr/bin/python3 can import it'),
    note: () => `SciPy is version ${python()?.version}.`,
  };
}
