import { spectrogram } from 'dsplib';
import { decode } from './decode.js';
import { draw } from './draw.js';

const SEGMENT = 1024;

const status = document.querySelector('[role=status]');
const canvas = document.querySelector('canvas');

async function show(file) {
  if (!file) return;
  status.textContent = `Reading ${file.name}…`;
  try {
    const { sound, rateNote } = await decode(await file.arrayBuffer());
    // About one row a pixel. Pooling keeps the loudest frame, so a short burst in a long file still shows.
    const pool = Math.ceil(sound.length / (SEGMENT / 2) / 800);
    const result = spectrogram(sound.getChannelData(0), { sampleRate: sound.sampleRate, segment: SEGMENT, pool });
    const strongest = draw(canvas, result, sound.duration);
    const peak = strongest === undefined ? 'silent' : `strongest near ${Math.round(strongest)} Hz`;
    status.textContent = `${file.name}, first channel: ${sound.duration.toFixed(2)} s, ${peak}. ${rateNote}`;
  } catch (error) {
    canvas.getContext('2d').clearRect(0, 0, canvas.width, canvas.height);
    const cure = error.name === 'EncodingError' ? '. Try a WAV, FLAC or MP3 file.' : '';
    status.textContent = `Cannot draw ${file.name}: ${error.message}${cure}`;
  }
}

document.querySelector('input').addEventListener('change', ({ target }) => show(target.files[0]));
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  show(event.dataTransfer.files[0]);
});
