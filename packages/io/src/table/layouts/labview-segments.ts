// The segments of a LabVIEW file: what each header says, and how they join into one recording.
import { DAY, parseStamp } from '../cells/dates.js';
import { isValue } from '../cells/kinds.js';
import { parseLoneNumber } from '../cells/numbers.js';
import { filledCells, isBlank, type Row } from '../sheet.js';
import type { RowFilter } from './layout.js';

interface Channel {
  index: number;
  unit: string;
  dimension: string;
  samples: number;
  /** Delta_X and X0. */
  step: number;
  origin: number;
  /** Its Date and Time, in seconds. */
  began: number;
}

export interface Segment {
  names: Row;
  channels: Channel[];
}

/** The tags that can begin a header. */
const OPENING_TAG = /^(LabVIEW Measurement|Channels|Notes|Test_\w+|UUT_\S+|\*\*\*Start_Special\*\*\*)$/;

export function tagOf(row: Row): string {
  return (row[0] ?? '').trim();
}

export function isNamesRow(row: Row): boolean {
  return tagOf(row) === 'X_Value';
}

export function segmentOf(header: Row[], namesRow: Row): Segment {
  const tags = new Map(header.map((row) => [tagOf(row), row]));
  const names = namesRow.map((name) => name.trim());
  const channels = names.flatMap((name, index): Channel[] => {
    if (name === 'X_Value' || name === '' || (name === 'Comment' && isBlank(names.slice(index + 1, index + 2))))
      return [];
    const [date, time, unit, dimension, ...numbers] = [
      'Date',
      'Time',
      'Y_Unit_Label',
      'X_Dimension',
      'Samples',
      'Delta_X',
      'X0',
    ].map((tag) => tags.get(tag)?.[index]?.trim() ?? '');
    const [samples, step, origin] = numbers.map((cell) => parseLoneNumber(cell));
    const began = DAY * (parseStamp(date, 'dmy')?.day ?? 0) + (parseStamp(time, 'dmy')?.seconds ?? Number.NaN);
    return [{ index, unit, dimension, samples, step, origin, began }];
  });
  return { names, channels };
}

/**
 * Passes over the headers between segments, and stops at a segment of other channels or of another rate.
 *
 * @param timing - What gives the rows' times: the X column, each segment's header, or only the step.
 */
export function segmentFilter(
  first: Segment,
  lead: Channel,
  timing: 'column' | 'headers' | 'steps',
  warn: (message: string) => void,
): RowFilter {
  let header: { number: number; rows: Row[] } | undefined;
  let [latest, samplesBefore] = [lead, 0];
  let [special, ended, paused] = [false, false, false];

  function beginSegment({ names, channels }: Segment, number: number, samples: number): void {
    const next = channels.find(({ index }) => index === lead.index);
    const renamed = filledCells(names).join() !== filledCells(first.names).join();
    if (!next || renamed || Math.abs(next.step / lead.step - 1) > 1e-3) {
      const change = renamed ? 'other channels' : 'another rate';
      warn(
        `from row ${number} it has ${change}, and is not read. To read that part, set \`skipRows\` to ${number - 1}.`,
      );
      ended = true;
      return;
    }
    const length = (samples - samplesBefore) * lead.step;
    // The step is rounded, and the time of day is read from the computer's clock.
    const follows = (advance: number): boolean => Math.abs(advance - length) <= Math.max(lead.step / 2, 0.005 * length);
    if (timing === 'steps' && !paused && !follows(next.origin - latest.origin) && !follows(next.began - latest.began)) {
      warn(
        `by its header, the segment at row ${number} does not begin where the last one ends. They are joined end to end.`,
      );
      paused = true;
    }
    [latest, samplesBefore] = [next, samples];
  }

  return {
    passesNumbers: () => !header && !special && !ended && timing !== 'headers',
    take(row, number, samples) {
      const tag = tagOf(row);
      if (ended || isBlank(row)) return undefined;
      if (special || tag === '***Start_Special***') {
        special = tag !== '***End_Special***';
        return undefined;
      }
      if (isNamesRow(row)) {
        beginSegment(segmentOf(header?.rows ?? [], row), header?.number ?? number, samples);
        header = undefined;
        return undefined;
      }
      if (OPENING_TAG.test(tag)) header ??= { number, rows: [] };
      // Where a header is damaged, its end is shown by the first row of numbers.
      if (header && tag !== '' && !isValue(tag)) {
        header.rows.push(row);
        return undefined;
      }
      header = undefined;
      return timing === 'headers' ? [(latest.began - lead.began).toFixed(6), ...row.slice(1)] : row;
    },
  };
}
