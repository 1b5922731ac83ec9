import { fileURLToPath } from 'node:url';
import { describeValue } from '@dsplib/core/internal';
import { supplyRequireToBundle } from './bundled-require.js';
import { fileBytes, memoryBytes, streamBytes } from './bytes.js';
import { checkOptions, OPEN_RULES } from './check-options.js';
import { blame, refuse } from './messages.js';
import { openRecording } from './open-recording.js';
import type { Context } from './recording.js';
import { makeSignal } from './signal.js';
import type { OpenOptions, Signal } from './types.js';

/** A path, a `file:` URL, a file's bytes, or a stream of them such as `process.stdin`. */
export type SignalSource = string | URL | Uint8Array | AsyncIterable<Uint8Array>;

function pathOf(source: SignalSource): string | undefined {
  if (typeof source === 'string' && !source.includes('\0')) return source;
  if (source instanceof URL && source.protocol === 'file:') return fileURLToPath(source);
  if (source instanceof Uint8Array || Symbol.asyncIterator in Object(source)) return undefined;
  refuse(`openSignal: the source must be a file's path, a Uint8Array or a stream, not ${describeValue(source)}.`);
}

/**
 * Opens audio, a SigMF or raw IQ recording, a `.npy` array or a table, to be read in blocks. Close it afterwards.
 *
 * Signed samples of b bits are divided by 2^(b−1), and `cu8` is (u − 127.5)/127.5. Floats, and all `.npy` and CSV
 * values, are taken as they are. A table's time or index column is not a channel.
 *
 * @param source - The file. Its format is told from its first bytes and its extension.
 * @param options - Overrides for what the file says or leaves out.
 * @throws DsplibError if the file cannot be read. The message names the file, the cause and the cure.
 * @example
 * ```ts
 * import { openSignal } from 'dsplib/io';
 *
 * const signal = await openSignal(Buffer.from('time,volts\n0,1\n0.5,3\n1,2\n'));
 * console.log(signal.sampleRate, signal.samples); // 2 3
 * for await (const block of signal.blocks({ channel: 'volts' })) console.log(block); // [1, 3, 2]
 * await signal.close();
 * ```
 */
export async function openSignal(source: SignalSource, options: OpenOptions = {}): Promise<Signal> {
  checkOptions('openSignal', options, OPEN_RULES);
  supplyRequireToBundle();
  const path = pathOf(source);
  const name = path ?? 'the input';
  const warnings: string[] = [];
  const files: string[] = [];
  const opened: { close(): Promise<void> }[] = [];
  const context: Context = {
    path,
    options,
    warn(message) {
      if (!warnings.includes(`${name}: ${message}`)) warnings.push(`${name}: ${message}`);
    },
    own(path, file) {
      if (path !== undefined) files.push(path);
      opened.push(file);
    },
  };
  const close = async (): Promise<void> => {
    await Promise.all(opened.splice(0).map((file) => file.close()));
  };

  const openBytes = async () => {
    if (path !== undefined) return fileBytes(path);
    return source instanceof Uint8Array ? memoryBytes(source) : streamBytes(source as AsyncIterable<Uint8Array>);
  };
  try {
    const bytes = await openBytes();
    context.own(path, bytes);
    return makeSignal(name, await openRecording(bytes, context), context, { files, warnings, close });
  } catch (error) {
    await close();
    throw blame(name, error);
  }
}
