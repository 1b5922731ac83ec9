import type { Contender } from '../race.js';
import { type BinReader, checkSpectrum, type Floats, type Workload } from '../workload.js';

/** Work that feeds on its own output must end a burst with ordinary numbers, since others may take another time. */
export function checkOrdinary(values: number[]): void {
  if (!values.every(Number.isFinite) || !values.some((value) => Math.abs(value) > 1e-20))
    throw new Error(`A burst ends in zeros or in numbers that are not finite: ${values}.`);
}

/** A contender whose check runs it once on fresh input, and compares its bins with direct sums. */
export function checked(
  work: Workload,
  tolerance: number,
  read: BinReader,
  contender: Omit<Contender, 'check'>,
): Contender {
  return {
    ...contender,
    check() {
      contender.reset?.();
      contender.run();
      checkSpectrum(work, read, tolerance);
      for (let runs = 1; runs < (contender.longestBurst ?? 1); runs++) contender.run();
      checkOrdinary(Array.from({ length: Math.min(16, work.n >> 1) }, (_, k) => read(work.rows - 1, k)).flat());
    },
  };
}

export function interleavedReader(values: () => ArrayLike<number>, rowLength: number): BinReader {
  return (row, k) => [values()[row * rowLength + 2 * k], values()[row * rowLength + 2 * k + 1]];
}

/** Work that overwrites its input, to be checked against another's result. `read` gives the data as it stands. */
export function inPlace(contender: Contender, read: () => Floats[]): Contender {
  return {
    ...contender,
    result() {
      contender.reset?.();
      contender.run();
      const result = read().map((part) => part.slice());
      for (let runs = 1; runs < (contender.longestBurst ?? 1); runs++) contender.run();
      checkOrdinary([...read()[0].subarray(0, 32)]);
      return result;
    },
  };
}
