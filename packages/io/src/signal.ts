// The public face of a recording: the user's overrides, the choice of channel, and the blocks.
import { BLOCK_RULES, checkOptions } from './check-options.js';
import { bridgeGaps, gridLength, refuseGaps } from './gaps.js';
import { blame, plural, quote, refuse } from './messages.js';
import { type Allocate, BLOCK_FRAMES, type Context, type Recording, type Samples } from './recording.js';
import type { SampleBlock, Selection, Signal } from './types.js';

function allocator(precision: string | undefined, reuse: boolean | undefined): Allocate {
  const Type = precision === 'single' ? Float32Array : Float64Array;
  const kept: Samples[] = [];
  return (slot, length) => {
    if (!reuse) return new Type(length);
    kept[slot] ??= new Type(BLOCK_FRAMES);
    return kept[slot].subarray(0, length);
  };
}

export function makeSignal(
  name: string,
  recording: Recording,
  { options, warn }: Context,
  shared: Pick<Signal, 'files' | 'warnings' | 'close'>,
): Signal {
  const paired = options.iq === true && !recording.complex;
  if (paired && recording.channels % 2 !== 0) {
    refuse(`\`iq\` needs channels in pairs, and it has ${plural(recording.channels, 'channel')}.`);
  }
  const complex = paired || recording.complex;
  const channels = paired ? recording.channels / 2 : recording.channels;
  const columns = (recording.columns ?? []).filter((_, i) => !paired || i % 2 === 0);
  const sampleRate = options.sampleRate ?? recording.sampleRate;

  function findColumn(wanted: string): number {
    const named = (same: (label: string) => boolean): number =>
      columns.findIndex(({ labels }) => labels.some(same)) + 1;
    return named((label) => label === wanted) || named((label) => label.toLowerCase() === wanted.toLowerCase());
  }

  function refuseChoice(option: string, wanted: string): never {
    const names = columns.slice(0, 12).map((column, i) => (column.name ? `${i + 1} ${quote(column.name)}` : i + 1));
    const choice = names.length > 0 ? `: ${names.join(', ')}${channels > 12 ? ', …' : ''}` : ', counted from 1';
    refuse(`${name}: there is no \`${option}\` ${quote(wanted)}. It has ${plural(channels, 'channel')}${choice}.`);
  }

  function columnNumber(column: string): number {
    const wanted = String(column).trim().normalize();
    return findColumn(wanted) || refuseChoice('column', wanted);
  }

  function channelNumber(channel: number | string = 1): number {
    const wanted = String(channel).trim().normalize();
    const named = findColumn(wanted);
    const counted = /^\d+$/.test(wanted) && Number(wanted) <= channels ? Number(wanted) : 0;
    // Only text could have been meant as a name.
    if (typeof channel === 'string' && counted && named && named !== counted) {
      warn(
        `\`channel\` ${wanted} is a position, and reads the column named ${quote(columns[counted - 1].name)}. ` +
          `For the one named ${quote(wanted)}, give \`column\` ${wanted}.`,
      );
    }
    return counted || named || refuseChoice('channel', wanted);
  }

  async function* blocks(
    selection: Selection & { precision?: string; reuse?: boolean } = {},
  ): AsyncGenerator<SampleBlock<Samples>> {
    checkOptions('blocks', selection, BLOCK_RULES);
    const { channel, column } = selection;
    if (channel !== undefined && column !== undefined) refuse('blocks: give `channel` or `column`, not both.');
    const index = (column === undefined ? channelNumber(channel) : columnNumber(column)) - 1;
    const lanes = complex ? [2 * index, 2 * index + 1] : [index];
    const { start = 0, count = Number.POSITIVE_INFINITY } = selection;
    const allocate = allocator(selection.precision, selection.reuse);
    let source = recording.read(lanes, start, start + count, allocate);
    if (recording.floating) {
      source = options.fillGaps
        ? bridgeGaps(recording, lanes, [start, start + count], allocate, warn)
        : refuseGaps(source, start);
    }
    try {
      for await (const [re, im] of source) yield im ? { re, im } : re;
    } catch (error) {
      throw blame(name, error);
    }
  }

  return {
    format: recording.format,
    storage: recording.storage,
    sampleRate,
    timeUnit: sampleRate === undefined ? 'sample' : (recording.timeUnit ?? 'second'),
    get samples() {
      return recording.positions ? gridLength(recording.positions) : recording.frames;
    },
    channels,
    columns: columns.map(({ name, unit }) => ({ name, unit })),
    complex,
    centerFrequency: options.centerFrequency ?? recording.centerFrequency,
    bits: recording.bits,
    gaps: (recording.gaps ?? []).map((gap) => `${name}: ${gap}`),
    ...shared,
    channelNumber,
    columnNumber,
    blocks: blocks as Signal['blocks'],
  };
}
