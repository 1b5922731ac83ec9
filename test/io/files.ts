// Builds files of each format by its specification, sharing no code with the readers.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A folder that is removed after the test file, and a way to write into it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'dsplib-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const save = (name: string, content: string | Uint8Array) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, save };
}

export async function* inPieces(data: Uint8Array, size: number) {
  for (let at = 0; at < data.length; at += size) yield data.subarray(at, at + size);
}

export function integers(values: (number | bigint)[], bytes: number, little = true): Buffer {
  const out = Buffer.alloc(values.length * bytes);
  for (const [i, value] of values.entries()) {
    const hex = BigInt.asUintN(8 * bytes, BigInt(value)).toString(16);
    const big = Buffer.from(hex.padStart(2 * bytes, '0'), 'hex');
    out.set(little ? big.reverse() : big, i * bytes);
  }
  return out;
}

export function floats(values: ArrayLike<number>, bytes: number, little = true): Buffer {
  const out = Buffer.from((bytes === 4 ? Float32Array : Float64Array).from(values).buffer);
  return little ? out : bytes === 4 ? out.swap32() : out.swap64();
}

export function chunk(name: string, body: Buffer, { little = true, size = body.length } = {}): Buffer {
  return Buffer.concat([Buffer.from(name), integers([size], 4, little), body, Buffer.alloc(body.length % 2)]);
}

/** A radio program's chunk: two times of eight 16-bit fields, and then the centre frequency and the rate. */
export function auxi(center: number): Buffer {
  const time = integers([2024, 1, 1, 15, 10, 0, 0, 0], 2);
  return chunk('auxi', Buffer.concat([time, time, integers([center, 96_000], 4), Buffer.alloc(124)]));
}

export interface WavOptions {
  container?: string;
  tag?: number;
  channels?: number;
  rate?: number;
  bytes?: number;
  bits?: number;
  extensible?: boolean;
  size?: number;
  before?: Buffer[];
  after?: Buffer[];
}

export function wav(data: Buffer, options: WavOptions = {}): Buffer {
  const { container = 'RIFF', tag = 1, channels = 1, rate = 8000, bytes = 2, bits = 8 * bytes, extensible } = options;
  const { size = data.length, before = [], after = [] } = options;
  const little = container !== 'RIFX';
  const field = (width: number, ...values: number[]) => integers(values, width, little);
  const format = [
    field(2, extensible ? 0xfffe : tag, channels),
    field(4, rate, rate * channels * bytes),
    field(2, channels * bytes, extensible ? 8 * bytes : bits),
  ];
  if (extensible) {
    format.push(field(2, 22, bits), field(4, 0, tag), field(2, 0, 16), Buffer.from('800000aa00389b71', 'hex'));
  }
  const long = container.endsWith('64');
  const body = Buffer.concat([
    Buffer.from('WAVE'),
    ...(long ? [chunk('ds64', Buffer.concat([field(8, 0, size, 0), field(4, 0)]))] : []),
    chunk('fmt ', Buffer.concat(format), { little }),
    ...before,
    chunk('data', data, { little, size: long ? 0xffffffff : size }),
    ...after,
  ]);
  return chunk(container, body, { little, size: long ? 0xffffffff : body.length });
}

export function npy(descr: string, shape: string, data: Buffer, { fortran = false, version = 1 } = {}): Buffer {
  const sizeBytes = version === 1 ? 2 : 4;
  const dictionary = `{'descr': ${descr}, 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': ${shape}, }`;
  const header = `${dictionary.padEnd(128 - 9 - sizeBytes)}\n`;
  const magic = Buffer.from([0x93, ...Buffer.from('NUMPY'), version, 0]);
  return Buffer.concat([magic, integers([header.length], sizeBytes), Buffer.from(header), data]);
}

/** A POSIX archive of [name, content, type flag]. */
export function tar(entries: [string, string | Buffer, string?][]): Buffer {
  const records = entries.flatMap(([name, content, type = '0']) => {
    const body = Buffer.from(content);
    const header = Buffer.alloc(512);
    header.write(name, 0, 100);
    header.write(body.length.toString(8).padStart(11, '0'), 124);
    header.write(`        ${type}`, 148);
    header.write('ustar\u000000', 257);
    const sum = header.reduce((total, byte) => total + byte, 0);
    header.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...records, Buffer.alloc(1024)]);
}

export function sigmfMeta(global: object, captures: object[] = []): string {
  const core = (fields: object) => Object.fromEntries(Object.entries(fields).map(([k, v]) => [`core:${k}`, v]));
  return JSON.stringify({
    global: core({ version: '1.2.0', ...global }),
    captures: captures.map(core),
    annotations: [],
  });
}

export function lines(count: number, line: (i: number) => string): string {
  return Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');
}
