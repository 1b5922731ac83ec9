import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { floats, scratchFolder, wav } from '../io/files.js';

export const BIN = fileURLToPath(new URL('../../packages/cli/dist/bin.js', import.meta.url));

/** A scratch folder, and the command run in it. The words of `line` are its arguments. */
export function workbench() {
  const { folder, save } = scratchFolder();
  const dsplib = (line: string | string[], input?: Uint8Array) =>
    new Promise<{ code: number; out: string; err: string }>((resolve) => {
      const args = [BIN, ...(Array.isArray(line) ? line : line.split(' '))];
      const child = execFile(process.execPath, args, { cwd: folder, maxBuffer: 1e8 }, (error, out, err) =>
        resolve({ code: error ? (error.code ?? -1) : 0, out, err }),
      );
      // The command may stop reading before the end.
      child.stdin.on('error', () => {}).end(input);
    });
  const json = async (line: string, input?: Uint8Array) => {
    const { code, out, err } = await dsplib(`${line} --json`, input);
    if (code !== 0) throw new Error(err);
    return JSON.parse(out);
  };
  return { folder, save, dsplib, json };
}

export function floatWav(length: number, rate: number, at: (t: number) => number): Buffer {
  const samples = Float32Array.from({ length }, (_, i) => at(i / rate));
  return wav(floats(samples, 4), { tag: 3, bytes: 4, rate });
}

export const sine = (hertz: number, t: number) => Math.sin(2 * Math.PI * hertz * t);

/** A float WAV file with a function of time for each channel. */
export function channelsWav(length: number, rate: number, waves: ((t: number) => number)[]): Buffer {
  const { length: channels } = waves;
  const samples = Float32Array.from({ length: length * channels }, (_, i) =>
    waves[i % channels](Math.floor(i / channels) / rate),
  );
  return wav(floats(samples, 4), { tag: 3, bytes: 4, rate, channels });
}
