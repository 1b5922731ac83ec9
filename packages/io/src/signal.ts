// The public face of a recording: the user's overrides, the choice of channel, and the blocks.
import { ALL_BLOCKS_RULES, BLOCK_RULES, checkOptions } from './check-options.js';
import { bridgeGaps, gridLength, refuseGaps } from './gaps.js';
import { blame, plural, quote, refuse } from './messages.js';
import { type Allocate, BLOCK_FRAMES, type Context, type Recording, type Samples } from './recording.js';
import type { SampleBlock, Selection, Signal } from './types.js';

type BlockOptions = Selection & { precision?: string; reuse?: boolean };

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
  const paired = (options.iq ?? recording.iq) === true && !recording.complex;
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

  /** Reads the channels at these indices in one pass. */
  async function* read(indices: number[], selection: BlockOptions): AsyncGenerator<SampleBlock<Samples>[]> {
    const lanes = complex ? indices.flatMap((index) => [2 * index, 2 * index + 1]) : indices;
    const { start = 0, count = Number.POSITIVE_INFINITY } = selection;
    const allocate = allocator(selection.precision, selection.reuse);
    let source = recording.read(lanes, start, start + count, allocate);
    if (recording.floating) {
      source = options.fillGaps
        ? bridgeGaps(recording, lanes, [start, start + count], allocate, warn)
        : refuseGaps(source, start);
    }
    try {
      for await (const block of source) {
        yield complex ? indices.map((_, i) => ({ re: block[2 * i], im: block[2 * i + 1] })) : block;
      }
    } catch (error) {
      throw blame(name, error);
    }
  }

  async function* blocks(selection: BlockOptions = {}): AsyncGenerator<SampleBlock<Samples>> {
    checkOptions('blocks', selection, BLOCK_RULES);
    const { channel, column } = selection;
    if (channel !== undefined && column !== undefined) refuse('blocks: give `channel` or `column`, not both.');
    const index = (column === undefined ? channelNumber(channel) : columnNumber(column)) - 1;
    for await (const [block] of read([index], selection)) yield block;
  }

  async function* allBlocks(selection: BlockOptions = {}): AsyncGenerator<SampleBlock<Samples>[]> {
    checkOptions('allBlocks', selection, ALL_BLOCKS_RULES);
    const indices = Array.from({ length: channels }, (_, index) => index);
    if (!options.fillGaps || !recording.floating) return yield* read(indices, selection);
    // Each channel has gaps of its own, so each is bridged in a pass of its own. Their blocks are of equal length.
    const passes = indices.map((index) => read([index], selection));
    for (;;) {
      const steps = [];
      for (const pass of passes) steps.push(await pass.next());
      if (steps[0].done) return;
      yield steps.map(({ value }) => value[0]);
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
    resampling: recording.positions ? 'resampled from uneven rows' : recording.resampling,
    timeSpan: recording.timeSpan,
    gaps: (recording.gaps ?? []).map((gap) => `${name}: ${gap}`),
    ...shared,
    channelNumber,
    columnNumber,
    blocks: blocks as Signal['blocks'],
    allBlocks: allBlocks as Signal['allBlocks'],
  };
}
