// Times the audio utilities of @huggingface/transformers, as often as `runs` asks, and then sets it back to zero.
import { createRequire } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';

const { path, options, x, runs, milliseconds, levels } = workerData;
const { mel_filter_bank, spectrogram, window_function } = createRequire(import.meta.url)(path);
const { sampleRate, segment, hop, bands } = options;

const filters = mel_filter_bank(segment / 2 + 1, bands, 0, sampleRate / 2, sampleRate, 'slaney', 'slaney');
const window = window_function(segment, 'hann');
const run = () => spectrogram(x, window, segment, hop, { power: 2, mel_filters: filters, log_mel: 'dB' });

// Its result has a column for each frame. Turning it is not timed.
levels.set((await run()).transpose(1, 0).data);
parentPort.postMessage('ready');
for (;;) {
  Atomics.wait(runs, 0, 0);
  const start = performance.now();
  for (let i = 0; i < runs[0]; i++) await run();
  milliseconds[0] = performance.now() - start;
  Atomics.store(runs, 0, 0);
  Atomics.notify(runs, 0);
}
