// The page's part of the live spectrum: it connects a source to the worklet, and draws the rows that come back.
import { decibels, findPeaks, rfftfreq } from 'dsplib';

/** The ends of the axes, in hertz and in decibels of full scale for each hertz. */
const [LOWEST, TOP, BOTTOM] = [30, -10, -130];

const status = document.querySelector('[role=status]');
const pen = document.querySelector('canvas').getContext('2d');

function draw({ frequencies, power }) {
  const { width, height } = pen.canvas;
  const xOf = (hertz) => (width * Math.log(hertz / LOWEST)) / Math.log(frequencies.at(-1) / LOWEST);
  const yOf = (level) => (height * (TOP - level)) / (TOP - BOTTOM);
  pen.fillStyle = '#10141c';
  pen.fillRect(0, 0, width, height);
  pen.fillStyle = '#8a93a5';
  pen.font = '14px sans-serif';
  for (const hertz of [100, 1000, 10000]) {
    pen.fillRect(xOf(hertz), 0, 0.5, height);
    pen.fillText(`${hertz} Hz`, xOf(hertz) + 4, 16);
  }
  for (let level = TOP - 20; level > BOTTOM; level -= 20) {
    pen.fillRect(0, yOf(level), width, 0.5);
    pen.fillText(`${level} dBFS/Hz`, 4, yOf(level) - 4);
  }
  const levels = decibels(power, { floor: BOTTOM });
  pen.beginPath();
  for (let bin = 1; bin < levels.length; bin++) pen.lineTo(xOf(frequencies[bin]), yOf(levels[bin]));
  pen.strokeStyle = '#ffd24a';
  pen.stroke();
}

function show(power, sampleRate) {
  const spectrum = { frequencies: rfftfreq(2 * (power.length - 1), 1 / sampleRate), power };
  draw(spectrum);
  const [peak] = findPeaks(spectrum, { count: 1, minFrequency: LOWEST });
  status.textContent = peak ? `Strongest at ${peak.centroid.toFixed(0)} Hz, RMS ${peak.rms.toFixed(3)}.` : 'Silence.';
}

/** Each gives a node, and ends its sound when `stopped` says so. */
const SOURCES = {
  async microphone(context, stopped) {
    const audio = { autoGainControl: false, echoCancellation: false, noiseSuppression: false };
    const stream = await navigator.mediaDevices.getUserMedia({ audio });
    stopped.then(() => stream.getAudioTracks()[0].stop());
    return context.createMediaStreamSource(stream);
  },
  tone(context) {
    const oscillator = new OscillatorNode(context, { frequency: 440 });
    oscillator.start();
    return oscillator;
  },
};

let stop = () => {};

async function start(makeSource) {
  stop();
  const context = new AudioContext();
  let running = true;
  const stopped = new Promise((resolve) => {
    stop = resolve;
  }).then(() => {
    running = false;
    context.close();
  });
  try {
    await context.audioWorklet.addModule(new URL('./live-worklet.js', import.meta.url));
    const source = await makeSource(context, stopped);
    // With one channel, the browser mixes any others in. The node writes no output, so nothing is heard.
    const node = new AudioWorkletNode(context, 'live-spectrum', { channelCount: 1, channelCountMode: 'explicit' });
    node.port.onmessage = ({ data }) => running && show(data, context.sampleRate);
    source.connect(node).connect(context.destination);
  } catch (error) {
    if (!running) return;
    status.textContent = `Cannot listen: ${error.message}`;
    stop();
  }
}

for (const [id, makeSource] of Object.entries(SOURCES))
  document.getElementById(id).addEventListener('click', () => start(makeSource));
document.getElementById('stop').addEventListener('click', () => {
  stop();
  status.textContent = 'Stopped.';
});
