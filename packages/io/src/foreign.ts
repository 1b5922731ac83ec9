// Formats that are known but have no reader here. Each is refused by name, with a way to convert it.
import { format, parse } from 'node:path';
import { DsplibError } from '@dsplib/core';
import { refuse } from './messages.js';

function shellWord(path: string): string {
  const plain = path.startsWith('-') ? `./${path}` : path;
  if (/^[\w./+-]+$/.test(plain)) return plain;
  return /["$`!]/.test(plain) ? `'${plain.replaceAll("'", `'\\''`)}'` : `"${plain}"`;
}

/** The refusal of audio that only ffmpeg can read. `demuxer` is ffmpeg's name for its container. */
export class ForeignAudio extends DsplibError {
  constructor(
    message: string,
    readonly kind: string,
    readonly demuxer: string,
  ) {
    super(message);
  }
}

export function refuseAudio(kind: string, demuxer: string, path: string | undefined): never {
  const { dir, name } = parse(path ?? 'FILE');
  const [from, to] = [path ?? 'FILE', format({ dir, base: `${name}-pcm.wav` })].map(shellWord);
  const sox = /FLAC|ADPCM|GSM|AIFF|Sun|Wave64/.test(kind) ? `\nor\n  sox ${from} -e signed-integer -b 24 ${to}` : '';
  const message =
    `this is ${kind} audio, which is read only from a file, and only where ffmpeg is installed. ` +
    `Or convert it to PCM WAV with\n  ffmpeg -i ${from} -c:a pcm_s24le ${to}${sox}`;
  throw new ForeignAudio(message, kind, demuxer);
}

const AUDIO: [magic: RegExp, kind: string, demuxer: string][] = [
  [/^\xff[\xf0\xf1\xf8\xf9]/, 'AAC', 'aac'],
  [/^[^ -~].{3}ftyp/s, 'MP4 or M4A', 'mov'],
  [/^FORM.{4}AIF/s, 'AIFF', 'aiff'],
  [/^\.snd/, 'Sun AU', 'au'],
  [/^caff[^ -~]/, 'Core Audio', 'caf'],
  [/^riff\x2e\x91/, 'Wave64', 'w64'],
  [/^.E\xdf\xa3/s, 'Matroska or WebM', 'matroska'],
  [/^0&\xb2u\x8ef/, 'Windows Media', 'asf'],
  [/^RIFF.{4}AVI /s, 'AVI', 'avi'],
  [/^#!AMR/, 'AMR', 'amr'],
  [/^wvpk.{3}[^ -~]/s, 'WavPack', 'wv'],
  [/^MAC .[^ -~]{5}/s, "Monkey's", 'ape'],
  [/^\vw/, 'AC-3', 'ac3'],
  [/^NIST_1A\n/, 'NIST SPHERE', 'nistsphere'],
  // Each packet begins with a G. A camcorder's have four bytes of time before that.
  [/^(?=.*\0)((G.{187}){5}|(.{4}G.{187}){5})/s, 'MPEG transport stream', 'mpegts'],
  [/^[^ -~]{3}\xba[!D].{7,15}[^ -~]{3}[\xbb-\xef]/s, 'MPEG program stream', 'mpeg'],
  [/^FLV[^ -~]/, 'Flash Video', 'flv'],
  [/^\.RMF[^ -~]/, 'RealMedia', 'rm'],
  [/^\x7f\xfe\x80[^ -~]/, 'DTS', 'dts'],
  [/^TTA1[^ -~]/, 'TTA', 'tta'],
  [/^DSD [^ -~]{8}/, 'DSD', 'dsf'],
  [/^ajkg[^ -~]/, 'Shorten', 'shn'],
  [/^Creative Voice File/, 'Creative Voice', 'voc'],
  [/^FORM.{4}(8SVX|16SV)/s, 'Amiga IFF', 'iff'],
  [/^d\xa3[^ -~]\0/, 'IRCAM', 'ircam'],
  [/^\.SoX/, 'SoX', 'sox'],
];

const OTHERS: [RegExp, string][] = [
  [/^PK[^ -~]{2}/, 'a ZIP archive, such as .ods or .npz. Save the sheet as CSV, or unzip it and name a file in it'],
  [/^\xd0\xcf.\xe0/s, 'an old or encrypted Excel workbook. Save it as .xlsx or CSV, with no password'],
  [/^[^ -~]\x8b[^ -~]/, 'compressed with gzip. Unpack it with gunzip'],
  [/^\xfd7zXZ/, 'compressed with xz. Unpack it with unxz'],
  [/^(\x89HDF|MATLAB \d)/, 'an HDF5 or MATLAB file. Save the signal as .npy, CSV or WAV'],
  [/^BZh\d1AY/, 'compressed with bzip2. Unpack it with bunzip2'],
  [/^\(\xb5\/\xfd/, 'compressed with Zstandard. Unpack it with unzstd'],
  [/^TDS[mh][^ -~]/, 'a TDMS file from LabVIEW. Save the signal as .lvm or CSV'],
  [/^(0 {7}|\xffBIOSEMI).{160}(\d\d\.){2}\d{4}\./s, 'an EDF or BDF recording. Save the signal as CSV, .npy or WAV'],
  [/^(PAR1|ARROW1|SQLite format 3)[^ -~]/, 'a Parquet, Arrow or SQLite file. Save the table as CSV'],
  [/^\s*\{\s*"global"\s*:/, 'SigMF metadata. Give it by a name that ends in .sigmf-meta, beside its .sigmf-data'],
  [
    /^(T\0i\0t\0l\0e\0:\0.*P\0l\0o\0t\0n|Title:.*\nPlotname:.*\nBinary:)/s,
    'a SPICE raw file in binary. Export the traces as text',
  ],
  [/^%PDF-/, 'a PDF document, not a signal'],
  [/^\s*<(!doctype html|html)/i, 'a web page, not a signal. If it was downloaded, fetch the raw file instead'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the file itself. Fetch that with git lfs pull'],
  [/^(\x89PNG|\xff\xd8\xff)/, 'a picture, not a signal'],
];

export function refuseIfForeignAudio(head: string, path: string | undefined): void {
  const audio = AUDIO.find(([magic]) => magic.test(head));
  if (audio) refuseAudio(audio[1], audio[2], path);
}

export function refuseIfForeign(head: string, path: string | undefined): void {
  refuseIfForeignAudio(head, path);
  const other = OTHERS.find(([magic]) => magic.test(head));
  if (other) refuse(`this is ${other[1]}.`);
}
