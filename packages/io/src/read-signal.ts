import { checkOptions, OPEN_RULES, SELECTION_RULES } from './check-options.js';
import { openSignal, type SignalSource } from './open-signal.js';
import { joined } from './recording.js';
import type { OpenOptions, SampleBlock, Selection, SignalInfo } from './types.js';

const join = (parts: Float64Array[]): Float64Array => joined(parts, Float64Array);

/**
 * Reads one channel of a file into memory, as {@link openSignal} would in blocks.
 *
 * @param source - The file.
 * @param options - Those of `openSignal`, and which samples to read.
 * @returns What is known of the signal, and its samples in `data`: `{ re, im }` if it is complex.
 * @throws DsplibError if the file cannot be read. The message names the file, the cause and the cure.
 * @example
 * ```ts
 * import { readSignal } from 'dsplib/io';
 *
 * const { data } = await readSignal(Uint8Array.of(255, 0, 0, 255), { format: 'cu8' });
 * console.log(data); // { re: [1, -1], im: [-1, 1] }
 * ```
 */
export async function readSignal(
  source: SignalSource,
  options: OpenOptions & Selection = {},
): Promise<SignalInfo & { data: SampleBlock }> {
  checkOptions('readSignal', options, { ...OPEN_RULES, ...SELECTION_RULES });
  const { channel, column, start, count } = options;
  const openOptions = Object.fromEntries(
    Object.keys(OPEN_RULES).map((key) => [key, options[key as keyof OpenOptions]]),
  );
  const signal = await openSignal(source, openOptions);
  try {
    const [re, im]: Float64Array[][] = [[], []];
    for await (const block of signal.blocks({ channel, column, start, count })) {
      re.push('re' in block ? block.re : block);
      if ('im' in block) im.push(block.im);
    }
    const {
      blocks: _blocks,
      allBlocks: _allBlocks,
      channelNumber: _channelNumber,
      columnNumber: _columnNumber,
      close: _close,
      ...info
    } = signal;
    return { ...info, data: signal.complex ? { re: join(re), im: join(im) } : join(re) };
  } finally {
    await signal.close();
  }
}
