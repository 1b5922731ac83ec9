// A thread that opens the recording for itself, and takes shares of its spectrogram.
import { parentPort, workerData } from 'node:worker_threads';
import { openSignal } from '@dsplib/io';
import { useEngine } from '../engine.js';
import { type SharedFilling, takeShares } from './fill.js';

const filling: SharedFilling = workerData;
await useEngine(filling.engine, true);
const signal = await openSignal(filling.source.file, filling.source.options);
try {
  parentPort?.postMessage('working');
  parentPort?.postMessage(await takeShares(filling, signal));
} finally {
  await signal.close();
}
