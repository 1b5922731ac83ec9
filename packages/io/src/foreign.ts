// Formats that are known but not read. Each is refused by name, with a way to convert it.
import { format, parse } from 'node:path';
import { refuse } from './messages.js';

function shellWord(path: string): string {
  const plain = path.startsWith('-') ? `./${path}` : path;
  if (/^[\w./+-]+$/.test(plain)) return plain;
  return /["$`!]/.test(plain) ? `'${plain.replaceAll("'", `'\\''`)}'` : `"${plain}"`;
}

export function refuseAudio(kind: string, path = 'FILE'): never {
  const { dir, name } = parse(path);
  const [from, to] = [path, format({ dir, base: `${name}-pcm.wav` })].map(shellWord);
  const sox = /FLAC|ADPCM|GSM|AIFF|Sun|Wave64/.test(kind) ? `\nor\n  sox ${from} -e signed-integer -b 24 ${to}` : '';
  refuse(
    `this is ${kind} audio, which is not read. Convert it to PCM WAV with\n  ffmpeg -i ${from} -c:a pcm_s24le ${to}${sox}`,
  );
}

const AUDIO: [RegExp, string][] = [
  [/^fLaC/, 'FLAC'],
  [/^(ID3[^ -~]|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/, 'MP3'],
  [/^\xff[\xf1\xf9]/, 'AAC'],
  [/^OggS/, 'Ogg'],
  [/^[^ -~].{3}ftyp/s, 'MP4 or M4A'],
  [/^FORM.{4}AIF/s, 'AIFF'],
  [/^\.snd/, 'Sun AU'],
  [/^caff[^ -~]/, 'Core Audio'],
  [/^riff\x2e\x91/, 'Wave64'],
  [/^.E\xdf\xa3/s, 'Matroska or WebM'],
];

const OTHERS: [RegExp, string][] = [
  [/^PK[^ -~]{2}/, 'a ZIP archive, such as .ods or .npz. Save the sheet as CSV, or unzip it and name a file in it'],
  [/^\xd0\xcf.\xe0/s, 'an old or encrypted Excel workbook. Save it as .xlsx or CSV, with no password'],
  [/^[^ -~]\x8b[^ -~]/, 'compressed with gzip. Unpack it with gunzip'],
  [/^\xfd7zXZ/, 'compressed with xz. Unpack it with unxz'],
  [/^(\x89HDF|MATLAB \d)/, 'an HDF5 or MATLAB file. Save the signal as .npy, CSV or WAV'],
  [/^(\x89PNG|\xff\xd8\xff)/, 'a picture, not a signal'],
];

export function refuseIfForeign(head: string, path: string | undefined): void {
  const audio = AUDIO.find(([magic]) => magic.test(head));
  if (audio) refuseAudio(audio[1], path);
  const other = OTHERS.find(([magic]) => magic.test(head));
  if (other) refuse(`this is ${other[1]}.`);
}
