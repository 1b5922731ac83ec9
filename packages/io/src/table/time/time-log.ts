import type { DateOrder } from '../cells/dates.js';
import type { PlainRows, Row } from '../sheet.js';
import type { Clock, TimeReader } from './clocks.js';

interface Reading {
  read: TimeReader;
  latest: number;
  times: Float64Array;
}

/** The time of each row, under each order of day and month that the rows so far allow. */
export class TimeLog {
  #readings: Reading[];
  readonly #scale: number;
  #count = 0;
  /** Where the row numbers skip, as [frame, row]. */
  readonly #jumps: [number, number][] = [];
  #lastRow = Number.NaN;

  constructor(clock: Clock, order: DateOrder | undefined) {
    this.#scale = clock.scale ?? Number.NaN;
    const orders: DateOrder[] = order ? [order] : clock.twoOrders ? ['dmy', 'mdy'] : ['dmy'];
    this.#readings = orders.map((each) => ({ read: clock.reader(each), latest: 0, times: new Float64Array(1024) }));
  }

  /** Reads a row's time, and says whether it has one. */
  accepts(cells: Row): boolean {
    let failures = 0;
    for (const reading of this.#readings) {
      reading.latest = reading.read(cells);
      if (!Number.isFinite(reading.latest)) failures++;
    }
    if (failures === this.#readings.length) return false;
    if (failures > 0) this.#readings = this.#readings.filter(({ latest }) => Number.isFinite(latest));
    return true;
  }

  /** Keeps the time that was last accepted. */
  add(row: number): void {
    const at = this.#extend(row, 1);
    for (const reading of this.#readings) reading.times[at] = reading.latest;
  }

  /** Keeps the times of plain rows, whose values lie `stride` apart from `place`. The first is row `row`. */
  addPlain({ count, values }: PlainRows, place: number, stride: number, row: number): void {
    const at = this.#extend(row, count);
    const [{ times }, scale] = [this.#readings[0], this.#scale];
    for (let i = 0; i < count; i++) times[at + i] = scale * values[i * stride + place];
  }

  /** Makes room for `count` rows from this one, and gives the first one's place. */
  #extend(row: number, count: number): number {
    const at = this.#count;
    for (const reading of this.#readings) {
      if (at + count <= reading.times.length) continue;
      const longer = new Float64Array(2 * (at + count));
      longer.set(reading.times.subarray(0, at));
      reading.times = longer;
    }
    if (row !== this.#lastRow + 1) this.#jumps.push([at, row]);
    this.#lastRow = row + count - 1;
    this.#count += count;
    return at;
  }

  get readings(): Float64Array[] {
    return this.#readings.map(({ times }) => times.subarray(0, this.#count));
  }

  rowOf(frame: number): number {
    const [first, row] = this.#jumps.findLast(([start]) => start <= frame) as [number, number];
    return row + frame - first;
  }
}
