// Writes every frame of a spectrogram as CSV or as a NumPy array, while the signal is read.
import type { FileHandle } from 'node:fs/promises';
import { endianness } from 'node:os';
import { type Analysis, passesOf, refuseOverflow } from '../analysis.js';
import type { Band } from '../band.js';
import { type Block, lengthOf, partsOf } from '../blocks.js';
import { textCell } from '../csv.js';
import type { Feed } from '../feed.js';
import type { Input } from '../input.js';
import { writeThroughDraft, writeWhole } from '../output.js';
import { type Scale, toValues } from '../scale.js';
import { baseFrequencyUnit, showFrequency, significant } from '../units.js';
import { streamOfRows } from './mel.js';

export interface Frames {
  input: Input;
  feed: Feed;
  analysis: Analysis;
  band: Band;
  scale: Scale;
  threads: number | undefined;
}

const NPY_HEADER_BYTES = 128;
const VALUES_AT_A_TIME = 2 ** 17;

function sliceOf(block: Block, from: number, to: number): Block {
  const [re, im] = partsOf(block).map((part) => part.subarray(from, to));
  return (im ? { re, im } : re) as Block;
}

/** Gives some frames at a time. They come as rows of the band's values, one for each channel in turn. */
async function* rowsOf({ input, feed, analysis, band, scale, threads }: Frames): AsyncGenerator<Float64Array[]> {
  const waiting = input.channels.map((): Float64Array[] => []);
  const streams = waiting.map((rows) =>
    streamOfRows(analysis, band, 1, (density) => {
      const values = toValues(scale, Float64Array.from(density), band.bins);
      if (!values.every(Number.isFinite)) refuseOverflow(input);
      for (let at = 0; at < values.length; at += band.bins) rows.push(values.subarray(at + band.from, at + band.to));
    }),
  );
  const take = (): Float64Array[] => {
    const channels = waiting.map((rows) => rows.splice(0));
    return channels[0].flatMap((_, frame) => channels.map((rows) => rows[frame]));
  };
  // With a large overlap, a whole block would give more frames than memory holds.
  const piece = (analysis.segment - analysis.overlap) * Math.ceil(VALUES_AT_A_TIME / band.bins / streams.length);
  for await (const blocks of feed.run(passesOf(analysis), threads)) {
    for (let from = 0; from < lengthOf(blocks); from += piece) {
      for (const [i, block] of blocks.entries()) streams[i].push(sliceOf(block, from, from + piece));
      yield take();
    }
  }
  for (const stream of streams) stream.finish();
  yield take();
}

/** The time of a frame's centre. */
function timeOf({ input, analysis: { segment, overlap } }: Frames, frame: number): number {
  return (input.start + segment / 2 + frame * (segment - overlap)) / input.rate;
}

const frequencyOf = ({ input, band }: Frames, bin: number): number =>
  band.mel?.corners[bin + 1] ?? input.center + (bin - band.zero) * band.step;

async function* asCsv(frames: Frames): AsyncGenerator<string> {
  const { input, band } = frames;
  const { timeUnit } = input.signal;
  const names = input.channels.map(({ name }) => (input.all ? `${textCell(name)},` : ''));
  const frequencies = Array.from({ length: band.to - band.from }, (_, k) => frequencyOf(frames, band.from + k));
  yield `time (${timeUnit === 'second' ? 's' : `${timeUnit}s`}),${input.all ? 'channel,' : ''}${frequencies}\n`;
  let written = 0;
  for await (const rows of rowsOf(frames)) {
    const line = (row: Float64Array, i: number): string =>
      `${timeOf(frames, Math.floor((written + i) / names.length))},${names[i % names.length]}${row}\n`;
    yield rows.map(line).join('');
    written += rows.length;
  }
}

function npyHeader(shape: number[]): Buffer {
  const type = `${endianness() === 'LE' ? '<' : '>'}f8`;
  const dictionary = `{'descr': '${type}', 'fortran_order': False, 'shape': (${shape.join(', ')}), }`;
  const length = NPY_HEADER_BYTES - 10;
  return Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(length)}\0${dictionary.padEnd(length - 1)}\n`, 'latin1');
}

async function writeNpy(frames: Frames, file: FileHandle, scratch: () => Promise<FileHandle>): Promise<void> {
  const { input, band } = frames;
  // The channels come one after another in the array, so all but the first wait in files of their own.
  const files = [file];
  while (files.length < input.channels.length) files.push(await scratch());
  await file.writeFile(Buffer.alloc(NPY_HEADER_BYTES));
  let count = 0;
  for await (const rows of rowsOf(frames)) {
    const bytes = rows.map((row) => new Uint8Array(row.buffer, row.byteOffset, row.byteLength));
    for (const [channel, each] of files.entries()) {
      await each.writeFile(Buffer.concat(bytes.filter((_, i) => i % files.length === channel)));
    }
    count += rows.length / files.length;
  }
  for (const each of files.slice(1)) {
    for await (const piece of each.createReadStream({ start: 0, highWaterMark: 2 ** 20 })) await file.writeFile(piece);
  }
  await file.write(npyHeader([...(input.all ? [files.length] : []), count, band.to - band.from]), 0, undefined, 0);
}

export function saveNumbers(path: string, kind: 'csv' | 'npy', frames: Frames): Promise<void> {
  if (kind === 'csv') return writeWhole(path, asCsv(frames));
  return writeThroughDraft(path, (file, scratch) => writeNpy(frames, file, scratch));
}

/** An array has no place for its axes. */
export function describeAxes(frames: Frames): string[] {
  const { input, band } = frames;
  const { timeUnit } = input.signal;
  const [first, next] = [timeOf(frames, 0), timeOf(frames, 1)];
  const time = (value: number): string => `${significant(value, 10)} ${timeUnit === 'second' ? 's' : `${timeUnit}s`}`;
  const show = (bin: number): string => showFrequency(frequencyOf(frames, bin), timeUnit, band.step / 1000);
  const spacing = `${significant(band.step, 10)} ${baseFrequencyUnit(timeUnit)} apart`;
  return [
    `Rows: times from ${time(first)}, ${time(next - first)} apart`,
    band.mel
      ? `Columns: mel bands centred on ${show(0)} to ${show(band.to - 1)}`
      : `Columns: frequencies from ${show(band.from)}, ${spacing}`,
  ];
}
