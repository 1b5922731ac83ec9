// A sheet as a recording.
import { plural, refuse } from '../messages.js';
import type { Allocate, Context, Recording, Samples } from '../recording.js';
import { type Column, title } from './columns/columns.js';
import { describeEmpty, describeEnds, describeText, findSpans, type Place, type Span } from './faults.js';
import { inspect, type Table } from './inspect.js';
import { readBackwards, readForwards } from './read-columns.js';
import { scanTable } from './scan.js';
import type { Sheet } from './sheet.js';
import { timeTable } from './time/timing.js';

function warnOfSize({ channels, statedSamples }: Table, frames: number, { warn }: Context): void {
  if (channels.length > Math.max(frames, 8)) {
    warn(
      `it has ${channels.length} columns and only ${plural(frames, 'row')}. If the signals run along the rows, transpose it.`,
    );
  }
  if (statedSamples !== undefined && statedSamples !== frames) {
    warn(`it holds ${plural(frames, 'sample')}, and its header says ${statedSamples}. It may be cut off or edited.`);
  }
}

export async function recordingOf(sheet: Sheet, context: Context): Promise<Recording> {
  const { options, warn } = context;
  const table = await inspect(sheet, context);
  const { channels, storage } = table;
  const scan = await scanTable(table, context);
  const { empty, text, kept } = scan;
  warnOfSize(table, scan.frames, context);
  const { fault, reversed, ...timing } = timeTable(table, scan, context);

  const whole: Span = [0, scan.frames];
  const { all, own } = findSpans(channels, options.fillGaps ? new Map() : empty, scan.frames);
  const [first, end] = all;
  if (end - first < scan.frames) warn(describeEnds('it has', all, whole));

  const refuseEmpty = (column: Column, place: Place): never =>
    refuse(describeEmpty(column, empty.get(column) ?? { count: 1, ...place }));

  async function* read(lanes: number[], from: number, to: number, allocate: Allocate): AsyncGenerator<Samples[]> {
    if (fault) refuse(fault);
    const columns = lanes.map((lane) => channels[lane]);
    let span: Span = reversed ? [end - to, end - from] : [first + from, first + to];
    for (const column of columns) {
      const filled = own.get(column) ?? all;
      if (filled[1] - filled[0] < end - first) warn(describeEnds(`${title(column)} has`, filled, whole));
      span = [Math.max(span[0], filled[0]), Math.min(span[1], filled[1])];
    }
    if (span[0] >= span[1]) return;
    const faultless = !empty.has(channels[0]) && !text.has(channels[0]);
    if (lanes.length === 1 && lanes[0] === 0 && kept.complete && faultless && !reversed)
      return yield* kept.read(span, allocate);
    const request = { columns, span, refuseEmpty: options.fillGaps ? undefined : refuseEmpty };
    yield* (reversed ? readBackwards : readForwards)(table, request, allocate);
  }

  const gapped = options.fillGaps ? [] : [...empty].filter(([column]) => !own.has(column));
  const gaps = [
    ...(fault ? [fault] : []),
    ...gapped.map(([column, faults]) => describeEmpty(column, faults)),
    ...[...text].map(([column, faults]) => describeText(column, faults)),
  ];
  const columns = channels.map(({ name, unit, labels }) => ({ name, unit, labels }));
  const kind = { format: sheet.format, complex: false, bits: 53, floating: true };
  return { ...kind, ...timing, storage, frames: end - first, channels: channels.length, columns, gaps, read };
}
