// The audio thread's part. A worklet sees no import map, hence the path; with a bundler, import from 'dsplib'.
import { SpectrogramStream } from '../../dist/index.js';

/** About 30 rows a second. Each is the loudest of three frames, so a click is not missed. */
const OPTIONS = { segment: 2048, hop: 512, pool: 3 };

class LiveSpectrum extends AudioWorkletProcessor {
  // A block is shorter than a hop, so the callback gets one row at a time.
  #stream = new SpectrogramStream({ ...OPTIONS, sampleRate }, (power) => this.port.postMessage(power));

  constructor() {
    super();
    // The first row compiles the kernels and builds the tables. Silence gets that over before the sound begins.
    const silence = new Float32Array(128);
    for (let i = 0; i < OPTIONS.segment + OPTIONS.pool * OPTIONS.hop; i += silence.length) this.#stream.push(silence);
  }

  process(inputs) {
    if (inputs[0].length > 0) this.#stream.push(inputs[0][0]);
    return true;
  }
}

registerProcessor('live-spectrum', LiveSpectrum);
