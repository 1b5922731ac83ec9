// Times Whisper's feature extractor in @huggingface/transformers, as often as `runs` asks, and then sets it back to zero.
import { createRequire } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';

const { path, options, x, runs, milliseconds, levels } = workerData;
const { WhisperFeatureExtractor } = createRequire(import.meta.url)(path);
const { sampleRate, segment, hop, bands } = options;

const extractor = new WhisperFeatureExtractor({
  sampling_rate: sampleRate,
  n_fft: segment,
  hop_length: hop,
  feature_size: bands,
  n_samples: x.length,
  nb_max_frames: levels.length / bands,
});
const run = async () => (await extractor(x)).input_features;

// Its result has a column for each frame. Turning it is not timed.
levels.set((await run()).transpose(0, 2, 1).data);
parentPort.postMessage('ready');
for (;;) {
  Atomics.wait(runs, 0, 0);
  const start = performance.now();
  for (let i = 0; i < runs[0]; i++) await run();
  milliseconds[0] = performance.now() - start;
  Atomics.store(runs, 0, 0);
  Atomics.notify(runs, 0);
}
