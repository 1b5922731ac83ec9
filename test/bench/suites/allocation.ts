// What a repeated call allocates once its tables exist and the JavaScript engine has optimised it.
import { Dap } from '@dsplib/core';
import { heap } from '@dsplib/core/internal';
import { CF_FFT1_R4, CI_FFT1_R4, dct, fft, ifft, irfft, RF_FFT1_R4, RI_FFT1_R4, rfft } from '@dsplib/fft';
import { butter, FilterStream, ResampleStream } from '@dsplib/filter';
import { SpectrogramStream, WelchStream } from '@dsplib/spectral';
import { ENGINES } from '../engines.js';
import { median } from '../race.js';
import { wanted } from '../settings.js';
import type { Table } from '../table.js';
import { samples } from '../workload.js';

const [N, WARM_UP_CALLS, CALLS] = [256, 30_000, 1000];

const floats = (length: number) => samples(Float32Array, length, 1);
const complex = (length: number) => ({ re: floats(length), im: floats(length) });

function onDap(transform: typeof CF_FFT1_R4): () => void {
  const dap = new Dap({ batch: 4 });
  const [X, Y] = [dap.array('R4', N), dap.array('R4', N)];
  return () => {
    if (transform(X, Y, N, 8) !== 0) throw new Error(`${transform.name} refused its arguments.`);
  };
}

function withOut<X, Out>(transform: (x: X, options: { out: Out }) => unknown, x: X, out: Out): () => void {
  const options = { out };
  return () => void transform(x, options);
}

/** An AudioWorklet's block, which completes a frame at every call. */
function pushing(stream: { push(block: Float32Array, out?: Float32Array): unknown }, out?: Float32Array): () => void {
  const block = floats(128);
  return () => void stream.push(block, out);
}

const CALLERS: Record<string, () => () => void> = {
  '`CF_FFT1_R4`': () => onDap(CF_FFT1_R4),
  '`CI_FFT1_R4`': () => onDap(CI_FFT1_R4),
  '`RF_FFT1_R4`': () => onDap(RF_FFT1_R4),
  '`RI_FFT1_R4`': () => onDap(RI_FFT1_R4),
  '`fft` with `out`': () => withOut(fft, complex(N), complex(N)),
  '`ifft` with `out`': () => withOut(ifft, complex(N), complex(N)),
  '`rfft` with `out`': () => withOut(rfft, floats(N), complex(N / 2 + 1)),
  '`irfft` with `out`': () => withOut(irfft, complex(N / 2 + 1), floats(N)),
  '`dct` with `out`': () => withOut(dct, floats(N), floats(N)),
  '`push` on a `WelchStream`': () => pushing(new WelchStream({ segment: N })),
  '`push` on a `SpectrogramStream`': () => pushing(new SpectrogramStream({ segment: N }, () => {})),
  '`push` on a `FilterStream`, with `out`': () =>
    pushing(new FilterStream(butter(8, 1, { sampleRate: 48 }), { channels: 2 }), floats(128)),
  '`push` on a `ResampleStream`, with `out`': () => pushing(new ResampleStream(160, 441), floats(128)),
};

function heapGrowth(call: () => void, calls: number): number {
  const before = process.memoryUsage().heapUsed;
  for (let i = 0; i < calls; i++) call();
  return process.memoryUsage().heapUsed - before;
}

/** A collection in a round makes its growth negative, so the figure is the median of the others. */
function medianGrowth(call: () => void, calls: number): number {
  const growths = Array.from({ length: 15 }, () => heapGrowth(call, calls)).filter((growth) => growth >= 0);
  return median(growths);
}

/** On the JavaScript heap and in the array memory together. Asking for the heap's size allocates too. */
function bytesPerCall(call: () => void): number {
  heapGrowth(call, WARM_UP_CALLS);
  const before = heap().bytes;
  const onHeap = Math.max(0, medianGrowth(call, CALLS) - medianGrowth(call, 0));
  return (onHeap + (heap().bytes - before) / 15) / CALLS;
}

export function run(): Table[] {
  const rows = Object.entries(CALLERS)
    .filter(([name]) => wanted(name))
    .map(([name, prepare]) => [
      name,
      ...ENGINES.map(({ use }) => {
        use();
        return bytesPerCall(prepare()).toFixed(0);
      }),
    ]);
  return [
    {
      title: `Bytes allocated by a call of ${N} points`,
      columns: ['Call', ...ENGINES.map(({ title }) => title)],
      rows,
    },
  ];
}
