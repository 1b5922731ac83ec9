// A speech model's front end, as Whisper has it: any audio file, to 16 kHz, to 80 log-mel bands every 10 ms.
// Run it from a clone with: npm run build && node examples/speech.mjs talk.mp3 features.f32
import { writeFile } from 'node:fs/promises';
import { DsplibError, decibels, melSpectrogram, ResampleStream } from 'dsplib';
import { openSignal } from 'dsplib/io';

const MEL = { sampleRate: 16000, segment: 400, hop: 160, bands: 80, edges: 'reflect' };

/** The model sees this many decibels below the loudest band. */
const RANGE = 80;

function mixed([first, ...others]) {
  return first.map((value, i) => others.reduce((sum, channel) => sum + channel[i], value) / (others.length + 1));
}

function joined(pieces) {
  const whole = new Float32Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** The file is read a block at a time, so only its 16 kHz form is ever held whole. */
async function readAtModelRate(path) {
  const signal = await openSignal(path);
  try {
    if (signal.complex || !signal.sampleRate) throw new DsplibError(`${path} is not sound with a known sample rate.`);
    const resampler = new ResampleStream(MEL.sampleRate, Math.round(signal.sampleRate));
    const pieces = [];
    for await (const channels of signal.allBlocks({ precision: 'single' }))
      pieces.push(resampler.push(mixed(channels)));
    for (const warning of signal.warnings) console.warn(warning);
    return joined([...pieces, resampler.finish()]);
  } finally {
    await signal.close();
  }
}

/** A row for each frame, with values from about −1 to 1. Whisper leaves out the last frame. */
function featuresOf(samples) {
  if (samples.length < MEL.hop) throw new DsplibError('The sound is shorter than one frame, which is 10 ms.');
  const { power, bands } = melSpectrogram(samples, MEL);
  const levels = decibels(power.subarray(0, -bands), { floor: -100 });
  const floor = levels.reduce((a, b) => Math.max(a, b)) - RANGE;
  return levels.map((level) => Math.max(level, floor) / 40 + 1);
}

const [input, output] = process.argv.slice(2);
try {
  if (!input) throw new DsplibError('Usage: node examples/speech.mjs SOUND [FEATURES.f32]');
  const features = featuresOf(await readAtModelRate(input));
  console.log(`${features.length / MEL.bands} frames of ${MEL.bands} bands`);
  if (output) await writeFile(output, features, { flag: 'wx' });
} catch (error) {
  if (!(error instanceof DsplibError || error.syscall)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
